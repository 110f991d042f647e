package org.ordino.engine.propagator.connection;

import org.ordino.engine.propagator.IncrementalPropagator;
import org.ordino.engine.propagator.Projection;
import org.ordino.engine.store.Store;
import org.ordino.problem.Domain;

/**
 * Arc consistency on {@code list[index] = result}, for a long list. The scope is the items, then
 * the index and the result. The index is not wide, and points inside the list.
 */
public final class SelectedItem extends IncrementalPropagator {
  private final long start;
  private final int length;
  private final int index;
  private final int result;
  private final long[] bits;

  /** The result's values that no item has been seen to have. */
  private final long[] missing;

  /** The indexes whose items last gave the result all its values. They outlive backtracking. */
  private final int[] witnesses;

  private int witnessCount;
  private int resumeAt;

  // For a wide result, the bounds of the items seen. For any other, how many values are missing.
  private long least;
  private long most;
  private int missingCount;

  public SelectedItem(Store store, int[] scope, long start) {
    super(store, scope);
    this.start = start;
    length = scope.length - 2;
    index = scope[length];
    result = scope[length + 1];
    bits = new long[domains.indexing(result).words()];
    missing = new long[bits.length];
    witnesses = new int[2 * length];
  }

  @Override
  protected boolean update() {
    if (!dropUnfitItems()) {
      return false;
    }
    if (domains.isFixed(index)
        && !SelectedCell.confine(domains, item(domains.firstIndex(index)), result, bits, meter)) {
      return false;
    }
    return domains.isFixed(result)
        || isSupported()
        || (domains.isWide(result) ? domains.narrowTo(result, least, most) : dropMissing());
  }

  private int item(int at) {
    return scope[(int) (domains.valueAt(index, at) - start)];
  }

  private boolean dropUnfitItems() {
    boolean all = hasChanged(length + 1);
    for (int i = nextChange(); i != NONE; i = nextChange()) {
      if (!all
          && i < length
          && domains.contains(index, start + i)
          && !fits(scope[i])
          && !domains.remove(index, start + i)) {
        return false;
      }
    }
    for (int at = all ? domains.firstIndex(index) : NONE;
        at >= 0;
        at = domains.nextIndex(index, at)) {
      if (!fits(item(at)) && !domains.removeIndex(index, at)) {
        return false;
      }
    }
    return true;
  }

  /** Whether the item shares a value with the result. */
  private boolean fits(int x) {
    meter.charge(8);
    if (domains.isFixed(x)) {
      return domains.contains(result, domains.min(x));
    }
    if (domains.isFixed(result)) {
      return domains.contains(x, domains.min(result));
    }
    if (domains.isWide(result)) {
      return domains.min(x) <= domains.max(result) && domains.min(result) <= domains.max(x);
    }
    Projection.read(domains, x, domains.indexing(result), bits, meter);
    for (int w = 0; w < bits.length; w++) {
      if ((bits[w] & domains.word(result, w)) != 0) {
        return true;
      }
    }
    return false;
  }

  /** Tries the witnesses, and then the other items from where the last search ended. */
  private boolean isSupported() {
    least = Domain.MAX_MAGNITUDE;
    most = -Domain.MAX_MAGNITUDE;
    missingCount = domains.size(result);
    for (int w = 0; w < missing.length; w++) {
      missing[w] = domains.word(result, w);
    }
    int earlier = Math.min(length, witnessCount);
    witnessCount = 0;
    for (int k = 0; k < earlier; k++) {
      if (domains.hasIndex(index, witnesses[k]) && completes(witnesses[k])) {
        return true;
      }
    }
    for (int left = domains.size(index); left > 0; left--) {
      int next = domains.nextIndex(index, resumeAt);
      resumeAt = next < 0 ? domains.firstIndex(index) : next;
      if (completes(resumeAt)) {
        return true;
      }
    }
    return false;
  }

  /** Takes in one item's values, and tells whether the result now has support throughout. */
  private boolean completes(int at) {
    int x = item(at);
    meter.charge(8);
    if (domains.isWide(result)) {
      long low = Math.max(domains.min(x), domains.min(result));
      long high = Math.min(domains.max(x), domains.max(result));
      if (low < least || high > most) {
        least = Math.min(least, low);
        most = Math.max(most, high);
        witnesses[witnessCount++] = at;
      }
      return least == domains.min(result) && most == domains.max(result);
    }
    int before = missingCount;
    if (domains.isFixed(x)) {
      int v = domains.indexing(result).index(domains.min(x));
      if (v >= 0) {
        cover(v >> 6, 1L << v);
      }
    } else {
      Projection.read(domains, x, domains.indexing(result), bits, meter);
      for (int w = 0; w < bits.length; w++) {
        cover(w, bits[w]);
      }
    }
    if (missingCount < before) {
      witnesses[witnessCount++] = at;
    }
    return missingCount == 0;
  }

  private void cover(int w, long values) {
    missingCount -= Long.bitCount(missing[w] & values);
    missing[w] &= ~values;
  }

  private boolean dropMissing() {
    for (int w = 0; w < missing.length; w++) {
      bits[w] = ~missing[w];
    }
    return domains.keep(result, bits);
  }
}
