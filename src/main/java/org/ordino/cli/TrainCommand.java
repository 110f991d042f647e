package org.ordino.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.ordino.evaluation.Evaluator;
import org.ordino.evaluation.Source;
import org.ordino.io.AtomicFile;
import org.ordino.learning.Learner;
import org.ordino.learning.Meter;
import org.ordino.learning.Score;
import org.ordino.learning.Terms;
import org.ordino.learning.TrainedModel;
import org.ordino.learning.Training;
import org.ordino.problem.InputException;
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

  @Option(names = "--seed", paramLabel = "S", description = "The random seed (default 0).")
  long seed;

  @Option(names = "--threads", paramLabel = "N", description = "Threads (default: all cores).")
  int threads = Runtime.getRuntime().availableProcessors();

  @Mixin SparkOption spark;

  @Option(
      names = "--work-limit",
      paramLabel = "N",
      description = "Leave out instances that take more work (default ${DEFAULT-VALUE}).")
  long workLimit = Training.DEFAULT_WORK_LIMIT;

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
    Learner learner = learning.learner();
    Terms terms = learning.terms(learner);
    if (workLimit < 1) {
      throw new InputException("--work-limit must be at least 1, not " + workLimit + ".");
    }
    Evaluator evaluator = spark.orThreads(threads);
    Meter meter = new Meter(evaluator, learning.objective(), seed, workLimit);
    checkOut();
    TrainedModel trained;
    try (ProgressBar progress = ProgressBar.on(spec.commandLine().getErr())) {
      Source source = Source.of(instances, progress::note);
      if (AtomicFile.isDevice(out)) {
        trained = Training.run(learner, source.splits(), meter, terms, progress);
        trained.write(out);
      } else {
        try (SavedTraining saved = new SavedTraining(out, options, progress)) {
          trained = saved.run(learner, source.splits(), meter, terms, resume);
        }
      }
    }
    print(trained, spec.commandLine().getOut());
    if (!noReport) {
      TrainingReport.write(trained, instances, out, spec.commandLine().getErr());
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

  private void print(TrainedModel trained, PrintWriter text) {
    Score model = trained.model();
    Score baseline = trained.baseline();
    text.println("Validation, total " + learning.objective() + ":");
    text.println(line("best hand-made", baseline, trained) + "  " + baseline.strategy());
    if (trained.isHandMade()) {
      text.println("Nothing learned beat it, so the model is that hand-made strategy.");
    } else {
      double ratio = (double) model.total() / baseline.total();
      text.println(
          line("learned", model, trained)
              + (Double.isFinite(ratio) ? String.format(Locale.ROOT, "  ratio %.3f", ratio) : ""));
      if (baseline.beats(model)) {
        text.println("The hand-made strategy did better than the model on these instances.");
      }
    }
    text.println("Saved " + out + ": " + model.strategy());
  }

  private static String line(String label, Score score, TrainedModel trained) {
    int count = trained.validationInstances();
    return String.format(
        Locale.ROOT,
        "  %-14s %,15d  solved %d/%d",
        label,
        score.total(),
        count - score.unsolved(),
        count);
  }
}
