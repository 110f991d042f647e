package org.ordino.benchmark.families;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.ordino.benchmark.families.FamilyBenchmark.Step;

/** Runs the trainings and comparisons that are still missing, a few at a time. */
final class Schedule {
  private final Protocol protocol;
  private final Builds builds;
  private final List<Step> steps;
  private final AtomicInteger failures = new AtomicInteger();
  private boolean stopping;

  Schedule(Protocol protocol, Builds builds, List<Step> steps) {
    this.protocol = protocol;
    this.builds = builds;
    this.steps = steps;
  }

  /** Returns how many commands failed. One failure does not stop the rest. */
  int run(List<Family> families, List<Long> seeds, int jobs)
      throws IOException, InterruptedException {
    for (Family family : families) {
      family.link();
    }
    Runtime.getRuntime().addShutdownHook(new Thread(this::stop));
    ExecutorService pool = Executors.newFixedThreadPool(jobs);
    try {
      for (Future<Void> task : pool.invokeAll(tasks(families, seeds))) {
        task.get();
      }
    } catch (ExecutionException e) {
      throw new IOException(e.getCause());
    } finally {
      pool.shutdownNow();
    }
    return failures.get();
  }

  /**
   * Seed by seed, with the defaults beside the first. No task waits for another, and the longest of
   * a round start first, so that the jobs end together.
   */
  private List<Callable<Void>> tasks(List<Family> families, List<Long> seeds) {
    List<Family> longestFirst =
        families.stream()
            .sorted(
                Comparator.comparing((Family family) -> family.bestKnown().isEmpty())
                    .thenComparing(family -> -family.test().size()))
            .toList();
    List<Callable<Void>> tasks = new ArrayList<>();
    for (long seed : seeds) {
      for (Family family : longestFirst) {
        tasks.add(() -> trainAndTest(family, seed));
        if (seed == seeds.get(0)) {
          tasks.add(() -> test(family, Family.DEFAULT, builds.current(), "default"));
          tasks.add(() -> test(family, Family.RELEASED, builds.released(), "default"));
        }
      }
    }
    return tasks;
  }

  private Void trainAndTest(Family family, long seed) throws IOException, InterruptedException {
    Path model = family.modelFile(seed);
    if (steps.contains(Step.TRAIN) && !Files.exists(model)) {
      // A training that is stopped saves a model too, so only a finished one is copied out.
      Path folder = family.out().resolve(Family.model(seed) + "-training");
      Path trained = folder.resolve("model.json");
      String[] command = {
        builds.current().toString(),
        "train",
        "--instances",
        family.trainingFolder().toString(),
        "--out",
        trained.toString(),
        "--budget",
        protocol.budget(),
        "--solve-time",
        protocol.solveTime(),
        "--threads",
        protocol.threads(),
        "--seed",
        Long.toString(seed),
        "--no-report"
      };
      if (execute(folder, Stream.of(command))) {
        Path partial =
            Files.copy(trained, folder.resolve("partial"), StandardCopyOption.REPLACE_EXISTING);
        Files.move(partial, model, StandardCopyOption.ATOMIC_MOVE);
      }
    }
    return Files.exists(model)
        ? test(family, Family.model(seed), builds.current(), model.toString())
        : null;
  }

  private Void test(Family family, String name, Path launcher, String strategy)
      throws IOException, InterruptedException {
    if (steps.contains(Step.TEST)) {
      compare(family, family.runs(name, false), launcher, strategy, protocol.solveTime());
    }
    if (steps.contains(Step.LONG) && !family.bestKnown().isEmpty()) {
      compare(family, family.runs(name, true), launcher, strategy, protocol.longTime());
    }
    return null;
  }

  /** Every strategy has a JVM to itself, so that each is as warm as any other. */
  private void compare(Family family, Path folder, Path launcher, String strategy, String timeout)
      throws IOException, InterruptedException {
    if (Files.exists(folder.resolve("runs.csv"))) {
      return;
    }
    String[] command = {
      launcher.toString(),
      "compare",
      "--instances",
      family.testFolder().toString(),
      "--strategy",
      strategy,
      "--timeout",
      timeout,
      "--out",
      folder.toString()
    };
    boolean begun = Files.exists(folder.resolve("runs.checkpoint"));
    execute(
        folder, Stream.concat(Stream.of(command), begun ? Stream.of("--resume") : Stream.empty()));
  }

  /** Whether the command succeeded. Its output goes to a log in the folder. */
  private boolean execute(Path folder, Stream<String> command)
      throws IOException, InterruptedException {
    Path log = Files.createDirectories(folder).resolve("log.txt");
    long start = System.nanoTime();
    int status =
        start(
                new ProcessBuilder(command.toList())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile()))
            .waitFor();
    System.err.printf(
        Locale.ROOT,
        "%tT %s/%s: %s after %.1f s%n",
        LocalTime.now(ZoneId.systemDefault()),
        folder.getParent().getFileName(),
        folder.getFileName(),
        status == 0 ? "done" : "FAILED with status " + status + " (see " + log + ")",
        (System.nanoTime() - start) / 1e9);
    failures.addAndGet(status == 0 ? 0 : 1);
    return status == 0;
  }

  private synchronized Process start(ProcessBuilder command)
      throws IOException, InterruptedException {
    if (stopping) {
      throw new InterruptedException();
    }
    return command.start();
  }

  private synchronized void stop() {
    stopping = true;
    ProcessHandle.current().children().forEach(ProcessHandle::destroy);
  }
}
