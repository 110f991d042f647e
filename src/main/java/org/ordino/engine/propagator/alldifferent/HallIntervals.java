package org.ordino.engine.propagator.alldifferent;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ordino.engine.propagator.Exceptions;
import org.ordino.engine.propagator.Propagator;
import org.ordino.engine.propagator.Wake;
import org.ordino.engine.store.Store;

/**
 * Bounds consistency on allDifferent over distinct variables (Puget 1998), in memory that does not
 * depend on their domains. By increasing maximum, each variable takes the least value still free. A
 * run of taken values that ends at its maximum is a Hall interval, which later variables must skip.
 */
public final class HallIntervals extends Propagator {
  private final Exceptions exceptions;

  // Positions by increasing maximum and by decreasing minimum; kept, as they change little.
  private final int[] upwards;
  private final int[] downwards;

  private final long[] highs;
  private final Runs taken;
  private final Runs halls;

  public HallIntervals(Store store, int[] scope, Exceptions exceptions) {
    super(store, scope);
    this.exceptions = exceptions;
    upwards = IntStream.range(0, scope.length).toArray();
    downwards = upwards.clone();
    highs = new long[scope.length];
    taken = new Runs(scope.length);
    halls = new Runs(scope.length);
  }

  @Override
  public boolean propagate() {
    return raiseLows(upwards, false) && raiseLows(downwards, true);
  }

  /** Mirrored, every value is negated, and so it lowers the maximums. */
  private boolean raiseLows(int[] order, boolean mirrored) {
    for (int i = 0; i < scope.length; i++) {
      highs[i] = mirrored ? -domains.min(scope[i]) : domains.max(scope[i]);
    }
    sortByHigh(order);
    taken.count = 0;
    halls.count = 0;
    for (int i : order) {
      int x = scope[i];
      meter.charge(30 + taken.count / 8);
      long low = halls.firstOutside(mirrored ? -domains.max(x) : domains.min(x));
      if (!(mirrored ? domains.setMax(x, -low) : domains.setMin(x, low))) {
        return false;
      }
      if (exceptions.areOpenTo(domains, x, i)) {
        continue;
      }
      long value = taken.firstOutside(low);
      if (value > highs[i]) {
        return false;
      }
      taken.add(value);
      if (taken.ends[taken.count - 1] == highs[i]) {
        halls.coverLast(taken.starts[taken.count - 1], highs[i]);
      }
    }
    return true;
  }

  private void sortByHigh(int[] order) {
    for (int k = 1; k < order.length; k++) {
      int i = order[k];
      int place = k;
      for (; place > 0 && highs[order[place - 1]] > highs[i]; place--) {
        order[place] = order[place - 1];
      }
      order[place] = i;
      meter.charge(2L * (k - place));
    }
  }

  @Override
  public Wake wakesOn() {
    return Wake.BOUND_MOVED;
  }

  @Override
  public boolean isCostly() {
    return true;
  }

  /** Intervals in increasing order, no two of which touch. */
  private static final class Runs {
    final long[] starts;
    final long[] ends;
    int count;

    Runs(int capacity) {
      starts = new long[capacity];
      ends = new long[capacity];
    }

    long firstOutside(long value) {
      int run = lastFrom(value);
      return run < 0 ? value : Math.max(value, ends[run] + 1);
    }

    /** The value is in no interval yet. */
    void add(long value) {
      int run = lastFrom(value);
      if (run < 0 || ends[run] + 1 < value) {
        run++;
        move(run, run + 1);
        starts[run] = value;
      }
      ends[run] = value;
      if (run + 1 < count && starts[run + 1] == value + 1) {
        ends[run] = ends[run + 1];
        move(run + 2, run + 1);
      }
    }

    /** Appends an interval in place of those that it holds. */
    void coverLast(long start, long end) {
      count = lastFrom(start - 1) + 1;
      starts[count] = start;
      ends[count++] = end;
    }

    private void move(int from, int to) {
      System.arraycopy(starts, from, starts, to, count - from);
      System.arraycopy(ends, from, ends, to, count - from);
      count += to - from;
    }

    private int lastFrom(long value) {
      int found = Arrays.binarySearch(starts, 0, count, value);
      return found >= 0 ? found : -found - 2;
    }
  }

  @Override
  public boolean isRedundant() {
    return true;
  }
}
