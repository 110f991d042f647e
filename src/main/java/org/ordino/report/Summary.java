package org.ordino.report;

import java.util.ArrayList;
import java.util.List;
import org.ordino.report.analysis.Conclusion;
import org.ordino.report.analysis.Contender;
import org.ordino.report.analysis.Gaps;
import org.ordino.report.analysis.RunMeasure;
import org.ordino.report.experiment.Comparison;
import org.ordino.report.page.Figures;
import org.ordino.report.page.PageTable;
import org.ordino.report.statistics.Ratio;

/** A comparison for the terminal: its conclusion, and tables of quality and of effort. */
public final class Summary {
  private static final int WIDTH = 100;
  private static final String TIMEOUTS =
      """
      Totals count unsolved runs up to the %1$s only: compare the solved column first.
      PAR2 is the mean seconds of a run, with twice %2$s for an unsolved one.
      """;

  private Summary() {}

  public static String of(Comparison comparison) {
    List<Contender> contenders = Contender.of(comparison);
    Gaps gaps = new Gaps(comparison);
    Conclusion conclusion = new Conclusion(comparison, contenders, gaps);
    String headline = wrapped(conclusion.words());
    String effort = effort(comparison, contenders);
    if (gaps.judged().isEmpty()) {
      return effort + "\n" + headline;
    }
    String quality =
        new QualityFigures(comparison, contenders, gaps).summary(false).text()
            + wrapped(gaps.basis());
    return conclusion.judgesQuality()
        ? String.join("\n", headline, quality, effort)
        : String.join("\n", effort, quality, headline);
  }

  /** A sentence a line, where it is long, so that a search for a phrase finds it whole. */
  private static String wrapped(String text) {
    return (text.length() <= WIDTH ? text : text.replaceAll("(?<=\\.) (?=[A-Z])", "\n")) + "\n";
  }

  /** Each strategy's totals, and their ratios to the first one's. */
  private static String effort(Comparison comparison, List<Contender> contenders) {
    List<RunMeasure> totalled = new ArrayList<>(RunMeasure.counts(comparison));
    totalled.add(RunMeasure.SECONDS);
    RunMeasure par2 = RunMeasure.par2(comparison);
    // With no timeouts, PAR2's ratio is that of the seconds.
    boolean timeouts = !comparison.allSolved();
    List<String> header = new ArrayList<>(List.of("strategy", "solved"));
    totalled.forEach(measure -> header.addAll(List.of(measure.title(), "ratio")));
    header.addAll(List.of("PAR2", "ratio"));
    int width = header.size() - (timeouts ? 0 : 1);
    PageTable table = new PageTable(header.subList(0, width));

    Contender baseline = contenders.get(0);
    boolean resampled = baseline.byInstance().size() >= Ratio.FEWEST_PAIRS;
    for (int i = 0; i < contenders.size(); i++) {
      Contender contender = contenders.get(i);
      List<String> figures = new ArrayList<>(List.of(contender.name(), contender.solvedOfAll()));
      List<String> intervals = new ArrayList<>(List.of("  95% CI", ""));
      for (RunMeasure measure : totalled) {
        double total = contender.total(measure);
        figures.add(
            measure.equals(RunMeasure.SECONDS) ? Figures.thousandths(total) : Figures.count(total));
        addRatio(contender.ratioTo(baseline, measure), figures, intervals);
      }
      figures.add(Figures.rounded(contender.mean(par2)));
      addRatio(contender.ratioTo(baseline, par2), figures, intervals);
      table.row(figures.subList(0, width));
      if (i > 0 && resampled && contender.solvesAny() && baseline.solvesAny()) {
        table.row(intervals.subList(0, width));
      }
    }
    boolean timed = comparison.limits().timeout().isPresent();
    return table.text()
        + (resampled || contenders.size() == 1 || !comparison.anySolved()
            ? ""
            : "Confidence intervals need at least " + Ratio.FEWEST_PAIRS + " instances.\n")
        + (timeouts
            ? TIMEOUTS.formatted(timed ? "timeout" : "limit", timed ? "the timeout" : "its time")
            : "")
        + (contenders.stream().allMatch(Contender::solvesAny)
            ? ""
            : "No ratio is drawn from a strategy that finished no run.\n");
  }

  private static void addRatio(Ratio ratio, List<String> figures, List<String> intervals) {
    figures.add(Figures.thousandths(ratio.value()));
    intervals.addAll(List.of("", Figures.interval(ratio)));
  }
}
