package org.ordino.heuristic.value;

import org.ordino.engine.store.Domains;
import org.ordino.search.LookAhead;
import org.ordino.search.Search;

/**
 * Tries each value, and scores it by the bound that it leaves on the objective (Fages and
 * Prud'homme 2017). Of a large domain only the two ends are tried.
 */
final class BoundImpact implements ValueMeasure {
  private static final int MOST_TRIED = 32;
  private static final double FAILED = -1;

  private final Search search;
  private final Domains domains;
  private final LookAhead lookAhead;
  private final boolean optimises;

  BoundImpact(Search search) {
    this.search = search;
    domains = search.domains();
    lookAhead = new LookAhead(search, (constraint, trigger, variable, removed) -> {});
    optimises = search.engine().network().costVariable() >= 0;
  }

  /** From 1 for the best bound to 0 for the worst; -1 for a value that fails. */
  @Override
  public void compute(int x, double[] byIndex) {
    if (!optimises || domains.size(x) > MOST_TRIED) {
      interpolate(x, byIndex);
      return;
    }
    double least = Double.POSITIVE_INFINITY;
    double greatest = Double.NEGATIVE_INFINITY;
    for (int a = domains.firstIndex(x); a >= 0; a = domains.nextIndex(x, a)) {
      byIndex[a] = lossWith(x, domains.valueAt(x, a));
      if (Double.isFinite(byIndex[a])) {
        least = Math.min(least, byIndex[a]);
        greatest = Math.max(greatest, byIndex[a]);
      }
    }
    for (int a = domains.firstIndex(x); a >= 0; a = domains.nextIndex(x, a)) {
      byIndex[a] =
          Double.isFinite(byIndex[a])
              ? 1 - (byIndex[a] - least) / Math.max(1, greatest - least)
              : FAILED;
    }
  }

  private void interpolate(int x, double[] byIndex) {
    double tilt = tilt(x);
    for (int a = domains.firstIndex(x); a >= 0; a = domains.nextIndex(x, a)) {
      byIndex[a] = between(tilt, ValueMeasure.place(domains, x, domains.valueAt(x, a)));
    }
    search.meter().charge(4L * domains.size(x));
  }

  @Override
  public void computeWide(int x, long[] values, double[] scores) {
    double tilt = tilt(x);
    for (int i = 0; i < values.length; i++) {
      scores[i] = between(tilt, ValueMeasure.place(domains, x, values[i]));
    }
  }

  private static double between(double tilt, double place) {
    return tilt == 0 ? 1 : tilt > 0 ? place : 1 - place;
  }

  /** Positive if the greatest value leaves the better bound, and negative if the least does. */
  private double tilt(int x) {
    return optimises ? Double.compare(lossWith(x, domains.min(x)), lossWith(x, domains.max(x))) : 0;
  }

  private double lossWith(int x, long value) {
    lookAhead.open();
    double loss =
        lookAhead.tryWithin(x, value, value)
            ? (double) search.leastLoss()
            : Double.POSITIVE_INFINITY;
    lookAhead.close();
    return loss;
  }
}
