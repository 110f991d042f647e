package org.ordino.engine.propagator.counting;

import org.ordino.engine.propagator.Propagator;
import org.ordino.engine.store.Store;
import org.ordino.problem.Domain;

/**
 * The last variable is the number of the others that equal the last but one, the value. A value
 * that cannot occur often enough, or seldom enough, is removed; once one is left, it is counted as
 * a constant would be.
 */
public final class CountOfVariable extends Propagator {
  private final int length;
  private final int value;
  private final int total;
  private int sure;
  private int possible;

  public CountOfVariable(Store store, int[] scope) {
    super(store, scope);
    length = scope.length - 2;
    value = scope[length];
    total = scope[length + 1];
  }

  @Override
  public boolean propagate() {
    if (domains.isFixed(value)) {
      return countFixed(domains.min(value));
    }
    if (domains.isWide(value)) {
      return domains.min(total) == 0 || narrowToHull();
    }
    int least = length;
    int most = 0;
    for (int at = domains.firstIndex(value); at >= 0; at = domains.nextIndex(value, at)) {
      tally(domains.valueAt(value, at));
      if (sure <= domains.max(total) && possible >= domains.min(total)) {
        least = Math.min(least, sure);
        most = Math.max(most, possible);
      } else if (!domains.removeIndex(value, at)) {
        return false;
      }
    }
    return domains.narrowTo(total, least, most);
  }

  private boolean narrowToHull() {
    long least = Domain.MAX_MAGNITUDE;
    long most = -Domain.MAX_MAGNITUDE;
    for (int i = 0; i < length; i++) {
      least = Math.min(least, domains.min(scope[i]));
      most = Math.max(most, domains.max(scope[i]));
    }
    return domains.narrowTo(value, least, most);
  }

  private void tally(long counted) {
    meter.charge(4L * length);
    sure = 0;
    possible = 0;
    for (int i = 0; i < length; i++) {
      if (domains.contains(scope[i], counted)) {
        possible++;
        sure += domains.isFixed(scope[i]) ? 1 : 0;
      }
    }
  }

  private boolean countFixed(long counted) {
    tally(counted);
    if (!domains.narrowTo(total, sure, possible)) {
      return false;
    }
    boolean noMore = domains.max(total) == sure;
    if (noMore || domains.min(total) == possible) {
      for (int i = 0; i < length; i++) {
        int x = scope[i];
        if (!domains.isFixed(x)
            && domains.contains(x, counted)
            && !(noMore ? domains.remove(x, counted) : domains.assign(x, counted))) {
          return false;
        }
      }
    }
    return true;
  }
}
