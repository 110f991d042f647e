package org.ordino.report.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.ordino.report.experiment.BestKnown;
import org.ordino.report.experiment.Comparison;
import org.ordino.report.experiment.Comparison.Row;
import org.ordino.search.Status;

/** Holds a comparison's runs against the best known costs. */
public final class BestKnownCheck {
  private static final String DOUBT = ". Check that the row is this instance's.";

  private BestKnownCheck() {}

  /** A line for each instance on which a run beat the listed cost, or proved it out of reach. */
  public static List<String> findings(Comparison comparison) {
    Map<String, BestKnown.Entry> listed = comparison.judging().bestKnown().orElse(Map.of());
    Gaps gaps = new Gaps(comparison);
    Map<String, String> lines = new LinkedHashMap<>();
    for (Row row : comparison.rows()) {
      BestKnown.Entry entry = listed.get(row.instance());
      if (entry != null) {
        finding(row, entry, gaps.best(row.instance()).orElseThrow())
            .ifPresent(
                words ->
                    lines.putIfAbsent(
                        row.instance(), row.instance() + ": " + row.strategy() + " " + words));
      }
    }
    return List.copyOf(lines.values());
  }

  private static Optional<String> finding(Row row, BestKnown.Entry listed, long best) {
    OptionalLong cost = row.outcome().result().objective();
    if (row.outcome().result().status() == Status.UNSATISFIABLE) {
      return Optional.of(
          "proved that there is no solution, but the best known is " + listed.cost() + DOUBT);
    }
    if (cost.isEmpty()) {
      return Optional.empty();
    }
    if (best != listed.cost() && cost.getAsLong() == best) {
      return Optional.of(
          "found %s, which beats the best known, %s".formatted(best, listed.cost())
              + (listed.proved()
                  ? ", though that is listed as optimal" + DOUBT
                  : ". The instance's gaps are to " + best + "."));
    }
    return row.outcome().solved() && cost.getAsLong() != best && best == listed.cost()
        ? Optional.of(
            "proved %s optimal, but the best known is %s".formatted(cost.getAsLong(), best) + DOUBT)
        : Optional.empty();
  }
}
