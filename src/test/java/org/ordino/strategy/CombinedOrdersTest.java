package org.ordino.strategy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ordino.engine.Network;
import org.ordino.heuristic.ScoringOrder;
import org.ordino.io.Json;
import org.ordino.problem.InputException;
import org.ordino.search.Limits;
import org.ordino.search.Plan;
import org.ordino.search.Search;
import org.ordino.search.Solver;
import org.ordino.strategy.catalogue.Entry;
import org.ordino.strategy.catalogue.Parameter;
import org.ordino.strategy.modelfile.ModelFile;
import org.ordino.strategy.parts.ScoringOrders;
import org.ordino.strategy.parts.VariableOrders;
import org.ordino.strategy.syntax.Term;
import org.ordino.strategy.syntax.TermParser;
import org.ordino.testing.RandomProblems;

class CombinedOrdersTest {
  @TempDir Path folder;

  private static String refusal(String line) {
    return assertThrows(InputException.class, () -> Strategy.parse(line)).getMessage();
  }

  @Test
  void whatHasNoMeaningIsRefusedWithTheReason() {
    assertTrue(
        refusal("then(dom,pareto(abs,dom))").contains("then needs scores, and pareto gives none"));
    assertTrue(refusal("rsc(pareto(abs,dom))").contains("rsc needs scores"));
    assertTrue(refusal("product(dom,then(rsc(crbs-sum),lex))").contains("can be negative"));
  }

  @Test
  void everyOrderSaidToGiveScoresDoes() {
    Network network = Network.compile(RandomProblems.binary(0, 6, 3, 5, 0.1));
    for (Entry<?> entry : VariableOrders.CATALOGUE.entries()) {
      boolean nests =
          entry.parameters().stream().anyMatch(p -> p.form() == Parameter.Form.REPEATED);
      Term term = TermParser.parse(entry.name() + (nests ? "(dom,lex)" : ""));
      if (ScoringOrders.givesScores(term)) {
        Plan plan = Plan.of(ScoringOrders.build(term, "test")::apply);
        assertEquals(1, Solver.solve(network, plan, Limits.NONE, 0).solutions(), entry.name());
      }
    }
  }

  @Test
  void aLinearScoreEntersAProductAsTheRatioThatItIsTheLogOf() {
    List<Double> errors = new ArrayList<>();
    Plan plan =
        Plan.of(
            search -> {
              ScoringOrder learned = scoring("product(linear(log-dom=1,log-deg=-1),lex)", search);
              ScoringOrder plain = scoring("product(dom/deg,lex)", search);
              return () -> {
                learned.prepare();
                int best = plain.select();
                int first = search.domains().nextUnfixed(0);
                errors.add(
                    learned.score(first) / learned.score(best)
                        - plain.score(first) / plain.score(best));
                return best;
              };
            });
    Solver.solve(Network.compile(RandomProblems.binary(1, 15, 6, 60, 0.25)), plan, Limits.NONE, 0);
    assertEquals(0, errors.stream().mapToDouble(Math::abs).max().orElseThrow(), 1e-5);
  }

  private static ScoringOrder scoring(String order, Search search) {
    return ScoringOrders.build(TermParser.parse(order), "test").apply(search);
  }

  @Test
  void aNestedPathStandsForTheModelsOrder() throws IOException {
    Path plain = folder.resolve("model.json");
    Path awkward = folder.resolve("my model (1), x=2.json");
    ModelFile.write(
        plain, Strategy.parse("linear(log-dom=1); values=min-conflicts").tree(), Json.object());
    Files.copy(plain, awkward);
    Strategy nested = Strategy.parse("pareto(" + plain + ",rsc(order=\"" + awkward + "\"))");
    assertEquals("pareto(linear(log-dom=1),rsc(linear(log-dom=1)))", nested.toString());
    ModelFile.write(awkward, nested.tree(), Json.object());
    Files.delete(plain);
    assertEquals(nested, Strategy.load(awkward));
    assertTrue(refusal("then(dom," + plain + ")").contains("model.json"));
    assertTrue(refusal("then(dom,\"model.json)").contains("not closed"));
  }

  @Test
  void aModelCannotIncludeItself() throws IOException {
    Path file = folder.resolve("loop.json");
    Json strategy = Json.object().with("order", "then(dom," + file + ")");
    Files.writeString(file, Json.object().with("format", 1).with("strategy", strategy).pretty());
    assertTrue(refusal(file.toString()).contains("unknown variable order"));
  }
}
