package org.ordino.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.ordino.engine.Network;
import org.ordino.heuristic.order.Dom;
import org.ordino.heuristic.order.DomOverWdeg;
import org.ordino.heuristic.order.LexOrder;
import org.ordino.problem.Expression;
import org.ordino.problem.Goal;
import org.ordino.problem.Problem;
import org.ordino.testing.BruteForce;
import org.ordino.testing.RandomProblems;

class PortfolioTest {
  private static final List<Plan> PLANS =
      List.of(
          Plan.of(LexOrder::new),
          Plan.of(DomOverWdeg::new).withRestarts(RestartPolicy.geometric(1, 1.5)),
          Plan.of(Dom::new));

  @Test
  void findsTheOptimumAndAnnouncesOnlyImprovements() throws InterruptedException {
    for (int seed = 0; seed < 60; seed++) {
      Problem base = RandomProblems.any(seed);
      Goal goal = new Goal(false, Goal.Aggregate.SUM, Expression.variables(0, 1, 2, 3, 4, 5));
      Problem problem = new Problem(base.variables(), base.constraints(), Optional.of(goal));
      List<BigInteger> costs = new ArrayList<>();
      Result result =
          Portfolio.solve(
                  Network.compile(problem),
                  PLANS,
                  Limits.NONE,
                  seed,
                  solution -> costs.add(goal.evaluate(solution)))
              .result();
      assertTrue(result.complete());
      assertEquals(BruteForce.optimum(problem), result.objective());
      assertEquals(costs.stream().distinct().sorted().toList(), costs);
    }
  }

  @Test
  void theFirstAnswerStopsAPlanThatWouldNeverEnd() throws InterruptedException {
    Plan endless =
        Plan.of(
            search ->
                () -> {
                  while (true) {
                    search.meter().charge(1);
                  }
                });
    Portfolio.Winner winner =
        Portfolio.solve(
            Network.compile(RandomProblems.binary(1, 8, 4, 8, 0.1)),
            List.of(endless, PLANS.get(0)),
            Limits.NONE,
            0,
            solution -> {});
    assertEquals(
        List.of(1, Status.SATISFIABLE), List.of(winner.position(), winner.result().status()));
  }
}
