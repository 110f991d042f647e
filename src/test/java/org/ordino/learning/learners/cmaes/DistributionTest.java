package org.ordino.learning.learners.cmaes;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DistributionTest {
  /** With isotropic steps neither would be solved in this many generations. */
  @Test
  void findsTheMinimaOfRosenbrocksValleyAndANarrowEllipsoid() {
    ToDoubleFunction<double[]> valley =
        x ->
            IntStream.range(1, x.length)
                .mapToDouble(
                    i -> 100 * Math.pow(x[i] - x[i - 1] * x[i - 1], 2) + Math.pow(1 - x[i - 1], 2))
                .sum();
    ToDoubleFunction<double[]> ellipsoid =
        x ->
            IntStream.range(0, x.length)
                .mapToDouble(i -> Math.pow(10, i) * Math.pow(x[i] + x[0] - 2, 2))
                .sum();
    for (ToDoubleFunction<double[]> cost : List.of(valley, ellipsoid)) {
      Distribution distribution = new Distribution(new double[6], 0.3, 16);
      Random random = new Random(1);
      for (int generation = 0; generation < 300; generation++) {
        List<double[]> points = distribution.draw(random);
        distribution.update(
            IntStream.range(0, 16)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> cost.applyAsDouble(points.get(i))))
                .toList());
      }
      assertArrayEquals(new double[] {1, 1, 1, 1, 1, 1}, distribution.mean(), 1e-4);
    }
  }
}
