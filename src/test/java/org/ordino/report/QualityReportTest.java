package org.ordino.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.ordino.evaluation.Outcome;
import org.ordino.report.analysis.BestKnownCheck;
import org.ordino.report.experiment.BestKnown;
import org.ordino.report.experiment.Comparison;
import org.ordino.report.experiment.Comparison.Row;
import org.ordino.report.experiment.ComparisonCriterion;
import org.ordino.report.experiment.Direction;
import org.ordino.report.experiment.Judging;
import org.ordino.report.experiment.RunLimits;
import org.ordino.search.Result;
import org.ordino.search.Status;
import org.ordino.search.Trace;

/** The figures here are worked by hand. A unit of work takes 5 ms, and a node takes two units. */
class QualityReportTest {
  private static final RunLimits TEN_SECONDS = RunLimits.of(Optional.of(MadeUp.TIMEOUT));
  private static final RunLimits WORK = limits(OptionalLong.of(1000), OptionalLong.empty());

  @Test
  void thePrimalIntegralRunsOverTheLimitThatWasGiven() {
    // Run a has the gap 1 until work 100, then 0.5 until 500, then 0.2.
    List<Row> rows = List.of(run("min", "a", 100, 160, 500, 100), run("min", "b", 200, 80));
    assertEquals("0.2,0.4,minimise 0,0.2,minimise", gaps(of(rows, WORK)));
    assertEquals("0.2,0.3,minimise 0,0.1,minimise", gaps(of(rows, TEN_SECONDS)));
    assertEquals(
        "0.2,0.25,minimise 0,0.05,minimise",
        gaps(of(rows, limits(OptionalLong.empty(), OptionalLong.of(2000)))));
    assertEquals("0.2,0.4,minimise 0,0.2,minimise", gaps(of(rows, RunLimits.NONE)));
  }

  @Test
  void eachInstanceIsJudgedInItsOwnDirection() {
    List<Row> rows =
        List.of(
            run("max", "a", 0, 50),
            run("max", "b", 0, 40),
            run("min", "a", 0, 50),
            run("min", "b"),
            MadeUp.row("plain", "a", 0, 10),
            MadeUp.row("plain", "b", 0, 20));
    Comparison comparison = of(rows, WORK);
    assertEquals("0,0,maximise 0.2,0.2,maximise 0,0,minimise 1,1,minimise ,, ,,", gaps(comparison));
    assertSays(
        comparison,
        "a cost to optimise, b is not shown to find better or worse solutions than a on 2 instances",
        "its mean gap is 60.00% against 0.00%, with 0 wins, 2 losses and 0 ties",
        "none, b is not shown to need more or less work than a on 1 instance");
  }

  @Test
  void betterCostsAreAConclusionThoughNoRunEnded() {
    Comparison comparison = of(family(8, 100, 80), TEN_SECONDS);
    assertSays(
        comparison,
        "b finds better solutions than a on 8 instances",
        "mean gap is 0.00% against 20.00%, with 8 wins, 0 losses and 0 ties",
        "sooner");
    assertTrue(Summary.of(comparison).startsWith("b finds better"));
    assertSays(of(family(8, 80, 100), WORK), "b finds worse solutions");
    assertSays(of(family(5, 100, 80), WORK), "b is not shown", "at least 6 instances");
    assertSays(of(family(8, 80, 80), WORK), "b is not shown", "8 ties");
  }

  @Test
  void noRatioIsDrawnFromRunsThatAllTimedOut() {
    Comparison comparison = of(family(8, 100, 80), TEN_SECONDS);
    assertTrue(
        Summary.of(comparison)
            .replaceAll(" +", " ")
            .contains("b 0/8 4,000 - 8,000 - 40.000 - 20.0 -"),
        Summary.of(comparison));
    Map<String, String> files = ComparisonReport.files(comparison, MadeUp.SETTING);
    assertFalse(files.get("report.html").contains("1.000"));
    assertFalse(files.containsKey("tables/tests-par2.md"));

    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      rows.addAll(List.of(MadeUp.row("x" + i, "a", 0, 99_000), MadeUp.row("x" + i, "b", 0, 5 + i)));
    }
    assertSays(
        of(rows, TEN_SECONDS),
        "b is faster than a on 8 instances.",
        "8/8 runs, and the baseline 0/8");
  }

  @Test
  void aListedCostIsTheTargetUntilARunBeatsIt() {
    Comparison comparison =
        of(family(3, 100, 80), WORK)
            .judgedBy(
                new Judging(
                    Optional.empty(),
                    Optional.of(
                        Map.of(
                            "min0", new BestKnown.Entry("min0", 40, true),
                            "min1", new BestKnown.Entry("min1", 90, false)))));
    assertEquals(
        "0.6,0.6,minimise 0.5,0.5,minimise" + " 0.2,0.2,minimise 0,0,minimise".repeat(2),
        gaps(comparison));
    assertEquals(
        List.of("min1: b found 80, which beats the best known, 90. The instance's gaps are to 80."),
        BestKnownCheck.findings(comparison));
    assertSays(comparison, "no row for 1 of 3 instances");
  }

  @Test
  void aListedCostThatAProofRulesOutIsDoubted() {
    Comparison comparison =
        of(List.of(MadeUp.answer("min", "a", Status.OPTIMUM, OptionalLong.of(7))), WORK)
            .judgedBy(
                new Judging(
                    Optional.empty(),
                    Optional.of(Map.of("min", new BestKnown.Entry("", 6, false)))));
    assertTrue(
        BestKnownCheck.findings(comparison)
            .get(0)
            .contains("proved 7 optimal, but the best known is 6"));
  }

  @Test
  void aRunWithoutItsImprovementsHasAGapButNoIntegral() {
    List<Row> rows =
        List.of(
            MadeUp.answer("min0", "a", Status.SATISFIABLE, OptionalLong.of(100)),
            run("min0", "b", 900, 80),
            run("min1", "a", 500, 80),
            run("min1", "b", 100, 80));
    Comparison comparison = of(rows, WORK);
    assertTrue(gaps(comparison).startsWith("0.2,,minimise 0,0.9,minimise"), gaps(comparison));
    assertSays(comparison, "primal integral is 10.00% against 50.00%", "leaves out 1 instance");
  }

  @Test
  void theMeasureThatIsAskedForDecides() {
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      rows.addAll(List.of(MadeUp.row("x" + i, "a", 0, 100), MadeUp.row("x" + i, "b", 0, 50)));
    }
    rows.addAll(List.of(MadeUp.row("y", "a", 0, 1), MadeUp.row("y", "b", 0, 99_000)));
    Comparison comparison = of(rows, TEN_SECONDS);
    assertSays(comparison, "b is not shown to be faster");
    assertSays(
        by(ComparisonCriterion.NODES, comparison),
        "b needs fewer nodes than a",
        "on the 8 that both solved, its total is 0.500 times");
    assertSays(by(ComparisonCriterion.QUALITY, comparison), "No instance has a cost to judge.");
    assertSays(
        by(ComparisonCriterion.SECONDS, of(family(8, 100, 80), WORK)), "Nothing can be concluded");
  }

  private static Comparison by(ComparisonCriterion criterion, Comparison comparison) {
    return comparison.judgedBy(new Judging(Optional.of(criterion), Optional.empty()));
  }

  private static void assertSays(Comparison comparison, String... phrases) {
    String page = ComparisonReport.files(comparison, MadeUp.SETTING).get("report.html");
    for (String text : List.of(Summary.of(comparison), page)) {
      for (String phrase : phrases) {
        assertTrue(text.contains(phrase), () -> phrase + " is not in " + Summary.of(comparison));
      }
      assertFalse(text.contains("NaN") || text.contains("Infinity"));
    }
  }

  /** The last three columns of each row of runs.csv. */
  private static String gaps(Comparison comparison) {
    assertTrue(RunsCsv.of(comparison).contains(",gap,primal_integral,direction\n"));
    return RunsCsv.of(comparison)
        .lines()
        .skip(1)
        .map(line -> line.split(",", 13)[12])
        .collect(Collectors.joining(" "));
  }

  private static RunLimits limits(OptionalLong work, OptionalLong nodes) {
    return new RunLimits(Optional.empty(), work, nodes);
  }

  private static List<Row> family(int instances, long costOfA, long costOfB) {
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < instances; i++) {
      rows.addAll(List.of(run("min" + i, "a", 0, costOfA), run("min" + i, "b", 0, costOfB)));
    }
    return rows;
  }

  /** An instance's name gives its direction. */
  private static Comparison of(List<Row> rows, RunLimits limits) {
    Map<String, Comparison.Subject> subjects = new HashMap<>();
    for (Row row : rows) {
      Direction direction = row.instance().startsWith("max") ? Direction.MAXIMISE : Direction.NONE;
      subjects.put(
          row.instance(),
          new Comparison.Subject(
              "f", row.instance().startsWith("min") ? Direction.MINIMISE : direction));
    }
    List<String> names = rows.stream().map(Row::strategy).distinct().toList();
    return new Comparison(names, rows, limits, subjects, List.of());
  }

  /** A run that was stopped at work 1000, with the work and the cost of each improvement. */
  private static Row run(String instance, String strategy, long... improvements) {
    List<Trace.Step> steps = new ArrayList<>();
    for (int i = 0; i < improvements.length; i += 2) {
      steps.add(new Trace.Step(improvements[i], improvements[i] / 2, improvements[i + 1], 0));
    }
    Result result =
        new Result(
            steps.isEmpty() ? Status.UNKNOWN : Status.SATISFIABLE,
            Optional.empty(),
            steps.size(),
            false,
            500,
            0,
            0,
            OptionalLong.empty(),
            1000,
            steps.stream().mapToLong(Trace.Step::cost).reduce((earlier, later) -> later),
            0,
            new Trace(steps, instance.startsWith("max"), 0));
    List<Duration> times = steps.stream().map(step -> Duration.ofMillis(5 * step.work())).toList();
    return new Row(instance, strategy, 0, new Outcome(result, Duration.ofSeconds(5), false, times));
  }
}
