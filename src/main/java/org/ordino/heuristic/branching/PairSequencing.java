package org.ordino.heuristic.branching;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordino.engine.compile.TaskPair;
import org.ordino.engine.store.Cells;
import org.ordino.engine.store.Domains;
import org.ordino.heuristic.statistic.WorkTurns;
import org.ordino.heuristic.structure.Slopes;
import org.ordino.search.Bisection;
import org.ordino.search.Branch;
import org.ordino.search.Decision;
import org.ordino.search.Hooks;
import org.ordino.search.Plan;
import org.ordino.search.Search;

/**
 * Decides the order of two tasks at a time, before any start, so that the size of the tree does not
 * depend on the unit of time. It takes the pair with the least slack (Smith and Cheng 1993) over
 * the summed weight of its tasks (Grimes and Hebrard 2015). Once all are in order, each task is
 * tried at its best bound.
 */
public final class PairSequencing implements Hooks.Decider {
  private final Search search;
  private final Domains domains;
  private final Cells cells;
  private final Slopes slopes;
  private final Bisection bisection;
  private final BooleanSupplier hasTurn;
  private final int firstOrder;
  private final List<TaskPair> pairs;
  private final int[] starts;
  private final double[] weights;

  /** The open pairs come first. Their count is a cell. */
  private final TaskPair[] open;

  private final int openCount;

  private PairSequencing(Search search, BooleanSupplier hasTurn) {
    this.search = search;
    this.hasTurn = hasTurn;
    domains = search.domains();
    cells = search.engine().store().cells();
    slopes = Slopes.of(search.engine().network().withoutTaskOrders());
    bisection = Bisection.of(search);
    pairs = search.engine().network().taskPairs();
    firstOrder = pairs.get(0).order();
    open = pairs.toArray(new TaskPair[0]);
    openCount = cells.allocate(1, open.length);
    starts = startsOf(search);
    weights = new double[firstOrder];
    Arrays.fill(weights, 1);
    search.events().onFailure((constraint, variable) -> weigh(variable));
  }

  public static void always(Search search) {
    search.hooks().addDecider(new PairSequencing(search, () -> true));
  }

  /**
   * Shares the runs evenly, by their work, with the strategy's own orders, which have the first.
   * Where there is little but tasks, it takes every run from the first solution on.
   */
  public static void inTurns(Search search) {
    WorkTurns turns = new WorkTurns(search, 2, 0);
    boolean onlyTasks = 10L * startsOf(search).length >= 9L * search.domains().unfixedCount();
    search
        .hooks()
        .addDecider(
            new PairSequencing(
                search, () -> turns.current() == 1 || (onlyTasks && search.isGuided())));
  }

  private static int[] startsOf(Search search) {
    return search.engine().network().taskPairs().stream()
        .flatMapToInt(pair -> IntStream.of(pair.first(), pair.second()))
        .filter(x -> x < search.graph().variableCount())
        .distinct()
        .toArray();
  }

  /** Blames the task that was left without a start, and the pair that was decided last. */
  private void weigh(int wipedOut) {
    if (wipedOut >= 0 && wipedOut < firstOrder) {
      weights[wipedOut]++;
    }
    Branch branch = search.branch();
    int pair = branch.length() == 0 ? -1 : branch.get(branch.length() - 1).variable() - firstOrder;
    if (pair >= 0) {
      weights[pairs.get(pair).first()]++;
      weights[pairs.get(pair).second()]++;
    }
  }

  @Override
  public boolean decide(Decision decision) {
    if (!hasTurn.getAsBoolean()) {
      return false;
    }
    TaskPair pair = mostUrgent();
    if (pair == null) {
      return placeEarliest(decision);
    }
    if (firstLeads(pair)) {
      decision.atMost(pair.order(), 0);
    } else {
      decision.atLeast(pair.order(), 1);
    }
    return true;
  }

  private @Nullable TaskPair mostUrgent() {
    int count = cells.getInt(openCount);
    search.meter().charge(10 + 8L * count);
    TaskPair best = null;
    double bestSlack = 1;
    double bestWeight = -1;
    for (int k = count - 1; k >= 0; k--) {
      TaskPair pair = open[k];
      if (domains.isFixed(pair.order())) {
        open[k] = open[--count];
        open[count] = pair;
        continue;
      }
      double slack =
          Math.sqrt((double) slackIfFirstLeads(pair) * (double) slackIfSecondLeads(pair));
      double weight = weights[pair.first()] + weights[pair.second()];
      if (weight * bestSlack > bestWeight * slack) {
        best = pair;
        bestSlack = slack;
        bestWeight = weight;
      }
    }
    cells.set(openCount, count);
    return best;
  }

  /** As in the best solution, or else the order that leaves more slack. */
  private boolean firstLeads(TaskPair pair) {
    long first = search.guideValue(pair.first());
    long second = search.guideValue(pair.second());
    if (first != Plan.NO_VALUE && second != Plan.NO_VALUE) {
      return first < second;
    }
    return slackIfFirstLeads(pair) >= slackIfSecondLeads(pair);
  }

  private long slackIfFirstLeads(TaskPair pair) {
    return slack(pair.first(), pair.firstLength(), pair.second());
  }

  private long slackIfSecondLeads(TaskPair pair) {
    return slack(pair.second(), pair.secondLength(), pair.first());
  }

  private long slack(int leader, int length, int follower) {
    return Math.max(1, domains.max(follower) - domains.min(leader) - domains.min(length) + 1);
  }

  private boolean placeEarliest(Decision decision) {
    int best = -1;
    for (int x : starts) {
      if (!domains.isFixed(x) && (best < 0 || domains.min(x) < domains.min(best))) {
        best = x;
      }
    }
    search.meter().charge(3L * starts.length);
    if (best >= 0) {
      bisection.split(best, slopes.of(best) < 0 ? Long.MAX_VALUE : Long.MIN_VALUE, decision);
    }
    return best >= 0;
  }
}
