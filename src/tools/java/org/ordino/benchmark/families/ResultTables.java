package org.ordino.benchmark.families;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ordino.report.page.PageTable;
import org.ordino.report.statistics.SignedRank;

/** The benchmark's tables, from whatever runs there are so far. */
final class ResultTables {
  private static final double LEVEL = 0.05;
  private static final double MORE_SOLVED = 1.5;
  private static final double LONG_GAP_PERCENT = 2;
  private static final String PERCENT = "%.2f%%";
  private static final String NOT_YET = "-";
  private static final String YES = "yes";
  private static final String BELOW = "clearly below";
  private static final String ABOVE = "clearly above";

  private static final String METHOD =
      """
      A gap is measured from the best of these runs and of any best known cost. The models' figure is \
      the mean over the training seeds, with its range. Against the new default, each test file gives \
      one difference: the models' mean gap less the default's. "Clearly" means that Wilcoxon's \
      two-sided signed-rank test gives p < 0.05, and that the mean difference has the same sign.
      """;

  private final Protocol protocol;
  private final List<Long> seeds;
  private final List<String> counts = new ArrayList<>();

  ResultTables(Protocol protocol, List<Long> seeds) {
    this.protocol = protocol;
    this.seeds = seeds;
  }

  String markdown(List<Family> families) throws IOException {
    List<Results> optimising = new ArrayList<>();
    List<Results> satisfying = new ArrayList<>();
    List<Results> longer = new ArrayList<>();
    List<String> unfinished = new ArrayList<>();
    List<String> contradicted = new ArrayList<>();
    for (Family family : families) {
      Results results = new Results(family, seeds, false);
      Results longResults = new Results(family, seeds, true);
      if (results.isBegun()) {
        (results.optimisations().isEmpty() ? satisfying : optimising).add(results);
        results.contradictions().forEach(file -> contradicted.add(family.name() + "/" + file));
      }
      if (!longResults.listedOptimisations().isEmpty()) {
        longer.add(longResults);
        longResults.contradictions().forEach(file -> contradicted.add(family.name() + "/" + file));
      }
      if (!isWhole(results) || (!family.bestKnown().isEmpty() && !isWhole(longResults))) {
        unfinished.add(family.name());
      }
    }
    List<String> parts = new ArrayList<>();
    parts.add(
        "Each training had --budget %s and --threads %s, with the seeds %s. Each solve had %s by the clock.\n"
            .formatted(
                protocol.budget(),
                protocol.threads(),
                seeds.toString().replaceAll("[\\[\\]]", ""),
                protocol.solveTime()));
    if (!optimising.isEmpty()) {
      parts.addAll(List.of("## Optimisation: mean gap\n", optimisation(optimising), METHOD));
    }
    if (!satisfying.isEmpty()) {
      parts.addAll(List.of("## Satisfaction: files solved\n", satisfaction(satisfying)));
    }
    if (!longer.isEmpty()) {
      parts.addAll(
          List.of(
              "## Mean gap to the best known costs, at " + protocol.longTime() + "\n",
              longSolves(longer)));
    }
    if (!counts.isEmpty()) {
      parts.addAll(List.of("## Against the targets\n", "- " + String.join("\n- ", counts) + "\n"));
    }
    if (!contradicted.isEmpty()) {
      parts.add(
          "**An answer or a best known cost is wrong** on: "
              + String.join(", ", contradicted)
              + ".\n");
    }
    if (!unfinished.isEmpty()) {
      parts.add("Runs are still missing for: " + String.join(", ", unfinished) + ".\n");
    }
    return String.join("\n", parts);
  }

  private boolean isWhole(Results results) {
    return hasAllKinds(results) && results.models().size() == seeds.size();
  }

  private static boolean hasAllKinds(Results results) {
    return results.has(Family.RELEASED)
        && results.has(Family.DEFAULT)
        && !results.models().isEmpty();
  }

  private String optimisation(List<Results> families) {
    PageTable table =
        table("at most half the released", "against the new default", "wins, losses", "p");
    List<String> verdicts = new ArrayList<>();
    for (Results results : families) {
      List<String> files = results.optimisations();
      ToDoubleFunction<String> gap = strategy -> 100 * mean(results.gaps(strategy, files));
      List<String> cells = figures(results, files.size(), gap, PERCENT);
      List<String> judged = new ArrayList<>(Collections.nCopies(4, NOT_YET));
      if (hasAllKinds(results)) {
        judged = againstDefault(results, files);
        judged.add(
            0,
            yesOrNo(ofModels(results, gap).getAverage() <= gap.applyAsDouble(Family.RELEASED) / 2));
      }
      verdicts.addAll(judged);
      cells.addAll(judged);
      table.row(cells);
    }
    count(
        verdicts, YES, families, "have at most half the released default's gap (target: 7 in 10)");
    count(verdicts, BELOW, families, "are clearly below the new default (target: 5 in 10)");
    count(verdicts, ABOVE, families, "are clearly above the new default (target: none)");
    return table.markdown();
  }

  private static List<String> againstDefault(Results results, List<String> files) {
    double[] usual = results.gaps(Family.DEFAULT, files);
    List<double[]> learned =
        results.models().stream().map(model -> results.gaps(model, files)).toList();
    // Subtracted before they are averaged, so that rounding breaks no tie.
    double[] differences =
        IntStream.range(0, usual.length)
            .mapToDouble(
                i ->
                    learned.stream()
                        .mapToDouble(gaps -> gaps[i] - usual[i])
                        .average()
                        .orElseThrow())
            .toArray();
    SignedRank ranks = SignedRank.of(differences);
    double lean = ranks.positive() - ranks.negative();
    boolean clear = ranks.p() < LEVEL && lean * mean(differences) > 0;
    return new ArrayList<>(
        List.of(
            !clear ? "level" : lean < 0 ? BELOW : ABOVE,
            Arrays.stream(differences).filter(d -> d < 0).count()
                + ", "
                + Arrays.stream(differences).filter(d -> d > 0).count(),
            format("%.4f", ranks.p())));
  }

  private String satisfaction(List<Results> families) {
    PageTable table = table("target", "met");
    List<String> verdicts = new ArrayList<>();
    for (Results results : families) {
      ToDoubleFunction<String> solved = strategy -> (double) results.solved(strategy);
      List<String> cells = figures(results, results.files().size(), solved, "%.1f");
      if (hasAllKinds(results)) {
        double released = solved.applyAsDouble(Family.RELEASED);
        double target = released == 0 ? results.files().size() / 2.0 : MORE_SOLVED * released;
        cells.addAll(
            List.of(
                format("%.1f", target), yesOrNo(ofModels(results, solved).getAverage() >= target)));
        verdicts.add(cells.get(cells.size() - 1));
      } else {
        cells.addAll(List.of(NOT_YET, NOT_YET));
      }
      table.row(cells);
    }
    count(
        verdicts,
        YES,
        families,
        "of satisfaction have 1.5 times as many solved as the released default, or half their files where it solves none");
    return table.markdown();
  }

  private String longSolves(List<Results> families) {
    PageTable table = table("within 2%");
    List<String> verdicts = new ArrayList<>();
    for (Results results : families) {
      List<String> files = results.listedOptimisations();
      ToDoubleFunction<String> gap = strategy -> 100 * mean(results.gaps(strategy, files));
      List<String> cells = figures(results, files.size(), gap, PERCENT);
      cells.add(
          results.models().isEmpty()
              ? NOT_YET
              : yesOrNo(ofModels(results, gap).getAverage() <= LONG_GAP_PERCENT));
      verdicts.add(cells.get(cells.size() - 1));
      table.row(cells);
    }
    count(
        verdicts,
        YES,
        families,
        "with best known costs are within 2% of them at " + protocol.longTime());
    return table.markdown();
  }

  private void count(List<String> verdicts, String wanted, List<Results> families, String words) {
    counts.add(
        "%s of %s families %s."
            .formatted(Collections.frequency(verdicts, wanted), families.size(), words));
  }

  private static PageTable table(String... verdicts) {
    List<String> header =
        new ArrayList<>(
            List.of("family", "test files", "released default", "new default", "models"));
    header.addAll(List.of(verdicts));
    return new PageTable(header);
  }

  private List<String> figures(
      Results results, int files, ToDoubleFunction<String> figure, String pattern) {
    List<String> cells = new ArrayList<>(List.of(results.name(), Integer.toString(files)));
    for (String strategy : List.of(Family.RELEASED, Family.DEFAULT)) {
      cells.add(results.has(strategy) ? single(pattern, figure.applyAsDouble(strategy)) : NOT_YET);
    }
    DoubleSummaryStatistics models = ofModels(results, figure);
    String range =
        " (" + single(pattern, models.getMin()) + " to " + single(pattern, models.getMax()) + ")";
    String missing = ", " + models.getCount() + " of " + seeds.size() + " seeds";
    cells.add(
        models.getCount() == 0
            ? NOT_YET
            : format(pattern, models.getAverage())
                + (models.getCount() > 1 ? range : "")
                + (models.getCount() < seeds.size() ? missing : ""));
    return cells;
  }

  private static DoubleSummaryStatistics ofModels(
      Results results, ToDoubleFunction<String> figure) {
    return results.models().stream().mapToDouble(figure).summaryStatistics();
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }

  private static String yesOrNo(boolean truth) {
    return truth ? YES : "no";
  }

  /** One strategy's count is whole, though a mean of counts is not. */
  private static String single(String pattern, double value) {
    return format(pattern, value).replaceFirst("\\.0$", "");
  }

  private static String format(String pattern, double value) {
    return String.format(Locale.ROOT, pattern, value);
  }
}
