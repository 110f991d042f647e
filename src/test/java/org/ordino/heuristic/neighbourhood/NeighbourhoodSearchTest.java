package org.ordino.heuristic.neighbourhood;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.ordino.Ordino;
import org.ordino.engine.Network;
import org.ordino.problem.Problem;
import org.ordino.search.Limits;
import org.ordino.search.Plan;
import org.ordino.search.Result;
import org.ordino.search.Search;
import org.ordino.search.Solver;
import org.ordino.search.Status;
import org.ordino.strategy.RandomStrategies;
import org.ordino.strategy.Strategy;
import org.ordino.testing.BruteForce;
import org.ordino.testing.Draw;
import org.ordino.testing.RandomSchedules;
import org.ordino.testing.SolverChecks;

class NeighbourhoodSearchTest {
  private static final List<String> KINDS =
      List.of(
          "random",
          "run",
          "rows",
          "columns",
          "window",
          "equal",
          "path",
          "scopes",
          "propagation",
          "cost");

  private static final Map<Integer, OptionalLong> OPTIMA = new HashMap<>();

  /** Makes every node of the complete search dear, so that neighbourhoods play on tiny problems. */
  private static Plan slowed(String line) {
    Plan plan = Strategy.parse(line).plan();
    return plan.withImprover(
        complete -> {
          Search search = complete.search();
          search.events().beforeDecision(decision -> search.meter().charge(100_000));
          plan.improver().attach(complete);
        });
  }

  @Test
  void provesTheOptimumThatBruteForceFindsUnderEveryNeighbourhood() {
    Set<String> improving = new TreeSet<>();
    for (int seed = 0; seed < 120; seed++) {
      Draw draw = new Draw(seed);
      Problem problem = RandomSchedules.any(seed);
      String kind = KINDS.get(seed % KINDS.size());
      String keep = seed / KINDS.size() % 2 == 0 ? "order" : "values";
      String line =
          "%s; values=%s; branching=%s; %s; lns=erwa(%s(%s,keep=%s),sideways=%s,drift=%s,failures=%s,complete=5)"
              .formatted(
                  draw.oneOf(List.of("lex", "dom/wdeg", "chs", "abs")),
                  draw.oneOf(List.of("max", "max", "best(max)", "random")),
                  draw.oneOf(List.of("2-way", "d-way", "bounds(2)", "split")),
                  draw.oneOf(
                      List.of("restarts=none", "backjumping=on", "restarts=luby(2); nogoods=on")),
                  kind,
                  draw.oneOf(List.of("s", "@tasks", "@each", "s+m")),
                  keep,
                  draw.oneOf(List.of(0.0, 0.5)),
                  draw.oneOf(List.of(0.0, 0.3)),
                  draw.between(1, 6));
      Result result = Solver.solve(Network.compile(problem), slowed(line), Limits.NONE, seed);
      OptionalLong expected = BruteForce.optimum(problem);
      assertEquals(expected, result.objective(), "seed " + seed + ": " + line);
      assertEquals(expected.isPresent() ? Status.OPTIMUM : Status.UNSATISFIABLE, result.status());
      if (result.trace().steps().stream().anyMatch(step -> step.source() == 1)) {
        improving.addAll(List.of(kind, keep));
      }
    }
    assertEquals(KINDS.size() + 2, improving.size(), "only these found anything: " + improving);
  }

  @Test
  void anyStrategyOfTheCatalogueCanSearchNeighbourhoods() {
    for (int seed = 0; seed < 80; seed++) {
      Problem problem = RandomSchedules.any(seed % 12);
      Strategy drawn = new RandomStrategies(new Draw(seed)).next();
      String line =
          (drawn.term("lns").isLeaf()
                  ? drawn.with("lns", "erwa(random(s,keep=order),propagation(@all),complete=5)")
                  : drawn)
              .toString();
      Result result = Solver.solve(Network.compile(problem), slowed(line), Limits.NONE, seed);
      assertEquals(
          OPTIMA.computeIfAbsent(seed % 12, unused -> BruteForce.optimum(problem)),
          result.objective(),
          line);
    }
  }

  @Test
  void countsIgnoreNeighbourhoods() {
    for (int seed = 0; seed < 5; seed++) {
      Problem problem = RandomSchedules.any(seed);
      Plan plan = slowed("dom; stages=stage(m,lex,max); lns=erwa(random)");
      SolverChecks.assertSolutions(
          BruteForce.solutions(problem), Network.compile(problem), plan, seed);
    }
  }

  private static Network jobShop(int jobs, int machines) {
    return Network.compile(
        Ordino.generate("jobshop", Map.of("jobs", "" + jobs, "machines", "" + machines), 1, 3)
            .get(0));
  }

  private static Result solve(Network network, String line, long work) {
    return Solver.solve(network, Strategy.parse(line).plan(), Limits.NONE.withWork(work), 1);
  }

  @Test
  void keepingTheOrderOfTasksBeatsKeepingTheirTimesAndTheCompleteSearch() {
    Network shop = jobShop(12, 10);
    String search =
        "dom/wdeg; values=best; stages=opening(stage(@tasks,earliest,min),none); restarts=luby(20)";
    long alone = solve(shop, search, 60_000_000).objective().orElseThrow();
    long times =
        solve(shop, search + "; lns=erwa(window(s))", 60_000_000).objective().orElseThrow();
    Result order = solve(shop, search + "; lns=erwa(window(s,keep=order))", 60_000_000);
    assertTrue(
        order.objective().orElseThrow() < Math.min(alone, times),
        order.objective() + " " + alone + " " + times);
    assertEquals(order, solve(shop, search + "; lns=erwa(window(s,keep=order))", 60_000_000));
  }

  @Test
  void neighbourhoodsObeyTheNodeLimit() {
    Plan plan = Strategy.parse("earliest; lns=erwa(random(s,keep=order),complete=0.001)").plan();
    Result result = Solver.solve(jobShop(10, 10), plan, Limits.NONE.withNodes(1500), 0);
    assertEquals(1500, result.nodes());
    assertTrue(result.trace().steps().stream().anyMatch(step -> step.source() == 1));
  }

  @Test
  void theBanditFollowsGainsAndStarvesNoArm() {
    WorkBandit bandit = new WorkBandit(new double[] {1, 1, 1}, 0.1);
    for (int paying = 1; paying <= 2; paying++) {
      int[] plays = new int[3];
      for (int play = 0; play < 2000; play++) {
        int arm = bandit.choose();
        plays[arm]++;
        bandit.played(arm, 1000, 1, arm == paying ? 1 : 0, 1);
      }
      // In the limit the weights are 1.1, 0.1 and 0.1.
      assertEquals(2000 * 1.1 / 1.3, plays[paying], 100);
      assertEquals(2000 * 0.1 / 1.3, plays[0], 50);
    }
  }
}
