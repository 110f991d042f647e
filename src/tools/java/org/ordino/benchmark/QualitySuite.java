package org.ordino.benchmark;

import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** What each solver has found when its time is up, beside one another and beside a record. */
final class QualitySuite {
  private QualitySuite() {}

  /** The allowance is the time that a solver has beyond its own limit, to start and to stop. */
  static void run(
      String suite,
      List<Sample> samples,
      List<Contender> solvers,
      RecordedResults recorded,
      int seconds,
      int allowance,
      Arena arena,
      PrintStream out)
      throws IOException, InterruptedException {
    List<Heat> heats = arena.race(suite, samples, solvers, seconds, allowance);
    for (int s = 1; s < solvers.size(); s++) {
      int column = s;
      tally(heats, solvers.get(s).name(), heat -> heat.attempts().get(column).claim(), arena, out);
    }
    for (int r = 0; r < recorded.solvers().size(); r++) {
      int column = r;
      tally(
          heats,
          "the record of " + recorded.solvers().get(r),
          heat -> recorded.byFile().get(heat.sample().name()).get(column),
          arena,
          out);
    }
    printWorkRates(heats, out);
  }

  private static void tally(
      List<Heat> heats, String rival, Function<Heat, Claim> theirs, Arena arena, PrintStream out) {
    int better = 0;
    List<String> lost = new ArrayList<>();
    for (Heat heat : heats) {
      Claim ours = heat.ours().claim();
      Claim other = theirs.apply(heat);
      boolean maximises = heat.sample().maximises();
      String both = heat.sample().name() + ": " + ours.summary() + " against " + other.summary();
      if (ours.refutes(other, maximises) || other.refutes(ours, maximises)) {
        arena.fault("Ordino and " + rival + " disagree on " + both);
      }
      // A file that the other refuses says nothing of its search.
      int order =
          other.verdict() == Claim.Verdict.ERROR ? 0 : ours.compareQuality(other, maximises);
      better += order > 0 ? 1 : 0;
      if (order < 0) {
        lost.add(both);
      }
    }
    out.printf(
        "Against %s, Ordino is better on %d of %d files and worse on %d.%n",
        rival, better, heats.size(), lost.size());
    lost.forEach(line -> out.println("  " + line));
  }

  /** A shorter search is mostly warm-up. */
  private static void printWorkRates(List<Heat> heats, PrintStream out) {
    double[] rates =
        heats.stream()
            .map(heat -> heat.ours().claim())
            .filter(claim -> claim.searchSeconds() > 2 && claim.work() > 0)
            .mapToDouble(claim -> 1e9 * claim.searchSeconds() / claim.work())
            .sorted()
            .toArray();
    if (rates.length > 1) {
      double low = rates[(int) Math.round(0.05 * (rates.length - 1))];
      double high = rates[(int) Math.round(0.95 * (rates.length - 1))];
      out.printf(
          "In %d searches of over 2 s, a unit of work took from %s to %s ns (5th to 95th percentile), a factor of %s.%n",
          rates.length,
          Figures.fixed(low, 2),
          Figures.fixed(high, 2),
          Figures.fixed(high / low, 1));
    }
  }
}
