package org.ordino.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code explain}, and the report of {@code train}. */
class ExplainCommandTest {
  @TempDir Path folder;

  private Path instances() {
    Path set = folder.resolve("set");
    CommandRun.ok(
        "generate",
        "b",
        "-n",
        12,
        "-d",
        5,
        "--density",
        0.5,
        "--tightness",
        0.36,
        "--count",
        9,
        "--out",
        set);
    return set;
  }

  private static void assertHolds(String text, String... phrases) {
    for (String phrase : phrases) {
      assertTrue(text.contains(phrase), () -> "no '" + phrase + "' in: " + text);
    }
  }

  @Test
  void watchesStagesAndNeighbourhoodsOnInstancesThatDoNotFinishAndMeasuresTheirWorth() {
    Path shops = folder.resolve("shops");
    CommandRun.ok("generate", "jobshop", "--jobs=9", "--machines=8", "--count=2", "--out", shops);
    String line =
        "dom/wdeg; stages=sequence(stage(s[],earliest,min),stage(nope[],lex,max)); lns=erwa(window(s[],keep=order))";
    assertHolds(
        CommandRun.ok("explain", line, "--instances", shops, "--work-limit=8000000", "--worth")
            .out(),
        "by the window neighbourhood on s[]",
        "names the array nope[], which is missing from 2",
        "Mean quality cost",
        "the stage on s[]");
    CommandRun.of("explain", line, "--worth").assertBadInput("--instances");
  }

  @Test
  void writesSumsOfLogarithmsAsPowers() {
    for (String line :
        List.of("linear(log-dom=1,log-wdeg=-0.7)", "formula(sub(log-dom,mul(0.7,log-wdeg)))")) {
      assertHolds(
          CommandRun.ok("explain", line).out(),
          "log-dom - 0.7 * log-wdeg",
          "dom / wdeg^0.7",
          "failure weights");
    }
    assertFalse(
        CommandRun.ok("explain", "formula(mul(depth,log-dom))").out().contains("without the log"));
  }

  @Test
  void countsTheInstancesOfEachLeaf() {
    String tree = "if variables <= 12 then {switch(dom,lex,0.5)} else {default}";
    assertHolds(
        CommandRun.ok("explain", tree, "--instances", instances()).out(),
        "if variables is at most 12",
        "Strategy 1, on 9 instances",
        "Strategy 2, on 0 instances",
        "by dom, with space at least 0.5");
  }

  @Test
  void saysWhenTheWorkLimitCutsSearchesShort() {
    assertHolds(
        CommandRun.ok("explain", "frb", "--instances", instances(), "--work-limit", 10).out(),
        "9 cut short",
        "training-sets/frb.json");
  }

  @Test
  void copesWithAnyTrainingRecord() throws IOException {
    Path model = folder.resolve("edited.json");
    for (String record :
        List.of(
            "",
            "null",
            "7",
            "[1]",
            "{}",
            "{\"validation\": 3, \"instances\": [], \"\": {}}",
            "{\"learner\": {}, \"validation\": {\"cost\": 1e300, \"baselineCost\": 0, \"unsolved\": \"x\"}}")) {
      String training = record.isEmpty() ? "" : ", \"training\": " + record;
      Files.writeString(
          model, "{\"format\": 1, \"strategy\": {\"order\": \"dom\"}" + training + "}");
      String out = CommandRun.ok("explain", model).out();
      assertHolds(out, "Smallest domain", "record");
      assertFalse(out.contains("ordino train"), out);
    }
  }

  @Test
  void itsCommandRepeatsTheTrainingWhichTheReportDoesNotChange() throws IOException {
    Path set = instances();
    Path model = folder.resolve("model.json");
    Path again = folder.resolve("again.json");
    for (String options :
        List.of(
            "--learner auto --order-only",
            "--learner random --keep-learned",
            "--preset ortiz-bayliss")) {
      String line = "train --generations 3 --population 4 --seed 5 " + options;
      CommandRun.ok(
          Stream.concat(Stream.of(line.split(" ")), Stream.of("--instances", set, "--out", model))
              .toArray());
      assertHolds(
          Files.readString(folder.resolve("model.html")),
          "On 6 training instances",
          "On 3 validation instances",
          "best hand-made: ");
      String command =
          CommandRun.ok("explain", model)
              .out()
              .lines()
              .filter(each -> each.contains("ordino train"))
              .findAny()
              .orElseThrow();
      CommandRun.ok(
          Stream.of((command.strip() + " --no-report").split(" "))
              .skip(1)
              .map(word -> word.equals("SOURCE") ? set : word.equals("again.json") ? again : word)
              .toArray());
      assertEquals(Files.readString(model), Files.readString(again));
      assertFalse(Files.exists(folder.resolve("again.html")));
    }
  }

  @Test
  void aPageThatIsNotAReportIsLeftAlone() throws IOException {
    Path page = Files.writeString(folder.resolve("model.html"), "mine");
    Path model = folder.resolve("model.json");
    CommandRun run =
        CommandRun.ok("train", "--instances", instances(), "--generations", 1, "--out", model);
    assertHolds(run.err(), "is not a training report");
    assertEquals("mine", Files.readString(page));
    assertTrue(Files.exists(model));
  }
}
