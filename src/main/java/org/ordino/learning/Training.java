package org.ordino.learning;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ordino.evaluation.CachingEvaluator;
import org.ordino.evaluation.Instance;
import org.ordino.evaluation.Splits;
import org.ordino.evaluation.checkpoint.Checkpoint;
import org.ordino.io.Json;
import org.ordino.strategy.Strategy;

/** Takes a learner from instances to a model: screen, learn, choose on validation, record. */
public final class Training {
  public static final long DEFAULT_WORK_LIMIT = 1_000_000_000;

  /** Enough to know a family. Any further instance has the ceiling of a usual one. */
  private static final int MOST_SCREENED = 200;

  private final Learner learner;
  private final Terms terms;
  private final Budget budget;
  private final Progress progress;
  private final int instancesGiven;
  private final Splits splits;
  private final Trainer trainer;
  private final Validation validation;
  private final Leaders leaders = new Leaders();
  private final Retrospect retrospect;

  private Training(
      Learner learner, Splits given, Meter asked, Terms terms, Budget budget, Progress progress) {
    this.learner = learner;
    this.terms = terms;
    this.budget = budget;
    this.progress = progress;
    CachingEvaluator cache =
        new CachingEvaluator(budget.checkpoint().keeping(asked.evaluator()), progress::note);
    Meter cached = new Meter(cache, asked.objective(), asked.seed(), asked.workLimit());
    int screened = Math.min(MOST_SCREENED, given.training().size());
    List<Instance> all =
        Stream.concat(given.training().stream().limit(screened), given.validation().stream())
            .toList();
    instancesGiven = given.training().size() + given.validation().size();
    Screening screening = Screening.of(all, learner.baselines(), cached, budget);
    List<Instance> solved =
        screening.keep(given.training().subList(0, screened), "training", progress);
    Pace pace = Pace.of(solved, screening::work, asked.objective(), progress);
    splits =
        new Splits(
            given.origin(),
            Stream.concat(pace.instances().stream(), given.training().stream().skip(screened))
                .toList(),
            screening.keep(given.validation(), "validation", progress));
    Meter meter = cached.withWorkLimit(screening.workLimit()).withCeilings(pace.ceilings());
    int sample =
        terms.sample().orElse(Trainer.affordableSample(screening.meanWork(pace.instances())));
    trainer = new Trainer(meter, splits.training(), sample, cache::workSpent);
    validation = new Validation(meter, splits.validation());
    retrospect = new Retrospect(trainer, splits.validation(), screening::work);
  }

  /** The record says how far a budget let it get, which is all that it takes to repeat it. */
  public static TrainedModel run(
      Learner learner, Splits given, Meter meter, Terms terms, Progress progress) {
    return new Training(learner, given, meter, terms, terms.budget(), progress).train(best -> {});
  }

  /**
   * Gives the same model, going on from what the checkpoint holds.
   *
   * @param onBest told of the best so far whenever it is no older than the checkpoint
   */
  public static TrainedModel run(
      Learner learner,
      Splits given,
      Meter meter,
      Terms terms,
      Progress progress,
      Checkpoint checkpoint,
      Consumer<Interim> onBest) {
    Budget budget = terms.budget().keptIn(checkpoint);
    return new Training(learner, given, meter, terms, budget, progress).train(onBest);
  }

  private TrainedModel train(Consumer<Interim> onBest) {
    Checkpoint checkpoint = budget.checkpoint();
    progress.note(
        "%s: %s to train on, %s to validate on"
            .formatted(splits.origin(), splits.training().size(), splits.validation().size()));
    Score baseline =
        budget.reservingForALike(
            () ->
                validation.baseline(
                    Stream.concat(learner.baselines().stream(), terms.starts().stream())
                        .distinct()
                        .toList(),
                    splits.training()));
    progress.note("best hand-made strategy on validation: " + baseline.strategy());
    if (checkpoint.generations() == 0) {
      onBest.accept(new Interim(baseline.strategy(), 0, method(0)));
    }
    Course course = learner.start(trainer);
    int generation = 0;
    do {
      course.advance(++generation);
      Strategy leader = course.finalists().get(0);
      leaders.add(generation, leader);
      checkpoint.generationEnded(generation, course.finalists());
      if (generation >= checkpoint.generations()) {
        onBest.accept(new Interim(leader, generation, method(generation)));
        progress.generation(generation, terms.generations(), course.standing());
      }
    } while (generation < terms.generations() && !course.isFinished() && !budget.isSpent());
    checkpoint.stopKeeping();
    return conclude(course, generation, baseline);
  }

  private TrainedModel conclude(Course course, int generations, Score baseline) {
    Strategy learned = validation.choose(course.finalists());
    Score model =
        terms.keepsLearned() ? validation.score(learned) : validation.better(baseline, learned);
    Json method = method(generations);
    for (Map.Entry<String, Json> finding : new TreeMap<>(course.findings()).entrySet()) {
      method = method.with(finding.getKey(), finding.getValue());
    }
    if (!model.strategy().equals(learned)) {
      method = method.with("bestLearned", learned.toString());
    }
    List<Strategy> baselines =
        Stream.concat(Stream.of(baseline.strategy()), learner.baselines().stream()).toList();
    return new TrainedModel(
        model,
        baseline,
        splits.validation().size(),
        method,
        () -> retrospect.curves(leaders.byGeneration(), model.strategy(), baselines));
  }

  private Json method(int generations) {
    Meter meter = trainer.meter();
    int kept = splits.training().size() + splits.validation().size();
    return learner
        .settings()
        .with("generations", generations)
        .with("sample", trainer.sampleSize())
        .with("objective", meter.objective().toString())
        .with("seed", meter.seed())
        .with("workLimit", meter.workLimit())
        .with(
            "instances",
            Json.object()
                .with("source", splits.origin())
                .with("training", splits.training().size())
                .with("validation", splits.validation().size())
                .with("tooHard", instancesGiven - kept));
  }
}
