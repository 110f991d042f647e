package org.ordino.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.IntToLongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ordino.evaluation.Evaluator;
import org.ordino.evaluation.Outcome;
import org.ordino.evaluation.Source;
import org.ordino.report.experiment.Comparison;
import org.ordino.report.experiment.Direction;
import org.ordino.report.experiment.Experiment;
import org.ordino.report.experiment.RunLimits;
import org.ordino.search.Status;
import org.ordino.strategy.Strategy;

class ComparisonReportTest {
  private static final List<String> NAMES = List.of("a", "b");

  @Test
  void aTimeoutCostsDoubleAndTheVirtualBestPicksPerInstance() {
    Map<String, String> files =
        files(pair(2, 1, i -> i == 0 ? 1000 : 4000, i -> i == 0 ? 99_000 : 2000));
    assertEquals(
        List.of(
            "| a | 2/2 | 2.50 | 1.000 | baseline | 5.000 | 1 |",
            "| b | 1/2 | 11.0 | 4.400 |  | 12.000 | 1 |",
            "| virtual best | 2/2 | 1.50 | 0.600 |  | 3.000 |  |"),
        files.get("tables/summary.md").lines().skip(2).toList());
    assertTrue(files.get("tables/families.md").contains("| 2 | **2.50** | 11.0 (1) | 1.50 |"));
    assertTrue(files.get("tables/tests-par2.md").contains("| b | 2 | 8.50 |"));
    assertTrue(files.get("tables/tests-nodes.md").contains("| b | 1 | -2,000 |"));
  }

  @Test
  void repeatingASeedAddsNoEvidence() {
    IntToLongFunction a = i -> 100 + 10L * i;
    IntToLongFunction b = i -> 90 + 37L * i % 80;
    Map<String, String> once = files(pair(12, 1, a, b));
    Map<String, String> often = files(pair(12, 8, a, b));
    assertEquals(once.get("tables/tests-nodes.md"), often.get("tables/tests-nodes.md"));
    assertEquals(intervals(pair(12, 1, a, b)), intervals(pair(12, 8, a, b)));
  }

  @Test
  void theConclusionClaimsOnlyWhatIsShown() {
    assertConcludes("b is faster than a", pair(20, 1, i -> 100 + i, i -> 50 + i));
    assertConcludes("b is slower than a", pair(20, 1, i -> 50 + i, i -> 100 + i));
    assertConcludes("b is not shown", pair(3, 9, i -> 100, i -> 50));
    assertConcludes("b is not shown", pair(20, 1, i -> 0, i -> 0));
    // Faster on all but one instance, which costs it the total.
    assertConcludes("b is not shown", pair(20, 1, i -> 100, i -> i == 0 ? 5000 : 50));
    assertConcludes("Nothing can be concluded", pair(20, 1, i -> 99_000, i -> 99_000));
  }

  @Test
  void pValuesAreCorrectedForTheNumberOfStrategies() {
    List<Comparison.Row> rows = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      for (String name : List.of("a", "b", "c")) {
        rows.add(MadeUp.row("x" + i, name, 0, name.equals("a") ? 100 : 50 + i));
      }
    }
    // Six wins of six have p = 2/64, which two tests double.
    Comparison comparison = new Comparison(List.of("a", "b", "c"), rows);
    assertTrue(files(comparison).get("tables/tests-par2.md").endsWith("| 0.0 | 21.0 | 0.0625 |\n"));
    assertConcludes("0 faster, 0 slower, 2 not shown", comparison);
  }

  @Test
  void anotherOptimumOrABetterBoundIsADisagreement() {
    assertTrue(disagree(Status.OPTIMUM, 6, false));
    assertTrue(disagree(Status.SATISFIABLE, 4, false));
    assertTrue(disagree(Status.SATISFIABLE, 6, true));
    assertFalse(disagree(Status.OPTIMUM, 5, false));
    assertFalse(disagree(Status.SATISFIABLE, 6, false));
    assertFalse(disagree(Status.SATISFIABLE, 4, true));
  }

  @Test
  void aBoundIsJudgedInItsInstancesDirection(@TempDir Path folder) throws IOException {
    for (String goal : List.of("minimize", "maximize")) {
      Files.writeString(
          folder.resolve(goal + ".xml"),
          """
          <instance format="XCSP3" type="COP"><variables><var id="x">0..9</var></variables>
          <constraints/><objectives><%1$s>x</%1$s></objectives></instance>"""
              .formatted(goal));
    }
    Strategy lex = Strategy.parse("lex");
    Outcome proved = MadeUp.answer("", "", Status.OPTIMUM, OptionalLong.of(5)).outcome();
    Outcome found = MadeUp.answer("", "", Status.SATISFIABLE, OptionalLong.of(6)).outcome();
    Evaluator faulty =
        (runs, onFinished) ->
            runs.stream().map(run -> run.strategy().equals(lex) ? proved : found).toList();
    Experiment experiment =
        new Experiment(
            Map.of("a", lex, "b", Strategy.parse("dom")),
            Source.of(List.of(folder), note -> {}).testInstances(),
            List.of(0L),
            Optional.empty());
    assertEquals(
        List.of("maximize.xml: OPTIMUM FOUND 5 under a but SATISFIABLE 6 under b"),
        experiment.run(faulty, done -> {}).disagreements());
  }

  private static boolean disagree(Status status, long cost, boolean maximises) {
    List<Comparison.Row> rows =
        List.of(
            MadeUp.answer("x", "a", Status.OPTIMUM, OptionalLong.of(5)),
            MadeUp.answer("x", "b", status, OptionalLong.of(cost)));
    Map<String, Comparison.Subject> subjects =
        Map.of(
            "x", new Comparison.Subject("f", maximises ? Direction.MAXIMISE : Direction.MINIMISE));
    Comparison comparison = new Comparison(NAMES, rows, RunLimits.NONE, subjects, List.of());
    return files(comparison).get("report.html").contains("Strategies disagree on 1 instance.");
  }

  private static void assertConcludes(String words, Comparison comparison) {
    String page = files(comparison).get("report.html");
    assertTrue(page.contains(words), () -> Summary.of(comparison));
    assertFalse(page.contains("NaN") || page.contains("Infinity"));
  }

  private static String intervals(Comparison comparison) {
    return Summary.of(comparison)
        .lines()
        .filter(line -> line.contains("CI"))
        .findFirst()
        .orElseThrow()
        .replace(" ", "");
  }

  private static Map<String, String> files(Comparison comparison) {
    return ComparisonReport.files(comparison, MadeUp.SETTING);
  }

  private static Comparison pair(
      int instances, int seeds, IntToLongFunction a, IntToLongFunction b) {
    List<Comparison.Row> rows = new ArrayList<>();
    for (int i = 0; i < instances; i++) {
      for (int seed = 0; seed < seeds; seed++) {
        rows.add(MadeUp.row("x" + i, "a", seed, a.applyAsLong(i)));
        rows.add(MadeUp.row("x" + i, "b", seed, b.applyAsLong(i)));
      }
    }
    return new Comparison(
        NAMES, rows, RunLimits.of(Optional.of(MadeUp.TIMEOUT)), Map.of(), List.of());
  }
}
