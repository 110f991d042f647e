package org.ordino.learning.assessment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ordino.strategy.Strategy;

class EvidenceTest {
  private static final Strategy ANY = Strategy.parse("dom");

  @Test
  void theTestAgreesWithStudentsDistributionInClosedForm() {
    // The roots of the gains are 1, 2 and 3, so t = sqrt(12), on two degrees of freedom.
    double t = Math.sqrt(12);
    assertEquals(0.5 - t / (2 * Math.sqrt(2 + t * t)), of(of(9, 6, 1), of(10, 10, 10)).p(), 1e-9);
  }

  @Test
  void itTakesEnoughInstancesAGainThatMattersAndMoreThanOneWin() {
    assertTrue(of(of(5, 6, 7), of(10, 10, 10)).suffices());
    assertFalse(of(of(1, 1), of(10, 10)).suffices());
    assertFalse(of(of(999, 999, 999, 999), of(1000, 1000, 1000, 1000)).suffices());
    assertFalse(of(of(1, 10, 10, 10, 10, 10), of(10, 10, 10, 10, 10, 10)).suffices());
    assertFalse(of(of(0, 0, 0), of(0, 0, 0)).suffices());
  }

  @Test
  void instancesThatNothingAnswersDoNotHideHalvedGapsOnTheOthers() {
    Evidence evidence =
        of(of(1.4, 1.4, 0.005, 0.005, 0.005, 0.005), of(1.4, 1.4, 0.01, 0.01, 0.01, 0.01));
    assertTrue(evidence.ratio() > 0.99 && evidence.suffices(), evidence.toString());
  }

  @Test
  void anEqualChallengerPassesAboutOnceInTen() {
    Random random = new Random(1);
    long passes =
        IntStream.range(0, 2000)
            .filter(trial -> of(heavyTailed(random), heavyTailed(random)).suffices())
            .count();
    assertTrue(passes > 120 && passes < 240, String.valueOf(passes));
  }

  private static double[] heavyTailed(Random random) {
    return DoubleStream.generate(() -> Math.exp(random.nextGaussian())).limit(10).toArray();
  }

  private static double[] of(double... costs) {
    return costs;
  }

  private static Evidence of(double[] challenger, double[] incumbent) {
    return Evidence.of(costs(challenger), costs(incumbent), 0);
  }

  private static Evidence.Costs costs(double[] costs) {
    return new Evidence.Costs(ANY, DoubleStream.of(costs).boxed().toList());
  }
}
