package org.ordino.strategy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordino.engine.Network;
import org.ordino.problem.Problem;
import org.ordino.search.Limits;
import org.ordino.search.Plan;
import org.ordino.search.Solver;
import org.ordino.testing.BruteForce;
import org.ordino.testing.RandomSchedules;
import org.ordino.testing.SolverChecks;

class SequencingTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "dom; sequencing=pairs",
        "chs; sequencing=pairs; backjumping=on",
        "dom/wdeg; sequencing=alternate; restarts=luby(1); nogoods=on",
        "lex; sequencing=pairs; consistency=ac3; branching=d-way"
      })
  void findsTheOptimaAndTheSolutionsOfBruteForce(String line) {
    Plan plan = Strategy.parse(line).plan();
    int withPairs = 0;
    for (int seed = 0; seed < 120; seed++) {
      Problem problem = RandomSchedules.any(seed);
      Network network = Network.compile(problem);
      if (!network.withTaskOrders().taskPairs().isEmpty()) {
        withPairs++;
        assertEquals(
            BruteForce.optimum(problem),
            Solver.solve(network, plan, Limits.NONE, seed).objective(),
            "seed " + seed);
        SolverChecks.assertSolutions(BruteForce.solutions(problem), network, plan, seed);
      }
    }
    assertTrue(withPairs > 10, withPairs + " had a machine");
  }
}
