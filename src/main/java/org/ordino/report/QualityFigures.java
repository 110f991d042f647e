package org.ordino.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ordino.report.analysis.Contender;
import org.ordino.report.analysis.Gaps;
import org.ordino.report.analysis.PairedTests;
import org.ordino.report.analysis.RunMeasure;
import org.ordino.report.analysis.Timeline;
import org.ordino.report.analysis.WinsAndLosses;
import org.ordino.report.experiment.Comparison;
import org.ordino.report.experiment.Comparison.Row;
import org.ordino.report.page.Axis;
import org.ordino.report.page.Chart;
import org.ordino.report.page.Figures;
import org.ordino.report.page.PageTable;
import org.ordino.report.page.Series;

/** The tables and the chart of a comparison's optimisations. */
final class QualityFigures {
  private static final int CHART_POINTS = 120;

  /** The chart's first point, as a share of its last. */
  private static final double CHART_START = 0.001;

  /** Zero is drawn on the lower edge, which must then lie low enough to pass for it. */
  private static final double LEAST_SHOWN_PERCENT = 0.01;

  private final Comparison comparison;
  private final Gaps gaps;
  private final List<Contender> judged;
  private final List<Contender> traced;

  QualityFigures(Comparison comparison, List<Contender> contenders, Gaps gaps) {
    this.comparison = comparison;
    this.gaps = gaps;
    judged = Contender.on(contenders, gaps.judged());
    traced = Contender.on(contenders, gaps.traced());
  }

  /** With the strategies under their full names, or their labels. */
  PageTable summary(boolean labelled) {
    PageTable table =
        new PageTable(
            "strategy", "found", "proved", "mean gap", "primal integral", "wins", "losses", "ties");
    for (int s = 0; s < judged.size(); s++) {
      Contender contender = judged.get(s);
      List<String> cells =
          new ArrayList<>(
              List.of(
                  labelled ? contender.label() : contender.name(),
                  contender.foundOfAll(),
                  contender.solvedOfAll(),
                  Figures.percent(contender.mean(gaps.gap())),
                  Figures.percent(traced.get(s).mean(gaps.primalIntegral()))));
      WinsAndLosses score = WinsAndLosses.of(contender, judged.get(0), gaps.gap());
      for (int count : List.of(score.wins(), score.losses(), score.ties())) {
        cells.add(s == 0 ? "" : Figures.count(count));
      }
      table.row(cells);
    }
    return table;
  }

  PageTable families() {
    PageTable table = table("family", "instances");
    comparison
        .families(instances())
        .forEach(
            (family, members) -> {
              List<Contender> parts = Contender.on(judged, members);
              addRow(
                  table,
                  List.of(family, Figures.count(members.size())),
                  parts,
                  s -> Figures.percent(parts.get(s).mean(gaps.gap())));
            });
    return table;
  }

  PageTable costs() {
    PageTable table = table("instance", "direction", "best").nameColumns(2);
    List<String> instances = instances();
    for (int i = 0; i < instances.size(); i++) {
      String instance = instances.get(i);
      OptionalLong best = gaps.best(instance);
      List<Contender> parts = Contender.on(judged, List.of(i));
      addRow(
          table,
          List.of(
              instance,
              comparison.subject(instance).direction().label(),
              best.isPresent() ? Long.toString(best.getAsLong()) : "-"),
          parts,
          s -> cost(parts.get(s)));
    }
    return table;
  }

  List<PairedTests> gapTests() {
    return inPercentagePoints(judged, gaps.gap());
  }

  List<PairedTests> integralTests() {
    return inPercentagePoints(traced, gaps.primalIntegral());
  }

  private static List<PairedTests> inPercentagePoints(List<Contender> among, RunMeasure share) {
    return PairedTests.onAll(
        among, new RunMeasure(share.title(), row -> 100 * share.value().applyAsDouble(row)));
  }

  Chart gapOverTime() {
    Timeline timeline = gaps.timeline();
    double end =
        traced.get(0).runs().stream()
            .mapToDouble(row -> timeline.horizon(row.instance()))
            .max()
            .orElse(1);
    boolean reachesZero = traced.stream().anyMatch(contender -> contender.mean(gaps.gap()) == 0);
    Chart chart =
        new Chart(
            "The mean gap as the search goes on",
            Axis.log(timeline.unit() + " since the search began"),
            Axis.log("mean gap (%)").including(reachesZero ? LEAST_SHOWN_PERCENT : 100, 100));
    for (Contender contender : traced) {
      Series series = Series.line(contender.label());
      List<Row> runs = contender.runs();
      for (int i = 0; i <= CHART_POINTS; i++) {
        double point = end * StrictMath.pow(CHART_START, 1 - (double) i / CHART_POINTS);
        series.add(
            point,
            100 * runs.stream().mapToDouble(row -> gaps.gapAt(row, point)).average().orElse(1));
      }
      chart.add(series);
    }
    return chart;
  }

  private List<String> instances() {
    return comparison.instances().stream().filter(gaps::judges).toList();
  }

  private PageTable table(String... leading) {
    List<String> header = new ArrayList<>(List.of(leading));
    judged.forEach(contender -> header.add(contender.shortName()));
    return new PageTable(header);
  }

  /** The strategies with the least gap stand out, if they found anything. */
  private void addRow(
      PageTable table, List<String> leading, List<Contender> parts, IntFunction<String> cell) {
    List<Double> means = parts.stream().map(part -> part.mean(gaps.gap())).toList();
    double least = Collections.min(means);
    List<String> cells = new ArrayList<>(leading);
    IntStream.range(0, parts.size()).mapToObj(cell).forEach(cells::add);
    table.row(
        cells,
        IntStream.range(0, parts.size())
            .filter(s -> means.get(s) == least && parts.get(s).found() > 0)
            .mapToObj(s -> leading.size() + s)
            .toList());
  }

  /** The range over the seeds, with a star if all proved it, and how many found nothing. */
  private static String cost(Contender onOneInstance) {
    long[] costs =
        onOneInstance.runs().stream()
            .flatMapToLong(row -> row.outcome().result().objective().stream())
            .sorted()
            .toArray();
    if (costs.length == 0) {
      return "-";
    }
    long most = costs[costs.length - 1];
    int empty = onOneInstance.runs().size() - costs.length;
    return costs[0]
        + (most == costs[0] ? "" : " to " + most)
        + (onOneInstance.unsolved() == 0 ? "*" : "")
        + (empty == 0 ? "" : " (" + empty + ")");
  }
}
