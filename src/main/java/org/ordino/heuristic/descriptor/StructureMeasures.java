package org.ordino.heuristic.descriptor;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.ordino.engine.store.Domains;
import org.ordino.heuristic.structure.Capacities;
import org.ordino.heuristic.structure.Positions;
import org.ordino.heuristic.structure.Resource;
import org.ordino.heuristic.structure.Schedule;
import org.ordino.heuristic.structure.Slopes;
import org.ordino.search.Search;

/** Descriptors of bounds, places in arrays, the objective and tasks. */
final class StructureMeasures {
  private StructureMeasures() {}

  private static Measure each(Search search, IntToDoubleFunction number) {
    return (unfixed, values) -> {
      for (int k = 0; k < unfixed.count(); k++) {
        values[unfixed.get(k)] = number.applyAsDouble(unfixed.get(k));
      }
      search.meter().charge(3L * unfixed.count());
    };
  }

  static Measure lowerBound(Search search) {
    return scaled(each(search, x -> (double) search.domains().min(x)), search);
  }

  static Measure upperBound(Search search) {
    return scaled(each(search, x -> (double) search.domains().max(x)), search);
  }

  /** From 0 for the least to 1 for the greatest, so that a weight suits any unit of time. */
  private static Measure scaled(Measure measure, Search search) {
    return (unfixed, values) -> {
      measure.compute(unfixed, values);
      double least = Double.POSITIVE_INFINITY;
      double greatest = Double.NEGATIVE_INFINITY;
      for (int k = 0; k < unfixed.count(); k++) {
        least = Math.min(least, values[unfixed.get(k)]);
        greatest = Math.max(greatest, values[unfixed.get(k)]);
      }
      double scale = 1 / Math.max(1, greatest - least);
      for (int k = 0; k < unfixed.count(); k++) {
        values[unfixed.get(k)] = (values[unfixed.get(k)] - least) * scale;
      }
      search.meter().charge(3L * unfixed.count());
    };
  }

  static Measure position(Search search) {
    return each(search, Positions.of(search.engine().network())::cellShare);
  }

  static Measure row(Search search) {
    return each(search, Positions.of(search.engine().network())::rowShare);
  }

  static Measure column(Search search) {
    return each(search, Positions.of(search.engine().network())::columnShare);
  }

  static Measure coefficient(Search search) {
    Slopes slopes = Slopes.of(search.engine().network());
    return each(search, x -> 1 + Math.abs(slopes.of(x)));
  }

  static Measure direction(Search search) {
    Slopes slopes = Slopes.of(search.engine().network());
    return each(search, x -> 0 - Math.signum(slopes.of(x)));
  }

  static Measure regret(Search search) {
    Slopes slopes = Slopes.of(search.engine().network());
    Domains domains = search.domains();
    return each(
        search,
        x -> {
          double slope = slopes.of(x);
          search.meter().charge(4);
          return (slope == 0 ? 1 : Math.abs(slope)) * (double) firstStep(domains, x, slope < 0);
        });
  }

  /** The distance from a bound to the next value. */
  private static long firstStep(Domains domains, int x, boolean fromAbove) {
    if (domains.isWide(x)) {
      return 1;
    }
    if (!fromAbove) {
      return domains.valueAt(x, domains.nextIndex(x, domains.firstIndex(x))) - domains.min(x);
    }
    int second = domains.lastIndex(x) - 1;
    while (!domains.hasIndex(x, second)) {
      second--;
    }
    return domains.max(x) - domains.valueAt(x, second);
  }

  static Measure length(Search search) {
    return overTasks(
        search, (resource, i, sofar) -> Math.max(sofar, 1 + length(resource, i, search)));
  }

  static Measure load(Search search) {
    return overTasks(search, (resource, i, sofar) -> sofar + energy(resource, i, search));
  }

  private static double length(Resource resource, int task, Search search) {
    return (double) Math.max(0, resource.lengths()[task].min(search.domains()));
  }

  /** The time for which a task would fill the whole resource. */
  private static double energy(Resource resource, int task, Search search) {
    Domains domains = search.domains();
    return length(resource, task, search)
        * (double) Math.max(0, resource.heights()[task].min(domains))
        / (double) Math.max(1, resource.capacity().max(domains));
  }

  @FunctionalInterface
  private interface TaskFold {
    double with(Resource resource, int task, double sofar);
  }

  /** Folds over the resources of each task, from 1. */
  private static Measure overTasks(Search search, TaskFold fold) {
    List<Resource> resources = Schedule.of(search.engine().network()).resources();
    return (unfixed, values) -> {
      for (int k = 0; k < unfixed.count(); k++) {
        values[unfixed.get(k)] = 1;
      }
      for (Resource resource : resources) {
        for (int i = 0; i < resource.size(); i++) {
          int x = resource.starts()[i];
          if (!search.domains().isFixed(x)) {
            values[x] = fold.with(resource, i, values[x]);
          }
        }
        search.meter().charge(4L * resource.size());
      }
    };
  }

  static Measure slack(Search search) {
    Capacities capacities = Capacities.of(search.engine().network());
    List<Resource> resources = Schedule.of(search.engine().network()).resources();
    double[] slacks = new double[capacities.count()];
    long[] measuredAt = new long[slacks.length];
    Measure inSums =
        each(
            search,
            x -> {
              int c = capacities.capacityOf(x);
              if (c >= 0 && measuredAt[c] != search.nodes() + 1) {
                measuredAt[c] = search.nodes() + 1;
                slacks[c] = capacities.slack(c, search.domains(), search.meter());
              }
              return c < 0 ? 1 : slacks[c];
            });
    return (unfixed, values) -> {
      inSums.compute(unfixed, values);
      for (Resource resource : resources) {
        double idle = idleShare(resource, search);
        for (int x : resource.starts()) {
          values[x] = Math.min(values[x], idle);
        }
      }
    };
  }

  /** The share of the time open to a resource's unfixed tasks that they do not need. */
  private static double idleShare(Resource resource, Search search) {
    Domains domains = search.domains();
    double first = Double.POSITIVE_INFINITY;
    double last = Double.NEGATIVE_INFINITY;
    double needed = 0;
    for (int i = 0; i < resource.size(); i++) {
      int x = resource.starts()[i];
      if (!domains.isFixed(x)) {
        first = Math.min(first, (double) domains.min(x));
        last = Math.max(last, (double) domains.max(x) + length(resource, i, search));
        needed += energy(resource, i, search);
      }
    }
    search.meter().charge(10L * resource.size());
    return needed == 0 ? 1 : Math.max(0, 1 - needed / (last - first));
  }
}
