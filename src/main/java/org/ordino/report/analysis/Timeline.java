package org.ordino.report.analysis;

import java.util.HashMap;
import java.util.Map;
import org.ordino.evaluation.Outcome;
import org.ordino.report.experiment.Comparison;
import org.ordino.report.experiment.Comparison.Row;
import org.ordino.report.experiment.RunLimits;
import org.ordino.report.page.Figures;
import org.ordino.search.Trace;

/**
 * What a comparison places improvements along, and how far it runs. A work limit comes first, since
 * work repeats exactly; then the timeout; then a node limit. With no limit at all, it is the most
 * work that a run on the instance took.
 */
public final class Timeline {
  private final RunLimits limits;
  private final RunMeasure unit;
  private final Map<String, Long> mostWork = new HashMap<>();

  Timeline(Comparison comparison) {
    limits = comparison.limits();
    if (limits.work().isPresent() || limits.equals(RunLimits.NONE)) {
      unit = RunMeasure.WORK;
    } else {
      unit = limits.timeout().isPresent() ? RunMeasure.SECONDS : RunMeasure.NODES;
    }
    for (Row row : comparison.rows()) {
      mostWork.merge(row.instance(), row.outcome().result().work(), Math::max);
    }
  }

  public String unit() {
    return unit.title();
  }

  public double horizon(String instance) {
    return unit.limit(limits).orElse((double) mostWork.getOrDefault(instance, 0L));
  }

  /** False for a run with a solution whose improvements were not kept, as in an old checkpoint. */
  boolean covers(Row row) {
    Outcome outcome = row.outcome();
    int steps = outcome.result().trace().steps().size();
    return (steps > 0 || outcome.result().objective().isEmpty())
        && (!unit.equals(RunMeasure.SECONDS) || outcome.improvedAt().size() >= steps);
  }

  double reachedAt(Row row, int step) {
    if (unit.equals(RunMeasure.SECONDS)) {
      return Figures.seconds(row.outcome().improvedAt().get(step));
    }
    Trace.Step reached = row.outcome().result().trace().steps().get(step);
    return (double) (unit.equals(RunMeasure.WORK) ? reached.work() : reached.nodes());
  }

  String inWords() {
    if (limits.equals(RunLimits.NONE)) {
      return "the work of each instance's longest run";
    }
    if (unit.equals(RunMeasure.SECONDS)) {
      return "the timeout";
    }
    return unit.equals(RunMeasure.WORK) ? "the work limit" : "the node limit";
  }
}
