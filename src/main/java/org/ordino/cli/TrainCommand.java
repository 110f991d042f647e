package org.ordino.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ordino.evaluation.Evaluator;
import org.ordino.evaluation.Objective;
import org.ordino.evaluation.Source;
import org.ordino.evaluation.Splits;
import org.ordino.io.AtomicFile;
import org.ordino.io.Json;
import org.ordino.learning.Headline;
import org.ordino.learning.Request;
import org.ordino.learning.TrainedModel;
import org.ordino.learning.Training;
import org.ordino.learning.assessment.Score;
import org.ordino.learning.cost.SolveTime;
import org.ordino.problem.InputException;
import org.ordino.strategy.Strategy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "train",
    description = "Learn a strategy for a family of instances, and save it as a model.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class TrainCommand implements Runnable {
  @Spec CommandSpec spec;

  @Option(
      names = "--instances",
      required = true,
      arity = "1..*",
      paramLabel = "SOURCE",
      description = "Instance files and folders, or one recipe.")
  List<Path> instances;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "MODEL.json",
      description = "The model to write.")
  Path out;

  @Mixin LearnerOptions learning;

  @Option(
      names = "--solve-time",
      paramLabel = "TIME",
      description =
          "The time that you will give each solve (default 1s), counted as "
              + SolveTime.WORK_PER_SECOND
              + " work a second. It implies --objective quality.")
  @Nullable Duration solveTime;

  @Option(
      names = "--from",
      paramLabel = "MODEL",
      description = "A model or strategy to start from. It stays unless another is shown better.")
  @Nullable String from;

  @Option(names = "--seed", paramLabel = "S", description = "The random seed (default 0).")
  long seed;

  @Option(names = "--threads", paramLabel = "N", description = "Threads (default: all cores).")
  int threads = Runtime.getRuntime().availableProcessors();

  @Mixin SparkOption spark;

  @Option(
      names = "--work-limit",
      paramLabel = "N",
      description =
          "For a count, leave out instances that take more work (default "
              + Training.DEFAULT_WORK_LIMIT
              + "). For quality, the work of a solve.")
  @Nullable Long workLimit;

  @Option(
      names = "--cuts",
      paramLabel = "PHASE=N,...",
      description = "Stop where an earlier training's budget did, to repeat it. See explain.")
  @Nullable String cuts;

  @Option(
      names = "--resume",
      description =
          "Go on from MODEL.json.checkpoint, with as many generations and as much budget, or more.")
  boolean resume;

  @Option(names = "--no-report", description = "Write no MODEL.html beside the model.")
  boolean noReport;

  @Override
  public void run() {
    ResumedOptions options = new ResumedOptions(spec);
    if (resume) {
      options.restore(SavedTraining.checkpointOf(out));
    }
    Strategy start = from == null ? null : Strategy.parse(from);
    Request request = new Request(learning.choice(), seed, workLimit, solveTime, start, cuts);
    Evaluator evaluator = spark.orThreads(threads);
    checkOut();
    try (ProgressBar progress = ProgressBar.on(spec.commandLine().getErr())) {
      progress.activity("reading the instances");
      Splits splits = Source.of(instances, progress::note).splits();
      Request.Settled job = request.settle(splits, evaluator, earlierRecord(), progress);
      TrainedModel trained = train(job, options, progress);
      Headline headline = new Headline(trained.verdict(), job.meter().objective(), job.terms());
      progress.close();
      print(trained, headline, spec.commandLine().getOut());
      if (!noReport) {
        TrainingReport.write(trained, headline.text(), instances, out, progress::note);
      }
    }
  }

  private TrainedModel train(Request.Settled job, ResumedOptions options, ProgressBar progress) {
    if (AtomicFile.isDevice(out)) {
      TrainedModel trained =
          Training.run(job.learner(), job.splits(), job.meter(), job.terms(), progress);
      trained.write(out);
      return trained;
    }
    try (SavedTraining saved = new SavedTraining(out, options, progress)) {
      return saved.run(job.learner(), job.splits(), job.meter(), job.terms(), resume);
    }
  }

  private Optional<Json> earlierRecord() {
    try {
      return resume && Files.isRegularFile(out)
          ? Json.read(out).find("training")
          : Optional.empty();
    } catch (InputException notAModel) {
      return Optional.empty();
    }
  }

  private void checkOut() {
    AtomicFile.checkWritable(out);
    if (resume && AtomicFile.isDevice(out)) {
      throw new InputException(out + ": is not a file, so it has no checkpoint to --resume.");
    }
    for (Path input : instances) {
      if (input.toAbsolutePath().normalize().equals(out.toAbsolutePath().normalize())) {
        throw new InputException(out + ": is also an input. Give --out another name.");
      }
    }
  }

  private void print(TrainedModel trained, Headline headline, PrintWriter text) {
    boolean quality = headline.objective() == Objective.QUALITY;
    int count = trained.verdict().instances();
    if (count > 0) {
      Strategy baseline = trained.baseline().strategy();
      String label = headline.label(baseline).replaceAll("^the | strategy$", "");
      text.println(
          quality
              ? "Validation, mean quality cost (lower is better):"
              : "Validation, total " + headline.objective() + ":");
      text.println(
          line(label, trained.baseline(), count, quality)
              + (label.equals("default") ? "" : "  " + baseline));
      if (!trained.isHandMade()) {
        text.println(line("learned", trained.model(), count, quality));
      }
    }
    text.println(headline.text().replace(". ", "." + System.lineSeparator()));
    text.println("Saved " + out + ": " + Headline.name(trained.model().strategy()));
    text.flush();
  }

  private static String line(String label, Score score, int count, boolean quality) {
    return String.format(
        Locale.ROOT,
        "  %-14s %15s  %s %d/%d",
        label,
        quality
            ? String.format(Locale.ROOT, "%.4f", (double) score.total() / 1e6)
            : String.format(Locale.ROOT, "%,d", score.total()),
        quality ? "answered" : "solved",
        count - score.unsolved(),
        count);
  }
}
