package org.ordino.strategy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ordino.Ordino;
import org.ordino.io.Json;
import org.ordino.problem.InputException;
import org.ordino.problem.Problem;
import org.ordino.search.Limits;
import org.ordino.strategy.modelfile.ModelFile;
import org.ordino.strategy.space.Arms;
import org.ordino.strategy.tree.Fork;
import org.ordino.testing.RandomProblems;

class TreeTest {
  private static final Path FIXTURE = Path.of("src/test/resources/models/format-1-tree.json");
  private static final String SMALL = "dom; values=max; consistency=ac3";
  private static final String LOOSE =
      "linear(log-dom=1,log-wdeg=-0.5); restarts=geometric(10,1.5); nogoods=on";
  private static final String TIGHT = "dom/wdeg; cliques=on";

  @TempDir Path folder;
  private final Strategy tree = Strategy.load(FIXTURE);

  private static Strategy tree(String small, String loose, String tight) {
    return Strategy.parse(
        "if variables<=4.0 then{%s} else { if tightness <= .3 then {%s} else {%s} }"
            .formatted(small, loose, tight));
  }

  @Test
  void itsLineAndItsFileReadBack() {
    assertEquals(tree(SMALL, LOOSE, TIGHT), tree);
    assertEquals(tree(SMALL, LOOSE, TIGHT).hashCode(), tree.hashCode());
    assertNotEquals(tree(SMALL, TIGHT, LOOSE), tree);
    assertEquals(tree, Strategy.parse(tree.toString()));
    assertEquals(tree, saved(tree));
  }

  @Test
  void itSearchesExactlyAsTheLeafThatFits() {
    assertSearchesAs(SMALL, RandomProblems.binary(1, 4, 5, 4, 0.2));
    assertSearchesAs(LOOSE, RandomProblems.binary(1, 5, 5, 8, 0.1));
    assertSearchesAs(TIGHT, RandomProblems.binary(1, 5, 5, 8, 0.5));
  }

  private void assertSearchesAs(String line, Problem problem) {
    Strategy leaf = Strategy.parse(line);
    assertEquals(Ordino.solve(problem, leaf), Ordino.solve(problem, tree));
    assertEquals(
        Ordino.count(problem, leaf, Limits.NONE, 0), Ordino.count(problem, tree, Limits.NONE, 0));
  }

  @Test
  void aChangeReachesEveryLeaf() {
    assertEquals(
        tree(SMALL, "linear(log-dom=1,log-wdeg=-0.5)", TIGHT),
        Strategy.parse(FIXTURE + "; restarts=none"));
    Strategy changed = tree(SMALL + "; cliques=on", LOOSE + "; cliques=on", TIGHT);
    assertEquals(changed, tree.with("cliques", "on"));
    assertEquals(changed, Strategy.parse(tree + "; cliques=on"));
  }

  @Test
  void leavesThatAgreeAreMerged() {
    assertEquals(
        Strategy.parse("dom"), tree("dom", "dom; values=max", "dom").with("values", "min"));
  }

  @Test
  void theDeepestTreeCanBeSaved() {
    String level = "if density <= 0.5 then {lex} else {";
    String deepest = level.repeat(Fork.DEEPEST) + LOOSE + "}".repeat(Fork.DEEPEST);
    assertEquals(Strategy.parse(deepest), saved(Strategy.parse(deepest)));
    assertRefused("tests deep", () -> Strategy.parse(level + deepest + "}"));
    assertRefused("tests deep", () -> Strategy.parse(level.repeat(50_000)));
  }

  @Test
  void itIsNeitherAnOrderNorAnArm() {
    assertRefused("no one variable order", () -> Strategy.parse("switch(" + FIXTURE + ",dom,0.5)"));
    assertRefused("cannot be an arm", () -> Arms.of(List.of(tree, Strategy.parse("lex")), "ucb1"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "if varables <= 4 then {dom} else {lex} | unknown feature 'varables'",
        "if variables <= many then {dom} else {lex} | must be a number",
        "if variables <= 1e999 then {dom} else {lex} | too large",
        "if variables > 4 then {dom} else {lex} | a tree is written",
        "if variables <= 4 then {dom} | a tree is written",
        "if variables <= 4 then {dom} else {lex} dom | a tree is written",
        "if variables <= 4 then {dom} else {lex | not closed",
        "if variables <= 4 then {dom} else {lax} | unknown variable order 'lax'",
        "if variables <= 4 then {dom/wdeg} else {lex}; probing=random | at the leaf {lex}"
      })
  void aWrongLineIsRefused(String line, String reason) {
    assertRefused(reason, () -> Strategy.parse(line));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "tightness | tautness | at strategy.else.if: unknown feature 'tautness'",
        "\"atMost\": 4, | `` | \"atMost\" is missing",
        "\"if\": \"variables\", | `` | \"if\" is missing",
        "0.3 | \"low\" | at strategy.else.atMost: expected a number",
        "\"atMost\": 4 | \"order\": \"dom\" | unknown key \"order\"",
        "dom/wdeg | dom/wdig | at strategy.else.else.order"
      })
  void aDamagedFileIsRefusedWithThePlace(String was, String is, String reason) throws IOException {
    Path file = folder.resolve("damaged.json");
    Files.writeString(file, Files.readString(FIXTURE).replace(was, is));
    assertRefused(reason, () -> Strategy.load(file));
  }

  private Strategy saved(Strategy strategy) {
    Path file = folder.resolve("tree.json");
    ModelFile.write(file, strategy.tree(), Json.object());
    return Strategy.load(file);
  }

  private static void assertRefused(String reason, Executable action) {
    String message = assertThrows(InputException.class, action).getMessage();
    assertTrue(message.contains(reason), message);
  }
}
