package org.ordino.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.ordino.evaluation.Evaluator;
import org.ordino.evaluation.Heap;
import org.ordino.evaluation.Instance;
import org.ordino.evaluation.Objective;
import org.ordino.evaluation.Source;
import org.ordino.evaluation.checkpoint.CheckpointFile;
import org.ordino.evaluation.checkpoint.EarlierSettings;
import org.ordino.io.Bounds;
import org.ordino.problem.InputException;
import org.ordino.problem.UnsupportedException;
import org.ordino.report.ComparisonFolder;
import org.ordino.report.Setting;
import org.ordino.report.Summary;
import org.ordino.report.analysis.BestKnownCheck;
import org.ordino.report.experiment.BestKnown;
import org.ordino.report.experiment.Comparison;
import org.ordino.report.experiment.ComparisonCriterion;
import org.ordino.report.experiment.Experiment;
import org.ordino.report.experiment.Judging;
import org.ordino.report.experiment.RunLimits;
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
      names = "--work-limit",
      paramLabel = "N",
      description = "For each run. Unlike a timeout, it gives the same results on any machine.")
  @Nullable Long workLimit;

  @Option(names = "--node-limit", paramLabel = "N", description = "The most decisions in each run.")
  @Nullable Long nodeLimit;

  @Option(
      names = "--measure",
      paramLabel = "MEASURE",
      completionCandidates = Measures.class,
      description =
          "What the conclusion judges: ${COMPLETION-CANDIDATES} (default: quality where instances optimise).")
  @Nullable String measure;

  @Option(
      names = "--best-known",
      paramLabel = "FILE",
      description = "A table of instance files and their best known costs, to measure gaps from.")
  @Nullable Path bestKnown;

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

  /** The values of {@code --measure}, for the help and the shell's completion. */
  static final class Measures implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return ComparisonCriterion.labels().iterator();
    }
  }

  @Override
  public Integer call() {
    Evaluator evaluator = spark.orThreads(threads);
    List<Long> seedList =
        LongStream.range(0, Bounds.between("--seeds", seeds, 1, MOST_SEEDS)).boxed().toList();
    RunLimits limits =
        new RunLimits(
            Optional.ofNullable(timeout),
            limit("--work-limit", workLimit),
            limit("--node-limit", nodeLimit));
    Optional<ComparisonCriterion> criterion =
        Optional.ofNullable(measure).map(ComparisonCriterion::named);
    Optional<BestKnown> costs = Optional.ofNullable(bestKnown).map(BestKnown::read);
    ComparisonFolder folder = new ComparisonFolder(out);
    Map<String, Strategy> named =
        resume
            ? EarlierSettings.strategies(
                folder.checkpoint(),
                namedStrategies(criterion),
                spec.commandLine().getErr()::println)
            : namedStrategies(criterion);
    folder.checkWritable();
    PrintWriter err = spec.commandLine().getErr();
    ProgressBar progress = ProgressBar.on(err);
    List<Instance> found = Source.of(instances, progress::note).testInstances();
    Experiment experiment = new Experiment(named, found, seedList, limits);
    Judging judging = new Judging(criterion, costs.map(table -> table.match(found)));
    if (judging.bestKnown().filter(Map::isEmpty).isPresent()) {
      progress.note(bestKnown + " has a row for none of these instances");
    }
    String advice =
        "stopped. To go on from " + folder.checkpoint() + ", run the same command with --resume.";
    try (CheckpointFile checkpoint = CheckpointFile.lock(folder.checkpoint(), progress::note);
        Interruption interruption = new Interruption(() -> progress.note(advice))) {
      Comparison comparison;
      try (progress) {
        comparison = run(experiment, evaluator, checkpoint, progress).judgedBy(judging);
      }
      interruption.conclude(
          () -> {
            write(comparison, folder, named);
            checkpoint.finish();
          });
      return reportTrouble(comparison, err);
    }
  }

  private static OptionalLong limit(String option, @Nullable Long value) {
    if (value != null && value < 1) {
      throw new InputException(option + " must be 1 or more, not " + value + ".");
    }
    return value == null ? OptionalLong.empty() : OptionalLong.of(value);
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
    comparison.remarks().forEach(line -> err.println("ordino: " + line));
    BestKnownCheck.findings(comparison).forEach(line -> err.println("ordino: " + line));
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
  private Map<String, Strategy> namedStrategies(Optional<ComparisonCriterion> criterion) {
    boolean countsChecks = criterion.equals(Optional.of(ComparisonCriterion.CHECKS));
    Map<String, Strategy> named = new LinkedHashMap<>();
    for (String line : strategies) {
      String name = line;
      for (int copy = 2; named.containsKey(name); copy++) {
        name = line + " (" + copy + ")";
      }
      Strategy strategy = Strategy.parse(line);
      named.put(name, countsChecks ? Objective.CHECKS.counting(strategy) : strategy);
    }
    return named;
  }
}
