package org.ordino.heuristic.descriptor;

import java.util.Arrays;
import org.ordino.engine.ConstraintGraph;
import org.ordino.engine.store.Domains;
import org.ordino.heuristic.statistic.DynamicDegrees;
import org.ordino.heuristic.statistic.FailureWeights;
import org.ordino.heuristic.statistic.LiveTightness;
import org.ordino.heuristic.statistic.Logarithm;
import org.ordino.heuristic.statistic.WeightedDegrees;
import org.ordino.search.Search;

/**
 * Sizes, degrees and sums of tightness. A constraint is live while two of its variables are
 * unfixed.
 */
public final class Measures {
  private Measures() {}

  static Measure logOf(Measure measure, Search search) {
    return (unfixed, values) -> {
      measure.compute(unfixed, values);
      for (int k = 0; k < unfixed.count(); k++) {
        values[unfixed.get(k)] = Logarithm.of(values[unfixed.get(k)]);
      }
      search.meter().charge(3L * unfixed.count());
    };
  }

  static Measure domainSize(Search search) {
    Domains domains = search.domains();
    return (unfixed, values) -> {
      for (int k = 0; k < unfixed.count(); k++) {
        values[unfixed.get(k)] = domains.size(unfixed.get(k));
      }
    };
  }

  static Measure degree(Search search) {
    ConstraintGraph graph = search.graph();
    return (unfixed, values) -> {
      for (int k = 0; k < unfixed.count(); k++) {
        values[unfixed.get(k)] = graph.constraintsOf(unfixed.get(k)).length;
      }
    };
  }

  static Measure dynamicDegree(Search search) {
    return sumsOf(DynamicDegrees.of(search));
  }

  static Measure weightedDegree(Search search) {
    return sumsOf(FailureWeights.of(search));
  }

  private static Measure sumsOf(WeightedDegrees degrees) {
    return (unfixed, values) -> {
      degrees.refresh();
      for (int k = 0; k < unfixed.count(); k++) {
        values[unfixed.get(k)] = degrees.of(unfixed.get(k));
      }
    };
  }

  public static Measure summedTightness(Search search) {
    LiveTightness live = LiveTightness.of(search);
    return (unfixed, values) -> live.sum(values);
  }

  static Measure summedSquaredTightness(Search search) {
    LiveTightness live = LiveTightness.of(search);
    return (unfixed, values) -> live.sum(tightness -> tightness * tightness, values);
  }

  static Measure summedConstrainedness(Search search) {
    LiveTightness live = LiveTightness.of(search);
    return (unfixed, values) -> live.sum(tightness -> -Logarithm.of(1 - tightness), values);
  }

  static Measure neighbourTightness(Search search) {
    LiveTightness live = LiveTightness.of(search);
    return (unfixed, values) -> live.sumNeighbours(values);
  }

  static Measure reach(Search search) {
    LiveTightness live = LiveTightness.of(search);
    return (unfixed, values) -> live.sumReach(values);
  }

  static Measure neighbourScarcity(Search search) {
    ConstraintGraph graph = search.graph();
    Domains domains = search.domains();
    double[] scarcities = new double[graph.variableCount()];
    double[] totals = new double[graph.constraintCount()];
    long[] summedAt = new long[totals.length];
    return (unfixed, values) -> {
      Arrays.fill(scarcities, 0);
      for (int y = domains.nextUnfixed(0); y >= 0; y = domains.nextUnfixed(y + 1)) {
        scarcities[y] = 1.0 / domains.size(y);
      }
      long steps = scarcities.length / 4;
      for (int k = 0; k < unfixed.count(); k++) {
        int x = unfixed.get(k);
        int[] partners = graph.partnersOf(x);
        double sum = 0;
        for (int i = 0; i < partners.length; i++) {
          if (partners[i] >= 0) {
            sum += scarcities[partners[i]];
            continue;
          }
          int c = graph.constraintsOf(x)[i];
          if (summedAt[c] != search.nodes() + 1) {
            summedAt[c] = search.nodes() + 1;
            totals[c] = sumOver(graph.scope(c), scarcities);
            steps += graph.scope(c).length;
          }
          sum += (totals[c] - scarcities[x]) / (graph.scope(c).length - 1);
        }
        values[x] = sum;
        steps += 8 + partners.length;
      }
      search.meter().charge(steps);
    };
  }

  private static double sumOver(int[] scope, double[] terms) {
    double sum = 0;
    for (int x : scope) {
      sum += terms[x];
    }
    return sum;
  }

  static Measure depth(Search search) {
    double count = search.graph().variableCount();
    return (unfixed, values) -> {
      double depth = 1 - search.domains().unfixedCount() / count;
      for (int k = 0; k < unfixed.count(); k++) {
        values[unfixed.get(k)] = depth;
      }
    };
  }
}
