package org.ordino.heuristic.value;

import java.util.Arrays;
import java.util.Map;
import org.ordino.heuristic.ScoringValues;
import org.ordino.heuristic.statistic.Promise;
import org.ordino.search.Plan;
import org.ordino.search.Search;

/** The greatest weighted sum of value descriptors. Those whose weight is zero are not computed. */
public final class LinearValues extends ScoringValues {
  private final Search search;
  private final ValueMeasure[] measures;
  private final double[] factors;
  private final double[] terms;

  /** The weights are summed in the map's order. */
  public LinearValues(Search search, Map<ValueDescriptor, Double> weights) {
    super(search);
    this.search = search;
    measures = new ValueMeasure[weights.size()];
    factors = new double[measures.length];
    int next = 0;
    for (Map.Entry<ValueDescriptor, Double> weight : weights.entrySet()) {
      measures[next] = weight.getKey().measure(search);
      factors[next++] = weight.getValue();
    }
    terms = Promise.perValue(search);
  }

  @Override
  public void score(int x, double[] byIndex) {
    Arrays.fill(byIndex, 0, domains.lastIndex(x) + 1, 0);
    for (int i = 0; i < measures.length; i++) {
      measures[i].compute(x, terms);
      for (int a = domains.firstIndex(x); a >= 0; a = domains.nextIndex(x, a)) {
        byIndex[a] += factors[i] * terms[a];
      }
    }
    meter.charge(measures.length * (10 + 4L * domains.size(x)));
  }

  /** Of a wide domain, the two bounds and the best solution's value are scored. */
  @Override
  public long target(int x) {
    long best = search.guideOf(x);
    long[] values = {domains.min(x), best == Plan.NO_VALUE ? domains.min(x) : best, domains.max(x)};
    double[] sums = new double[values.length];
    double[] scores = new double[values.length];
    for (int i = 0; i < measures.length; i++) {
      measures[i].computeWide(x, values, scores);
      for (int v = 0; v < values.length; v++) {
        sums[v] += factors[i] * scores[v];
      }
    }
    meter.charge(20 + 20L * measures.length);
    int chosen = 0;
    for (int v = 1; v < values.length; v++) {
      chosen = sums[v] > sums[chosen] ? v : chosen;
    }
    return values[chosen];
  }
}
