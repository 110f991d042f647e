package org.ordino.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ordino.TestInstances;
import org.ordino.engine.Network;
import org.ordino.evaluation.SmallInstances;
import org.ordino.generator.Recipe;
import org.ordino.generator.Split;
import org.ordino.report.MadeUp;
import org.ordino.report.experiment.Comparison;
import org.ordino.search.Limits;
import org.ordino.search.Result;
import org.ordino.search.Solver;
import org.ordino.search.Status;
import org.ordino.strategy.Strategy;

class CompareCommandTest {
  @TempDir Path folder;

  @Test
  void eachRowHoldsItsOwnStrategysCounts() throws IOException {
    Path recipe = SmallInstances.recipe(folder);
    List<String> orders = List.of("lex", "dom", "dom/wdeg");
    CommandRun run =
        compare(recipe, "--strategy=dom", "--strategy=dom/wdeg", "--seeds=2", "--threads=2");
    assertEquals(0, run.status(), run.err());
    assertTrue(run.out().contains("10/10"), run.out());

    List<String> lines = Files.readAllLines(csv());
    assertTrue(
        lines.get(0).startsWith("instance,strategy,seed,status,nodes,failures,work,seconds"));
    assertEquals(1 + 5 * 2 * 3, lines.size());
    Recipe source = Recipe.read(recipe);
    for (int row = 0; row < 30; row++) {
      Network network = Network.compile(source.instance(Split.TEST, row / 6));
      String order = orders.get(row % 3);
      int seed = row / 3 % 2;
      Result result = Solver.solve(network, Strategy.parse(order).plan(), Limits.NONE, seed);
      String expected =
          "%s,%s,%s,%s,%s,"
              .formatted(
                  source.instanceName(Split.TEST, row / 6),
                  order,
                  seed,
                  result.status(),
                  result.nodes());
      assertTrue(lines.get(row + 1).startsWith(expected), lines.get(row + 1));
    }
  }

  @Test
  void aTimeoutIsAnUnknownRun() throws IOException {
    CommandRun run = compare(SmallInstances.pigeons(folder.resolve("p.xml"), 16), "--timeout=20ms");
    assertEquals(0, run.status(), run.err());
    assertTrue(Files.readAllLines(csv()).get(1).startsWith("p.xml,lex,0,UNKNOWN,"));
  }

  @Test
  void limitsOnCountsGiveTheSameQualityEveryTime() throws IOException {
    Path instance =
        Files.writeString(
            folder.resolve("climb.xml"),
            """
            <instance format="XCSP3" type="COP">
            <variables><array id="x" size="[12]">0..11</array></variables>
            <constraints><allDifferent>x[]</allDifferent></constraints>
            <objectives><maximize type="sum"><list>x[]</list>
            <coeffs>12 11 10 9 8 7 6 5 4 3 2 1</coeffs></maximize></objectives></instance>""");
    // The optimum pairs the greatest values with the greatest coefficients.
    Path best = Files.writeString(folder.resolve("best.csv"), "file,cost\r\nclimb.xml.xz,572\r\n");
    for (String limit : List.of("--work-limit=20000", "--node-limit=100")) {
      CommandRun run =
          compare(instance, "--strategy=lex; values=max", limit, "--best-known=" + best);
      assertEquals(0, run.status(), run.err());
      assertTrue(
          run.out().lines().findFirst().orElseThrow().contains("1 win, 0 losses"), run.out());
      List<String> rows = withoutSeconds();
      String[] climbing = rows.get(1).split(",", -1);
      double gap = 1 - Double.parseDouble(climbing[10]) / 572;
      assertEquals(gap, Double.parseDouble(climbing[12]), 1e-8);
      assertTrue(0 < gap && gap < Double.parseDouble(climbing[13]), rows.get(1));
      assertTrue(rows.get(2).contains(",572,"), rows.get(2));
      compare(instance, "--strategy=lex; values=max", limit, "--best-known=" + best, "--threads=2");
      assertEquals(rows, withoutSeconds());
    }
    CommandRun other =
        compare(instance, "--strategy=lex; values=max", "--node-limit=99", "--resume");
    assertEquals(2, other.status());
    assertTrue(other.err().contains("the node limit was 100"), other.err());
  }

  @Test
  void anOptimisationWithNoSolutionYetHasTheWholeGap() throws IOException {
    Path instance =
        Files.writeString(
            folder.resolve("late.xml"),
            """
            <instance format="XCSP3" type="COP">
            <variables><array id="x" size="[9]">0..8</array></variables>
            <constraints><allDifferent>x[]</allDifferent></constraints>
            <objectives><minimize>x[0]</minimize></objectives></instance>""");
    assertTrue(compare(instance, "--node-limit=1").out().contains("no run found a solution"));
    assertTrue(Files.readAllLines(csv()).get(1).endsWith(",1,1,minimise"));
  }

  @Test
  void measuringChecksMakesEveryStrategyCountThem() throws IOException {
    Path instance = SmallInstances.pigeons(folder.resolve("p.xml"), 4);
    CommandRun run = compare(instance, "--strategy=dom", "--measure=checks");
    assertTrue(run.out().contains("fewer checks than lex on 1 instance: its total is"), run.out());
  }

  @Test
  void anArrayThatInstancesLackIsNotedOnce() throws IOException {
    Path in = folder.resolve("in");
    SmallInstances.pigeons(in.resolve("a.xml"), 3);
    SmallInstances.pigeons(in.resolve("b.xml"), 4);
    Files.writeString(in.resolve("queens.xml"), TestInstances.queens(4));
    CommandRun run = compare(in, "--strategy=lex; stages=stage(q[])", "--seeds=2");
    assertEquals(0, run.status(), run.err());
    String remark = "names the array q[], which is missing from 2 of 3 instances, such as a.xml";
    assertEquals(1, run.err().lines().filter(line -> line.contains("names the array")).count());
    assertTrue(run.err().contains(remark), run.err());
    assertTrue(Files.readString(csv().resolveSibling("report.html")).contains(remark));
  }

  private List<String> withoutSeconds() throws IOException {
    return Files.readAllLines(csv()).stream()
        .map(line -> line.replaceFirst(",\\d+\\.\\d{6},", ",,"))
        .toList();
  }

  @Test
  void badInputLeavesTheOldRuns() throws IOException {
    Files.createDirectories(csv().getParent());
    Files.writeString(csv(), "old");
    Path recipe = SmallInstances.recipe(folder);
    compare(recipe, "--strategy=dom/wdge").assertBadInput("dom/wdge");
    compare(recipe, "--work-limit=0").assertBadInput("--work-limit");
    compare(recipe, "--measure=qualty").assertBadInput("quality");
    compare(recipe, "--best-known=" + folder.resolve("none.tsv")).assertBadInput("none.tsv");
    compare(recipe, "--seeds=0").assertBadInput("--seeds");
    compare(recipe, "--instances=" + folder).assertBadInput("recipe");
    compare(folder.resolve("missing")).assertBadInput("missing");
    CommandRun cut =
        compare(Files.writeString(folder.resolve("cut.xml"), "<instance format=\"XCSP3\""));
    assertEquals(2, cut.status());
    assertTrue(cut.err().contains("cut.xml"), cut.err());
    assertEquals("old", Files.readString(csv()));
  }

  @Test
  void anInstanceThatCannotBeRunIsNamedAndTheRestAreKept() throws IOException {
    Path in = folder.resolve("in");
    SmallInstances.pigeons(in.resolve("few/a.xml"), 3);
    SmallInstances.pigeons(in.resolve("more/z.xml"), 4);
    Files.writeString(in.resolve("few/soft.xml"), "<instance format='XCSP3' type='WCSP'/>");
    assertEquals(3, compare(in).status());
    Files.writeString(in.resolve("more/cut.xml"), "<instance format='XCSP3'");
    CommandRun run = compare(in, "--strategy=dom", "--threads=2");
    assertEquals(2, run.status(), run.err());
    assertEquals(1 + 2 * 2, Files.readAllLines(csv()).size());
    for (String said : List.of(run.err(), Files.readString(csv().resolveSibling("report.html")))) {
      assertTrue(said.contains("cut.xml") && said.contains("soft.xml"), said);
    }
    String families = Files.readString(csv().resolveSibling("tables/families.md"));
    assertTrue(families.contains("| few | 1 |") && families.contains("| more | 1 |"), families);
  }

  @Test
  void aDisagreementFailsTheCommand() {
    List<Comparison.Row> rows =
        List.of(
            MadeUp.answer("x.xml", "a", Status.SATISFIABLE, OptionalLong.empty()),
            MadeUp.answer("x.xml", "b", Status.UNSATISFIABLE, OptionalLong.empty()));
    StringWriter err = new StringWriter();
    assertEquals(
        1,
        CompareCommand.reportTrouble(
            new Comparison(List.of("a", "b"), rows), new PrintWriter(err)));
    assertTrue(err.toString().contains("disagree on x.xml"));
  }

  @Test
  void aSecondComparisonLeavesNothingOfTheFirstAndKeepsOtherFiles() throws IOException {
    Path instance = SmallInstances.pigeons(folder.resolve("p.xml"), 3);
    compare(instance, "--strategy=dom", "--strategy=dom; consistency=ac3");
    Path plots = csv().resolveSibling("plots");
    assertTrue(Files.exists(plots.resolve("scatter-nodes-3.svg")));
    Files.writeString(plots.resolve("mine.svg"), "");
    assertEquals(0, compare(instance).status());
    try (Stream<Path> files = Files.walk(csv().getParent())) {
      assertEquals(
          "cactus.svg counts.md counts.tex families.md families.tex mine.svg report.html runs.checkpoint runs.checkpoint.old runs.csv summary.md summary.tex",
          files
              .filter(Files::isRegularFile)
              .map(file -> file.getFileName().toString())
              .sorted()
              .collect(Collectors.joining(" ")));
    }
  }

  private Path csv() {
    return folder.resolve("out/runs.csv");
  }

  private CommandRun compare(Path instances, String... options) {
    Stream<Object> common =
        Stream.of(
            "compare", "--instances", instances, "--out", csv().getParent(), "--strategy=lex");
    return CommandRun.of(Stream.concat(common, Stream.of(options)).toArray());
  }
}
