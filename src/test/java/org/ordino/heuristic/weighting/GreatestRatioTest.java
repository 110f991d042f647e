package org.ordino.heuristic.weighting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.ordino.Ordino;
import org.ordino.engine.Network;
import org.ordino.heuristic.ScoringOrder;
import org.ordino.heuristic.order.DomOverWdeg;
import org.ordino.search.Limits;
import org.ordino.search.Plan;
import org.ordino.search.RestartPolicy;
import org.ordino.search.Result;
import org.ordino.search.Search;
import org.ordino.search.Solver;

class GreatestRatioTest {
  /** The kept winners must survive failures, backtracking and restarts. */
  @Test
  void choosesWhatAScanOfEveryScoreChooses() {
    Network network =
        Network.compile(
            Ordino.generate(
                    "b",
                    Map.of("n", "400", "d", "8", "constraints", "1600", "tightness", "0.35"),
                    1,
                    3)
                .get(0));
    List<Function<Search, ScoringOrder>> orders =
        List.of(DomOverWdeg::new, search -> new PickOverDom(search, 1, true, 2));
    for (Function<Search, ScoringOrder> factory : orders) {
      Plan plan =
          Plan.of(
              search -> {
                ScoringOrder order = factory.apply(search);
                return () -> {
                  int chosen = order.select();
                  double sign = order.prefersLeast() ? 1 : -1;
                  int best = search.focus().next(0);
                  for (int x = best; x >= 0; x = search.focus().next(x + 1)) {
                    best = sign * order.score(x) < sign * order.score(best) ? x : best;
                  }
                  assertEquals(best, chosen);
                  return chosen;
                };
              });
      Result result =
          Solver.solve(
              network, plan.withRestarts(RestartPolicy.luby(20)), Limits.NONE.withNodes(3000), 0);
      assertTrue(result.failures() > 200, result.failures() + " failures");
    }
  }
}
