package org.ordino.heuristic.neighbourhood;

import java.util.Arrays;
import org.ordino.engine.Engine;
import org.ordino.engine.store.Blame;
import org.ordino.engine.store.Cells;
import org.ordino.engine.store.Domains;
import org.ordino.engine.store.Meter;
import org.ordino.search.Search;

/**
 * Lags between the starts of tasks, which are added during a search and undone with it. Bounds are
 * pushed along all of them in sweeps, in an order that most of them follow, and written once.
 */
final class Precedences {
  private static final int NONE = -1;

  private final Engine engine;
  private final Domains domains;
  private final Cells cells;
  private final Meter meter;
  private final int[] firstOut;
  private final int[] firstIn;
  private final long[] mins;
  private final long[] maxes;
  private final boolean[] raised;
  private final boolean[] lowered;

  /** Cells: how many lags are in force, and by variable, the two bounds as last pushed. */
  private final int inForce;

  private final int seen;

  private int[] order = {};
  private int[] earlier = new int[64];
  private int[] later = new int[64];
  private int[] nextOut = new int[64];
  private int[] nextIn = new int[64];
  private long[] gaps = new long[64];
  private int count;

  Precedences(Search search) {
    engine = search.engine();
    domains = search.domains();
    cells = engine.store().cells();
    meter = search.meter();
    int variables = search.graph().variableCount();
    firstOut = new int[variables];
    Arrays.fill(firstOut, NONE);
    firstIn = firstOut.clone();
    mins = new long[variables];
    maxes = new long[variables];
    raised = new boolean[variables];
    lowered = new boolean[variables];
    inForce = cells.allocate(1, 0);
    seen = cells.allocate(2 * variables, Long.MIN_VALUE);
    search.propagateBy(this::propagate);
  }

  /** The tasks to sweep, the likely earliest first. With none, no lag is propagated. */
  void sweepIn(int[] tasks) {
    order = tasks;
  }

  /** Requires that {@code x + gap <= y}, from the next propagation on. */
  void add(int x, int y, long gap) {
    forgetUndone();
    if (count == earlier.length) {
      earlier = Arrays.copyOf(earlier, 2 * count);
      later = Arrays.copyOf(later, 2 * count);
      nextOut = Arrays.copyOf(nextOut, 2 * count);
      nextIn = Arrays.copyOf(nextIn, 2 * count);
      gaps = Arrays.copyOf(gaps, 2 * count);
    }
    earlier[count] = x;
    later[count] = y;
    gaps[count] = gap;
    nextOut[count] = firstOut[x];
    nextIn[count] = firstIn[y];
    firstOut[x] = count;
    firstIn[y] = count;
    cells.set(inForce, ++count);
    cells.set(seen + 2 * x, Long.MIN_VALUE);
    cells.set(seen + 2 * y + 1, Long.MIN_VALUE);
    meter.charge(15);
  }

  private void forgetUndone() {
    while (count > cells.getInt(inForce)) {
      count--;
      firstOut[earlier[count]] = nextOut[count];
      firstIn[later[count]] = nextIn[count];
    }
  }

  /** Whether one lag alone keeps y from starting a length or more after x. */
  boolean forbids(int x, int y, long length) {
    for (int lag = firstOut[y]; lag != NONE; lag = nextOut[lag]) {
      if (later[lag] == x && gaps[lag] + length > 0) {
        return true;
      }
    }
    return false;
  }

  private boolean propagate() {
    forgetUndone();
    readBounds();
    do {
      engine.store().blame().set(Blame.LEARNED, -1);
      if (!(pushForwards() && pushBackwards() && writeBounds())) {
        domains.changes().clear();
        return false;
      }
      if (!engine.propagate()) {
        return false;
      }
    } while (readBounds());
    return true;
  }

  /** Returns whether any has moved. */
  private boolean readBounds() {
    boolean moved = false;
    for (int x : order) {
      mins[x] = domains.min(x);
      maxes[x] = domains.max(x);
      raised[x] = mins[x] != cells.get(seen + 2 * x);
      lowered[x] = maxes[x] != cells.get(seen + 2 * x + 1);
      moved |= raised[x] || lowered[x];
    }
    meter.charge(6L * order.length);
    return moved;
  }

  /** More sweeps than tasks mean a cycle that no schedule can meet. */
  private boolean pushForwards() {
    boolean grown = true;
    for (int sweep = 0; grown && sweep <= order.length + 1; sweep++) {
      grown = false;
      int steps = order.length;
      for (int x : order) {
        if (raised[x]) {
          raised[x] = false;
          for (int lag = firstOut[x]; lag != NONE; lag = nextOut[lag], steps += 4) {
            int y = later[lag];
            if (mins[x] + gaps[lag] > mins[y]) {
              mins[y] = mins[x] + gaps[lag];
              raised[y] = true;
              grown = true;
              if (mins[y] > maxes[y]) {
                meter.charge(steps);
                return false;
              }
            }
          }
        }
      }
      meter.charge(steps);
    }
    return !grown;
  }

  /** There is no cycle by now, and a bound that crosses is found when it is written. */
  private boolean pushBackwards() {
    boolean grown = true;
    for (int sweep = 0; grown && sweep <= order.length + 1; sweep++) {
      grown = false;
      int steps = order.length;
      for (int i = order.length - 1; i >= 0; i--) {
        int y = order[i];
        if (lowered[y]) {
          lowered[y] = false;
          for (int lag = firstIn[y]; lag != NONE; lag = nextIn[lag], steps += 4) {
            int x = earlier[lag];
            if (maxes[y] - gaps[lag] < maxes[x]) {
              maxes[x] = maxes[y] - gaps[lag];
              lowered[x] = true;
              grown = true;
            }
          }
        }
      }
      meter.charge(steps);
    }
    return !grown;
  }

  private boolean writeBounds() {
    int steps = 2 * order.length;
    boolean consistent = true;
    for (int i = 0; i < order.length && consistent; i++) {
      int x = order[i];
      if (mins[x] != cells.get(seen + 2 * x) || maxes[x] != cells.get(seen + 2 * x + 1)) {
        cells.set(seen + 2 * x, mins[x]);
        cells.set(seen + 2 * x + 1, maxes[x]);
        consistent = domains.narrowTo(x, mins[x], maxes[x]);
        steps += 25;
      }
    }
    meter.charge(steps);
    return consistent;
  }
}
