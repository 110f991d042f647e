package org.ordino.engine.binary;

import org.ordino.engine.store.Blame;
import org.ordino.engine.store.Changes;
import org.ordino.engine.store.Fixpoint;
import org.ordino.engine.store.Meter;
import org.ordino.engine.store.Store;

/**
 * Arc consistency on a whole small binary network, in words: each domain is one word, and the queue
 * and the set of variables still in play are two, a low and a high one. Propagating y ORs the rows
 * of its values and ANDs the result into its neighbours, with no branch on whether a domain
 * changed.
 *
 * <p>A word per variable measured faster than packing several to a word with rows tabulated by
 * slices: fixed variables drop out of the loop, most revisions read one or two rows anyway, and the
 * rows stay in the cache.
 */
public final class DenseFixpoint implements Fixpoint {

  private final DenseRows network;
  private final int count;
  private final long[] words;
  private final Changes changes;
  private final Blame blame;
  private final Meter meter;
  private final int[] reportedSizes;
  private int wipedOut = -1;

  public DenseFixpoint(DenseRows network, Store store) {
    this.network = network;
    count = network.variableCount;
    words = store.domains().copiedWords();
    changes = store.domains().changes();
    blame = store.blame();
    meter = store.meter();
    reportedSizes = new int[count];
  }

  @Override
  public boolean reach() {
    long lowQueue = 0;
    long highQueue = 0;
    while (!changes.isEmpty()) {
      int x = changes.poll();
      lowQueue |= x < Long.SIZE ? 1L << x : 0;
      highQueue |= x < Long.SIZE ? 0 : 1L << x;
    }
    boolean reporting = blame.hasListeners();
    if (reporting) {
      noteSizes();
    }
    // A fixed variable leaves play once propagated: what remains all goes with its value.
    long lowInPlay = words[count] | lowQueue;
    long highInPlay = count > Long.SIZE ? words[count + 1] | highQueue : 0;
    int work = 0;
    while ((lowQueue | highQueue) != 0) {
      int y = Math.min(smallestIn(lowQueue, 0), smallestIn(highQueue, Long.SIZE)) & 127;
      long values = words[y];
      long high = (1L << y) & -(y >> 6);
      long low = (1L << y) ^ high;
      long fixed = ~allOnesUnlessZero(values & (values - 1));
      lowInPlay &= ~(low & fixed);
      long targets = network.neighbours[2 * y] & lowInPlay;
      work += 40 + 3 * Long.bitCount(targets);
      long changed = revise(y, values, targets, 0, reporting);
      if (wipedOut >= 0) {
        return fail(y, work);
      }
      lowQueue = (lowQueue & ~low) | changed;
      if (highInPlay != 0) {
        highInPlay &= ~(high & fixed);
        targets = network.neighbours[2 * y + 1] & highInPlay;
        work += 3 * Long.bitCount(targets);
        highQueue = (highQueue & ~high) | revise(y, values, targets, Long.SIZE, reporting);
        if (wipedOut >= 0) {
          return fail(y, work);
        }
      }
    }
    words[count] &= lowInPlay;
    if (count > Long.SIZE) {
      words[count + 1] &= highInPlay;
    }
    meter.charge(work);
    return true;
  }

  /** The size and the number of the variable, in one int. */
  private int smallestIn(long variables, int base) {
    int best = Integer.MAX_VALUE;
    for (long left = variables; left != 0; left &= left - 1) {
      int x = base + Long.numberOfTrailingZeros(left);
      best = Math.min(best, Long.bitCount(words[x]) << 7 | x);
    }
    return best;
  }

  /** Returns the targets that changed, which are numbered from the base. It stops at a wipe-out. */
  private long revise(int source, long values, long targets, int base, boolean reporting) {
    long[] rows = network.rows[source];
    int first = Long.numberOfTrailingZeros(values) * count;
    int last = (63 - Long.numberOfLeadingZeros(values)) * count;
    long between = values & (values - 1) & ~Long.highestOneBit(values);
    long changed =
        between == 0
            ? reviseByTwoRows(rows, first, last, targets, base)
            : reviseByManyRows(rows, first, last, between, targets, base);
    if (reporting) {
      report(source, wipedOut < 0 ? changed : targets, base);
    }
    return changed;
  }

  private long reviseByTwoRows(long[] rows, int first, int last, long targets, int base) {
    long changed = 0;
    for (long left = targets; left != 0; left &= left - 1) {
      int x = base + Long.numberOfTrailingZeros(left);
      long before = words[x];
      long after = before & (rows[first + x] | rows[last + x]);
      if (after == 0) {
        wipedOut = x;
        return 0;
      }
      words[x] = after;
      changed |= allOnesUnlessZero(before ^ after) & left & -left;
    }
    return changed;
  }

  private long reviseByManyRows(
      long[] rows, int first, int last, long between, long targets, int base) {
    int second = Long.numberOfTrailingZeros(between) * count;
    int third = (63 - Long.numberOfLeadingZeros(between)) * count;
    long others = between & (between - 1) & ~Long.highestOneBit(between);
    long changed = 0;
    for (long left = targets; left != 0; left &= left - 1) {
      int x = base + Long.numberOfTrailingZeros(left);
      long before = words[x];
      long gone = before & ~(rows[first + x] | rows[second + x] | rows[third + x] | rows[last + x]);
      if (others != 0 && gone != 0) {
        for (long rest = others; rest != 0; rest &= rest - 1) {
          gone &= ~rows[Long.numberOfTrailingZeros(rest) * count + x];
        }
      }
      if (gone == before) {
        wipedOut = x;
        return 0;
      }
      words[x] = before ^ gone;
      changed |= allOnesUnlessZero(gone) & left & -left;
    }
    return changed;
  }

  private static long allOnesUnlessZero(long bits) {
    return (bits | -bits) >> 63;
  }

  private boolean fail(int source, int work) {
    int x = wipedOut;
    wipedOut = -1;
    blame.set(network.constraints[source * count + x], source);
    meter.charge(work);
    return blame.wipeOut(x);
  }

  private void noteSizes() {
    for (int x = 0; x < count; x++) {
      reportedSizes[x] = Long.bitCount(words[x]);
    }
    meter.charge(count);
  }

  private void report(int source, long candidates, int base) {
    for (long left = candidates; left != 0; left &= left - 1) {
      int x = base + Long.numberOfTrailingZeros(left);
      int removed = reportedSizes[x] - Long.bitCount(words[x]);
      if (removed > 0) {
        reportedSizes[x] -= removed;
        blame.set(network.constraints[source * count + x], source);
        blame.reportPruning(x, removed);
      }
    }
    meter.charge(8L * Long.bitCount(candidates));
  }
}
