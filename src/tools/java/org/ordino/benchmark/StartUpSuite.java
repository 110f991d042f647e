package org.ordino.benchmark;

import java.io.IOException;
import java.io.PrintStream;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** The whole-process time for a tiny file, and the peak memory on frb40. */
final class StartUpSuite {
  private StartUpSuite() {}

  static void run(
      Instances instances, List<Contender> solvers, Settings settings, Arena arena, PrintStream out)
      throws IOException, InterruptedException {
    List<Sample> repeated = Collections.nCopies(settings.repeats, instances.tiny());
    List<Heat> tiny = arena.race("start-up", repeated, solvers, settings.seconds, 0);
    List<Heat> frb = arena.race("start-up", instances.frb(40), solvers, settings.seconds, 0);
    TextTable table =
        new TextTable(
            "solver", "tiny file, seconds", "Ordino's share", "frb40, peak MB", "Ordino's share");
    for (int s = 0; s < solvers.size(); s++) {
      table.row(
          solvers.get(s).name(),
          Figures.fixed(seconds(tiny, s), 3),
          Figures.fixed(seconds(tiny, 0) / seconds(tiny, s), 2),
          Figures.fixed(megabytes(frb, s), 0),
          Figures.fixed(megabytes(frb, 0) / megabytes(frb, s), 2));
    }
    table.print(out);
  }

  private static double seconds(List<Heat> heats, int solver) {
    return Figures.median(
        attempts(heats, solver).filter(Attempt::solved).mapToDouble(Attempt::seconds));
  }

  private static double megabytes(List<Heat> heats, int solver) {
    return Figures.greatest(
        attempts(heats, solver).filter(run -> !run.failed()).mapToDouble(Attempt::megabytes));
  }

  private static Stream<Attempt> attempts(List<Heat> heats, int solver) {
    return heats.stream().map(heat -> heat.attempts().get(solver));
  }
}
