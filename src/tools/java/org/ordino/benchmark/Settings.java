package org.ordino.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.ordino.problem.InputException;
import picocli.CommandLine.Option;

/** The options of scripts/benchmark. The defaults run the usual suites in about ten minutes. */
final class Settings {
  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "For each solver on each file (default 10).")
  int seconds = 10;

  @Option(
      names = "--per-family",
      paramLabel = "N",
      description =
          "Take N evenly spread files of each family (default 2, 8 for work and 10 for scheduling; all of those given, and for optimisation and growth).")
  Integer perFamily;

  @Option(
      names = "--one-core",
      description = "Hold each solver to one core, compiler and collector included. Needs taskset.")
  boolean oneCore;

  @Option(
      names = "--solver",
      paramLabel = "'NAME=COMMAND {}'",
      description =
          "A further column for families and start-up: a shell command that solves the XCSP3 file {}. The name Choco replaces Choco.")
  Map<String, String> otherSolvers = new LinkedHashMap<>();

  @Option(
      names = "--recorded",
      paramLabel = "FILE",
      description = "For optimisation: a table of other solvers' results. Only its files are run.")
  Path recorded;

  @Option(names = "--alone", description = "For optimisation: run no other solver.")
  boolean alone;

  @Option(
      names = "--corpus",
      paramLabel = "DIR",
      description =
          "Holds families/ and frb/ (default ../shared/corpus; without it, instances are generated).")
  Path corpus;

  @Option(
      names = "--csv",
      paramLabel = "FILE",
      description = "Where every solver's runs go (default target/benchmark.csv).")
  Path csv;

  @Option(
      names = "--repeats",
      paramLabel = "N",
      description = "Measurements for each figure of start-up, scaling and work (default 3).")
  int repeats = 3;

  @Option(
      names = "--variables",
      paramLabel = "N",
      description = "For scaling: the smaller size (default 5000).")
  int variables = 5000;

  @Option(
      names = "--nodes",
      paramLabel = "N",
      description = "For work and allocation: the cap on a run (default 5000).")
  int nodes = 5000;

  @Option(
      names = "--recipe",
      paramLabel = "FILE",
      description = "For training and memory (default training-sets/frb30.json).")
  Path recipe;

  @Option(names = "--generations", paramLabel = "N", description = "For training (default 3).")
  int generations = 3;

  @Option(
      names = "--budget",
      paramLabel = "SECONDS",
      description = "For memory: the long training (default 1200; 0 leaves it out).")
  int budget = 1200;

  @Option(names = "--threads", paramLabel = "N", description = "For memory (default 1).")
  int threads = 1;

  @Option(
      names = "--instances",
      paramLabel = "N",
      description = "For memory: how many must train in 1 GB (default 10000; 0 leaves that out).")
  int instances = 10_000;

  @Option(
      names = "--learner",
      paramLabel = "NAME",
      description = "For memory (default: that of train).")
  String learner;

  @Option(
      names = "--verbose",
      description = "For work: print each strategy's totals and nanoseconds per unit.")
  boolean verbose;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  void check() {
    atLeast(1, "--timeout", seconds);
    atLeast(1, "--per-family", Objects.requireNonNullElse(perFamily, 1));
    atLeast(1, "--repeats", repeats);
    atLeast(20, "--variables", variables);
    atLeast(1, "--nodes", nodes);
    atLeast(1, "--generations", generations);
    atLeast(0, "--budget", budget);
    atLeast(1, "--threads", threads);
    atLeast(instances == 0 ? 0 : 10, "--instances", instances);
    if (corpus != null && !Files.isDirectory(corpus)) {
      throw new InputException("--corpus " + corpus + " is no folder.");
    }
    if (recipe != null && !Files.exists(recipe)) {
      throw new InputException("--recipe " + recipe + " does not exist.");
    }
    otherSolvers.forEach(
        (name, command) -> {
          if (name.isBlank() || !command.contains("{}")) {
            throw new InputException(
                "--solver needs a name, and {} where the file goes, as in 'ACE=java -jar ace.jar {}'.");
          }
        });
  }

  private static void atLeast(int least, String option, int value) {
    if (value < least) {
      throw new InputException(option + " is " + value + ": it must be at least " + least + ".");
    }
  }

  Path corpus(Path root) {
    return Objects.requireNonNullElse(corpus, root.resolve("../shared/corpus"));
  }

  Path csv(Path root) {
    return Objects.requireNonNullElse(csv, root.resolve("target/benchmark.csv"));
  }

  Path recipe(Path root) {
    return Objects.requireNonNullElse(recipe, root.resolve("training-sets/frb30.json"));
  }
}
