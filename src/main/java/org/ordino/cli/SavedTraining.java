package org.ordino.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordino.evaluation.Objective;
import org.ordino.evaluation.Splits;
import org.ordino.evaluation.checkpoint.CheckpointFile;
import org.ordino.io.FileErrors;
import org.ordino.io.Json;
import org.ordino.learning.BestSoFar;
import org.ordino.learning.TrainedModel;
import org.ordino.learning.Training;
import org.ordino.learning.assessment.TrainingTerms;
import org.ordino.learning.budget.Progress;
import org.ordino.learning.contract.Learner;
import org.ordino.learning.cost.CostMeter;
import org.ordino.learning.cost.SolveTime;
import org.ordino.problem.InputException;
import org.ordino.problem.UnsupportedException;
import org.ordino.strategy.Strategy;

/** Takes a training to its model file so that neither a kill nor a signal loses it. */
final class SavedTraining implements AutoCloseable {
  private final Path out;
  private final Path file;
  private final ResumedOptions options;
  private final Progress progress;
  private final CheckpointFile checkpoint;
  private final Interruption interruption;
  private volatile @Nullable BestSoFar best;

  SavedTraining(Path out, ResumedOptions options, Progress progress) {
    this.out = out;
    this.options = options;
    this.progress = progress;
    file = checkpointOf(out);
    checkpoint = CheckpointFile.lock(file, progress::note);
    interruption = new Interruption(this::leaveBest);
  }

  static Path checkpointOf(Path out) {
    try {
      // Two names for one model must meet at one lock.
      return Path.of(
          (Files.isSymbolicLink(out) && Files.exists(out) ? out.toRealPath() : out)
              + ".checkpoint");
    } catch (IOException e) {
      throw FileErrors.cannotWrite(out, e);
    }
  }

  /** Trains, and writes the model. */
  TrainedModel run(
      Learner learner, Splits splits, CostMeter meter, TrainingTerms terms, boolean resume) {
    Json settings = settings(learner, splits, meter, terms);
    CheckpointFile.Job job =
        new CheckpointFile.Job(
            settings,
            Stream.concat(splits.training().stream(), splits.validation().stream()).toList(),
            false,
            options.defaulted(settings),
            this::savedModels);
    checkpoint.begin(job, resume);
    if (checkpoint.generations() > terms.generations()) {
      throw new InputException(
          "%s: cannot resume: it has %s generations, and --generations is %s. Give at least as many."
              .formatted(file, checkpoint.generations(), terms.generations()));
    }
    TrainedModel trained;
    try {
      trained =
          checkpoint.follow(
              inherited ->
                  Training.run(
                      learner,
                      splits,
                      meter,
                      startingAlsoFrom(inherited, terms, meter.objective()),
                      progress,
                      checkpoint,
                      found -> best = found));
    } catch (InputException | UnsupportedException e) {
      checkpoint.discardIfJustBegun();
      throw e;
    }
    interruption.conclude(
        () -> {
          trained.write(out);
          checkpoint.finish();
        });
    return trained;
  }

  /** The best of them stands as --from would, so that lack of time never trades it for default. */
  private TrainingTerms startingAlsoFrom(
      List<Strategy> inherited, TrainingTerms terms, Objective objective) {
    List<Strategy> starts = new ArrayList<>(terms.from().stream().toList());
    for (Strategy start : inherited) {
      try {
        objective.counting(start);
        starts.add(start);
      } catch (InputException e) {
        progress.note("warning: going on without this start: " + e.getMessage());
      }
    }
    return new TrainingTerms(
        terms.generations(),
        terms.budget(),
        terms.sample(),
        terms.keepsLearned(),
        terms.orderOnly(),
        starts.stream().findFirst(),
        starts.stream().distinct().skip(1).toList());
  }

  /** The lines of the models that an earlier start left. */
  private List<String> savedModels() {
    List<String> lines = new ArrayList<>();
    for (Path model : List.of(besideFinished(), out)) {
      try {
        if (Files.isRegularFile(model)) {
          lines.add(Strategy.load(model).toString());
        }
      } catch (InputException e) {
        progress.note("warning: going on without this start: " + e.getMessage());
      }
    }
    return lines;
  }

  private Path besideFinished() {
    return Path.of(out.toString().replaceFirst("\\.json$", "") + ".interrupted.json");
  }

  private static Json settings(
      Learner learner, Splits splits, CostMeter meter, TrainingTerms terms) {
    Json settings =
        learner
            .settings()
            .with("objective", meter.objective().toString())
            .with("seed", meter.seed())
            .with("work-limit", meter.workLimit())
            .with("keep-learned", terms.keepsLearned())
            .with("the validation count", splits.validation().size());
    if (meter.objective() == Objective.QUALITY) {
      settings = settings.with("solve-time", SolveTime.text(meter.workLimit()));
    }
    if (terms.from().isPresent()) {
      settings = settings.with("from", terms.from().get().toString());
    }
    return terms.sample().isPresent()
        ? settings.with("sample", terms.sample().getAsInt())
        : settings;
  }

  private void leaveBest() {
    BestSoFar latest = best;
    try {
      progress.note("stopped: " + (latest == null ? "no new model to save yet." : save(latest)));
    } catch (InputException e) {
      progress.note("stopped: " + e.getMessage());
    }
    progress.note("To go on from " + file + ", run the same command with --resume.");
  }

  private String save(BestSoFar latest) {
    boolean inPlace = BestSoFar.mayReplace(out);
    Path model = inPlace ? out : besideFinished();
    latest.write(model);
    return "saved %s as %s%s."
        .formatted(
            latest.generations() == 0
                ? "the best hand-made strategy"
                : "the leader of generation " + latest.generations() + ", not validated,",
            model,
            inPlace ? "" : "; " + out + " is as it was");
  }

  @Override
  public void close() {
    interruption.close();
    checkpoint.close();
  }
}
