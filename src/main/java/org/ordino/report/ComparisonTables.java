package org.ordino.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.ordino.report.analysis.Contender;
import org.ordino.report.analysis.PairedTests;
import org.ordino.report.analysis.RunMeasure;
import org.ordino.report.experiment.Comparison;
import org.ordino.report.page.Figures;
import org.ordino.report.page.PageTable;
import org.ordino.report.statistics.PairedT;
import org.ordino.report.statistics.Ratio;

/** The tables of a comparison's report. */
final class ComparisonTables {

  private final Comparison comparison;
  private final RunMeasure par2;
  private final List<Contender> contenders;
  private final List<Contender> withBest;

  ComparisonTables(Comparison comparison, List<Contender> contenders) {
    this.comparison = comparison;
    this.contenders = contenders;
    par2 = RunMeasure.par2(comparison);
    withBest = Contender.withVirtualBest(contenders, par2);
  }

  PageTable summary() {
    PageTable table =
        new PageTable(
            "strategy", "solved", "PAR2 (s)", "ratio", "95% CI", "total seconds", "fastest on");
    double[] least = withBest.get(withBest.size() - 1).means(par2);
    for (int s = 0; s < withBest.size(); s++) {
      Contender contender = withBest.get(s);
      List<String> cells =
          new ArrayList<>(
              List.of(
                  contender.label(),
                  contender.solvedOfAll(),
                  Figures.rounded(contender.mean(par2))));
      cells.addAll(ratio(s, par2));
      cells.add(Figures.thousandths(contender.total(RunMeasure.SECONDS)));
      cells.add(s < contenders.size() ? Figures.count(wins(contender, least)) : "");
      table.row(cells);
    }
    return table;
  }

  PageTable counts() {
    List<RunMeasure> measures = RunMeasure.counts(comparison);
    List<String> header = new ArrayList<>(List.of("strategy"));
    measures.forEach(measure -> header.addAll(List.of(measure.title(), "ratio", "95% CI")));
    PageTable table = new PageTable(header);
    for (int s = 0; s < contenders.size(); s++) {
      List<String> cells = new ArrayList<>(List.of(contenders.get(s).label()));
      for (RunMeasure measure : measures) {
        cells.add(Figures.count(contenders.get(s).total(measure)));
        cells.addAll(ratio(s, measure));
      }
      table.row(cells);
    }
    return table;
  }

  PageTable families() {
    List<String> header = new ArrayList<>(List.of("family", "instances"));
    withBest.forEach(contender -> header.add(contender.shortName()));
    PageTable table = new PageTable(header);
    comparison
        .families(comparison.instances())
        .forEach((family, members) -> addFamily(table, family, members));
    return table;
  }

  PageTable tests(List<PairedTests> tests) {
    PageTable table =
        new PageTable(
            "strategy",
            "pairs",
            "mean difference",
            "95% CI",
            "t",
            "t-test p",
            "W+",
            "W-",
            "Wilcoxon p");
    for (int i = 0; i < tests.size(); i++) {
      PairedTests test = tests.get(i);
      PairedT t = test.t();
      List<String> cells =
          new ArrayList<>(List.of(contenders.get(i + 1).label(), Figures.count(test.pairs())));
      List<Integer> bold = new ArrayList<>();
      cells.add(Figures.rounded(t.mean()));
      cells.add(
          test.pairs() < 2
              ? "-"
              : "[" + Figures.rounded(t.low()) + ", " + Figures.rounded(t.high()) + "]");
      cells.add(Figures.format("%.2f", t.t()));
      addProbability(test.tP(), cells, bold);
      cells.add(Figures.format("%,.1f", test.ranks().positive()));
      cells.add(Figures.format("%,.1f", test.ranks().negative()));
      addProbability(test.ranksP(), cells, bold);
      table.row(cells, bold);
    }
    return table;
  }

  private static void addProbability(double p, List<String> cells, List<Integer> bold) {
    if (p < PairedTests.LEVEL) {
      bold.add(cells.size());
    }
    cells.add(Figures.probability(p));
  }

  private void addFamily(PageTable table, String family, List<Integer> members) {
    List<Contender> parts = Contender.on(withBest, members);
    List<Double> costs = parts.stream().map(part -> part.mean(par2)).toList();
    double least = Collections.min(costs.subList(0, contenders.size()));
    List<String> cells = new ArrayList<>(List.of(family, Figures.count(members.size())));
    List<Integer> bold = new ArrayList<>();
    for (int s = 0; s < parts.size(); s++) {
      long unsolved = parts.get(s).unsolved();
      if (s < contenders.size()
          && costs.get(s) == least
          && unsolved < parts.get(s).outcomes().size()) {
        bold.add(cells.size());
      }
      cells.add(Figures.rounded(costs.get(s)) + (unsolved == 0 ? "" : " (" + unsolved + ")"));
    }
    table.row(cells, bold);
  }

  private int wins(Contender contender, double[] least) {
    double[] own = contender.means(par2);
    return (int)
        IntStream.range(0, own.length)
            .filter(i -> own[i] == least[i] && contender.solves(i))
            .count();
  }

  private List<String> ratio(int s, RunMeasure measure) {
    Ratio ratio = withBest.get(s).ratioTo(contenders.get(0), measure);
    return List.of(
        Figures.thousandths(ratio.value()), s == 0 ? "baseline" : Figures.interval(ratio));
  }
}
