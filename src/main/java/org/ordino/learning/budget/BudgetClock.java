package org.ordino.learning.budget;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.LongSupplier;
import org.ordino.evaluation.Evaluator;
import org.ordino.evaluation.Instance;
import org.ordino.evaluation.Outcome;
import org.ordino.evaluation.Run;
import org.ordino.evaluation.checkpoint.Checkpoint;

/**
 * Holds a training to its budget, and is the only way in which the clock enters one. A batch of
 * runs either ends whole or ends its phase, so the number of batches says what the clock decided.
 * Deadlines are shares of the budget.
 */
public final class BudgetClock implements Evaluator {
  /** Without a first generation nothing is learned, so it may take from the time to choose. */
  public static final double END_OF_FIRST_GENERATION = 0.85;

  /** Lets the last phases of a very short budget do something. */
  private static final double GRACE_NANOS = 350e6;

  private final Budget budget;
  private final Checkpoint checkpoint;
  private final Progress progress;
  private final Evaluator solver;
  private final long nanosAtStart;
  private LongSupplier clock;
  private Cutoffs given;
  private boolean repeats;
  private Cutoffs made = Cutoffs.NONE;
  private Phase phase = Phase.SCREENING;
  private int batches;
  private double deadline = 1;
  private boolean deadlineIsFinal = true;

  public BudgetClock(Evaluator evaluator, Budget budget, Checkpoint checkpoint, Progress progress) {
    this.budget = budget;
    this.checkpoint = checkpoint;
    this.progress = progress;
    given = budget.cuts();
    solver =
        checkpoint.keeping(
            new DeadlineEvaluator(evaluator, this::nanosLeft, () -> deadlineIsFinal));
    clock = checkpoint::nanosUsed;
    // What the checkpoint's clock shows so far is reading, and the trials came before it started.
    nanosAtStart = checkpoint.recorded(clock) - checkpoint.recorded(budget::nanosSpent);
  }

  @Override
  public List<Outcome> evaluate(List<Run> runs, IntConsumer onFinished) {
    if (batches >= given.batchesAllowed(phase)) {
      throw new OutOfTime();
    }
    List<Outcome> outcomes = solver.evaluate(runs, onFinished);
    if (!deadlineIsFinal && outcomes.stream().anyMatch(DeadlineEvaluator::wasGivenUp)) {
      throw new OutOfTime();
    }
    batches++;
    return outcomes;
  }

  @Override
  public void survey(List<Instance> instances) {
    solver.survey(instances);
  }

  /** Runs a phase, which must set a deadline or keep the last, and says whether it ended whole. */
  public boolean completes(Phase next, Runnable steps) {
    phase = next;
    batches = 0;
    progress.activity(next.activity);
    try {
      steps.run();
      return true;
    } catch (OutOfTime e) {
      // A generation that is cut off is dropped, so the number of generations says it all.
      made = next == Phase.LEARNING ? made : made.with(next, batches);
      return false;
    }
  }

  /** A deadline after which nothing more is learned. A resume with more budget goes on past it. */
  public void stopAt(double share) {
    deadline = share;
    deadlineIsFinal = true;
  }

  /** A deadline after which the training goes on to its next phase. A resume does the same. */
  public void moveOnAt(double share) {
    deadline = share;
    deadlineIsFinal = false;
  }

  /** The share of the budget that is used. A resume gets the reading of the first start. */
  public double recordedShare() {
    return share(checkpoint.recorded(clock));
  }

  /**
   * Whether another generation would end in time. A replay always goes on.
   *
   * @param length its expected time, as a share of all that learning has taken so far
   */
  public boolean affordsGeneration(double learningBegan, double length) {
    double used = share(clock.getAsLong());
    return checkpoint.isReplaying()
        || !budget.isLimited()
        || used + (used - learningBegan) * length < deadline;
  }

  /** Later runs are not kept, since a longer training would not make them. */
  public void endLearning() {
    long offset = clock.getAsLong() - System.nanoTime();
    clock = () -> offset + System.nanoTime();
    checkpoint.stopKeeping();
  }

  /** From now on these cuts decide, and not the clock. */
  public void repeat(Cutoffs earlier) {
    given = earlier;
    repeats = true;
  }

  /** Whether validation may be cut short, by the clock or to repeat what the clock once did. */
  public boolean mayCutValidation() {
    return budget.isLimited() || given.has(Phase.VALIDATION);
  }

  public Cutoffs cuts() {
    return made;
  }

  private double share(long nanosUsed) {
    return (double) (nanosUsed - nanosAtStart) / (double) budget.nanos();
  }

  private long nanosLeft() {
    if (!budget.isLimited() || repeats) {
      return Long.MAX_VALUE;
    }
    double grace = GRACE_NANOS * Math.max(0, phase.compareTo(Phase.LEARNING));
    return (long) ((deadline - share(clock.getAsLong())) * (double) budget.nanos() + grace);
  }
}
