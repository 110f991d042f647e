package org.ordino.learning.learners.ga;

import io.jenetics.BitChromosome;
import io.jenetics.BitGene;
import io.jenetics.Genotype;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;

/** The encoding of Ortiz-Bayliss et al., section 4.1: one string, ten bits a weight. */
final class BitWeights {
  static final List<String> DESCRIPTORS = List.of("density", "tightness", "dom-share", "kappa");
  private static final int BITS = 10;

  private BitWeights() {}

  static Genotype<BitGene> random(RandomGenerator random) {
    boolean[] bits = new boolean[BITS * DESCRIPTORS.size()];
    for (int i = 0; i < bits.length; i++) {
      bits[i] = random.nextBoolean();
    }
    return genotype(bits);
  }

  /** Each weight is read from its most significant bit, as one of 1,024 steps of [-1, 1). */
  static Map<String, Double> decode(Genotype<BitGene> genotype) {
    boolean[] bits = bits(genotype);
    Map<String, Double> weights = new LinkedHashMap<>();
    for (int d = 0; d < DESCRIPTORS.size(); d++) {
      int steps = 0;
      for (int i = d * BITS; i < (d + 1) * BITS; i++) {
        steps = 2 * steps + (bits[i] ? 1 : 0);
      }
      weights.put(DESCRIPTORS.get(d), -1 + 2.0 * steps / (1 << BITS));
    }
    return weights;
  }

  static boolean[] bits(Genotype<BitGene> genotype) {
    boolean[] bits = new boolean[genotype.geneCount()];
    for (int i = 0; i < bits.length; i++) {
      bits[i] = genotype.chromosome().get(i).bit();
    }
    return bits;
  }

  static Genotype<BitGene> genotype(boolean[] bits) {
    BitSet ones = new BitSet();
    for (int i = 0; i < bits.length; i++) {
      ones.set(i, bits[i]);
    }
    return Genotype.of(BitChromosome.of(ones, bits.length, 0.5));
  }
}
