package org.ordino.learning;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ordino.evaluation.Evaluator;
import org.ordino.evaluation.Instance;
import org.ordino.evaluation.Objective;
import org.ordino.evaluation.Splits;
import org.ordino.io.Json;
import org.ordino.learning.assessment.TrainingTerms;
import org.ordino.learning.budget.Cutoffs;
import org.ordino.learning.budget.Progress;
import org.ordino.learning.contract.Learner;
import org.ordino.learning.cost.CostMeter;
import org.ordino.learning.cost.SolveTime;
import org.ordino.learning.learners.LearnerChoice;
import org.ordino.problem.InputException;
import org.ordino.strategy.Strategy;

/**
 * A training as a user asks for it, of the command or of the Java API. What can be checked without
 * the instances is checked at once.
 */
public final class Request {
  private final LearnerChoice choice;
  private final long seed;
  private final @Nullable Long workLimit;
  private final @Nullable Duration solveTime;
  private final Optional<Strategy> from;
  private final Cutoffs cuts;

  /** What {@link Training} takes, once the objective is known. */
  public record Settled(Learner learner, Splits splits, CostMeter meter, TrainingTerms terms) {}

  /** Null stands for what was left out. */
  public Request(
      LearnerChoice choice,
      long seed,
      @Nullable Long workLimit,
      @Nullable Duration solveTime,
      @Nullable Strategy from,
      @Nullable String cuts) {
    if (workLimit != null && workLimit < 1) {
      throw new InputException("--work-limit must be at least 1, not " + workLimit + ".");
    }
    if (solveTime != null && choice.objective() != null && !isQuality(choice)) {
      throw new InputException(
          "--solve-time applies to --objective quality, not %s. Leave one of them out."
              .formatted(choice.objective()));
    }
    this.choice = solveTime == null ? choice : choice.aimingAt(Objective.QUALITY);
    this.seed = seed;
    this.workLimit = workLimit;
    this.solveTime = solveTime;
    this.from = Optional.ofNullable(from);
    this.cuts = cuts == null ? Cutoffs.NONE : Cutoffs.parse(cuts);
    this.choice.terms(this.choice.learner());
    this.from.ifPresent(this.choice.minimised()::counting);
  }

  /**
   * Chooses the objective if the user did not, and says so.
   *
   * @param earlier in a resume, the training record of the model that is there already
   */
  public Settled settle(
      Splits splits, Evaluator evaluator, Optional<Json> earlier, Progress progress) {

    boolean open = choice.objective() == null && choice.allows(Objective.QUALITY);
    FamilyProbe family = open || isQuality(choice) ? FamilyProbe.of(splits, progress) : null;
    from.ifPresent(model -> noteMissingArrays(model, splits.training().get(0), progress));
    long start = System.nanoTime();
    Optional<String> reason = Optional.empty();
    if (open && family != null) {
      reason =
          family.optimises()
              ? Optional.of("the instances optimise")
              : hardness(family, evaluator, progress);
    }
    LearnerChoice settled = reason.isPresent() ? choice.aimingAt(Objective.QUALITY) : choice;
    long work = work(settled);
    if (isQuality(settled)) {
      progress.note(
          String.format(
              Locale.ROOT,
              "objective: quality%s. A solve has %s (--solve-time), counted as %,d work.",
              reason.map(why -> ", because " + why).orElse(""),
              SolveTime.text(work),
              work));
    }
    Learner learner = settled.learner();
    TrainingTerms terms = settled.terms(learner);
    return new Settled(
        learner,
        family == null ? splits : family.splits(),
        new CostMeter(evaluator, settled.minimised(), seed, work),
        terms.with(terms.budget().after(System.nanoTime() - start, cuts, earlier), from));
  }

  private static void noteMissingArrays(Strategy start, Instance instance, Progress progress) {
    for (String array : instance.problem().map(start::missingArrays).orElse(List.of())) {
      progress.note(
          "warning: the --from model names the array %s, which %s lacks. Is it of another family?"
              .formatted(array, instance));
    }
  }

  /** Whoever gives a work limit has asked for hard instances to be left out. */
  private Optional<String> hardness(FamilyProbe family, Evaluator evaluator, Progress progress) {
    if (workLimit != null) {
      return Optional.empty();
    }
    progress.activity("trying default on a few instances");
    Optional<Instance> hard = family.unfinished(evaluator);
    return hard.map(
        instance ->
            "default does not finish some instances, such as %s, in %s"
                .formatted(instance, SolveTime.text(FamilyProbe.TRIAL_WORK)));
  }

  private long work(LearnerChoice settled) {
    if (!isQuality(settled)) {
      return Objects.requireNonNullElse(workLimit, Training.DEFAULT_WORK_LIMIT);
    }
    if (solveTime == null) {
      return workLimit == null
          ? SolveTime.work(SolveTime.USUAL)
          : Math.min(workLimit, SolveTime.MOST_WORK);
    }
    return Math.min(
        SolveTime.work(solveTime), Objects.requireNonNullElse(workLimit, Long.MAX_VALUE));
  }

  private static boolean isQuality(LearnerChoice choice) {
    return choice.objective() == Objective.QUALITY;
  }
}
