package org.ordino.benchmark;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Whether memory stays flat over a long training, and whether a large set trains in 1 GB. */
final class MemorySuite {
  private static final int MOST_READINGS = 20;
  private static final int LEAST_SECONDS_BETWEEN_READINGS = 5;
  private static final Pattern LIVE_BYTES = Pattern.compile("(?m)^Total +\\d+ +(\\d+)");
  private static final Pattern RESIDENT_KILOBYTES = Pattern.compile("VmRSS:\\s*(\\d+)");

  /** Model RB with 20 variables. Compiled, 10,000 of them would overfill 1 GB. */
  private static final String RECIPE =
      """
      {"format": 1, "name": "many", "seed": 1,
       "generators": [{"name": "rb", "model": "rb", "n": 20, "alpha": 0.8, "r": 2.7808, "tightness": 0.25}],
       "splits": {"train": {"count": %s}, "validation": {"count": %s}, "test": {"count": %s}}}
      """;

  private final String ordino;
  private final Path scratch;
  private final Settings settings;
  private final Arena arena;
  private final PrintStream out;

  private MemorySuite(Path root, Path scratch, Settings settings, Arena arena, PrintStream out) {
    this.ordino = root.resolve("scripts/ordino").toString();
    this.scratch = scratch;
    this.settings = settings;
    this.arena = arena;
    this.out = out;
  }

  static void run(Path root, Path scratch, Settings settings, Arena arena, PrintStream out)
      throws IOException, InterruptedException {
    MemorySuite suite = new MemorySuite(root, scratch, settings, arena, out);
    if (settings.budget > 0) {
      suite.watchLongTraining(settings.recipe(root));
    }
    if (settings.instances > 0) {
      suite.trainOnMany();
    }
  }

  private void watchLongTraining(Path recipe) throws IOException, InterruptedException {
    Path log = scratch.resolve("long-training.txt");
    // Without this option, the collection for each reading would hand memory back to the system.
    List<String> command =
        train("-XX:MaxHeapFreeRatio=100", recipe, settings.learner, "--budget", settings.budget);
    Process training =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    long start = System.nanoTime();
    int interval = Math.max(LEAST_SECONDS_BETWEEN_READINGS, settings.budget / MOST_READINGS);
    List<Double> heaps = new ArrayList<>();
    List<Double> residents = new ArrayList<>();
    out.printf("%7s  %24s  %11s%n", "seconds", "heap after collection MB", "resident MB");
    while (!training.waitFor(interval, TimeUnit.SECONDS)) {
      double resident = residentMegabytes(training.pid());
      double heap = liveMegabytes(training.pid());
      residents.add(resident);
      heaps.add(heap);
      out.printf(
          "%7s  %24s  %11s%n",
          Figures.fixed((System.nanoTime() - start) / 1e9, 0),
          Figures.fixed(heap, 1),
          Figures.fixed(resident, 0));
    }
    if (training.exitValue() != 0) {
      arena.fault("training failed: " + Files.readString(log).strip());
      return;
    }
    out.printf(
        "Median of the last quarter over the second: heap %s, resident %s.%n%n",
        Figures.fixed(growth(heaps), 2), Figures.fixed(growth(residents), 2));
  }

  /** The first quarter is left out: the caches fill then. */
  private static double growth(List<Double> readings) {
    return medianOfQuarter(readings, 3) / medianOfQuarter(readings, 1);
  }

  private static double medianOfQuarter(List<Double> readings, int quarter) {
    int count = readings.size();
    return Figures.median(
        readings.subList(quarter * count / 4, (quarter + 1) * count / 4).stream()
            .mapToDouble(reading -> reading));
  }

  private static double liveMegabytes(long pid) throws IOException {
    String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
    Process histogram =
        new ProcessBuilder(jcmd, Long.toString(pid), "GC.class_histogram")
            .redirectErrorStream(true)
            .start();
    String text = new String(histogram.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return number(LIVE_BYTES, text) / (1 << 20);
  }

  private static double residentMegabytes(long pid) {
    try {
      String status = Files.readString(Path.of("/proc", Long.toString(pid), "status"));
      return number(RESIDENT_KILOBYTES, status) / (1 << 10);
    } catch (IOException endedOrNotLinux) {
      return Double.NaN;
    }
  }

  private static double number(Pattern pattern, String text) {
    Matcher matcher = pattern.matcher(text);
    return matcher.find() ? Double.parseDouble(matcher.group(1)) : Double.NaN;
  }

  private void trainOnMany() throws IOException, InterruptedException {
    int count = settings.instances;
    Path recipe =
        Files.writeString(
            scratch.resolve("many.json"), RECIPE.formatted(count - count / 10, count / 10, count));
    Path files = scratch.resolve("many");
    time(
        List.of(
            ordino,
            "generate",
            "--set",
            recipe.toString(),
            "--split",
            "test",
            "--out",
            files.toString()));
    // The bandit runs on every training instance; the others take samples.
    List<String> learners =
        settings.learner == null
            ? List.of("auto", "selector", "bandit")
            : List.of(settings.learner);
    String last = learners.get(learners.size() - 1);
    TextTable table =
        new TextTable(count + " instances", "learner", "heap", "seconds", "peak resident MB");
    for (String learner : learners) {
      table.row(measure(recipe, learner, "-Xmx1g"));
    }
    table.row(measure(recipe, last, ""));
    table.row(measure(files, last, "-Xmx1g"));
    table.print(out);
  }

  private List<String> measure(Path source, String learner, String heap)
      throws IOException, InterruptedException {
    Stopwatch.Timing timing =
        time(train(heap, source, learner, "--generations", settings.generations));
    return List.of(
        Files.isDirectory(source) ? "files" : "recipe",
        learner,
        heap.isEmpty() ? "default" : heap,
        Figures.fixed(timing.seconds(), 1),
        Figures.fixed(timing.megabytes(), 0));
  }

  private Stopwatch.Timing time(List<String> command) throws IOException, InterruptedException {
    Stopwatch.Timing timing = new Stopwatch(scratch, false).time(command, Duration.ofDays(1));
    if (timing.exitStatus() != 0 || timing.output().contains("out of memory")) {
      arena.fault(String.join(" ", command) + " failed: " + timing.output().strip());
    }
    return timing;
  }

  private List<String> train(
      String jvmOption, Path source, String learner, String limit, int amount) throws IOException {
    Path model = Files.createTempDirectory(scratch, "training").resolve("model.json");
    return Stream.of(
            List.of("env", "ORDINO_JAVA_OPTS=" + jvmOption, ordino, "train"),
            List.of("--instances", source.toString(), "--out", model.toString()),
            List.of(
                limit, Integer.toString(amount), "--threads", Integer.toString(settings.threads)),
            learner == null ? List.<String>of() : List.of("--learner", learner))
        .flatMap(List::stream)
        .toList();
  }
}
