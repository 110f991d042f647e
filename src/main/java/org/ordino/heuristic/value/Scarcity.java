package org.ordino.heuristic.value;

import java.util.stream.IntStream;
import org.ordino.engine.ConstraintGraph;
import org.ordino.engine.store.Domains;
import org.ordino.heuristic.structure.Capacities;
import org.ordino.search.LookAhead;
import org.ordino.search.Search;

/**
 * How much scarce capacity a value uses. Each unit by which it raises the lower bound of a limited
 * variable counts a power of the pressure of the demand on that variable, or with no demand, its
 * share of its tightest capacity.
 */
final class Scarcity implements ValueMeasure {
  /** A value is followed through constraints on at most this many variables. */
  private static final int WIDEST_FOLLOWED = 16;

  private static final int MOST_TRIED = 64;

  /** High, so that the most pressing demand outweighs several mild ones. */
  private static final double POWER = 4;

  private final Search search;
  private final Domains domains;
  private final Capacities capacities;
  private final LookAhead lookAhead;
  private final int[][] neighbours;
  private final double[] pressures;
  private final long[] measuredAt;
  private long[] minima = {};
  private double[] prices = {};

  Scarcity(Search search) {
    this.search = search;
    domains = search.domains();
    capacities = Capacities.of(search.engine().network());
    lookAhead = new LookAhead(search, (constraint, trigger, variable, removed) -> {});
    neighbours = new int[search.graph().variableCount()][];
    pressures = new double[capacities.count()];
    measuredAt = new long[pressures.length];
  }

  /** From 0, to 1 for the value that uses most. */
  @Override
  public void compute(int x, double[] byIndex) {
    int[] others = domains.size(x) <= MOST_TRIED ? limitedNeighbours(x) : new int[0];
    if (minima.length < others.length) {
      minima = new long[others.length];
      prices = new double[others.length];
    }
    for (int i = 0; i < others.length; i++) {
      minima[i] = domains.min(others[i]);
      prices[i] = domains.isFixed(others[i]) ? 0 : price(others[i]);
    }
    double own = capacities.limits(x) ? price(x) : 0;
    double most = Double.MIN_NORMAL;
    for (int a = domains.firstIndex(x); a >= 0; a = domains.nextIndex(x, a)) {
      long value = domains.valueAt(x, a);
      byIndex[a] = own * (double) (value - domains.min(x)) + usedThrough(others, x, value);
      most = Math.max(most, byIndex[a]);
    }
    for (int a = domains.firstIndex(x); a >= 0; a = domains.nextIndex(x, a)) {
      byIndex[a] /= most;
    }
    search.meter().charge(6L * domains.size(x));
  }

  @Override
  public void computeWide(int x, long[] values, double[] scores) {
    for (int i = 0; i < values.length; i++) {
      scores[i] = capacities.limits(x) ? ValueMeasure.place(domains, x, values[i]) : 0;
    }
  }

  private double usedThrough(int[] others, int x, long value) {
    if (others.length == 0) {
      return 0;
    }
    double used = 0;
    lookAhead.open();
    if (lookAhead.tryNearby(x, value, WIDEST_FOLLOWED)) {
      for (int i = 0; i < others.length; i++) {
        used += prices[i] * (double) (domains.min(others[i]) - minima[i]);
      }
    }
    lookAhead.close();
    search.meter().charge(30 + 4L * others.length);
    return used;
  }

  private double price(int y) {
    int demand = capacities.demandOf(y);
    if (demand < 0) {
      return capacities.share(y);
    }
    if (measuredAt[demand] != search.nodes() + 1) {
      measuredAt[demand] = search.nodes() + 1;
      pressures[demand] = capacities.pressure(demand, domains, search.meter());
    }
    return StrictMath.pow(pressures[demand], POWER);
  }

  private int[] limitedNeighbours(int x) {
    if (neighbours[x] == null) {
      ConstraintGraph graph = search.graph();
      neighbours[x] =
          IntStream.of(graph.constraintsOf(x))
              .filter(c -> graph.scope(c).length <= WIDEST_FOLLOWED)
              .flatMap(c -> IntStream.of(graph.scope(c)))
              .filter(y -> y != x && capacities.limits(y))
              .distinct()
              .toArray();
      search.meter().charge(100L * graph.constraintsOf(x).length);
    }
    return neighbours[x];
  }
}
