package org.ordino.engine.revision;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ordino.engine.Consistency;
import org.ordino.engine.Engine;
import org.ordino.engine.Network;
import org.ordino.engine.store.Meter;
import org.ordino.heuristic.order.Dom;
import org.ordino.heuristic.statistic.FailureWeights;
import org.ordino.heuristic.statistic.FullyAssignedWeights;
import org.ordino.heuristic.statistic.WeightedDegrees;
import org.ordino.problem.Constraint;
import org.ordino.problem.Domain;
import org.ordino.problem.Expression;
import org.ordino.problem.Intension;
import org.ordino.problem.Operator;
import org.ordino.problem.Problem;
import org.ordino.search.Limits;
import org.ordino.search.Plan;
import org.ordino.search.Search;
import org.ordino.search.Solver;
import org.ordino.testing.Draw;

class RevisionOrderTest {
  /** Constraint i says that variable 2i, which shrinks, equals variable 2i + 1, which follows. */
  @ParameterizedTest
  @CsvSource({
    "DOM,0123",
    "V_WDEG,3120",
    "V_DOM_WDEG,1320",
    "A_WCON,2310",
    "A_WDEG,0321",
    "A_DOM_WDEG,3021",
    "A_DOM_WCON,1230",
    "A_DOM_WDEG_INVERSE,1320",
    "A_DOM_WCON_INVERSE,2130",
    "C_WCON,2310"
  })
  void eachOrderPicksWhatItsDefinitionSays(RevisionOrder order, String expected) {
    int[] sizes = {10, 4, 12, 8};
    int[] shrunkSizes = {2, 3, 4, 5};
    Draw draw = new Draw(0);
    List<Constraint> constraints = new ArrayList<>();
    for (int size : sizes) {
      Domain domain = Domain.range(1, size);
      constraints.add(holds(Operator.EQ, draw.newVariable(domain), draw.newVariable(domain)));
    }
    for (Consistency consistency : Consistency.values()) {
      Engine engine =
          start(
              draw.problem(constraints),
              consistency,
              order,
              new Given(List.of(1, 2, 5, 3), List.of(1, 8, 4, 1, 3, 6, 5, 7)));
      for (int i = 0; i < sizes.length; i++) {
        engine.store().domains().setMax(2 * i, shrunkSizes[i]);
      }
      assertEquals(expected, constraintsThatPrune(engine));
    }
  }

  /** A hub prunes a large variable by constraint 0 and a small one by 1; those go on by 2 and 3. */
  @ParameterizedTest
  @CsvSource({"FIFO,2,1,0123", "FIFO,1,2,1032", "DOM,2,1,0132"})
  void aVariableTakesItsHeaviestConstraintFirst(
      RevisionOrder order, int first, int second, String expected) {
    Draw draw = new Draw(0);
    Expression hub = draw.newVariable(Domain.range(0, 2));
    Expression large = draw.newVariable(Domain.range(0, 5));
    Expression small = draw.newVariable(Domain.range(0, 2));
    List<Constraint> constraints =
        List.of(
            holds(Operator.EQ, hub, Expression.call(Operator.MOD, large, Expression.constant(3))),
            holds(Operator.EQ, hub, small),
            holds(Operator.EQ, large, draw.newVariable(Domain.range(0, 5))),
            holds(Operator.EQ, small, draw.newVariable(Domain.range(0, 2))));
    Engine engine =
        start(
            draw.problem(constraints),
            Consistency.AC,
            order,
            new Given(List.of(first, second, 1, 1), List.of()));
    engine.store().domains().setMax(0, 1);
    assertEquals(expected, constraintsThatPrune(engine));
  }

  /** Balafoutis 2011, example 6: which of x1 and x5 is revised first decides who is blamed. */
  @ParameterizedTest
  @CsvSource({"2,1,0", "1,2,1"})
  void exampleSix(int degreeOfX1, int degreeOfX5, int blamed) {
    Engine engine =
        start(
            exampleSixBelowADecision(),
            Consistency.AC,
            RevisionOrder.V_WDEG,
            new Given(List.of(1, 1, 1, 1, 1, 1), List.of(9, degreeOfX1, 0, degreeOfX5, 0)));
    engine.store().domains().assign(0, 0);
    assertFalse(engine.propagate());
    assertEquals(blamed, engine.store().blame().constraint());
  }

  @Test
  void fullyAssignedWeightsSeeWhatDomOverWdegMisses() {
    assertEquals(List.of(2, 1, 1, 1, 1, 1), weightsAfterExampleSix(FailureWeights::of));
    assertEquals(
        List.of(2, 2, 1, 1, 1, 1), weightsAfterExampleSix(FullyAssignedWeights::byWipeOuts));
    assertEquals(
        List.of(2, 1, 2, 2, 2, 2),
        weightsAfterExampleSix(FullyAssignedWeights::byFruitfulRevisions));
  }

  private static List<Integer> weightsAfterExampleSix(Function<Search, WeightedDegrees> rule) {
    List<WeightedDegrees> made = new ArrayList<>();
    Plan plan =
        Plan.of(Dom::new)
            .withExtension(
                search -> {
                  search
                      .engine()
                      .orderRevisions(
                          RevisionOrder.V_WDEG,
                          () -> new Given(List.of(1, 1, 1, 1, 1, 1), List.of(9, 2, 0, 1, 0)));
                  made.add(rule.apply(search));
                });
    assertEquals(
        1,
        Solver.solve(Network.compile(exampleSixBelowADecision()), plan, Limits.NONE, 0).failures());
    return IntStream.range(0, 6).mapToObj(c -> (int) made.get(0).weight(c)).toList();
  }

  /** x1 > x2 and x5 > x6. Setting variable 0 to 0 keeps x1 and x5 below 2, and the others not. */
  private static Problem exampleSixBelowADecision() {
    Draw draw = new Draw(0);
    Expression decided = draw.newVariable(Domain.range(0, 1));
    List<Expression> x = draw.listOf(4, () -> draw.newVariable(Domain.range(0, 3)));
    List<Constraint> constraints = new ArrayList<>();
    constraints.add(holds(Operator.GT, x.get(0), x.get(1)));
    constraints.add(holds(Operator.GT, x.get(2), x.get(3)));
    for (int i = 0; i < 4; i++) {
      Expression bound =
          Expression.call(i % 2 == 0 ? Operator.LT : Operator.GE, x.get(i), Expression.constant(2));
      constraints.add(holds(Operator.OR, decided, bound));
    }
    return draw.problem(constraints);
  }

  private static Constraint holds(Operator operator, Expression left, Expression right) {
    return new Intension(Expression.call(operator, left, right));
  }

  private static Engine start(
      Problem problem, Consistency consistency, RevisionOrder order, Given weights) {
    Engine engine =
        new Engine(Network.compile(problem), consistency, Meter.stoppingWhen(() -> false));
    engine.orderRevisions(order, () -> weights);
    assertTrue(engine.propagateRoot());
    return engine;
  }

  private static String constraintsThatPrune(Engine engine) {
    StringBuilder heard = new StringBuilder();
    engine
        .store()
        .blame()
        .listen((constraint, trigger, variable, removed) -> heard.append(constraint));
    assertTrue(engine.propagate());
    return heard.toString();
  }

  private record Given(List<Integer> weights, List<Integer> degrees) implements RevisionWeights {
    @Override
    public void refresh() {}

    @Override
    public double weight(int constraint) {
      return weights.get(constraint);
    }

    @Override
    public double degree(int x) {
      return degrees.get(x);
    }
  }
}
