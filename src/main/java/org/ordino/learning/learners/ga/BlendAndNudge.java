package org.ordino.learning.learners.ga;

import io.jenetics.Alterer;
import io.jenetics.AltererResult;
import io.jenetics.DoubleGene;
import io.jenetics.Phenotype;
import io.jenetics.util.ISeq;
import io.jenetics.util.RandomRegistry;
import io.jenetics.util.Seq;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Breeds real weights. A zero weight saves computing its descriptor, and Jenetics' stock operators
 * would never reach one, so mutation here also drops descriptors.
 */
final class BlendAndNudge implements Alterer<DoubleGene, Double> {
  private static final double BLEND_RATE = 0.7;
  private static final double OVERSHOOT = 0.25;
  private static final double NUDGE_RATE = 0.25;
  private static final double NUDGE_SIZE = 0.25;
  private static final double DROP_RATE = 0.1;

  @Override
  public AltererResult<DoubleGene, Double> alter(
      Seq<Phenotype<DoubleGene, Double>> parents, long generation) {
    RandomGenerator random = RandomRegistry.random();
    List<Phenotype<DoubleGene, Double>> children = new ArrayList<>();
    for (int i = 0; i < parents.size(); i++) {
      double[] child = LogWeights.weights(parents.get(i).genotype());
      if (random.nextDouble() < BLEND_RATE) {
        double[] mate = LogWeights.weights(parents.get((i + 1) % parents.size()).genotype());
        double share = random.nextDouble() * (1 + 2 * OVERSHOOT) - OVERSHOOT;
        Arrays.setAll(child, d -> child[d] + share * (mate[d] - child[d]));
      }
      children.add(Phenotype.of(LogWeights.genotype(mutated(child, random)), generation));
    }
    return new AltererResult<>(ISeq.of(children));
  }

  static double[] mutated(double[] weights, RandomGenerator random) {
    double[] mutant = weights.clone();
    for (int d = 0; d < mutant.length; d++) {
      double draw = random.nextDouble();
      if (draw < NUDGE_RATE) {
        mutant[d] += NUDGE_SIZE * random.nextGaussian();
      } else if (draw < NUDGE_RATE + DROP_RATE && Math.abs(mutant[d]) < 1) {
        mutant[d] = 0;
      }
    }
    return mutant;
  }
}
