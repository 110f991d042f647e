package org.ordino.engine.propagator.arithmetic;

import org.ordino.engine.propagator.IncrementalPropagator;
import org.ordino.engine.propagator.Wake;
import org.ordino.engine.store.Store;

/**
 * {@link LinearRange} for many terms. It keeps the two sums from call to call, and looks for terms
 * to narrow only once the room has become less than the widest of them may be.
 */
public final class LongLinearRange extends IncrementalPropagator {
  private final long[] coefficients;
  private final long low;
  private final long high;
  private final long[] firstWidths;

  // Cells: each term's least and greatest contribution, and the sums of both.
  private final int terms;
  private final int least;
  private final int most;

  /** Cell: no term but the first is wider. That one is often the total, and as wide as the room. */
  private final int widest;

  /** Cell: the terms from the second up to this one are fixed. */
  private final int firstOpen;

  /**
   * Takes the terms by falling width.
   *
   * @param firstWidths no term is ever wider
   */
  public LongLinearRange(
      Store store, int[] scope, long[] coefficients, long[] firstWidths, long low, long high) {
    super(store, scope);
    this.coefficients = coefficients;
    this.firstWidths = firstWidths;
    this.low = low;
    this.high = high;
    terms = cells.allocate(2 * scope.length, 0);
    least = cells.allocate(1, 0);
    most = cells.allocate(1, 0);
    widest = cells.allocate(1, firstWidths[1]);
    firstOpen = cells.allocate(1, 1);
  }

  @Override
  protected boolean update() {
    for (int i = nextChange(); i != NONE; i = nextChange()) {
      read(i);
    }
    while (room() >= 0) {
      if (width(0) <= room() && cells.get(widest) <= room()) {
        return true;
      }
      if (!(width(0) > room() ? narrow(0) : narrowOthers())) {
        return false;
      }
    }
    return false;
  }

  private long room() {
    return Math.min(high - cells.get(least), cells.get(most) - low);
  }

  private long width(int i) {
    return cells.get(terms + 2 * i + 1) - cells.get(terms + 2 * i);
  }

  private void read(int i) {
    long atMin = coefficients[i] * domains.min(scope[i]);
    long atMax = coefficients[i] * domains.max(scope[i]);
    move(terms + 2 * i, least, Math.min(atMin, atMax));
    move(terms + 2 * i + 1, most, Math.max(atMin, atMax));
    meter.charge(8);
  }

  private void move(int term, int sum, long value) {
    long change = value - cells.get(term);
    if (change != 0) {
      cells.set(term, value);
      cells.set(sum, cells.get(sum) + change);
    }
  }

  private boolean narrowOthers() {
    int first = cells.getInt(firstOpen);
    int i = first;
    while (i < scope.length && width(i) == 0) {
      i++;
    }
    cells.set(firstOpen, i);
    long room = room();
    long found = 0;
    for (; i < scope.length && firstWidths[i] > room; i++) {
      if (width(i) > room) {
        if (!narrow(i) || room() < 0) {
          meter.charge(2L * (i - first));
          return false;
        }
        room = room();
      }
      found = Math.max(found, width(i));
    }
    meter.charge(10 + 2L * (i - first));
    cells.set(widest, i < scope.length ? Math.max(found, firstWidths[i]) : found);
    return true;
  }

  private boolean narrow(int i) {
    read(i);
    long step = Math.abs(coefficients[i]);
    long mayRise = high - cells.get(least);
    long mayFall = cells.get(most) - low;
    long up = coefficients[i] > 0 ? mayRise : mayFall;
    long down = coefficients[i] > 0 ? mayFall : mayRise;
    int x = scope[i];
    meter.charge(20);
    if (!domains.narrowTo(
        x,
        domains.max(x) - LinearRange.steps(down, step),
        domains.min(x) + LinearRange.steps(up, step))) {
      return false;
    }
    read(i);
    return true;
  }

  @Override
  public boolean isIdempotent() {
    return true;
  }

  @Override
  public Wake wakesOn() {
    return Wake.BOUND_MOVED;
  }
}
