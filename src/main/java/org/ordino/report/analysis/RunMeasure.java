package org.ordino.report.analysis;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.ToDoubleFunction;
import org.ordino.report.experiment.Comparison;
import org.ordino.report.experiment.Comparison.Row;
import org.ordino.report.experiment.RunLimits;
import org.ordino.report.page.Figures;

/** One way to say what a run cost. Less is better. */
public record RunMeasure(String title, ToDoubleFunction<Row> value) {
  public static final RunMeasure NODES =
      new RunMeasure("nodes", row -> (double) row.outcome().result().nodes());
  static final RunMeasure CHECKS = new RunMeasure("checks", RunMeasure::checks);
  public static final RunMeasure WORK =
      new RunMeasure("work", row -> (double) row.outcome().result().work());
  public static final RunMeasure SECONDS =
      new RunMeasure("seconds", row -> row.outcome().seconds());

  public static RunMeasure par2(Comparison comparison) {
    return SECONDS.penalised(comparison.limits());
  }

  /** The exact counts that some run has. */
  public static List<RunMeasure> counts(Comparison comparison) {
    return comparison.rows().stream().anyMatch(row -> row.outcome().result().checks().isPresent())
        ? List.of(NODES, CHECKS, WORK)
        : List.of(NODES, WORK);
  }

  /** The same, but an unsolved run costs twice the limit, or with none twice what it spent. */
  RunMeasure penalised(RunLimits limits) {
    OptionalDouble limit = limit(limits);
    return new RunMeasure(
        "PAR2",
        row ->
            row.outcome().solved()
                ? value.applyAsDouble(row)
                : 2 * limit.orElse(value.applyAsDouble(row)));
  }

  /** The limit that is in this measure's unit, if there is one. */
  OptionalDouble limit(RunLimits limits) {
    if (equals(SECONDS)) {
      return limits.timeout().stream().mapToDouble(Figures::seconds).findFirst();
    }
    OptionalLong count =
        equals(WORK) ? limits.work() : equals(NODES) ? limits.nodes() : OptionalLong.empty();
    return count.stream().asDoubleStream().findFirst();
  }

  double total(List<Row> runs) {
    // Sorted, so that the same values under other seeds give the very same sum, and so a tie.
    return runs.stream().mapToDouble(value).sorted().sum();
  }

  private static double checks(Row row) {
    OptionalLong checks = row.outcome().result().checks();
    return checks.isPresent() ? (double) checks.getAsLong() : Double.NaN;
  }
}
