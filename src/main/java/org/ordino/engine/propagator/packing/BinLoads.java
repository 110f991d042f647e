package org.ordino.engine.propagator.packing;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.ordino.engine.propagator.Propagator;
import org.ordino.engine.store.Store;

/**
 * Ties each bin's load to the items in it (Shaw, 2004): the load lies between what is packed and
 * what may be, an item leaves a bin that it would overfill, and goes to one that needs it. Items
 * come in order of decreasing magnitude of size.
 */
public final class BinLoads extends Propagator {
  private final int[] items;
  private final long[] sizes;
  private final int[] loads;
  private final long firstBin;
  private final boolean anyNegative;
  private final long[] packed;

  /** Cells, by bin: items larger than this have been taken out of it. */
  private final int barredAbove;

  private final int[] unpacked;
  private int unpackedCount;

  public BinLoads(Store store, int[] scope, int[] items, long[] sizes, int[] loads, long firstBin) {
    super(store, scope);
    this.items = items;
    this.sizes = sizes;
    this.loads = loads;
    this.firstBin = firstBin;
    anyNegative = LongStream.of(sizes).anyMatch(size -> size < 0);
    packed = new long[loads.length];
    barredAbove = cells.allocate(loads.length, Long.MAX_VALUE);
    unpacked = new int[items.length];
  }

  @Override
  public boolean propagate() {
    Arrays.fill(packed, 0);
    unpackedCount = 0;
    for (int i = 0; i < items.length; i++) {
      long b = domains.min(items[i]) - firstBin;
      if (!domains.isFixed(items[i])) {
        unpacked[unpackedCount++] = i;
      } else if (b >= 0 && b < loads.length) {
        packed[(int) b] += sizes[i];
      }
    }
    for (int b = 0; b < loads.length; b++) {
      if (!(anyNegative ? revise(b, 0, Long.MAX_VALUE) : reviseForPositiveSizes(b))) {
        return false;
      }
    }
    return true;
  }

  /** Looks at an item that is too large only once, and at no more of the others than it needs. */
  private boolean reviseForPositiveSizes(int b) {
    long room = domains.max(loads[b]) - packed[b];
    int fitting = firstAtMost(room);
    if (room < cells.get(barredAbove + b)) {
      for (int u = firstAtMost(cells.get(barredAbove + b)); u < fitting; u++) {
        meter.charge(8);
        if (!domains.remove(items[unpacked[u]], firstBin + b)) {
          return false;
        }
      }
      cells.set(barredAbove + b, room);
    }
    return revise(
        b,
        fitting,
        fitting == unpackedCount ? 0 : domains.max(loads[b]) + sizes[unpacked[fitting]]);
  }

  private int firstAtMost(long size) {
    if (unpackedCount == 0 || sizes[unpacked[unpackedCount - 1]] > size) {
      return unpackedCount;
    }
    int low = 0;
    for (int high = sizes[unpacked[0]] <= size ? 0 : unpackedCount - 1; low < high; ) {
      int middle = (low + high) >>> 1;
      if (sizes[unpacked[middle]] > size) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /**
   * Sums the candidates from one place on.
   *
   * @param plenty a greatest load past which the bin can do without any one item
   */
  private boolean revise(int b, int from, long plenty) {
    long least = packed[b];
    long most = packed[b];
    int u = from;
    for (; u < unpackedCount && most < plenty; u++) {
      if (domains.contains(items[unpacked[u]], firstBin + b)) {
        least += Math.min(0, sizes[unpacked[u]]);
        most += Math.max(0, sizes[unpacked[u]]);
      }
    }
    meter.charge(8 + 4L * (u - from));
    return domains.narrowTo(loads[b], least, most)
        && (u < unpackedCount || filterItems(b, from, least, most));
  }

  private boolean filterItems(int b, int from, long least, long most) {
    long mayRise = domains.max(loads[b]) - least;
    long mayFall = most - domains.min(loads[b]);
    long bin = firstBin + b;
    for (int u = from; u < unpackedCount && least < most; u++) {
      int x = items[unpacked[u]];
      long size = sizes[unpacked[u]];
      long magnitude = Math.abs(size);
      if (magnitude <= Math.min(mayRise, mayFall)) {
        break;
      }
      meter.charge(5);
      if (domains.contains(x, bin)) {
        boolean barred = magnitude > (size > 0 ? mayRise : mayFall);
        if (!(barred ? domains.remove(x, bin) : domains.assign(x, bin))) {
          return false;
        }
      }
    }
    return true;
  }

  @Override
  public boolean isCostly() {
    return true;
  }
}
