package org.ordino.report;

import java.util.HashMap;
import java.util.Map;
import org.ordino.evaluation.Outcome;
import org.ordino.report.Comparison.Row;
import org.ordino.search.Trace;

/**
 * What a comparison places improvements along, and how far it runs. A work limit comes first, since
 * work repeats exactly; then the timeout; then a node limit. With no limit at all, it is the most
 * work that a run on the instance took.
 */
final class Timeline {
  private final RunLimits limits;
  private final Measure unit;
  private final Map<String, Long> mostWork = new HashMap<>();

  Timeline(Comparison comparison) {
    limits = comparison.limits();
    if (limits.work().isPresent() || limits.equals(RunLimits.NONE)) {
      unit = Measure.WORK;
    } else {
      unit = limits.timeout().isPresent() ? Measure.SECONDS : Measure.NODES;
    }
    for (Row row : comparison.rows()) {
      mostWork.merge(row.instance(), row.outcome().result().work(), Math::max);
    }
  }

  String unit() {
    return unit.title();
  }

  double horizon(String instance) {
    return unit.limit(limits).orElse((double) mostWork.getOrDefault(instance, 0L));
  }

  /** False for a run with a solution whose improvements were not kept, as in an old checkpoint. */
  boolean covers(Row row) {
    Outcome outcome = row.outcome();
    int steps = outcome.result().trace().steps().size();
    return (steps > 0 || outcome.result().objective().isEmpty())
        && (!unit.equals(Measure.SECONDS) || outcome.improvedAt().size() >= steps);
  }

  double reachedAt(Row row, int step) {
    if (unit.equals(Measure.SECONDS)) {
      return Figures.seconds(row.outcome().improvedAt().get(step));
    }
    Trace.Step reached = row.outcome().result().trace().steps().get(step);
    return (double) (unit.equals(Measure.WORK) ? reached.work() : reached.nodes());
  }

  String inWords() {
    if (limits.equals(RunLimits.NONE)) {
      return "the work of each instance's longest run";
    }
    if (unit.equals(Measure.SECONDS)) {
      return "the timeout";
    }
    return unit.equals(Measure.WORK) ? "the work limit" : "the node limit";
  }
}
