package org.ordino.benchmark;

import java.io.IOException;
import java.io.PrintStream;
import java.util.List;

/** Failures per second of each solver's own search time, under dom/wdeg. */
final class FailureRateSuite {
  /** For starting, reading and printing the counts, which a solver's own limit may leave out. */
  private static final int ALLOWANCE_SECONDS = 60;

  private FailureRateSuite() {}

  static void run(
      String suite,
      List<Sample> samples,
      List<Contender> pair,
      int seconds,
      Arena arena,
      PrintStream out)
      throws IOException, InterruptedException {
    List<Heat> heats = arena.race(suite, samples, pair, seconds, ALLOWANCE_SECONDS);
    TextTable table =
        new TextTable(
            "failures per second", "files", pair.get(0).name(), pair.get(1).name(), "ratio");
    Heat.byFamily(heats).forEach((family, members) -> table.row(row(family, members)));
    table.row(row("all", heats));
    table.print(out);
  }

  /** Geometric means over the files on which both solvers have a rate. */
  static List<String> row(String label, List<Heat> heats) {
    List<Heat> rated =
        heats.stream()
            .filter(heat -> heat.attempts().stream().allMatch(run -> run.failuresPerSecond() > 0))
            .toList();
    double ours = meanRate(rated, 0);
    double theirs = meanRate(rated, 1);
    return List.of(
        label,
        Integer.toString(rated.size()),
        Figures.fixed(ours, 0),
        Figures.fixed(theirs, 0),
        Figures.fixed(ours / theirs, 1));
  }

  private static double meanRate(List<Heat> heats, int solver) {
    return Figures.geometricMean(
        heats.stream().mapToDouble(heat -> heat.attempts().get(solver).failuresPerSecond()));
  }
}
