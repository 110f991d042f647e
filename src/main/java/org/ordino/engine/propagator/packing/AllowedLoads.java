package org.ordino.engine.propagator.packing;

import org.ordino.engine.propagator.Propagator;
import org.ordino.engine.propagator.Wake;
import org.ordino.engine.store.Store;
import org.ordino.problem.Domain;

/**
 * Where a placed task starts, and optionally where it ends, the load minus an operand is in a set.
 * This serves the conditions that are not a plain limit.
 */
public final class AllowedLoads extends Propagator {
  private final Tasks tasks;
  private final int operand;
  private final Domain allowed;
  private final boolean atEnds;

  public AllowedLoads(Store store, Tasks tasks, int operand, Domain allowed, boolean atEnds) {
    super(store, tasks.scopeWith(operand));
    this.tasks = tasks;
    this.operand = operand;
    this.allowed = allowed;
    this.atEnds = atEnds;
  }

  @Override
  public boolean propagate() {
    for (int i = 0; i < tasks.count(); i++) {
      if (domains.isFixed(tasks.origins[i])) {
        long origin = domains.min(tasks.origins[i]);
        boolean hasEnd = atEnds && domains.isFixed(tasks.lengths[i]);
        if (!check(origin) || (hasEnd && !check(origin + domains.min(tasks.lengths[i])))) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean check(long time) {
    meter.charge(10L * tasks.count());
    long least = 0;
    long most = 0;
    for (int i = 0; i < tasks.count(); i++) {
      long earliest = domains.min(tasks.origins[i]);
      long latest = domains.max(tasks.origins[i]);
      if (earliest <= time && time < latest + domains.max(tasks.lengths[i])) {
        boolean sure = latest <= time && time < earliest + domains.min(tasks.lengths[i]);
        long lowest = domains.min(tasks.heights[i]);
        long highest = domains.max(tasks.heights[i]);
        least += sure ? lowest : Math.min(0, lowest);
        most += sure ? highest : Math.max(0, highest);
      }
    }
    if (least == most && !allowed.contains(0) && !domains.remove(operand, least)) {
      return false;
    }
    return allowed.countBelow(least - domains.max(operand))
        < allowed.countBelow(most - domains.min(operand) + 1);
  }

  @Override
  public Wake wakesOn() {
    return Wake.BOUND_MOVED;
  }

  @Override
  public boolean isCostly() {
    return true;
  }
}
