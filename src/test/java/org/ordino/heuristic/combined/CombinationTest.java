package org.ordino.heuristic.combined;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ordino.engine.Network;
import org.ordino.heuristic.ScoringOrder;
import org.ordino.heuristic.order.LexOrder;
import org.ordino.search.Limits;
import org.ordino.search.Plan;
import org.ordino.search.Search;
import org.ordino.search.Solver;
import org.ordino.testing.Draw;
import org.ordino.testing.RandomProblems;

class CombinationTest {
  private static final Network FREE = Network.compile(RandomProblems.binary(0, 8, 2, 60, 0));

  private static ScoringOrder given(Search search, boolean least, double... scores) {
    return new ScoringOrder(search) {
      @Override
      public double score(int x) {
        return scores[x];
      }

      @Override
      public boolean prefersLeast() {
        return least;
      }
    };
  }

  private static void atRoot(Consumer<Search> check) {
    Plan plan = Plan.of(LexOrder::new).withExtension(check);
    assertEquals(1, Solver.solve(FREE, plan, Limits.NONE, 0).solutions());
  }

  @Test
  void paretoDrawsEvenlyFromTheFrontOfDefinitionOne() {
    for (int seed = 0; seed < 100; seed++) {
      Draw draw = new Draw(seed);
      atRoot(search -> checkFront(search, draw));
    }
  }

  private static void checkFront(Search search, Draw draw) {
    Supplier<double[]> scores =
        () -> IntStream.range(0, 8).mapToDouble(x -> draw.between(-1, 2)).toArray();
    List<ScoringOrder> orders =
        draw.listOf(draw.between(2, 4), () -> given(search, draw.chance(0.5), scores.get()));
    List<Integer> front =
        IntStream.range(0, 8)
            .filter(x -> IntStream.range(0, 8).noneMatch(y -> dominates(orders, y, x)))
            .boxed()
            .toList();
    ParetoOrder pareto = new ParetoOrder(search, orders);
    int[] drawn = new int[8];
    for (int i = 0; i < 200 * front.size(); i++) {
      drawn[pareto.select()]++;
    }
    for (int x = 0; x < 8; x++) {
      assertEquals(front.contains(x) ? 200 : 0, drawn[x], front.contains(x) ? 60 : 0);
    }
  }

  private static boolean dominates(List<ScoringOrder> orders, int x, int y) {
    double[] leads =
        orders.stream()
            .mapToDouble(
                order -> (order.prefersLeast() ? -1 : 1) * (order.score(x) - order.score(y)))
            .toArray();
    return Arrays.stream(leads).allMatch(lead -> lead >= 0)
        && Arrays.stream(leads).anyMatch(lead -> lead > 0);
  }

  @Test
  void thenBreaksTiesInEachOrdersDirectionHoweverItIsNested() {
    atRoot(
        search -> {
          ScoringOrder a = given(search, true, 2, 1, 1, 1, 1, 1, 3, 2);
          ScoringOrder b = given(search, false, 9, 4, 5, 5, 5, 0, 9, 9);
          ScoringOrder c = given(search, true, 0, 0, 7, 6, 6, 0, 0, 0);
          ScoringOrder rounded = given(search, true, 1, 0.3, 0.1 + 0.2, 1, 1, 1, 1, 1);
          assertEquals(2, new ThenOrder(search, List.of(rounded, b)).select());
          assertEquals(2, new ThenOrder(search, List.of(a, b)).select());
          assertEquals(3, new ThenOrder(search, List.of(a, b, c)).select());
          assertEquals(
              3, new ThenOrder(search, List.of(new ThenOrder(search, List.of(a, b)), c)).select());
          assertEquals(
              3, new ThenOrder(search, List.of(a, new ThenOrder(search, List.of(b, c)))).select());
        });
  }

  @Test
  void productDividesByOrdersThatPreferTheLeast() {
    atRoot(
        search -> {
          ScoringOrder least = given(search, true, 2, 4, 1, 5, Double.POSITIVE_INFINITY, 8, 8, 8);
          ScoringOrder greatest = given(search, false, 3, 10, 2, 11, 99, 0, 1, 1);
          ScoringOrder product = new ProductOrder(search, List.of(least, greatest));
          assertEquals(1, product.select());
          assertArrayEquals(
              new double[] {1.5, 2.5, 2, 2.2, 0, 0},
              IntStream.range(0, 6).mapToDouble(product::score).toArray(),
              1e-12);
          ScoringOrder zeros = given(search, false, new double[8]);
          assertEquals(2, new ProductOrder(search, List.of(zeros, least)).select());
        });
  }
}
