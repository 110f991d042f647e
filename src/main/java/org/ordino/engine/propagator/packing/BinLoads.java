package org.ordino.engine.propagator.packing;

import java.util.Arrays;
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
  private final long[] least;
  private final long[] most;
  private final int[] unpacked;
  private int unpackedCount;

  public BinLoads(Store store, int[] scope, int[] items, long[] sizes, int[] loads, long firstBin) {
    super(store, scope);
    this.items = items;
    this.sizes = sizes;
    this.loads = loads;
    this.firstBin = firstBin;
    least = new long[loads.length];
    most = new long[loads.length];
    unpacked = new int[items.length];
  }

  @Override
  public boolean propagate() {
    Arrays.fill(least, 0);
    Arrays.fill(most, 0);
    unpackedCount = 0;
    for (int i = 0; i < items.length; i++) {
      if (domains.isFixed(items[i])) {
        add(least, domains.min(items[i]), sizes[i]);
        add(most, domains.min(items[i]), sizes[i]);
      } else {
        unpacked[unpackedCount++] = i;
        addToCandidateBins(sizes[i] > 0 ? most : least, items[i], sizes[i]);
      }
    }
    for (int b = 0; b < loads.length; b++) {
      if (!domains.narrowTo(loads[b], least[b], most[b]) || !filterItems(b)) {
        return false;
      }
    }
    return true;
  }

  private void add(long[] totals, long bin, long size) {
    if (bin >= firstBin && bin - firstBin < totals.length) {
      totals[(int) (bin - firstBin)] += size;
    }
  }

  private void addToCandidateBins(long[] totals, int x, long size) {
    if (domains.isWide(x)) {
      meter.charge(10L * totals.length);
      for (int b = 0; b < totals.length; b++) {
        totals[b] += domains.contains(x, firstBin + b) ? size : 0;
      }
      return;
    }
    meter.charge(3L * domains.size(x));
    for (int index = domains.firstIndex(x); index >= 0; index = domains.nextIndex(x, index)) {
      add(totals, domains.valueAt(x, index), size);
    }
  }

  private boolean filterItems(int b) {
    long mayRise = domains.max(loads[b]) - least[b];
    long mayFall = most[b] - domains.min(loads[b]);
    long bin = firstBin + b;
    for (int u = 0; u < unpackedCount && least[b] < most[b]; u++) {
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
