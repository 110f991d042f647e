package org.ordino.report.sweep;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.ordino.io.Numbers;
import org.ordino.report.RunsCsv;
import org.ordino.report.page.Axis;
import org.ordino.report.page.Chart;
import org.ordino.report.page.Page;
import org.ordino.report.page.PageTable;
import org.ordino.report.page.Series;

/** A sweep as a table, a CSV file, two charts and a page. */
public record SweepReport(Sweep sweep) {
  public PageTable table() {
    List<String> header =
        new ArrayList<>(List.of(sweep.parameter(), "sat", "unsat", "undecided", "share"));
    sweep.strategies().forEach(name -> header.add(name + ": median " + sweep.measure()));
    PageTable table = new PageTable(header);
    for (Point point : sweep.points()) {
      List<String> cells = new ArrayList<>();
      cells.add(point.value().toPlainString());
      cells.add(String.valueOf(point.satisfiable()));
      cells.add(String.valueOf(point.unsatisfiable()));
      cells.add(String.valueOf(point.undecided()));
      cells.add(
          Double.isNaN(point.share()) ? "-" : String.format(Locale.ROOT, "%.2f", point.share()));
      point.costs().forEach(cost -> cells.add(median(cost)));
      table.row(cells);
    }
    return table;
  }

  private static String median(Point.Cost cost) {
    return (cost.unsolved() > 0 ? "(" + cost.unsolved() + " unsolved) " : "")
        + (cost.atLeast() ? ">= " : "")
        + String.format(Locale.ROOT, "%,.0f", cost.median());
  }

  public String csv() {
    StringBuilder text = new StringBuilder();
    try (CSVPrinter csv =
        new CSVPrinter(text, CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get())) {
      csv.printRecord(
          sweep.parameter(),
          "strategy",
          "satisfiable",
          "unsatisfiable",
          "undecided",
          "unsolved",
          "cost",
          "lower_quartile",
          "median",
          "upper_quartile");
      for (Point point : sweep.points()) {
        for (int s = 0; s < point.costs().size(); s++) {
          Point.Cost cost = point.costs().get(s);
          csv.printRecord(
              point.value().toPlainString(),
              RunsCsv.asText(sweep.strategies().get(s)),
              point.satisfiable(),
              point.unsatisfiable(),
              point.undecided(),
              cost.unsolved(),
              sweep.measure(),
              Numbers.text(cost.lower()),
              Numbers.text(cost.median()),
              Numbers.text(cost.upper()));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  public Chart shareChart() {
    Series shares = Series.line("among decided instances");
    Series doubts = Series.points("with the undecided counted either way").style(1);
    for (Point point : sweep.points()) {
      double x = point.value().doubleValue();
      shares.add(x, point.share());
      if (point.undecided() > 0) {
        double least = (double) point.satisfiable() / point.instances();
        double most = 1 - (double) point.unsatisfiable() / point.instances();
        doubts.add(x, (least + most) / 2, least, most);
      }
    }
    Chart chart = chart("Satisfiable share", Axis.linear("share").including(0, 1)).add(shares);
    boolean inDoubt = sweep.points().stream().anyMatch(point -> point.undecided() > 0);
    return withTheory(inDoubt ? chart.add(doubts) : chart);
  }

  public Chart costChart() {
    Chart chart =
        chart(
            "Search cost: median, and the middle half of the runs",
            Axis.log(sweep.measure().toString()));
    Series stopped = Series.points("the longest run, where some were stopped unsolved");
    boolean anyStopped = false;
    for (int s = 0; s < sweep.strategies().size(); s++) {
      Series line = Series.line(sweep.strategies().get(s));
      for (Point point : sweep.points()) {
        Point.Cost cost = point.costs().get(s);
        double x = point.value().doubleValue();
        line.add(
            x, Math.max(1, cost.median()), Math.max(1, cost.lower()), Math.max(1, cost.upper()));
        if (cost.unsolved() > 0) {
          stopped.add(x, Math.max(1, cost.greatest()));
          anyStopped = true;
        }
      }
      chart.add(line);
    }
    return withTheory(anyStopped ? chart.add(stopped) : chart);
  }

  private Chart chart(String title, Axis up) {
    return new Chart(title, Axis.linear(sweep.parameter()).including(first(), last()), up);
  }

  /** A critical value far outside the sweep would squeeze the data into a corner. */
  private Chart withTheory(Chart chart) {
    double value = sweep.critical().orElse(Double.NaN);
    double margin = (last() - first()) / 4;
    return value >= first() - margin && value <= last() + margin
        ? chart.add(Series.vertical("one solution expected", value).style(6))
        : chart;
  }

  private double first() {
    return sweep.points().get(0).value().doubleValue();
  }

  private double last() {
    return sweep.points().get(sweep.points().size() - 1).value().doubleValue();
  }

  public String html() {
    Page page = new Page("Sweep of " + sweep.parameter());
    if (!sweep.disagreements().isEmpty()) {
      page.alarm("Strategies disagree, so one of them is wrong", sweep.disagreements());
    }
    return page.lead(String.join(" ", sweep.findings()))
        .paragraph(sweep.setting())
        .chart(shareChart())
        .chart(costChart())
        .note("A cost of 0 is drawn as 1.")
        .table(table())
        .html();
  }
}
