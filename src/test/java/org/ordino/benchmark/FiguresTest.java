package org.ordino.benchmark;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ordino.benchmark.Claim.Verdict;

class FiguresTest {
  @Test
  void rankCorrelationMatchesWorkedExamples() {
    // 1 - 6 (1 + 1) / (4 (16 - 1))
    assertEquals(
        0.8,
        Figures.rankCorrelation(new double[] {1, 2, 3, 400}, new double[] {5, 7, 6, 8}),
        1e-12);
    // Ranks 1.5 1.5 3 against 3 2 1.
    assertEquals(
        -Math.sqrt(0.75),
        Figures.rankCorrelation(new double[] {4, 4, 9}, new double[] {3, 2, 1}),
        1e-12);
  }

  @Test
  void missingFiguresAreLeftOut() {
    assertEquals(4, Figures.geometricMean(DoubleStream.of(2, Double.NaN, 8)), 1e-12);
    assertEquals(2.5, Figures.median(DoubleStream.of(9, 1, Double.NaN, 3, 2)));
    assertEquals("-", Figures.fixed(Figures.greatest(DoubleStream.of(Double.NaN)), 1));
  }

  @Test
  void anUnsolvedFileCostsTheLimitAndOneThatThePeerRefusesIsLeftOut() {
    List<Heat> heats =
        List.of(
            heat(timed(Verdict.SATISFIABLE, 0.5), timed(Verdict.SATISFIABLE, 4)),
            heat(timed(Verdict.SATISFIABLE, 5), timed(Verdict.UNKNOWN, 12)),
            heat(timed(Verdict.ERROR, 0.1), timed(Verdict.SATISFIABLE, 5)),
            heat(timed(Verdict.SATISFIABLE, 0.1), timed(Verdict.ERROR, 1)));
    assertEquals(Math.cbrt(8 * 2 * 0.5), FamiliesSuite.speedUp(heats, 1, 10), 1e-12);
  }

  @Test
  void ratesUseSearchTimeOnFilesWhereBothFailed() {
    List<Heat> heats =
        List.of(
            heat(rated(1000, 0.5), rated(100, 10)),
            heat(rated(8000, 1), rated(1000, 1)),
            heat(rated(77, 1), rated(0, 1)));
    assertEquals(List.of("all", "2", "4000", "100", "40.0"), FailureRateSuite.row("all", heats));
  }

  @Test
  void filesAreSpreadEvenly() {
    List<Integer> ten = IntStream.range(0, 10).boxed().toList();
    assertEquals(List.of(1, 5, 8), Instances.spread(ten, 3));
    assertEquals(ten, Instances.spread(ten, Integer.MAX_VALUE));
  }

  private static Heat heat(Attempt ours, Attempt theirs) {
    return new Heat(new Sample("f", "a", Path.of("a"), false, false), List.of(ours, theirs));
  }

  private static Attempt timed(Verdict verdict, double seconds) {
    return new Attempt(
        "s",
        new Claim(verdict, OptionalLong.empty(), 0, 0, Double.NaN),
        verdict == Verdict.SATISFIABLE,
        seconds,
        1);
  }

  private static Attempt rated(int failures, double seconds) {
    return new Attempt(
        "s",
        new Claim(Verdict.UNKNOWN, OptionalLong.empty(), failures, seconds, Double.NaN),
        false,
        99,
        1);
  }
}
