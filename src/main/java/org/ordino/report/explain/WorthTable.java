package org.ordino.report.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.ordino.io.Json;
import org.ordino.report.page.PageTable;

/**
 * What each part of a strategy is worth, the most valuable first.
 *
 * @param objective the name of what the costs measure; those of quality are in millionths
 * @param without the mean cost without each part, by its label
 */
public record WorthTable(
    String objective, long instances, double cost, List<Map.Entry<String, Double>> without) {
  public static final String TITLE = "What each part is worth";

  private static final int FEW_INSTANCES = 10;

  /** Empty unless the record is as training writes it. */
  public static Optional<WorthTable> of(Json worth, String objective) {
    if (!worth.isObject()
        || worth.find("instances").filter(Json::isNumber).isEmpty()
        || worth.find("cost").filter(Json::isNumber).isEmpty()
        || worth.find("without").filter(Json::isObject).isEmpty()
        || !worth.get("without").members().values().stream().allMatch(Json::isNumber)) {
      return Optional.empty();
    }
    List<Map.Entry<String, Double>> parts = new ArrayList<>();
    worth
        .get("without")
        .members()
        .forEach(
            (label, cost) ->
                parts.add(
                    Map.entry(TrainingRecord.printable(label), cost.asDecimal().doubleValue())));
    parts.sort(Map.Entry.comparingByValue(Comparator.reverseOrder()));
    return Optional.of(
        new WorthTable(
            objective,
            worth.get("instances").asDecimal().longValue(),
            worth.get("cost").asDecimal().doubleValue(),
            parts));
  }

  public PageTable table() {
    PageTable table =
        new PageTable(
            "Taken out", isQuality() ? "Mean quality cost" : "Mean " + objective, "Change");
    table.row("nothing", figure(cost), "");
    without.forEach(
        part -> table.row(part.getKey(), figure(part.getValue()), change(part.getValue())));
    return table;
  }

  /** How to read the table, and how far to trust it. */
  public String caption() {
    return "From one limited run of each on %s instance%s. The more the cost rises without a part, the more that part is worth.%s"
        .formatted(
            instances,
            instances == 1 ? "" : "s",
            instances < FEW_INSTANCES ? " On so few, a small change may be luck." : "");
  }

  /** The table and its caption, indented for a terminal. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    table().text().lines().forEach(line -> lines.add(("  " + line).stripTrailing()));
    Lines.wrapped(List.of("  " + caption())).forEach(line -> lines.add("  " + line.strip()));
    return lines;
  }

  private boolean isQuality() {
    return objective.equals("quality");
  }

  private String figure(double mean) {
    return isQuality()
        ? String.format(Locale.ROOT, "%.4f", mean / 1e6)
        : String.format(Locale.ROOT, "%,.0f", mean);
  }

  private String change(double mean) {
    return isQuality()
        ? String.format(Locale.ROOT, "%+.4f", (mean - cost) / 1e6)
        : String.format(Locale.ROOT, "%+.0f%%", 100 * (mean - cost) / Math.max(1, cost));
  }
}
