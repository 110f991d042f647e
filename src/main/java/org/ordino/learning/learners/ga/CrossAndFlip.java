package org.ordino.learning.learners.ga;

import io.jenetics.Alterer;
import io.jenetics.AltererResult;
import io.jenetics.BitGene;
import io.jenetics.Phenotype;
import io.jenetics.util.ISeq;
import io.jenetics.util.RandomRegistry;
import io.jenetics.util.Seq;
import java.util.random.RandomGenerator;

/**
 * One-point crossover of each pair, then an independent flip of each bit. Jenetics' stock operators
 * apply their rates differently: per individual, and to clusters of redrawn bits.
 */
record CrossAndFlip(double crossoverRate, double flipRate) implements Alterer<BitGene, Double> {
  @Override
  public AltererResult<BitGene, Double> alter(
      Seq<Phenotype<BitGene, Double>> parents, long generation) {
    RandomGenerator random = RandomRegistry.random();
    ISeq<boolean[]> children = parents.map(parent -> BitWeights.bits(parent.genotype())).asISeq();
    for (int i = 0; i + 1 < children.size(); i += 2) {
      if (random.nextDouble() < crossoverRate) {
        swapTails(children.get(i), children.get(i + 1), random);
      }
    }
    for (boolean[] child : children) {
      for (int bit = 0; bit < child.length; bit++) {
        child[bit] ^= random.nextDouble() < flipRate;
      }
    }
    return new AltererResult<>(
        children.map(child -> Phenotype.of(BitWeights.genotype(child), generation)));
  }

  private static void swapTails(boolean[] first, boolean[] second, RandomGenerator random) {
    for (int bit = 1 + random.nextInt(first.length - 1); bit < first.length; bit++) {
      boolean held = first[bit];
      first[bit] = second[bit];
      second[bit] = held;
    }
  }
}
