package org.ordino.engine.propagator.packing;

import java.util.Arrays;
import org.ordino.engine.propagator.IncrementalPropagator;
import org.ordino.engine.propagator.PrecedenceListener;
import org.ordino.engine.propagator.Wake;
import org.ordino.engine.store.Store;

/**
 * Keeps tasks of positive length apart, with a variable for the order of each two. The scope is the
 * origins, the lengths, and then the orders of the tasks (0,1), (0,2), (1,2), (0,3) and so on. An
 * order is 0 if the task of lower number comes first.
 */
public final class OrderedTasks extends IncrementalPropagator {
  private static final long LOWER_FIRST = 1;
  private static final long HIGHER_FIRST = 2;

  private final int count;

  /** By pair, its task of higher number. */
  private final int[] higher;

  public OrderedTasks(Store store, int[] scope, int count) {
    super(store, scope);
    this.count = count;
    higher = new int[scope.length - 2 * count];
    for (int j = 1; j < count; j++) {
      Arrays.fill(higher, pair(0, j), pair(0, j + 1), j);
    }
  }

  private static int pair(int i, int j) {
    return j * (j - 1) / 2 + i;
  }

  @Override
  protected boolean update() {
    for (int position = nextChange(); position != NONE; position = nextChange()) {
      int pair = position - 2 * count;
      if (!(pair < 0
          ? reviseTask(position % count)
          : revisePair(pair - pair(0, higher[pair]), higher[pair]))) {
        return false;
      }
    }
    return true;
  }

  private boolean reviseTask(int task) {
    for (int other = 0; other < count; other++) {
      if (other != task && !revisePair(Math.min(task, other), Math.max(task, other))) {
        return false;
      }
    }
    return true;
  }

  private boolean revisePair(int i, int j) {
    meter.charge(7);
    int order = scope[2 * count + pair(i, j)];
    long sides = domains.bits(order);
    if (sides == (LOWER_FIRST | HIGHER_FIRST)) {
      if (mayLead(i, j)) {
        return mayLead(j, i) || domains.keepBits(order, LOWER_FIRST);
      }
      return domains.keepBits(order, HIGHER_FIRST);
    }
    return sides == LOWER_FIRST ? lead(i, j) : lead(j, i);
  }

  private boolean mayLead(int first, int second) {
    return domains.min(scope[first]) + domains.min(scope[count + first])
        <= domains.max(scope[second]);
  }

  private boolean lead(int first, int second) {
    long start = domains.min(scope[first]);
    long length = domains.min(scope[count + first]);
    long latest = domains.max(scope[second]);
    return domains.setMin(scope[second], start + length)
        && domains.setMax(scope[first], latest - length)
        && domains.setMax(scope[count + first], latest - start);
  }

  @Override
  public void listPrecedences(PrecedenceListener listener) {
    for (int pair = 0; pair < higher.length; pair++) {
      long sides = domains.bits(scope[2 * count + pair]);
      int j = higher[pair];
      int i = pair - pair(0, j);
      if (sides == LOWER_FIRST) {
        listener.precedes(scope[i], domains.min(scope[count + i]), scope[j]);
      } else if (sides == HIGHER_FIRST) {
        listener.precedes(scope[j], domains.min(scope[count + j]), scope[i]);
      }
    }
  }

  @Override
  public Wake wakesOn() {
    return Wake.BOUND_MOVED;
  }
}
