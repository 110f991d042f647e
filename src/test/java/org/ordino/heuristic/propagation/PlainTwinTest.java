package org.ordino.heuristic.propagation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.ordino.engine.Network;
import org.ordino.engine.store.Domains;
import org.ordino.heuristic.ScoringOrder;
import org.ordino.heuristic.order.DomOverWdeg;
import org.ordino.problem.Problem;
import org.ordino.search.Decision;
import org.ordino.search.Limits;
import org.ordino.search.Plan;
import org.ordino.search.Search;
import org.ordino.search.Solver;
import org.ordino.search.VariableOrder;
import org.ordino.strategy.Strategy;
import org.ordino.testing.RandomProblems;

/** The lazy and sparse orders, against the formulas applied in full at each node. */
class PlainTwinTest {
  private static final double GAMMA = 0.01;

  private static final class Twin {
    final Domains domains;
    final int count;
    final int[] before;
    final double[] activity;
    final long[][] matrix;
    int wipedOut;

    Twin(Search search) {
      domains = search.domains();
      count = search.graph().variableCount();
      before = new int[count];
      activity = new double[count];
      matrix = new long[count][count];
      search.events().beforeDecision(decision -> Arrays.setAll(before, domains::size));
      search.events().onFailure((constraint, variable) -> wipedOut = variable);
      search.events().afterPropagation(this::learn);
    }

    void learn(Decision decision, boolean consistent) {
      int i = decision.variable();
      for (int j = 0; j < count; j++) {
        int expectedSize = j != i ? before[j] : decision.isRefuted() ? before[j] - 1 : 1;
        boolean reduced = domains.size(j) < expectedSize || (!consistent && j == wipedOut);
        activity[j] = activity[j] * (domains.isFixed(j) ? 1 : GAMMA) + (reduced ? 1 : 0);
        if (!decision.isRefuted() && j != i) {
          matrix[i][j] += reduced || !consistent ? 1 : -1;
          matrix[j][i] = matrix[i][j];
        }
      }
      matrix[i][i] += decision.isRefuted() ? 0 : consistent ? -1 : 2;
    }

    LongStream row(int i, boolean past) {
      return IntStream.range(0, count)
          .filter(j -> domains.isFixed(j) == past)
          .mapToLong(j -> matrix[i][j]);
    }
  }

  private int compared;

  @Test
  void scoresMatchWhileAnotherOrderChooses() {
    for (int seed = 0; seed < 60; seed++) {
      Problem problem =
          switch (seed % 4) {
            case 0 -> RandomProblems.binary(seed, 16, 5, 55, 0.3);
            case 1 -> RandomProblems.binary(seed, 70, 4, 210, 0.25);
            case 2 -> RandomProblems.ternary(seed, 12, 4, 25, 0.35);
            default -> RandomProblems.mixed(seed);
          };
      Plan plan =
          Strategy.parse("dom; restarts=geometric(3,1.3)").plan().withOrder(this::comparing);
      Solver.enumerate(
          Network.compile(problem), plan, Limits.NONE.withNodes(300), seed, solution -> {});
    }
    assertTrue(compared > 10_000, "only " + compared + " scores were compared");
  }

  private VariableOrder comparing(Search search) {
    Twin twin = new Twin(search);
    ScoringOrder abs = new ActivityOrder(search, GAMMA, new ActivityProbing.Settings(0, 0, 0, 0));
    ScoringOrder sum = new CorrelationSum(search, 0.3, 10_000);
    ScoringOrder max = new CorrelationMax(search, 10_000);
    VariableOrder chooser = new DomOverWdeg(search);
    Domains domains = search.domains();
    return () -> {
      if (search.random().nextInt(3) > 0) {
        List.of(abs, sum, max).forEach(ScoringOrder::prepare);
        for (int x = domains.nextUnfixed(0); x >= 0; x = domains.nextUnfixed(x + 1)) {
          double size = domains.size(x);
          assertEquals(twin.activity[x] / size, abs.score(x), 1e-9 * twin.activity[x] + 1e-200);
          assertEquals(
              ((double) twin.row(x, true).sum() + 0.3 * (double) twin.row(x, false).sum()) / size,
              sum.score(x),
              1e-9);
          assertEquals((double) twin.row(x, true).max().orElse(0) / size, max.score(x), 1e-9);
          compared++;
        }
      }
      return chooser.select();
    };
  }
}
