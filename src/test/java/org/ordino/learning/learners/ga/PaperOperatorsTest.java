package org.ordino.learning.learners.ga;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.jenetics.BitGene;
import io.jenetics.Phenotype;
import io.jenetics.util.ISeq;
import io.jenetics.util.RandomRegistry;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PaperOperatorsTest {
  private static final int LENGTH = 40;

  @Test
  void decodesThePapersExampleAndBothEnds() {
    Map<String, Double> weights =
        BitWeights.decode(
            BitWeights.genotype(bits("1100110110" + "0000000000" + "1111111111" + "1000000000")));
    // The paper prints -0.6055, but its formula, -1 + 2/1024 * 822, gives the positive.
    assertEquals(0.6055, weights.get("density"), 0.00005);
    assertEquals(-1.0, weights.get("tightness"));
    assertEquals(1 - 0.001953125, weights.get("dom-share"));
    assertEquals(0.0, weights.get("kappa"));
  }

  @Test
  void crossesNinePairsInTenAtOneUniformPoint() {
    int pairs = 20_000;
    List<boolean[]> children =
        breed(new CrossAndFlip(OrtizBaylissGa.OPERATORS.crossoverRate(), 0), pairs, "0", "1");
    int[] cuts = new int[LENGTH + 1];
    for (int pair = 0; pair < pairs; pair++) {
      int cut = LENGTH - ones(children.get(2 * pair));
      assertArrayEquals(bits("0".repeat(cut) + "1".repeat(LENGTH - cut)), children.get(2 * pair));
      assertArrayEquals(
          bits("1".repeat(cut) + "0".repeat(LENGTH - cut)), children.get(2 * pair + 1));
      cuts[cut]++;
    }
    assertEquals(0.1, (double) cuts[LENGTH] / pairs, 0.01);
    assertEquals(0, cuts[0]);
    for (int cut = 1; cut < LENGTH; cut++) {
      assertEquals(0.9 * pairs / (LENGTH - 1), cuts[cut], 90);
    }
  }

  @Test
  void flipsOneBitInTenThousandIndependently() {
    List<boolean[]> children = breed(OrtizBaylissGa.OPERATORS, 50_000, "0", "0");
    int flips = children.stream().mapToInt(PaperOperatorsTest::ones).sum();
    assertEquals(400, flips, 70);
    assertTrue(children.stream().filter(child -> ones(child) > 1).count() < 6);
  }

  @Test
  void foundersHaveFairBits() {
    Random random = new Random(1);
    int ones =
        IntStream.range(0, 500).map(i -> ones(BitWeights.bits(BitWeights.random(random)))).sum();
    assertEquals(10_000, ones, 250);
  }

  private static List<boolean[]> breed(CrossAndFlip operators, int pairs, String a, String b) {
    List<Phenotype<BitGene, Double>> couple =
        Stream.of(a, b)
            .map(
                bit ->
                    Phenotype.<BitGene, Double>of(BitWeights.genotype(bits(bit.repeat(LENGTH))), 1))
            .toList();
    ISeq<Phenotype<BitGene, Double>> parents =
        IntStream.range(0, 2 * pairs).mapToObj(i -> couple.get(i % 2)).collect(ISeq.toISeq());
    return RandomRegistry.with(new Random(1), random -> operators.alter(parents, 2))
        .population()
        .stream()
        .map(child -> BitWeights.bits(child.genotype()))
        .toList();
  }

  private static boolean[] bits(String text) {
    boolean[] bits = new boolean[text.length()];
    for (int i = 0; i < bits.length; i++) {
      bits[i] = text.charAt(i) == '1';
    }
    return bits;
  }

  private static int ones(boolean[] bits) {
    return (int) IntStream.range(0, bits.length).filter(i -> bits[i]).count();
  }
}
