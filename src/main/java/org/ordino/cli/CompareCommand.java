package org.ordino.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.ordino.evaluation.Evaluator;
import org.ordino.evaluation.Heap;
import org.ordino.evaluation.Instance;
import org.ordino.evaluation.Source;
import org.ordino.evaluation.checkpoint.CheckpointFile;
import org.ordino.evaluation.checkpoint.EarlierSettings;
import org.ordino.io.Bounds;
import org.ordino.problem.InputException;
import org.ordino.problem.UnsupportedException;
import org.ordino.report.Comparison;
import org.ordino.report.ComparisonFolder;
import org.ordino.report.Experiment;
import org.ordino.report.Setting;
import org.ordino.report.Summary;
import org.ordino.strategy.Strategy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "compare",
    description = "Run several strategies on the same instances, and set them side by side.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class CompareCommand implements Callable<Integer> {
  private static final int MOST_SEEDS = 100_000;

  @Spec CommandSpec spec;

  @Option(
      names = "--instances",
      required = true,
      arity = "1..*",
      paramLabel = "SOURCE",
      description = "Instance files and folders, or one recipe, whose test split is used.")
  List<Path> instances;

  @Option(
      names = {"--strategy", "--model"},
      required = true,
      paramLabel = "STRATEGY",
      description = "A strategy or a model file; repeat it. Ratios are to the first.")
  List<String> strategies;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for report.html, runs.csv, plots and tables.")
  Path out;

  @Option(names = "--timeout", paramLabel = "TIME", description = "For each run, such as 10s.")
  @Nullable Duration timeout;

  @Option(
      names = "--seeds",
      paramLabel = "N",
      description = "Run everything with each seed from 0 to N-1 (default 1).")
  int seeds = 1;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Runs at a time (default 1, which gives the steadiest times).")
  int threads = 1;

  @Mixin SparkOption spark;

  @Option(names = "--resume", description = "Go on from DIR/runs.checkpoint, and keep its runs.")
  boolean resume;

  @Override
  public Integer call() {
    Evaluator evaluator = spark.orThreads(threads);
    List<Long> seedList =
        LongStream.range(0, Bounds.between("--seeds", seeds, 1, MOST_SEEDS)).boxed().toList();
    ComparisonFolder folder = new ComparisonFolder(out);
    Map<String, Strategy> named =
        resume
            ? EarlierSettings.strategies(
                folder.checkpoint(), namedStrategies(), spec.commandLine().getErr()::println)
            : namedStrategies();
    folder.checkWritable();
    PrintWriter err = spec.commandLine().getErr();
    ProgressBar progress = ProgressBar.on(err);
    List<Instance> found = Source.of(instances, progress::note).testInstances();
    Experiment experiment = new Experiment(named, found, seedList, Optional.ofNullable(timeout));
    String advice =
        "stopped. To go on from " + folder.checkpoint() + ", run the same command with --resume.";
    try (CheckpointFile checkpoint = CheckpointFile.lock(folder.checkpoint(), progress::note);
        Interruption interruption = new Interruption(() -> progress.note(advice))) {
      Comparison comparison;
      try (progress) {
        comparison = run(experiment, evaluator, checkpoint, progress);
      }
      interruption.conclude(
          () -> {
            write(comparison, folder, named);
            checkpoint.finish();
          });
      return reportTrouble(comparison, err);
    }
  }

  private Comparison run(
      Experiment experiment, Evaluator evaluator, CheckpointFile checkpoint, ProgressBar progress) {
    checkpoint.begin(experiment.job(), resume);
    progress.note("loading and warming up for " + experiment.size() + " runs");
    try {
      return experiment.run(
          evaluator,
          done -> progress.runs(done, experiment.size()),
          instance -> progress.note("leaving out " + instance.instance()),
          checkpoint);
    } catch (InputException | UnsupportedException e) {
      checkpoint.discardIfJustBegun();
      throw e;
    }
  }

  private void write(Comparison comparison, ComparisonFolder folder, Map<String, Strategy> named) {
    spec.commandLine().getOut().print(Summary.of(comparison));
    spec.commandLine().getOut().flush();
    folder.write(
        comparison, new Setting(spec.root().commandLine().getParseResult().originalArgs(), named));
    spec.commandLine().getErr().println("wrote " + folder.runs() + " and " + folder.page());
  }

  /** Last, where it is seen. Returns the exit status of the gravest. */
  static int reportTrouble(Comparison comparison, PrintWriter err) {
    List<Comparison.LeftOut> leftOut = comparison.leftOut();
    leftOut.forEach(instance -> err.println("ordino: left out " + instance.message()));
    List<String> outOfMemory = comparison.outOfMemory();
    outOfMemory.forEach(runs -> err.println("ordino: " + runs + ": " + Heap.advice()));
    List<String> disagreements = comparison.disagreements();
    disagreements.forEach(line -> err.println("ordino: strategies disagree on " + line));
    if (!disagreements.isEmpty() || !outOfMemory.isEmpty()) {
      return Failures.FAULT;
    }
    if (leftOut.stream().anyMatch(instance -> instance.cause() instanceof InputException)) {
      return Failures.BAD_INPUT;
    }
    return leftOut.isEmpty() ? 0 : Failures.UNSUPPORTED;
  }

  /** A strategy given twice is kept twice: that shows how much times vary. */
  private Map<String, Strategy> namedStrategies() {
    Map<String, Strategy> named = new LinkedHashMap<>();
    for (String line : strategies) {
      String name = line;
      for (int copy = 2; named.containsKey(name); copy++) {
        name = line + " (" + copy + ")";
      }
      named.put(name, Strategy.parse(line));
    }
    return named;
  }
}
