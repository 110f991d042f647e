package org.ordino.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ordino.report.analysis.BestKnownCheck;
import org.ordino.report.analysis.Conclusion;
import org.ordino.report.analysis.Contender;
import org.ordino.report.analysis.Gaps;
import org.ordino.report.analysis.PairedTests;
import org.ordino.report.analysis.RunMeasure;
import org.ordino.report.experiment.Comparison;
import org.ordino.report.page.Chart;
import org.ordino.report.page.Figures;
import org.ordino.report.page.Page;
import org.ordino.report.page.PageTable;

/** A comparison's page, and each of its plots and tables as a file. */
final class ComparisonReport {
  /** Below this, the clock and the JIT blur a run's time. */
  private static final double SHORT_RUN_SECONDS = 0.002;

  private static final String FAMILY = "A family is a file's folder or a recipe's generator.";

  private final Comparison comparison;
  private final List<Contender> contenders;
  private final ComparisonTables tables;
  private final ComparisonCharts charts;
  private final Gaps gaps;
  private final QualityFigures quality;
  private final Page page = new Page("Comparison of strategies");
  private final Map<String, String> files = new LinkedHashMap<>();

  private ComparisonReport(Comparison comparison) {
    this.comparison = comparison;
    contenders = Contender.of(comparison);
    tables = new ComparisonTables(comparison, contenders);
    charts = new ComparisonCharts(comparison, contenders);
    gaps = new Gaps(comparison);
    quality = new QualityFigures(comparison, contenders, gaps);
  }

  /** Each file's text by its path within the folder; the page is last. */
  static Map<String, String> files(Comparison comparison, Setting setting) {
    ComparisonReport report = new ComparisonReport(comparison);
    report.addTrouble();
    Conclusion conclusion = new Conclusion(comparison, report.contenders, report.gaps);
    report.page.heading("Summary").lead(conclusion.words());
    if (conclusion.judgesQuality()) {
      report.addQuality();
      report.page.heading("Time to finish");
      report.addEffort();
    } else {
      report.addEffort();
      if (!report.gaps.judged().isEmpty()) {
        report.page.heading("Quality of the solutions");
        report.addQuality();
      }
    }
    if (comparison.names().size() > 1) {
      report.addTests();
    }
    report.addCosts();
    setting.addTo(report.page, comparison);
    report.files.put(ComparisonFolder.PAGE, report.page.html());
    return report.files;
  }

  private void addTrouble() {
    List<String> disagreements = comparison.disagreements();
    if (!disagreements.isEmpty()) {
      page.alarm(
          "Strategies disagree on "
              + Figures.many(disagreements.size(), "instance")
              + ". An answer is wrong: do not use these results.",
          disagreements);
    }
    List<String> outOfMemory = comparison.outOfMemory();
    if (!outOfMemory.isEmpty()) {
      page.warning(
          "Runs on "
              + Figures.many(outOfMemory.size(), "instance")
              + " ran out of memory. They count as unsolved, with no nodes and no work.",
          outOfMemory);
    }
    if (!comparison.leftOut().isEmpty()) {
      page.warning(
          "Left out of every figure: "
              + Figures.many(comparison.leftOut().size(), "instance")
              + " that could not be run.",
          comparison.leftOut().stream().map(Comparison.LeftOut::message).toList());
    }
    List<String> findings = BestKnownCheck.findings(comparison);
    if (!findings.isEmpty()) {
      page.warning(
          "The runs differ from the best known costs on "
              + Figures.many(findings.size(), "instance")
              + ".",
          findings);
    }
    if (!comparison.remarks().isEmpty()) {
      page.warning("Bear this in mind.", comparison.remarks());
    }
  }

  private void addQuality() {
    add("quality", quality.summary(true));
    page.note(
        "The gap of a cost c to the best cost b is |c − b| / max(|c|, |b|), and 100% with no solution. "
            + gaps.basis()
            + " Lower is better for both. Found and proved count runs. Wins, losses and ties count instances, by their gap against the baseline's.");
    if (!gaps.traced().isEmpty()) {
      Chart chart = quality.gapOverTime();
      page.heading("Cost against time").chart(chart);
      page.note("Lower and further left is better. A gap of zero lies on the lower edge.");
      files.put("plots/gap.svg", chart.svg());
    }
    page.heading("Gap by family");
    add("families-gap", quality.families());
    page.note("The mean gap, the least in bold. " + FAMILY);
  }

  private void addCosts() {
    if (!gaps.judged().isEmpty()) {
      page.heading("The cost on each instance");
      add("costs", quality.costs());
      page.note(
          "The least gap is in bold, and a star marks a proved optimum. Several seeds give a range, with the runs that found nothing in brackets.");
    }
  }

  private void addEffort() {
    addTotals();
    Chart cactus = charts.cactus();
    files.put("plots/cactus.svg", cactus.svg());
    if (comparison.anySolved()) {
      page.heading("Cactus plot").chart(cactus).note("Lower and further right is better.");
      if (comparison.names().size() > 1) {
        addScatter();
      }
      addFamilies();
    }
  }

  private void addTotals() {
    if (contenders.get(0).solvesAny()
        && contenders.get(0).mean(RunMeasure.par2(comparison)) < SHORT_RUN_SECONDS) {
      page.paragraph(
          "These runs are very short, so their times are easily disturbed. Nodes and work are exact.");
    }
    add("summary", tables.summary());
    page.note(
        "PAR2 is the mean seconds of a run, with twice "
            + (comparison.limits().timeout().isPresent() ? "the timeout" : "its time")
            + " for an unsolved one. A ratio below 1 is better than the baseline."
            + (contenders.stream().allMatch(Contender::solvesAny)
                ? ""
                : " No ratio is drawn from a strategy that finished no run.")
            + (contenders.size() > 1
                ? " The virtual best takes, on each instance, the strategy that turned out fastest, luck included."
                : ""));
    add("counts", tables.counts());
    page.note(
        "Totals over all runs. Each confidence interval (CI) resamples the instances, with their seeds."
            + (comparison.allSolved()
                ? ""
                : " An unsolved run adds only what it had spent by its limit, which flatters a strategy that solved fewer."));
  }

  private void addScatter() {
    page.heading("One strategy against another");
    charts.addScatter(page);
    page.note(
        "A point is an instance, at its mean over the seeds; hover for its name. Below the diagonal, the strategy chosen as Up costs less. A count of zero lies on the edge.");
    for (int s = 1; s < contenders.size(); s++) {
      for (RunMeasure measure : ComparisonCharts.SCATTERED) {
        files.put(
            "plots/scatter-" + measure.title() + "-" + (s + 1) + ".svg",
            charts.scatter(contenders.get(s), measure).svg());
      }
    }
  }

  private void addFamilies() {
    page.heading("By family");
    add("families", tables.families());
    page.note("PAR2 in seconds, the least in bold, with any unsolved runs in brackets. " + FAMILY);
  }

  private void addTests() {
    if (!comparison.anySolved() && gaps.judged().isEmpty()) {
      return;
    }
    page.heading("Paired tests against the baseline");
    page.note(
        "A pair is an instance, at its mean over the seeds; a negative difference favours the strategy."
            + " The t-test asks about the mean, which the hardest instances decide. Wilcoxon's asks about the typical instance:"
            + " W+ sums the ranks where the strategy cost more, and W- where it cost less."
            + " Each p is two-sided, corrected by Holm's method within its column, and bold below 0.05. The intervals are not corrected.");
    if (!gaps.judged().isEmpty()) {
      page.subheading("The gap, in percentage points");
      add("tests-gap", tables.tests(quality.gapTests()));
    }
    if (!gaps.traced().isEmpty()) {
      page.subheading("The primal integral, in percentage points");
      add("tests-primal-integral", tables.tests(quality.integralTests()));
    }
    if (comparison.anySolved()) {
      page.subheading("PAR2 seconds, on every instance");
      add("tests-par2", tables.tests(PairedTests.onAll(contenders, RunMeasure.par2(comparison))));
    }
    for (RunMeasure measure : RunMeasure.counts(comparison)) {
      List<PairedTests> tests = PairedTests.onSolved(contenders, measure);
      if (tests.stream().anyMatch(test -> test.pairs() > 0)) {
        page.subheading("The " + measure.title() + ", on the instances that both solved");
        add("tests-" + measure.title(), tables.tests(tests));
      }
    }
  }

  private void add(String name, PageTable table) {
    page.table(table);
    files.put("tables/" + name + ".md", table.markdown());
    files.put("tables/" + name + ".tex", table.latex());
  }
}
