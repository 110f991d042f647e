package org.ordino.heuristic.statistic;

import java.util.Arrays;
import org.ordino.engine.ConstraintGraph;
import org.ordino.engine.store.Domains;
import org.ordino.engine.store.Meter;
import org.ordino.engine.store.TouchedBlocks;
import org.ordino.search.Search;

/**
 * A weight per constraint, and for each unfixed variable the sum over its constraints that have
 * another unfixed variable. The sums catch up with the domains in {@link #refresh}, by the
 * variables fixed or freed since, so nodes that fail at once cost nothing here.
 */
public final class WeightedDegrees {
  /**
   * Weights are multiples of this, so that adding and subtracting them leaves no rounding error.
   */
  private static final double GRAIN = 0x1p-32;

  private final ConstraintGraph graph;
  private final Domains domains;
  private final Meter meter;
  private final double[] weights;
  private final double[] sums;

  /** As of the last refresh: the unfixed variables, and how many each wider constraint has. */
  private final long[] unfixed;

  private final int[] unfixedCounts;
  private final TouchedBlocks touched;
  private final TouchedBlocks.Reader changed;

  public WeightedDegrees(Search search, double initialWeight) {
    graph = search.graph();
    domains = search.domains();
    meter = search.meter();
    weights = new double[graph.constraintCount()];
    Arrays.fill(weights, rounded(initialWeight));
    sums = new double[graph.variableCount()];
    unfixed = new long[domains.unfixedWordCount()];
    unfixedCounts = new int[weights.length];
    touched = domains.touchedBlocks();
    changed = touched.reader();
  }

  /** The nearest weight that sums hold exactly. */
  public static double rounded(double weight) {
    return Math.rint(weight / GRAIN) * GRAIN;
  }

  public double weight(int constraint) {
    return weights[constraint];
  }

  /** For an unfixed variable, as of the last refresh. */
  public double of(int x) {
    return sums[x];
  }

  /** All that {@link #of} gives. A variable whose sum changes is marked as touched. */
  public double[] sums() {
    return sums;
  }

  public void add(int constraint, double amount) {
    double change = rounded(amount);
    weights[constraint] += change;
    int[] scope = graph.scope(constraint);
    if (scope.length == 2) {
      sums[scope[0]] += change * (unfixed[scope[1] >> 6] >>> scope[1] & 1);
      sums[scope[1]] += change * (unfixed[scope[0] >> 6] >>> scope[0] & 1);
      touched.mark(scope[0]);
      touched.mark(scope[1]);
    } else if (unfixedCounts[constraint] > 1) {
      spread(scope, change);
    }
  }

  public void refresh() {
    for (int w = changed.first(); w >= 0; w = changed.next()) {
      long now = domains.unfixedWord(w);
      for (long flipped = now ^ unfixed[w]; flipped != 0; flipped &= flipped - 1) {
        int bit = Long.numberOfTrailingZeros(flipped);
        count((w << 6) + bit, 2 * (int) (now >>> bit & 1) - 1);
      }
      unfixed[w] = now;
    }
  }

  private void count(int x, int change) {
    int[] constraints = graph.constraintsOf(x);
    int[] partners = graph.partnersOf(x);
    double sign = change;
    for (int i = 0; i < constraints.length; i++) {
      int c = constraints[i];
      if (partners[i] >= 0) {
        sums[partners[i]] += sign * weights[c];
      } else {
        unfixedCounts[c] += change;
        if (unfixedCounts[c] == (change > 0 ? 2 : 1)) {
          spread(graph.scope(c), sign * weights[c]);
        }
      }
    }
    for (int i = 0; unfixed.length > 2 && i < partners.length; i++) {
      touched.mark(Math.max(0, partners[i]));
    }
    meter.charge(10 + 2L * constraints.length);
  }

  private void spread(int[] scope, double change) {
    for (int x : scope) {
      sums[x] += change;
      touched.mark(x);
    }
    meter.charge(4 + scope.length);
  }
}
