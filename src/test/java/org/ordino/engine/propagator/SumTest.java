package org.ordino.engine.propagator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ordino.testing.SolverChecks.assertAgreesWithBruteForce;

import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ordino.engine.Network;
import org.ordino.engine.propagator.arithmetic.LinearRange;
import org.ordino.engine.store.Indexing;
import org.ordino.engine.store.Layout;
import org.ordino.engine.store.Meter;
import org.ordino.engine.store.Store;
import org.ordino.heuristic.order.LexOrder;
import org.ordino.problem.Condition;
import org.ordino.problem.Domain;
import org.ordino.problem.Expression;
import org.ordino.problem.Operator;
import org.ordino.problem.Problem;
import org.ordino.problem.Sum;
import org.ordino.search.Limits;
import org.ordino.search.Plan;
import org.ordino.search.Result;
import org.ordino.search.Solver;
import org.ordino.testing.Draw;

class SumTest {
  @Test
  void countsAsBruteForceDoes() {
    assertAgreesWithBruteForce(
        800,
        draw -> {
          draw.newVariables(4);
          List<Expression> terms = draw.terms(0, 5);
          return draw.problem(
              List.of(
                  new Sum(
                      terms,
                      draw.listOf(terms.size(), () -> (long) draw.between(-3, 3)),
                      draw.condition())));
        });
  }

  @Test
  void oneCallLeavesNothingForASecond() {
    int narrowed = 0;
    for (int seed = 0; seed < 500; seed++) {
      Draw draw = new Draw(seed);
      List<Domain> declared = draw.listOf(4, () -> draw.domain(-5, draw.chance(0.2) ? 90 : 9, 6));
      Layout layout =
          new Layout(declared.stream().map(Indexing::enumerated).toList(), declared, new BitSet());
      Store store = new Store(layout, Meter.stoppingWhen(() -> false), false);
      long[] coefficients = {1, draw.between(1, 5), -draw.between(1, 5), -1};
      long total = draw.between(-30, 30);
      Propagator sum = new LinearRange(store, new int[] {0, 1, 2, 3}, coefficients, total, total);
      if (sum.propagate()) {
        narrowed += store.domains().changes().isEmpty() ? 0 : 1;
        store.domains().changes().clear();
        assertTrue(sum.propagate() && store.domains().changes().isEmpty(), "seed " + seed);
      }
    }
    assertTrue(narrowed > 100, narrowed + " were narrowed");
  }

  @Test
  void aBillionValuesCostOnlyTheirBounds() {
    Draw draw = new Draw(0);
    List<Expression> pair = draw.listOf(2, () -> draw.newVariable(Domain.range(0, 1_000_000_000)));
    Problem problem =
        draw.problem(
            List.of(
                new Sum(
                    pair,
                    new Condition.Comparison(Operator.EQ, Expression.constant(1_500_000_001))),
                new Sum(
                    pair,
                    List.of(1L, -1L),
                    new Condition.Comparison(Operator.EQ, Expression.constant(7)))));
    Result result =
        Solver.solve(
            Network.compile(problem), Plan.of(LexOrder::new), Limits.NONE.withNodes(200), 0);
    assertEquals(List.of(750_000_004L, 749_999_997L), result.solution().orElseThrow());
  }
}
