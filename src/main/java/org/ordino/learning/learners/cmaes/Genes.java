package org.ordino.learning.learners.cmaes;

import java.util.Arrays;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.ordino.learning.space.Configuration;
import org.ordino.learning.space.WeightedSum;

/**
 * Some numbers of a configuration's layers as one vector, on scales that make their steps alike.
 *
 * @param kinds which of them
 */
record Genes(Set<Kind> kinds) {
  enum Kind {
    /** Those that make a tree small. */
    REFUTING,
    /** Those that bring its first solution forward. */
    FINDING
  }

  /** A switch matters over a narrower range than a weight. */
  private static final double SPACE_PER_UNIT = 0.25;

  private static final double LEAST_SPACE = 0.01;

  double[] of(Configuration configuration) {
    DoubleStream.Builder numbers = DoubleStream.builder();
    changed(
        configuration,
        number -> {
          numbers.add(number);
          return number;
        });
    return numbers.build().toArray();
  }

  Configuration set(Configuration configuration, double[] point) {
    PrimitiveIterator.OfDouble numbers = Arrays.stream(point).iterator();
    return changed(configuration, old -> numbers.nextDouble());
  }

  private Configuration changed(Configuration configuration, DoubleUnaryOperator change) {
    return configuration
        .withVariables(changed(configuration.variables(), Kind.REFUTING, change))
        .withValues(changed(configuration.values(), Kind.FINDING, change))
        .withTop(changed(configuration.top(), Kind.FINDING, change));
  }

  private WeightedSum changed(WeightedSum layer, Kind usual, DoubleUnaryOperator change) {
    WeightedSum weighted =
        layer.reweighted(
            descriptor -> kinds.contains(descriptor.endsWith("-tries") ? Kind.FINDING : usual),
            change);
    return layer.space() == 0 || !kinds.contains(usual)
        ? weighted
        : weighted.above(
            Math.max(
                LEAST_SPACE,
                change.applyAsDouble(layer.space() / SPACE_PER_UNIT) * SPACE_PER_UNIT));
  }
}
