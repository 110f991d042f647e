package org.ordino.benchmark;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** One training on one thread and on two, by the time of the whole process. */
final class TrainingSuite {
  private TrainingSuite() {}

  static void run(Path root, Path scratch, Settings settings, Arena arena, PrintStream out)
      throws IOException, InterruptedException {
    Stopwatch onAllCores = new Stopwatch(scratch, false);
    List<Path> models =
        List.of(scratch.resolve("one-thread.json"), scratch.resolve("two-threads.json"));
    double[] seconds = new double[models.size()];
    for (int i = 0; i < models.size(); i++) {
      Stopwatch.Timing timing =
          onAllCores.time(
              List.of(
                  root.resolve("scripts/ordino").toString(),
                  "train",
                  "--no-report",
                  "--instances",
                  settings.recipe(root).toString(),
                  "--generations",
                  Integer.toString(settings.generations),
                  "--threads",
                  Integer.toString(i + 1),
                  "--out",
                  models.get(i).toString()),
              Duration.ofDays(1));
      if (timing.exitStatus() != 0) {
        arena.fault("training failed: " + timing.output().strip());
        return;
      }
      seconds[i] = timing.seconds();
    }
    out.printf(
        "One thread takes %s s and two take %s s: %s times as fast.%n",
        Figures.fixed(seconds[0], 1),
        Figures.fixed(seconds[1], 1),
        Figures.fixed(seconds[0] / seconds[1], 2));
    if (Files.mismatch(models.get(0), models.get(1)) < 0) {
      out.println("The two models have the same bytes.");
    } else {
      arena.fault("THE MODELS DIFFER between one thread and two");
    }
  }
}
