package org.ordino.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ordino.Ordino;
import org.ordino.TestInstances;
import org.ordino.io.Json;
import org.ordino.problem.InputException;
import org.ordino.problem.Problem;
import org.ordino.search.Limits;
import org.ordino.strategy.Strategy;

class SolveStartTest {
  /** From 0 1 2, which is worth 4, to the optimum 9 8 7, which is worth 50. */
  private static final String CLIMB =
      """
      <instance format="XCSP3" type="COP">
      <variables><array id="x" size="[3]">0..9</array></variables>
      <constraints><allDifferent>x[]</allDifferent></constraints>
      <objectives><maximize type="sum"><list>x[]</list><coeffs>3 2 1</coeffs></maximize></objectives>
      </instance>""";

  @TempDir Path folder;
  private Path instance;

  @BeforeEach
  void writeInstance() throws IOException {
    instance = Files.writeString(folder.resolve("climb.xml"), CLIMB);
  }

  @Test
  void aSolutionInAnyFormIsTheFirstIncumbent() throws IOException {
    for (String start :
        List.of(
            "\uFEFFc old\r\no 999\r\ns SATISFIABLE\r\nv "
                + values("x[2] x[1] x[0]", "5 6 7")
                + "\r\n",
            values("x[]", "7 6 5"),
            values("x[0] x[1] x[2] x[3]", "7 6 5 4"),
            "7 6 5",
            "{\"status\": \"SATISFIABLE\", \"solution\": {\"x[0]\": 7, \"x[1]\": 6, \"x[2]\": 5}}")) {
      for (int threads = 1; threads <= 2; threads++) {
        CommandRun run = solve(start, "--threads", threads);
        List<String> costs = lines(run, "o");
        assertEquals(
            List.of("o 38", "o 50"), List.of(costs.get(0), costs.get(costs.size() - 1)), start);
        assertEquals(List.of("s OPTIMUM FOUND"), lines(run, "s"));
        assertEquals(start.contains("x[3]"), run.out().contains("this instance lacks: x[3]"));
        assertFalse(run.out().contains("guides"), run.out());
      }
    }
  }

  @Test
  void aLimitedRunGoesOnFromItsOwnOutput() throws IOException {
    CommandRun first = CommandRun.ok("solve", instance, "--strategy", "lex", "--node-limit", 12);
    List<String> costs = lines(first, "o");
    assertEquals(List.of("s SATISFIABLE"), lines(first, "s"));
    CommandRun kept = solve(first.out(), "--work-limit", 0);
    assertEquals(List.of(costs.get(costs.size() - 1)), lines(kept, "o"));
    assertEquals(lines(first, "v"), lines(kept, "v"));
    assertEquals(List.of("s SATISFIABLE"), lines(kept, "s"));
  }

  @Test
  void oneThatNoLongerFitsGuidesTheValuesAndSaysWhy() throws IOException {
    // What still fits is kept, and lex gives the other variable 0.
    Map<String, List<String>> cases =
        Map.of(
            values("x[]", "7 6 6"), List.of("is violated", "o 33"),
            values("x[]", "7 12 5"), List.of("x[1] = 12 is outside its domain", "o 26"),
            values("x[1] x[2]", "6 5"), List.of("x[0] has no value", "o 17"));
    for (Map.Entry<String, List<String>> each : cases.entrySet()) {
      String reason = each.getValue().get(0);
      CommandRun run = solve(each.getKey());
      assertTrue(
          lines(run, "c").stream().anyMatch(c -> c.contains("guides") && c.contains(reason)),
          run.out());
      assertEquals(each.getValue().get(1), lines(run, "o").get(0));
      CommandRun json = solve(each.getKey(), "--json");
      assertEquals("50", Json.parse(json.out(), "output").get("objective").oneLine());
      assertTrue(json.err().contains(reason), json.err());
    }
  }

  @Test
  void aSatisfactionProblemKeepsASolutionThatStillHolds() throws IOException {
    Files.writeString(instance, TestInstances.queens(4));
    assertTrue(solve(values("q[]", "2 0 3 1")).out().contains("<values> 2 0 3 1 </values>"));
    Files.writeString(instance, TestInstances.queens(3));
    assertEquals(List.of("s UNSATISFIABLE"), lines(solve(values("q[]", "2 0 1")), "s"));
  }

  @Test
  void whatIsNoStartIsRefusedBeforeAnythingIsPrinted() throws IOException {
    Map<String, String> cases =
        Map.of(
            values("q[0] q[1] q[2]", "1 2 3"),
            "another instance: 3 of its 3 variables",
            values("x[0] a b c", "1 2 3 4"),
            "another instance: 3 of its 4 variables",
            values("q[]", "1 2 3"),
            "another instance: this one has no q[]",
            values("x[]", "1 2 3 4"),
            "another instance: it gives 4 values for 3",
            values("x[0] x[0]", "1 2"),
            "given both 1 and 2",
            "s UNKNOWN",
            "holds no solution",
            "v <instantiation> <list> x[0]",
            "cut short",
            "",
            "empty");
    for (Map.Entry<String, String> each : cases.entrySet()) {
      CommandRun run = solve(each.getKey());
      run.assertBadInput("start.txt", each.getValue());
      assertEquals("", run.out());
    }
    solve("7 6 5", "--all").assertBadInput("--all", "--start");
    solve("7 6 5", "--work-limit", -1).assertBadInput("--work-limit");
    CommandRun.of("solve", instance, "--start", folder.resolve("none")).assertBadInput("none");
    CommandRun.of("solve", "-", "--start", "-").assertBadInput("standard input");
  }

  @Test
  void aWorkLimitStopsWhereTheApiDoes() throws IOException {
    Files.writeString(instance, TestInstances.queens(30));
    Json answer =
        Json.parse(
            CommandRun.ok("solve", instance, "--strategy", "lex", "--work-limit", 300_000, "--json")
                .out(),
            "output");
    long work = Long.parseLong(answer.get("work").oneLine());
    assertEquals("UNKNOWN", answer.get("status").asString());
    assertTrue(work >= 300_000 && work < 330_000, "work " + work);
    assertEquals(
        Ordino.solve(
                Ordino.read(instance), Ordino.strategy("lex"), Limits.NONE.withWork(300_000), 0)
            .work(),
        work);
  }

  @Test
  void theApiStartsFromAListOfValues() {
    Problem problem = Ordino.read(instance);
    Strategy lex = Ordino.strategy("lex");
    List<Long> start = List.of(7L, 6L, 5L);
    assertEquals(
        Optional.of(start),
        Ordino.solve(problem, lex, Limits.NONE.withNodes(0), 0, start).solution());
    assertEquals(
        Optional.of(List.of(9L, 8L, 7L)),
        Ordino.solve(problem, lex, Limits.NONE, 0, List.of(70L, 6L, 6L)).solution());
    assertThrows(
        InputException.class, () -> Ordino.solve(problem, lex, Limits.NONE, 0, List.of(1L)));
  }

  private static String values(String names, String values) {
    return "<instantiation> <list> %s </list> <values> %s </values> </instantiation>"
        .formatted(names, values);
  }

  private CommandRun solve(String start, Object... options) throws IOException {
    Path file = Files.writeString(folder.resolve("start.txt"), start);
    return CommandRun.of(
        Stream.concat(
                Stream.of("solve", instance, "--strategy", "lex", "--start", file),
                Stream.of(options))
            .toArray());
  }

  private static List<String> lines(CommandRun run, String kind) {
    return run.out().lines().filter(line -> line.startsWith(kind + " ")).toList();
  }
}
