package org.ordino.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.ordino.evaluation.Outcome;
import org.ordino.io.Json;
import org.ordino.report.analysis.Contender;
import org.ordino.report.analysis.RunMeasure;
import org.ordino.report.experiment.Comparison;
import org.ordino.report.page.Axis;
import org.ordino.report.page.Chart;
import org.ordino.report.page.Page;
import org.ordino.report.page.Series;

/** The plots of a comparison's report. */
record ComparisonCharts(Comparison comparison, List<Contender> contenders) {
  static final List<RunMeasure> SCATTERED =
      List.of(RunMeasure.SECONDS, RunMeasure.NODES, RunMeasure.WORK);

  private static final int MOST_CACTUS_POINTS = 1000;

  Chart cactus() {
    Axis runs = Axis.counting("runs solved").including(0, contenders.get(0).outcomes().size());
    Chart chart =
        new Chart("Runs solved within a time", runs, Axis.log("seconds allowed for each run"));
    for (Contender contender : Contender.withVirtualBest(contenders, RunMeasure.par2(comparison))) {
      double[] seconds =
          contender.outcomes().stream()
              .filter(Outcome::solved)
              .mapToDouble(Outcome::seconds)
              .sorted()
              .toArray();
      Series series = Series.line(contender.label());
      int stride = 1 + seconds.length / MOST_CACTUS_POINTS;
      for (int i = Math.floorMod(seconds.length - 1, stride); i < seconds.length; i += stride) {
        series.add(i + 1, seconds[i]);
      }
      chart.add(series);
    }
    return chart;
  }

  /** A rival against the baseline. */
  Chart scatter(Contender rival, RunMeasure measure) {
    Contender baseline = contenders.get(0);
    Series solved = solvedSeries();
    Series unsolved = unsolvedSeries();
    double[] x = baseline.means(measure);
    double[] y = rival.means(measure);
    for (int i = 0; i < x.length; i++) {
      (baseline.solves(i) && rival.solves(i) ? solved : unsolved).add(x[i], y[i]);
    }
    return frame(measure, List.of(baseline, rival), baseline.name(), rival.name())
        .add(solved)
        .add(unsolved)
        .add(Series.diagonal("equal"));
  }

  /** Empty frames, one for each measure, that scatter.js fills with the strategies chosen. */
  void addScatter(Page page) {
    List<String> labels = contenders.stream().map(Contender::label).toList();
    page.selector("across", "Across", labels, 0);
    page.selector("up", "Up", labels, 1);
    page.selector("measure", "Measure", SCATTERED.stream().map(RunMeasure::title).toList(), 0);
    for (RunMeasure measure : SCATTERED) {
      Chart empty = frame(measure, contenders, "across", "up");
      empty.add(solvedSeries()).add(unsolvedSeries()).add(Series.diagonal("equal"));
      page.chart("scatter-" + measure.title(), empty);
    }
    Json data =
        Json.object()
            .with("instances", Json.array(comparison.instances().stream().map(Json::of).toList()))
            .with(
                "strategies", Json.array(contenders.stream().map(ComparisonCharts::data).toList()));
    page.data("scatter-data", data.oneLine()).script(ComparisonCharts.class, "scatter.js");
  }

  private static Json data(Contender contender) {
    IntStream instances = IntStream.range(0, contender.byInstance().size());
    Json data =
        Json.object()
            .with(
                "solved",
                Json.array(instances.mapToObj(i -> Json.of(contender.solves(i))).toList()));
    for (RunMeasure measure : SCATTERED) {
      data =
          data.with(
              measure.title(),
              Json.array(Arrays.stream(contender.means(measure)).mapToObj(Json::of).toList()));
    }
    return data;
  }

  private static Chart frame(RunMeasure measure, List<Contender> shown, String across, String up) {
    DoubleSummaryStatistics range =
        shown.stream()
            .flatMapToDouble(contender -> Arrays.stream(contender.means(measure)))
            .filter(value -> value > 0)
            .summaryStatistics();
    String unit = measure.title() + ": ";
    return new Chart(
            "The " + measure.title() + " of each instance",
            Axis.log(unit + across).including(range.getMin(), range.getMax()),
            Axis.log(unit + up).including(range.getMin(), range.getMax()))
        .square();
  }

  private static Series solvedSeries() {
    return Series.points("solved by both").style(0);
  }

  private static Series unsolvedSeries() {
    return Series.points("a run timed out").style(1);
  }
}
