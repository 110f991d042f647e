package org.ordino.heuristic.neighbourhood;

import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordino.engine.store.Domains;
import org.ordino.heuristic.structure.Resource;
import org.ordino.heuristic.structure.Schedule;
import org.ordino.search.Decision;
import org.ordino.search.Hooks;
import org.ordino.search.Search;

/**
 * Completes a partial order schedule by posting precedences (Smith and Cheng 1993). It looks at the
 * schedule in which every task starts as early as it can. While that overloads a resource, it
 * branches on the order of two of the tasks involved; once it does not, it takes that schedule
 * whole.
 */
final class Sequencer implements Hooks.Decider {

  private final Search search;
  private final Domains domains;
  private final Schedule schedule;
  private final Precedences precedences;
  private final int[] attributes;

  /** By resource: its tasks, as last sorted. */
  private final int[][] lines;

  // Of the tasks of the resource in hand.
  private final long[] starts;
  private final long[] ends;
  private final long[] latest;
  private final long[] heights;
  private final int[] running;

  private boolean active;
  private @Nullable Pair urgent;
  private double leastSlack;

  Sequencer(Search search, Schedule schedule, Precedences precedences) {
    this.search = search;
    this.schedule = schedule;
    this.precedences = precedences;
    domains = search.domains();
    List<Resource> resources = schedule.resources();
    attributes =
        resources.stream()
            .flatMapToInt(each -> IntStream.range(0, each.size()).flatMap(each::attributes))
            .distinct()
            .toArray();
    lines =
        resources.stream()
            .map(each -> IntStream.range(0, each.size()).toArray())
            .toArray(int[][]::new);

    starts = new long[resources.stream().mapToInt(Resource::size).max().orElse(0)];
    ends = new long[starts.length];
    latest = new long[starts.length];
    heights = new long[starts.length];
    running = new int[starts.length];
    search.hooks().addDecider(this);
  }

  void setActive(boolean deciding) {
    active = deciding;
  }

  /** The tasks of a resource in order of a time of their starts. The same array each time. */
  int[] byStart(int r, IntToLongFunction time) {
    int[] variables = schedule.resources().get(r).starts();
    int[] line = lines[r];
    int moves = 0;
    for (int i = 0; i < line.length; i++) {
      int task = line[i];
      starts[task] = time.applyAsLong(variables[task]);
      int place = i;
      for (; place > 0 && starts[line[place - 1]] > starts[task]; place--, moves++) {
        line[place] = line[place - 1];
      }
      line[place] = task;
    }
    search.meter().charge(6L * line.length + 2L * moves);
    return line;
  }

  @Override
  public boolean decide(Decision decision) {
    if (!active) {
      return false;
    }
    int attribute = openAttribute();
    if (attribute >= 0) {
      return decideAttribute(attribute, decision);
    }
    urgent = null;
    for (int r = 0; r < lines.length; r++) {
      if (!findOverloads(r)) {
        decision.choose(tried -> false);
        return true;
      }
    }
    if (urgent != null) {
      decision.choose(urgent);
      return true;
    }
    for (int x : schedule.starts()) {
      if (!domains.isFixed(x)) {
        decision.choose(tried -> tried && startAllEarliest());
        return true;
      }
    }
    return false;
  }

  private int openAttribute() {
    int chosen = -1;
    int open = 0;
    for (int x : attributes) {
      if (!domains.isFixed(x) && search.random().nextInt(++open) == 0) {
        chosen = x;
      }
    }
    search.meter().charge(2L * attributes.length + 5L * open);
    return chosen;
  }

  private boolean decideAttribute(int x, Decision decision) {
    if (domains.isWide(x)) {
      return false;
    }
    int index = domains.firstIndex(x);
    for (int skipped = search.random().nextInt(domains.size(x)); skipped > 0; skipped--) {
      index = domains.nextIndex(x, index);
    }
    decision.assign(x, index);
    return true;
  }

  private boolean startAllEarliest() {
    search.meter().charge(20L * schedule.starts().length);
    for (int x : schedule.starts()) {
      domains.assign(x, domains.min(x));
    }
    return true;
  }

  /** Considers each overload of the earliest schedule. False if one cannot be mended. */
  private boolean findOverloads(int r) {
    Resource resource = schedule.resources().get(r);
    long capacity = resource.capacity().max(domains);
    int count = 0;
    for (int task : byStart(r, domains::min)) {
      ends[task] = starts[task] + resource.lengths()[task].min(domains);
      heights[task] = resource.heights()[task].min(domains);
      if (ends[task] <= starts[task] || heights[task] <= 0) {
        continue;
      }
      latest[task] = domains.max(resource.starts()[task]);
      long load = heights[task];
      int left = 0;
      for (int i = 0; i < count; i++) {
        if (ends[running[i]] > starts[task]) {
          load += heights[running[i]];
          running[left++] = running[i];
        }
      }
      count = left;
      running[count++] = task;
      search.meter().charge(8 + 3L * count);
      if ((load > capacity || resource.hasRows()) && !considerOverload(resource, count, capacity)) {
        return false;
      }
      // On a cumulative resource, mending the first overload changes those after it.
      if (load > capacity && capacity > 1 && !resource.hasRows()) {
        return true;
      }
    }
    return true;
  }

  /** The last of the running tasks has just started. */
  private boolean considerOverload(Resource resource, int count, long capacity) {
    int task = running[count - 1];
    boolean paired = resource.hasRows();
    for (int i = 0; i < count - 1; i++) {
      int other = running[i];
      if (resource.hasRows()
          ? shareRow(resource, task, other)
          : heights[task] + heights[other] > capacity) {
        considerExclusive(resource, other, task);
        paired = true;
      }
    }
    return paired || considerCrowd(resource, count);
  }

  private boolean shareRow(Resource resource, int task, int other) {
    long low = resource.rows()[task].min(domains);
    long otherLow = resource.rows()[other].min(domains);
    return low < otherLow + heights[other] && otherLow < low + heights[task];
  }

  /** Two tasks that cannot run together. The order that leaves more slack is tried first. */
  private void considerExclusive(Resource resource, int a, int b) {
    double aFirst = (double) Math.max(0, latest[b] - ends[a] + 1);
    double bFirst = (double) Math.max(0, latest[a] - ends[b] + 1);
    int first = aFirst >= bFirst ? a : b;
    int second = aFirst >= bFirst ? b : a;
    search.meter().charge(15);
    consider(resource, first, second, ends[second] - starts[second], Math.sqrt(aFirst * bFirst));
  }

  /** Too many run together, though any two could. The pair with most slack is put in order. */
  private boolean considerCrowd(Resource resource, int count) {
    int first = -1;
    int second = -1;
    long most = -1;
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < count; j++) {
        int a = running[i];
        int b = running[j];
        if (a != b
            && latest[b] - ends[a] > most
            && !precedences.forbids(
                resource.starts()[a], resource.starts()[b], ends[a] - starts[a])) {
          first = a;
          second = b;
          most = latest[b] - ends[a];
        }
      }
    }
    search.meter().charge(4L * count * count);
    if (first >= 0) {
      consider(resource, first, second, 1 - (ends[first] - starts[first]), (double) most);
    }
    return first >= 0;
  }

  /**
   * Keeps the pair with least slack of all. If it is refuted, the first starts a gap after the
   * second.
   */
  private void consider(Resource resource, int first, int second, long otherGap, double slack) {
    if (urgent == null || slack < leastSlack) {
      leastSlack = slack;
      urgent =
          new Pair(
              precedences,
              resource.starts()[first],
              resource.starts()[second],
              ends[first] - starts[first],
              otherGap);
    }
  }

  private record Pair(Precedences precedences, int first, int second, long gap, long otherGap)
      implements Decision.Alternative {
    @Override
    public boolean take(boolean tried) {
      precedences.add(tried ? first : second, tried ? second : first, tried ? gap : otherGap);
      return true;
    }
  }
}
