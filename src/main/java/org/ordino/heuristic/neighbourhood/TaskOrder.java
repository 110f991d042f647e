package org.ordino.heuristic.neighbourhood;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.ordino.heuristic.structure.Resource;
import org.ordino.heuristic.structure.Schedule;
import org.ordino.search.Search;

/**
 * Relaxes a schedule to the order of its tasks, a partial order schedule (Policella et al. 2004;
 * Godard, Laborie and Nuijten 2005). Tasks that are not freed may then shift, but not overtake.
 */
final class TaskOrder {
  private final Search search;
  private final Schedule schedule;
  private final Precedences precedences;
  private final Sequencer sequencer;
  private final ValueSort tasks;
  private final BitSet isTask = new BitSet();
  private final BitSet kept = new BitSet();

  /** While chaining: the tasks that last held some of the resource, and how much each holds. */
  private final int[] holders;

  private final long[] held;

  TaskOrder(Search search) {
    this.search = search;
    schedule = Schedule.of(search.engine().network());
    precedences = new Precedences(search);
    sequencer = new Sequencer(search, schedule, precedences);
    tasks = new ValueSort(schedule.starts(), search.meter());
    IntStream.of(schedule.starts()).forEach(isTask::set);
    schedule.lags().forEach(lag -> precedences.add(lag.earlier(), lag.later(), lag.gap()));
    holders = new int[schedule.resources().stream().mapToInt(Resource::size).max().orElse(0)];
    held = new long[holders.length];
  }

  boolean isTask(int x) {
    return isTask.get(x);
  }

  /** Until the next {@link #keep}, tasks are variables like any other. */
  void rest() {
    precedences.sweepIn(new int[0]);
    sequencer.setActive(false);
  }

  /** Keeps the order, the lengths and the heights of the members that are not freed. */
  boolean keep(long[] solution, int[] members, BitSet freed) {
    kept.clear();
    IntStream.of(members).forEach(kept::set);
    kept.andNot(freed);
    precedences.sweepIn(tasks.by(solution));
    sequencer.setActive(true);
    for (int r = 0; r < schedule.resources().size(); r++) {
      Resource resource = schedule.resources().get(r);
      int[] line = sequencer.byStart(r, x -> solution[x]);
      for (int task : line) {
        if (kept.get(resource.starts()[task]) && !keepAttributes(resource, task, solution)) {
          return false;
        }
      }
      if (resource.hasRows()) {
        orderWithinRows(resource, line, solution);
      } else {
        chain(resource, line, solution);
      }
    }
    return true;
  }

  private boolean keepAttributes(Resource resource, int task, long[] solution) {
    return keepAmount(resource.lengths()[task], solution)
        && keepAmount(resource.heights()[task], solution)
        && (!resource.hasRows() || keepAmount(resource.rows()[task], solution));
  }

  private boolean keepAmount(Resource.Amount amount, long[] solution) {
    return amount.variable() < 0 || search.domains().assign(amount.variable(), amount.in(solution));
  }

  /** Each task takes its height from tasks that have ended, and comes after those. */
  private void chain(Resource resource, int[] line, long[] solution) {
    long unused = resource.capacity().in(solution);
    int count = 0;
    for (int task : line) {
      int x = resource.starts()[task];
      long height = resource.heights()[task].in(solution);
      if (!kept.get(x) || height <= 0 || resource.lengths()[task].in(solution) <= 0) {
        continue;
      }
      long needed = height - Math.min(height, unused);
      unused -= height - needed;
      while (needed > 0) {
        int giver = earliestToEnd(resource, count, solution);
        if (giver < 0 || end(resource, holders[giver], solution) > solution[x]) {
          break;
        }
        order(resource, holders[giver], task, solution);
        long given = Math.min(needed, held[giver]);
        needed -= given;
        held[giver] -= given;
        if (held[giver] == 0) {
          holders[giver] = holders[--count];
          held[giver] = held[count];
        }
      }
      holders[count] = task;
      held[count++] = height;
    }
  }

  private int earliestToEnd(Resource resource, int count, long[] solution) {
    int best = -1;
    for (int i = 0; i < count; i++) {
      if (best < 0
          || end(resource, holders[i], solution) < end(resource, holders[best], solution)) {
        best = i;
      }
    }
    search.meter().charge(10 + 5L * count);
    return best;
  }

  /** Each box follows the earlier ones that share a row with it, back to one that covers it. */
  private void orderWithinRows(Resource resource, int[] line, long[] solution) {
    for (int i = 0; i < line.length; i++) {
      int box = line[i];
      long low = resource.rows()[box].in(solution);
      long high = low + resource.heights()[box].in(solution);
      boolean covered = !kept.get(resource.starts()[box]);
      for (int j = i - 1; j >= 0 && !covered; j--) {
        int other = line[j];
        long otherLow = resource.rows()[other].in(solution);
        long otherHigh = otherLow + resource.heights()[other].in(solution);
        search.meter().charge(6);
        if (kept.get(resource.starts()[other])
            && otherLow < high
            && low < otherHigh
            && end(resource, other, solution) <= solution[resource.starts()[box]]) {
          order(resource, other, box, solution);
          covered = otherLow <= low && high <= otherHigh;
        }
      }
    }
  }

  private static long end(Resource resource, int task, long[] solution) {
    return solution[resource.starts()[task]] + resource.lengths()[task].in(solution);
  }

  private void order(Resource resource, int first, int second, long[] solution) {
    precedences.add(
        resource.starts()[first],
        resource.starts()[second],
        resource.lengths()[first].in(solution));
  }

  /**
   * Forbids that some freed task follows one that ends just as it starts, so that the schedule must
   * change. False if there is no such pair.
   */
  boolean disturb(long[] solution, BitSet freed) {
    int pairs = 0;
    int first = -1;
    int second = -1;
    for (Resource resource : schedule.resources()) {
      for (int task = 0; task < resource.size(); task++) {
        int x = resource.starts()[task];
        for (int other = 0; freed.get(x) && other < resource.size(); other++) {
          int y = resource.starts()[other];
          search.meter().charge(3);
          if (solution[y] < solution[x]
              && end(resource, other, solution) == solution[x]
              && search.random().nextInt(++pairs) == 0) {
            first = y;
            second = x;
          }
        }
      }
    }
    if (pairs > 0) {
      precedences.add(second, first, solution[first] - solution[second] + 1);
    }
    return pairs > 0;
  }
}
