package org.ordino.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ordino.engine.Consistency;
import org.ordino.engine.Engine;
import org.ordino.engine.Network;
import org.ordino.engine.store.Blame;
import org.ordino.engine.store.Meter;
import org.ordino.heuristic.descriptor.Descriptor;
import org.ordino.strategy.RandomStrategies;
import org.ordino.strategy.Strategy;
import org.ordino.strategy.parts.VariableOrders;
import org.ordino.strategy.syntax.Term;
import org.ordino.testing.Draw;
import org.ordino.testing.RandomProblems;

/** What the catalogue declares of an order, beside what the order then does. */
class DeclaredLearningTest {
  private static final Network NETWORK = Network.compile(RandomProblems.binary(1, 6, 4, 8, 0.2));

  @Test
  void anOrderIsDeclaredToLearnExactlyIfItListensToPropagation()
      throws ReflectiveOperationException {
    List<Strategy> strategies = new ArrayList<>();
    for (Descriptor descriptor : Descriptor.values()) {
      strategies.add(Strategy.parse("linear(" + descriptor.key() + "=1)"));
      strategies.add(Strategy.parse("formula(" + descriptor.key() + ")"));
    }
    RandomStrategies random = new RandomStrategies(new Draw(12));
    for (int i = 0; i < 600; i++) {
      strategies.add(random.next());
    }
    int learners = 0;
    for (Strategy strategy : strategies) {
      Term order = strategy.term(Strategy.ORDER);
      boolean declared = VariableOrders.CATALOGUE.learns(order);
      assertEquals(listens(order), declared, order.toString());
      learners += declared ? 1 : 0;
    }
    assertTrue(learners > 100 && learners < strategies.size() - 100, learners + " learn");
  }

  private static boolean listens(Term order) throws ReflectiveOperationException {
    Engine engine = new Engine(NETWORK, Consistency.AC, Meter.stoppingWhen(() -> false));
    Search search = new Search(engine, 0, 0);
    VariableOrder unused = VariableOrders.CATALOGUE.build(order).apply(search);
    Events events = search.events();
    return ((Object[]) field(events, "onFailure")).length > 0
        || ((Object[]) field(events, "afterPropagation")).length > 0
        || ((Blame) field(events, "blame")).hasListeners();
  }

  private static Object field(Events events, String name) throws ReflectiveOperationException {
    Field field = Events.class.getDeclaredField(name);
    field.setAccessible(true);
    return field.get(events);
  }
}
