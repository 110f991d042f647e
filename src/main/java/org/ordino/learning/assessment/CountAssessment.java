package org.ordino.learning.assessment;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordino.evaluation.Instance;
import org.ordino.evaluation.Splits;
import org.ordino.learning.budget.BudgetClock;
import org.ordino.learning.budget.Phase;
import org.ordino.learning.budget.Progress;
import org.ordino.learning.contract.Learner;
import org.ordino.learning.contract.Trainer;
import org.ordino.learning.cost.CostMeter;
import org.ordino.strategy.Strategy;

/** Trains for a count: on the instances that finish, and against the best hand-made strategy. */
public final class CountAssessment implements Assessment {
  /** Enough to know a family. Any further instance has the ceiling of a usual one. */
  private static final int MOST_SCREENED = 200;

  private static final double SHARE_FOR_BASELINES = 0.25;

  /** The choice takes about this much of the time that the baselines took. */
  private static final double CHOICE_OVER_BASELINES = 0.6;

  private static final double LEAST_RESERVE = 0.08;
  private static final double MOST_RESERVE = 0.3;

  private final TrainingTerms terms;
  private final BudgetClock time;
  private final Screening screening;
  private final List<Strategy> baselines;
  private final Splits splits;
  private final CostMeter meter;
  private final Trainer trainer;
  private final double reserve;

  /** Null if the budget cut their race short. */
  private @Nullable Strategy bestBaseline;

  private @Nullable Verdict verdict;

  /** Screens the instances and races the baselines. Empty if the budget is spent on screening. */
  public static Optional<Assessment> prepare(
      Learner learner,
      Splits given,
      CostMeter meter,
      TrainingTerms terms,
      BudgetClock time,
      LongSupplier workSpent,
      Progress progress) {
    List<Instance> first = given.training().stream().limit(MOST_SCREENED).toList();
    Optional<Screening> found =
        Screening.of(first, given.validation(), learner.baselines(), meter, time);
    if (found.isEmpty()) {
      return Optional.empty();
    }
    Screening screening = found.get();
    List<Instance> screened = first.stream().filter(screening.tried()::contains).toList();
    List<Instance> solved = screening.keep(screened, "training", progress);
    WorkCeilings limited = WorkCeilings.of(solved, screening::work, meter.objective(), progress);
    Splits splits =
        new Splits(
            given.origin(),
            Stream.concat(
                    limited.instances().stream(), given.training().stream().skip(screened.size()))
                .toList(),
            screening.keep(given.validation(), "validation", progress));
    Trainer trainer =
        new Trainer(
            meter.withWorkLimit(screening.workLimit()).withCeilings(limited.ceilings()),
            splits.training(),
            terms
                .sample()
                .orElse(Trainer.affordableSample(screening.meanWork(limited.instances()))),
            workSpent,
            terms.allStarts());
    CountAssessment assessment =
        new CountAssessment(learner, splits, trainer, terms, time, screening);
    if (assessment.bestBaseline != null) {
      progress.note("best hand-made strategy on validation: " + assessment.bestBaseline);
    }
    return Optional.of(assessment);
  }

  private CountAssessment(
      Learner learner,
      Splits splits,
      Trainer trainer,
      TrainingTerms terms,
      BudgetClock time,
      Screening screening) {
    this.splits = splits;
    this.trainer = trainer;
    this.terms = terms;
    this.time = time;
    this.screening = screening;
    meter = trainer.meter();
    baselines =
        Stream.concat(
                learner.baselines().stream(),
                terms.allStarts().stream().map(meter.objective()::counting))
            .distinct()
            .toList();
    double before = time.recordedShare();
    // This race is longer than screening. Where that did not fit, it would only take from learning.
    boolean tight = time.cuts().has(Phase.SCREENING);
    time.moveOnAt(tight ? 0 : Math.min(1 - MOST_RESERVE, before + SHARE_FOR_BASELINES));
    Validation validation = new Validation(meter, splits.validation());
    boolean raced =
        time.completes(
            Phase.BASELINES,
            () -> bestBaseline = validation.baseline(baselines, splits.training()).strategy());
    double taken = time.recordedShare() - before;
    reserve = raced ? LEAST_RESERVE + CHOICE_OVER_BASELINES * taken : MOST_RESERVE;
  }

  @Override
  public Splits splits() {
    return splits;
  }

  @Override
  public Trainer trainer() {
    return trainer;
  }

  @Override
  public double endOfLearning() {
    return 1 - reserve;
  }

  @Override
  public List<Strategy> baselines() {
    return Stream.concat(Stream.ofNullable(bestBaseline), baselines.stream()).distinct().toList();
  }

  @Override
  public long usualWork(Instance instance) {
    return screening.work(instance);
  }

  /**
   * Under a budget it decides on more and more of the validation instances, and the last whole
   * decision stands. Finished runs come from the cache, so that costs little more than one.
   */
  @Override
  public Verdict choose(List<Strategy> finalists, long workOfLearning) {
    List<Instance> all = splits.validation();
    List<Instance> mixed = splits.mixedValidation();
    time.completes(
        Phase.VALIDATION,
        () -> {
          int first = time.mayCutValidation() ? Evidence.FEWEST_INSTANCES : all.size();
          for (int count = first; count < all.size(); count *= 2) {
            Set<Instance> some = Set.copyOf(mixed.subList(0, count));
            verdict = decide(finalists, all.stream().filter(some::contains).toList());
          }
          verdict = decide(finalists, all);
        });
    return verdict != null
        ? verdict
        : Verdict.unvalidated(
            terms, terms.fallback(meter.objective(), baselines()), Optional.of(finalists.get(0)));
  }

  private Verdict decide(List<Strategy> finalists, List<Instance> instances) {
    Validation validation = new Validation(meter, instances);
    Score baseline =
        bestBaseline == null ? validation.best(baselines) : validation.score(bestBaseline);
    Strategy learned = validation.choose(finalists);
    if (terms.keepsLearned()) {
      return new Verdict(
          validation.score(learned),
          baseline,
          Optional.of(learned),
          instances.size(),
          Optional.of(validation.evidence(learned, baseline.strategy())));
    }
    Score incumbent =
        terms.incumbents(meter.objective()).stream()
            .map(validation::score)
            .min(Comparator.comparingInt(Score::unsolved).thenComparingLong(Score::total))
            .orElse(baseline);
    Score best = validation.better(baseline, learned);
    for (Score challenger : List.of(best, baseline)) {
      Evidence evidence = validation.evidence(challenger.strategy(), incumbent.strategy());
      if (challenger.beats(incumbent) && evidence.suffices()) {
        return new Verdict(
            challenger, baseline, Optional.of(learned), instances.size(), Optional.of(evidence));
      }
    }
    return new Verdict(
        incumbent,
        incumbent,
        Optional.of(learned),
        instances.size(),
        Optional.of(validation.evidence(best.strategy(), incumbent.strategy())));
  }
}
