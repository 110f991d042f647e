package org.ordino.engine.propagator.packing;

import java.util.Arrays;
import org.ordino.engine.propagator.Propagator;
import org.ordino.engine.propagator.Wake;
import org.ordino.engine.store.Store;
import org.ordino.problem.Domain;

/**
 * Keeps the load of some tasks at most {@code capacity + offset} at every time. It builds the least
 * load that each stretch of time is sure to have, and keeps tasks off the stretches that have no
 * room.
 */
public final class TimeTable extends Propagator {
  private static final long NEVER = Domain.MAX_MAGNITUDE;

  private final Tasks tasks;
  private final int capacity;
  private final long offset;

  // The bounds that the profile was built from.
  private final long[] earliest;
  private final long[] latest;
  private final long[] shortest;
  private final long[] lowest;

  /** Event 2i is where task i starts to count, and 2i + 1 where it stops. */
  private final KeyOrder events;

  // Stretch s runs from times[s] up to times[s + 1].
  private final long[] times;
  private final long[] loads;

  /** By task: its bounds are those on which it last found nothing to prune, under this profile. */
  private final boolean[] settled;

  private long peak;
  private int stretchCount;
  private long limit;

  public TimeTable(Store store, int[] scope, Tasks tasks, int capacity, long offset) {
    super(store, scope);
    this.tasks = tasks;
    this.capacity = capacity;
    this.offset = offset;
    int count = tasks.count();
    earliest = new long[count];
    latest = new long[count];
    shortest = new long[count];
    lowest = new long[count];
    settled = new boolean[count];
    events = new KeyOrder(2 * count);
    times = new long[2 * count + 2];
    loads = new long[2 * count + 1];
  }

  @Override
  public boolean propagate() {
    meter.charge(6L * earliest.length);
    if (readTasks() || stretchCount == 0) {
      meter.charge(10L * earliest.length);
      peak = buildProfile();
      Arrays.fill(settled, false);
    }
    if (!domains.setMin(capacity, peak - offset)) {
      return false;
    }
    if (limit != domains.max(capacity) + offset) {
      limit = domains.max(capacity) + offset;
      Arrays.fill(settled, false);
    }
    for (int i = 0; i < earliest.length; i++) {
      if (!settled[i] && !narrowTask(i)) {
        return false;
      }
    }
    return true;
  }

  private boolean narrowTask(int i) {
    meter.charge(8);
    if (lowest[i] > 0 && peak + lowest[i] > limit && !(narrowOrigin(i) && narrowLength(i))) {
      return false;
    }
    settled[i] =
        earliest[i] == domains.min(tasks.origins[i])
            && latest[i] == domains.max(tasks.origins[i])
            && tasks.hasFixedShape(i, domains);
    return narrowHeight(i);
  }

  /**
   * A task counts where it is sure to run or, if its height may be negative, wherever it may run.
   * Returns whether the profile has changed.
   */
  private boolean readTasks() {
    boolean changed = false;
    for (int i = 0; i < earliest.length; i++) {
      long first = domains.min(tasks.origins[i]);
      long last = domains.max(tasks.origins[i]);
      long length = domains.min(tasks.lengths[i]);
      long height = domains.min(tasks.heights[i]);
      long from = height < 0 ? first : last;
      long to = height < 0 ? last + domains.max(tasks.lengths[i]) : first + length;
      boolean counts = from < to || events.keys[2 * i] < events.keys[2 * i + 1];
      changed |=
          counts
              && (from != events.keys[2 * i]
                  || to != events.keys[2 * i + 1]
                  || height != lowest[i]);
      settled[i] &=
          first == earliest[i]
              && last == latest[i]
              && length == shortest[i]
              && height == lowest[i]
              && tasks.hasFixedShape(i, domains);
      earliest[i] = first;
      latest[i] = last;
      shortest[i] = length;
      lowest[i] = height;
      events.keys[2 * i] = from;
      events.keys[2 * i + 1] = to;
    }
    return changed;
  }

  /**
   * Returns the greatest load. Stretches of equal load stay apart, so a task's own are whole ones.
   */
  private long buildProfile() {
    events.sort(meter);
    int last = 0;
    times[0] = -NEVER;
    long greatest = 0;
    for (int event : events.items) {
      long height = lowest[event >> 1];
      if (height != 0 && events.keys[event & ~1] < events.keys[event | 1]) {
        if (events.keys[event] > times[last]) {
          greatest = Math.max(greatest, loads[last]);
          loads[last + 1] = loads[last];
          times[++last] = events.keys[event];
        }
        loads[last] += (event & 1) == 0 ? height : -height;
      }
    }
    stretchCount = last + 1;
    times[stretchCount] = NEVER;
    return greatest;
  }

  private int stretchAt(long time) {
    meter.charge(15);
    int found = Arrays.binarySearch(times, 0, stretchCount, time);
    return found >= 0 ? found : -found - 2;
  }

  private boolean hasNoRoom(int stretch, int task) {
    meter.charge(2);
    return loads[stretch] + lowest[task] > limit
        && !(latest[task] <= times[stretch] && times[stretch] < earliest[task] + shortest[task]);
  }

  private boolean narrowOrigin(int i) {
    long length = shortest[i];
    if (length <= 0 || earliest[i] == latest[i]) {
      return true;
    }
    long first = earliest[i];
    for (int s = stretchAt(first); first <= latest[i] && times[s] < first + length; s++) {
      if (hasNoRoom(s, i)) {
        first = times[s + 1];
      }
    }
    long last = latest[i];
    for (int s = stretchAt(last + length - 1); last >= first && times[s + 1] > last; s--) {
      if (hasNoRoom(s, i)) {
        last = times[s] - length;
      }
    }
    return domains.narrowTo(tasks.origins[i], first, last);
  }

  private boolean narrowLength(int i) {
    if (domains.isFixed(tasks.lengths[i])) {
      return true;
    }
    long end = earliest[i] + domains.max(tasks.lengths[i]);
    for (int s = stretchAt(latest[i]); times[s] < end; s++) {
      if (hasNoRoom(s, i)) {
        return domains.setMax(tasks.lengths[i], Math.max(times[s], latest[i]) - earliest[i]);
      }
    }
    return true;
  }

  private boolean narrowHeight(int i) {
    long end = earliest[i] + shortest[i];
    if (latest[i] >= end || domains.isFixed(tasks.heights[i])) {
      return true;
    }
    long highest = -NEVER;
    for (int s = stretchAt(latest[i]); times[s] < end; s++) {
      meter.charge(2);
      highest = Math.max(highest, loads[s]);
    }
    return domains.setMax(tasks.heights[i], limit - highest + lowest[i]);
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
