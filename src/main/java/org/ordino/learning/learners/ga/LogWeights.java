package org.ordino.learning.learners.ga;

import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ordino.learning.space.InitialPopulation;
import org.ordino.strategy.Strategy;

/** Real weights over the log descriptors, in which each dom/something order is one vector. */
final class LogWeights {
  private static final List<String> UNTRIED = InitialPopulation.UNTRIED_DESCRIPTORS;

  static final List<String> DESCRIPTORS =
      Stream.concat(
              Stream.of(
                  "log-dom",
                  "log-deg",
                  "log-ddeg",
                  "log-wdeg",
                  "log-tdeg",
                  "log-tdeg2",
                  "log-kappa",
                  "log-neighbour-tdeg",
                  "log-promise",
                  "log-reach"),
              UNTRIED.stream())
          .toList();

  private static final double STEPS_PER_UNIT = 100;

  private LogWeights() {}

  /** dom/tdeg, dom/wdeg, dom/ddeg, dom/deg and dom; then dom over the other tightness sums. */
  static List<double[]> handMade() {
    List<double[]> orders =
        new ArrayList<>(
            List.of(
                domOver("log-tdeg"),
                domOver("log-wdeg"),
                domOver("log-ddeg"),
                domOver("log-deg"),
                dom(),
                domOver("log-tdeg2"),
                domOver("log-kappa"),
                domOver("log-neighbour-tdeg")));
    // An untried descriptor comes with either sign, and early enough for a small population.
    for (String descriptor : UNTRIED) {
      double[] times = dom();
      times[DESCRIPTORS.indexOf(descriptor)] = 1;
      orders.addAll(1, List.of(domOver(descriptor), times));
    }
    return orders;
  }

  private static double[] dom() {
    double[] weights = new double[DESCRIPTORS.size()];
    weights[DESCRIPTORS.indexOf("log-dom")] = 1;
    return weights;
  }

  private static double[] domOver(String descriptor) {
    double[] weights = dom();
    weights[DESCRIPTORS.indexOf(descriptor)] = -1;
    return weights;
  }

  /**
   * Scales the largest weight to 1, since scale does not change an order, and rounds to two places,
   * so that the model is readable and a negligible descriptor is not computed.
   */
  static Genotype<DoubleGene> genotype(double[] weights) {
    double largest = Arrays.stream(weights).map(Math::abs).max().orElse(0);
    if (largest == 0) {
      return genotype(dom());
    }
    return Genotype.of(
        DoubleChromosome.of(
            Arrays.stream(weights)
                .map(weight -> Math.round(weight / largest * STEPS_PER_UNIT) / STEPS_PER_UNIT)
                // The range is open above, and a gene outside it would be redrawn.
                .mapToObj(weight -> DoubleGene.of(weight, -1, Math.nextUp(1.0)))
                .toList()));
  }

  static double[] weights(Genotype<DoubleGene> genotype) {
    return genotype.chromosome().stream().mapToDouble(DoubleGene::doubleValue).toArray();
  }

  static Genotype<DoubleGene> mean(List<Genotype<DoubleGene>> genotypes) {
    double[] sum = new double[DESCRIPTORS.size()];
    for (Genotype<DoubleGene> genotype : genotypes) {
      double[] weights = weights(genotype);
      Arrays.setAll(sum, d -> sum[d] + weights[d]);
    }
    return genotype(sum);
  }

  static Strategy strategy(Genotype<DoubleGene> genotype) {
    double[] weights = weights(genotype);
    Map<String, Double> named = new LinkedHashMap<>();
    for (int d = 0; d < weights.length; d++) {
      if (weights[d] != 0) {
        named.put(DESCRIPTORS.get(d), weights[d]);
      }
    }
    return Strategy.linear(named);
  }
}
