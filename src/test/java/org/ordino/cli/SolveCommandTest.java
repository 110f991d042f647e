package org.ordino.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordino.TestInstances;
import org.ordino.io.Json;

class SolveCommandTest {
  private static final Path MODEL = Path.of("src/test/resources/models/format-1.json");

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("an instance.xml"), text);
  }

  private static List<String> lines(CommandRun run, String kind) {
    return run.out().lines().filter(line -> line.startsWith(kind + " ")).toList();
  }

  private static Json json(Object... args) {
    Object[] all = Stream.concat(Stream.of("solve", "--json"), Arrays.stream(args)).toArray();
    return Json.parse(CommandRun.ok(all).out(), "output");
  }

  @Test
  void printsTheCompetitionsLines() throws IOException {
    CommandRun run = CommandRun.ok("solve", file(TestInstances.queens(4)), "--strategy", "lex");
    assertEquals(List.of("s SATISFIABLE"), lines(run, "s"));
    assertEquals(
        List.of(
            "v <instantiation type=\"solution\"> <list> q[0] q[1] q[2] q[3] </list> <values> 1 3 0 2 </values> </instantiation>"),
        lines(run, "v"));
    assertTrue(run.out().lines().allMatch(line -> line.matches("[csvd] .*")), run.out());
    assertEquals("", run.err());

    CommandRun refuted = CommandRun.ok("solve", file(TestInstances.queens(3)));
    assertEquals(List.of("s UNSATISFIABLE"), lines(refuted, "s"));
    assertEquals(List.of(), lines(refuted, "v"));
  }

  @Test
  void anArrayThatTheInstanceLacksIsNamedAndTheInstanceIsSolved() throws IOException {
    Path queens = file(TestInstances.queens(4));
    String strategy = "lex; stages=stage(q[]+starts[])";
    CommandRun run = CommandRun.ok("solve", queens, "--strategy", strategy);
    assertEquals(List.of("s SATISFIABLE"), lines(run, "s"));
    assertEquals(
        List.of(
            "c the strategy names the array starts[], which this instance lacks; the rest of it applies"),
        lines(run, "c").stream().filter(line -> line.contains("lacks")).toList());
    CommandRun json = CommandRun.ok("solve", queens, "--strategy", strategy, "--json");
    assertEquals("SATISFIABLE", Json.parse(json.out(), "output").get("status").asString());
    assertTrue(json.err().contains("starts[]"), json.err());
  }

  @Test
  void printsOneJsonObject() throws IOException {
    Path queens = file(TestInstances.queens(4));
    Json answer = json(queens, "--strategy", "lex", "--seed", 7);
    assertEquals(
        "status solution solutions objective complete nodes failures restarts variableChanges checks work readSeconds searchSeconds",
        String.join(" ", answer.members().keySet()));
    assertEquals(
        "{\"q[0]\": 1, \"q[1]\": 3, \"q[2]\": 0, \"q[3]\": 2}", answer.get("solution").oneLine());
    assertTrue(answer.get("complete").asBoolean() && answer.get("checks").isNull());
    assertTrue(json(queens, "--strategy", "lex; consistency=ac3").get("checks").asLong() > 0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "default",
        "lex",
        "dom; branching=d-way",
        "dom/deg; backjumping=on",
        "dom/ddeg; values=min-conflicts",
        "dom/wdeg; restarts=geometric(1,1.1)",
        "dom/tdeg",
        "max-density",
        "max-tightness; consistency=ac3",
        "max-kappa"
      })
  void countsTheEightQueens(String strategy) throws IOException {
    Json answer = json(file(TestInstances.queens(8)), "--all", "--strategy", strategy);
    assertEquals(92, answer.get("solutions").asLong());
    assertTrue(answer.get("solution").isNull());
  }

  @Test
  void printsAllSolutionsOnlyWhenAsked() throws IOException {
    Path queens = file(TestInstances.queens(6));
    assertEquals(List.of(), lines(CommandRun.ok("solve", queens, "--all"), "v"));
    CommandRun run = CommandRun.ok("solve", queens, "--all", "--print-solutions", "--model", MODEL);
    assertEquals(4, Set.copyOf(lines(run, "v")).size());
    assertTrue(lines(run, "d").contains("d SOLUTIONS 4"));
    assertEquals(
        4,
        Set.copyOf(json(queens, "--all", "--print-solutions").get("allSolutions").elements())
            .size());
  }

  @Test
  void aLimitEndsInUnknown() throws IOException {
    Path pigeons = file(TestInstances.pigeons(15));
    Json byNodes = json(pigeons, "--node-limit", 50);
    assertEquals(50, byNodes.get("nodes").asLong());
    for (Json answer :
        List.of(
            byNodes, json(pigeons, "--timeout", "200ms"), json(pigeons, "--timeout", "0.001ms"))) {
      assertEquals("UNKNOWN", answer.get("status").asString());
      assertFalse(answer.get("complete").asBoolean());
    }
  }

  @Test
  void namesWhatIsUnsupported() throws IOException {
    Path real =
        file(
            TestInstances.queens(4)
                .replace("<variables>", "<variables><var id=\"r\" type=\"real\"> [0,1] </var>"));
    CommandRun run = CommandRun.of("solve", real);
    assertEquals(3, run.status(), run.err());
    assertEquals(List.of("s UNSUPPORTED"), lines(run, "s"));
    assertTrue(run.err().contains("real"), run.err());
    assertEquals(
        "UNSUPPORTED",
        Json.parse(CommandRun.of("solve", real, "--json").out(), "output")
            .get("status")
            .asString());
  }

  @Test
  void refusesABadInstance() throws IOException {
    String good = TestInstances.queens(4);
    for (String bad :
        List.of(
            "",
            good.substring(0, good.length() / 2),
            good.replace("q[3]", "ghost"),
            "Dear reader,")) {
      CommandRun run = CommandRun.of("solve", file(bad));
      run.assertBadInput("an instance.xml");
      assertEquals("", run.out());
    }
    CommandRun.of("solve", folder.resolve("absent.xml"))
        .assertBadInput("absent.xml", "no such file");
    CommandRun.of("solve", folder).assertBadInput("folder");
  }

  @Test
  void refusesBadOptions() throws IOException {
    Path queens = file(TestInstances.queens(4));
    Path damaged =
        Files.writeString(folder.resolve("model.json"), Files.readString(MODEL).substring(0, 90));
    CommandRun.of("solve", queens, "--model", damaged).assertBadInput("model.json", "cut short");
    CommandRun.of("solve", queens, "--strategy", "dom/wdge")
        .assertBadInput("Did you mean 'dom/wdeg'?");
    CommandRun.of("solve", queens, "--timeout", "soon").assertBadInput("--timeout", "10s");
    CommandRun.of("solve", queens, "--node-limit", -1).assertBadInput("--node-limit");
    CommandRun.of("solve", queens, "--print-solutions").assertBadInput("--all");
  }
}
