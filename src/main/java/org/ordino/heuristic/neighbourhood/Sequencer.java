package org.ordino.heuristic.neighbourhood;

import java.util.Arrays;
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
  static final int PICK = Integer.getInteger("pick", 0);
  static final int GUIDE = Integer.getInteger("guide", 0);
  static final int OFF = Integer.getInteger("off", 0);
  static final double NOISE = Double.parseDouble(System.getProperty("noise", "0"));

  private final Search search;
  private final Domains domains;
  private final Schedule schedule;
  private final Precedences precedences;
  private final int[] attributes;

  /** By resource: its tasks, as last sorted. */
  private final int[][] lines;

  /** By variable: 1 plus the failures of decisions on its task. */
  private final double[] weights;

  // Of the tasks of the resource in hand.
  private final long[] starts;
  private final long[] ends;
  private final long[] latest;
  private final long[] heights;
  private final int[] running;

  private boolean active;
  private @Nullable Pair urgent;
  private double urgency;
  private @Nullable Pair lastTaken;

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
    weights = new double[search.graph().variableCount()];
    Arrays.fill(weights, 1);
    starts = new long[resources.stream().mapToInt(Resource::size).max().orElse(0)];
    ends = new long[starts.length];
    latest = new long[starts.length];
    heights = new long[starts.length];
    running = new int[starts.length];
    search.hooks().addDecider(this);
    search.events().onFailure((constraint, variable) -> blameLastPair());
  }

  void setActive(boolean deciding) {
    active = deciding && OFF == 0;
    lastTaken = null;
    if (deciding && PICK == 3) {
      for (int x : schedule.starts()) weights[x] = 1 + (weights[x] - 1) * 0.9;
    }
  }

  private void blameLastPair() {
    if (lastTaken != null) {
      weights[lastTaken.first]++;
      weights[lastTaken.second]++;
    }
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
    lastTaken = null;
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
    int x = resource.starts()[a];
    int y = resource.starts()[b];
    double score =
        switch (PICK) {
          case 0 -> Math.sqrt(aFirst * bFirst);
          case 1 -> Math.max(aFirst, bFirst);
          case 2, 3 -> (aFirst + bFirst) / (weights[x] + weights[y]);
          case 4 -> starts[b];
          default -> Math.max(aFirst, bFirst) / (weights[x] + weights[y]);
        };
    search.meter().charge(15);
    if (urgent == null || score < urgency) {
      urgency = score;
      boolean ab = aFirst * (1 + NOISE * (search.random().nextDouble() - 0.5)) >= bFirst;
      if (GUIDE == 1) ab = search.guideValue(x) < search.guideValue(y);
      urgent =
          ab
              ? new Pair(x, y, ends[a] - starts[a], ends[b] - starts[b])
              : new Pair(y, x, ends[b] - starts[b], ends[a] - starts[a]);
    }
  }

  /** Too many run together, though any two could. The pair with most slack is put in order. */
  private boolean considerCrowd(Resource resource, int count) {
    int first = -1;
    int second = -1;
    double most = -1;
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < count; j++) {
        int a = running[i];
        int b = running[j];
        double slack = latest[b] - ends[a];
        if (slack < 0) continue;
        if (NOISE > 0) slack = (slack + 1) * (1 + NOISE * (search.random().nextDouble() - 0.5));
        if (a != b
            && slack > most
            && !precedences.forbids(
                resource.starts()[a], resource.starts()[b], ends[a] - starts[a])) {
          first = a;
          second = b;
          most = slack;
        }
      }
    }
    search.meter().charge(4L * count * count);
    if (first < 0) return false;
    double score =
        PICK == 4
            ? starts[running[count - 1]]
            : PICK < 2
                ? most
                : 2
                    * most
                    / (weights[resource.starts()[first]] + weights[resource.starts()[second]]);
    if (urgent == null || score < urgency) {
      urgency = score;
      long length = ends[first] - starts[first];
      urgent = new Pair(resource.starts()[first], resource.starts()[second], length, 1 - length);
    }
    return true;
  }

  /** The second starts a gap after the first, or else the first starts another gap after it. */
  private final class Pair implements Decision.Alternative {
    final int first;
    final int second;
    private final long gap;
    private final long otherGap;

    Pair(int first, int second, long gap, long otherGap) {
      this.first = first;
      this.second = second;
      this.gap = gap;
      this.otherGap = otherGap;
    }

    @Override
    public boolean take(boolean tried) {
      lastTaken = this;
      precedences.add(tried ? first : second, tried ? second : first, tried ? gap : otherGap);
      return true;
    }
  }
}
