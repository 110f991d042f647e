package org.ordino.engine.propagator.counting;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ordino.engine.propagator.IncrementalPropagator;
import org.ordino.engine.propagator.Projection;
import org.ordino.engine.store.Indexing;
import org.ordino.engine.store.Store;

/**
 * Counts several values at once, each as {@link CountInSet} would. A call pays for the values that
 * left a domain since the last one, not for those that stayed.
 */
public final class Occurrences extends IncrementalPropagator {
  private final Indexing values;
  private final int[] totals;
  private final int length;
  private final int words;
  private final long[] bits;

  /** The value that each total counts, in the order of the scope. */
  private final int[] countedBy;

  /** The values whose counts or totals have changed. */
  private final long[] due;

  private final OpenPositions open;

  /** By position, the counted values that its variable had at the last call. */
  private final int seen;

  /** By value, the variables fixed to it. */
  private final int sure;

  /** By value, the open positions that still have it. */
  private final int candidates;

  /**
   * The scope is the counted variables, then the totals.
   *
   * @param totals by index of {@code values}, the variable that counts it, or -1 at a hole
   */
  public Occurrences(Store store, int[] scope, int length, Indexing values, int[] totals) {
    super(store, scope);
    this.values = values;
    this.totals = totals;
    this.length = length;
    words = values.words();
    bits = new long[words];
    open = new OpenPositions(cells, length);
    due = new long[words];
    countedBy = IntStream.range(0, totals.length).filter(v -> totals[v] >= 0).toArray();
    sure = cells.allocate(totals.length, 0);
    candidates = cells.allocate(totals.length, length);
    seen = cells.allocate(length * words, -1L);
    for (int i = 1; i <= length; i++) {
      cells.set(seen + i * words - 1, -1L >>> -values.capacity());
    }
  }

  @Override
  protected boolean update() {
    for (int i = nextChange(); i != NONE; i = nextChange()) {
      if (i >= length) {
        makeDue(countedBy[i - length]);
      } else if (open.contains(i) && recount(i)) {
        open.close(i);
      }
    }
    int count = open.count();
    for (int w = 0; w < words; w++) {
      for (; due[w] != 0; due[w] &= due[w] - 1) {
        int v = (w << 6) + Long.numberOfTrailingZeros(due[w]);
        meter.charge(8);
        if (totals[v] >= 0 && !enforce(v, count)) {
          return false;
        }
      }
    }
    return true;
  }

  private void makeDue(int v) {
    if (v >= 0) {
      due[v >> 6] |= 1L << v;
    }
  }

  /** Brings the counts up to date with one position, and tells whether it is fixed. */
  private boolean recount(int i) {
    int x = scope[i];
    boolean fixed = domains.isFixed(x);
    if (fixed) {
      Arrays.fill(bits, 0);
      int v = values.index(domains.min(x));
      if (v >= 0) {
        cells.set(sure + v, cells.get(sure + v) + 1);
        makeDue(v);
      }
    } else {
      Projection.read(domains, x, values, bits, meter);
      if (domains.isWide(x)) {
        // A bound may have reached a value that could not be removed before.
        makeDue(values.index(domains.min(x)));
        makeDue(values.index(domains.max(x)));
      }
    }
    for (int w = 0, cell = seen + i * words; w < words; w++, cell++) {
      long gone = cells.get(cell) & ~bits[w];
      if (gone != 0) {
        cells.set(cell, bits[w]);
        due[w] |= gone;
        meter.charge(4L * Long.bitCount(gone));
        for (; gone != 0; gone &= gone - 1) {
          int counter = candidates + (w << 6) + Long.numberOfTrailingZeros(gone);
          cells.set(counter, cells.get(counter) - 1);
        }
      }
    }
    return fixed;
  }

  private boolean enforce(int v, int count) {
    long least = cells.get(sure + v);
    long most = least + cells.get(candidates + v);
    if (!domains.narrowTo(totals[v], least, most)) {
      return false;
    }
    boolean noMore = domains.max(totals[v]) == least;
    if (least == most || (!noMore && domains.min(totals[v]) < most)) {
      return true;
    }
    long value = values.value(v);
    meter.charge(5L * count);
    for (int k = 0; k < count; k++) {
      int x = scope[open.get(k)];
      if ((cells.get(seen + open.get(k) * words + (v >> 6)) >>> v & 1) != 0
          && !(noMore ? domains.remove(x, value) : domains.assign(x, value))) {
        return false;
      }
    }
    return true;
  }
}
