package org.ordino.engine.propagator.packing;

import org.ordino.engine.propagator.Propagator;
import org.ordino.engine.propagator.Wake;
import org.ordino.engine.store.Store;
import org.ordino.problem.Domain;

/**
 * Reasons on sets of tasks that run one at a time: overload, edge finding (Carlier and Pinson) and
 * detectable precedences (Vilím), in quadratic time. Each task counts for its least length, which
 * is positive. It only adds to a propagator that decides the constraint.
 */
public final class EdgeFinder extends Propagator {
  private static final long NEVER = Domain.MAX_MAGNITUDE;

  private final int[] origins;
  private final int[] lengths;
  private final KeyOrder forwards;
  private final KeyOrder backwards;

  // By position in order of release. Time is mirrored for the backward pass.
  private final long[] releases;
  private final long[] deadlines;
  private final long[] durations;
  private final long[] raised;
  private final long[] completions;

  public EdgeFinder(Store store, int[] scope, int[] origins, int[] lengths) {
    super(store, scope);
    this.origins = origins;
    this.lengths = lengths;
    int count = origins.length;
    forwards = new KeyOrder(count);
    backwards = new KeyOrder(count);
    releases = new long[count];
    deadlines = new long[count];
    durations = new long[count];
    raised = new long[count];
    completions = new long[count];
  }

  @Override
  public boolean propagate() {
    return pass(forwards, false) && pass(backwards, true);
  }

  private boolean pass(KeyOrder order, boolean mirrored) {
    readTasks(order, mirrored);
    for (int p = 0; p < origins.length; p++) {
      meter.charge(5L * origins.length);
      if (!findEdges(deadlines[p])) {
        return false;
      }
      followPredecessors(p);
    }
    for (int p = 0; p < origins.length; p++) {
      int x = origins[order.items[p]];
      if (raised[p] > releases[p]
          && !(mirrored
              ? domains.setMax(x, -raised[p] - durations[p])
              : domains.setMin(x, raised[p]))) {
        return false;
      }
    }
    return true;
  }

  private void readTasks(KeyOrder order, boolean mirrored) {
    for (int i = 0; i < origins.length; i++) {
      order.keys[i] =
          mirrored ? -domains.max(origins[i]) - domains.min(lengths[i]) : domains.min(origins[i]);
    }
    order.sort(meter);
    for (int p = 0; p < origins.length; p++) {
      int i = order.items[p];
      releases[p] = order.keys[i];
      raised[p] = releases[p];
      durations[p] = domains.min(lengths[i]);
      deadlines[p] = mirrored ? -domains.min(origins[i]) : domains.max(origins[i]) + durations[p];
    }
  }

  /** A task that cannot fit among those due by the deadline comes after them. False on overload. */
  private boolean findEdges(long deadline) {
    long work = 0;
    long completion = -NEVER;
    for (int p = origins.length - 1; p >= 0; p--) {
      if (deadlines[p] <= deadline) {
        work += durations[p];
        completion = Math.max(completion, releases[p] + work);
      }
      completions[p] = completion;
    }
    if (completion > deadline) {
      return false;
    }
    long completionOfEarlier = -NEVER;
    for (int p = 0; p < origins.length; p++) {
      if (deadlines[p] <= deadline) {
        completionOfEarlier = Math.max(completionOfEarlier, releases[p] + work);
        work -= durations[p];
      } else if (completionOfEarlier + durations[p] > deadline) {
        raised[p] = Math.max(raised[p], completion);
      } else if (releases[p] + work + durations[p] > deadline) {
        raised[p] = Math.max(raised[p], completions[p]);
      }
    }
    return true;
  }

  /** A task comes after all those that must start before it can end. */
  private void followPredecessors(int task) {
    long end = releases[task] + durations[task];
    long completion = -NEVER;
    for (int p = 0; p < origins.length; p++) {
      if (p != task && deadlines[p] - durations[p] < end) {
        completion = Math.max(completion, releases[p]) + durations[p];
      }
    }
    raised[task] = Math.max(raised[task], completion);
  }

  @Override
  public Wake wakesOn() {
    return Wake.BOUND_MOVED;
  }

  @Override
  public boolean isCostly() {
    return true;
  }

  @Override
  public boolean isRedundant() {
    return true;
  }
}
