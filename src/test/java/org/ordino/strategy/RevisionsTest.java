package org.ordino.strategy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.ordino.engine.Network;
import org.ordino.engine.revision.RevisionWeights;
import org.ordino.evaluation.Objective;
import org.ordino.heuristic.statistic.FailureWeights;
import org.ordino.heuristic.statistic.OrderWeights;
import org.ordino.problem.InputException;
import org.ordino.problem.Problem;
import org.ordino.search.Limits;
import org.ordino.search.Plan;
import org.ordino.search.Result;
import org.ordino.search.Search;
import org.ordino.search.Solver;
import org.ordino.strategy.parts.RevisionOrders;
import org.ordino.testing.BruteForce;
import org.ordino.testing.Draw;
import org.ordino.testing.RandomProblems;
import org.ordino.testing.SolverChecks;

class RevisionsTest {
  private static final List<String> NAMES = RevisionOrders.CATALOGUE.names();
  private static final List<String> CONSISTENCIES = List.of("ac", "ac3", "maxrpc");

  @Test
  void everyCombinationCountsAsBruteForceDoes() {
    for (int seed = 0; seed < 60; seed++) {
      Problem problem = RandomProblems.any(seed);
      List<List<Long>> expected = BruteForce.solutions(problem);
      Network network = Network.compile(problem);
      Draw draw = new Draw(seed);
      for (String name : NAMES) {
        Strategy strategy =
            Strategy.parse(
                    draw.oneOf(
                        List.of(
                            "dom",
                            "dom/wdeg",
                            "chs",
                            "fully-assigned",
                            "fully-assigned(credit=fruitful)")))
                .with("revision", name)
                .with("consistency", draw.oneOf(CONSISTENCIES))
                .with("branching", draw.oneOf(List.of("2-way", "d-way")))
                .with("restarts", "geometric(" + draw.oneOf(List.of(1, 1000)) + ",1.5)")
                .with("nogoods", draw.oneOf(List.of("on", "off")))
                .with("backjumping", draw.oneOf(List.of("on", "off")));
        SolverChecks.assertSolutions(expected, network, strategy.plan(), seed);
      }
    }
  }

  @Test
  void backjumpingAllowsForThirdVariables() {
    for (int seed = 0; seed < 150; seed++) {
      Network network = Network.compile(RandomProblems.binary(seed, 14, 4, 44, 0.3));
      String line =
          "lex; consistency=maxrpc; backjumping=on; branching="
              + (seed % 2 == 0 ? "d-way" : "2-way");
      assertEquals(
          count(network, "dom").solutions(), count(network, line).solutions(), "seed " + seed);
    }
  }

  @Test
  void allVisitTheSameTreeUnderAnOrderThatLearnsNothing() {
    for (int seed = 0; seed < 15; seed++) {
      Network network = Network.compile(RandomProblems.any(seed));
      for (String consistency : CONSISTENCIES) {
        Result plain = count(network, "dom; consistency=" + consistency);
        for (String name : NAMES) {
          Result result = count(network, "dom; consistency=" + consistency + "; revision=" + name);
          assertEquals(
              List.of(plain.nodes(), plain.failures()),
              List.of(result.nodes(), result.failures()),
              name);
          assertEquals(consistency.equals("ac3"), result.checks().isPresent());
        }
      }
    }
  }

  @Test
  void noTwoNamesSearchAlikeUnderDomOverWdeg() {
    List<Network> networks = new ArrayList<>();
    for (int seed = 0; seed < 2; seed++) {
      networks.add(Network.compile(RandomProblems.binary(seed, 34, 8, 185, 0.3)));
    }
    for (String consistency : CONSISTENCIES) {
      Map<List<Long>, String> seen = new HashMap<>();
      for (String name : NAMES) {
        String line = "dom/wdeg; consistency=" + consistency + "; revision=" + name;
        assertNull(
            seen.put(networks.stream().map(network -> count(network, line).nodes()).toList(), name),
            line);
      }
    }
  }

  @Test
  void weightsAreTheOrdersOwnIfItLearnsAny() {
    Network network = Network.compile(RandomProblems.binary(1, 22, 8, 130, 0.3));
    for (String order :
        List.of(
            "dom/ddeg",
            "dom/wdeg",
            "chs",
            "fully-assigned",
            "alldel",
            "dom/wdeg-aging(period=2)")) {
      List<Search> searches = new ArrayList<>();
      Plan plan =
          Strategy.parse(order + "; revision=a-wcon")
              .plan()
              .withExtension(
                  search -> {
                    searches.add(search);
                    FailureWeights.of(search);
                  });
      Solver.solve(network, plan, Limits.NONE, 0);
      RevisionWeights borrowed = OrderWeights.borrow(searches.get(0));
      boolean countsFailures = true;
      for (int c = 0; c < network.graph().constraintCount(); c++) {
        countsFailures &= borrowed.weight(c) == FailureWeights.of(searches.get(0)).weight(c);
      }
      assertEquals(order.endsWith("deg"), countsFailures, order);
    }
  }

  @Test
  void maxRpcCannotBeScoredByChecks() {
    Strategy strategy = Strategy.parse("dom; consistency=maxrpc");
    assertTrue(
        assertThrows(InputException.class, () -> Objective.CHECKS.counting(strategy))
            .getMessage()
            .contains("counts no checks"));
  }

  private static Result count(Network network, String line) {
    return Solver.enumerate(network, Strategy.parse(line).plan(), Limits.NONE, 0, solution -> {});
  }
}
