package org.ordino.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ordino.problem.Goal;

/**
 * The solutions of one solve, from whichever search. Each is checked against the problem as it was
 * stated. In an optimisation each must beat the last, and then bounds the complete search.
 */
public final class Solutions {
  private static final long CHECKING_WORK_PER_VARIABLE = 300;

  private final Search complete;
  private final @Nullable Goal goal;
  private final SolutionCheck check;
  private final Consumer<long[]> consumer;
  private final List<Trace.Step> steps = new ArrayList<>();
  private long @Nullable [] last;
  private long count;

  /** With no goal, solutions are only counted. */
  Solutions(Search complete, @Nullable Goal goal, Consumer<long[]> consumer) {
    this.complete = complete;
    this.goal = goal;
    this.consumer = consumer;
    check = new SolutionCheck(complete.engine().network().problem());
  }

  /**
   * Keeps the array.
   *
   * @param source as in {@link Trace.Step}
   */
  public void accept(long[] solution, int source) {
    check.accept(solution);
    last = solution;
    count++;
    if (goal != null) {
      improve(goal, solution, source);
    }
    consumer.accept(solution.clone());
    if (goal != null) {
      complete.meter().charge(CHECKING_WORK_PER_VARIABLE * solution.length);
    }
  }

  private void improve(Goal stated, long[] solution, int source) {
    long cost =
        Objects.requireNonNull(stated.evaluate(solution), "the objective is undefined")
            .longValueExact();
    steps.add(new Trace.Step(complete.meter().work(), complete.nodes(), cost, source));
    if (steps.size() > 1 && lastGain() <= 0) {
      throw new IllegalStateException("the search reached a solution that is no improvement");
    }
    complete.confineLoss(loss() - 1);
    complete.follow(solution);
  }

  public long count() {
    return count;
  }

  /** The latest, which in an optimisation is the best. Do not write to it. */
  public long[] best() {
    return Objects.requireNonNull(last);
  }

  /** The best cost, with its sign changed in a maximisation so that less is always better. */
  public long loss() {
    return lossAt(steps.size() - 1);
  }

  private long lossAt(int step) {
    return minimises() ? steps.get(step).cost() : -steps.get(step).cost();
  }

  long lastGain() {
    return steps.size() < 2 ? 0 : lossAt(steps.size() - 2) - loss();
  }

  boolean minimises() {
    return goal == null || goal.minimises();
  }

  List<Trace.Step> steps() {
    return steps;
  }
}
