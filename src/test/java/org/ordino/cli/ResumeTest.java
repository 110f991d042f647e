package org.ordino.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ordino.evaluation.SmallInstances;
import org.ordino.evaluation.checkpoint.CheckpointFile;
import org.ordino.io.Json;

class ResumeTest {
  private static final String QUICK = "--learner=erwa --population=3 ";
  private static final String RECIPE =
      """
      {"format": 1, "name": "tiny", "seed": 1,
       "generators": [{"name": "rb", "model": "rb", "n": 10, "alpha": 0.8, "r": 2.78, "tightness": 0.25}],
       "splits": {"train": {"count": 8}, "validation": {"count": 4}, "test": {"count": 6}}}
      """;

  @TempDir Path folder;
  private Path source;
  private Path model;
  private Path checkpoint;

  @BeforeEach
  void name() throws IOException {
    source = Files.writeString(folder.resolve("tiny.json"), RECIPE);
    model = folder.resolve("model.json");
    checkpoint = folder.resolve("model.json.checkpoint");
  }

  static List<String> learners() {
    return List.of(
        "--learner=auto --population=4",
        "--learner=cmaes --population=4",
        "--learner=gp --population=4",
        "--learner=tune --population=4",
        "--learner=selector",
        "--learner=ga --population=4",
        "--preset=ortiz-bayliss --population=4",
        "--learner=bandit",
        "--learner=erwa --population=4",
        "--learner=random --population=4");
  }

  @ParameterizedTest
  @MethodSource("learners")
  void aCheckpointCutAnywhereOrExtendedGivesTheSameBytes(String learner) throws IOException {
    String whole = trained(learner + " --generations=5 --threads=1");
    Random random = new Random(learner.hashCode());
    for (int cut = 0; cut < 2; cut++) {
      cut(checkpoint, random.nextInt((int) Files.size(checkpoint)));
      Files.delete(model);
      assertEquals(whole, trained(learner + " --generations=5 --threads=2 --resume"));
    }
    trained(learner + " --generations=3");
    assertEquals(whole, trained(learner + " --generations=5 --resume"));
  }

  @ParameterizedTest
  @MethodSource("learners")
  void aBudgetedRunIsRepeatedFromItsRecordAndGoesFurtherWithMoreBudget(String learner)
      throws IOException {
    String budgeted = trained(learner + " --budget=150ms --generations=6");
    Json record = Json.parse(budgeted, "").get("training");
    trained(learner + " --budget=1h --generations=6 --resume");
    assertFalse(Files.exists(Path.of(checkpoint + ".earlier")));
    assertTrue(Json.read(model).get("training").get("generations").asInt() > 0);
    assertEquals(
        budgeted,
        trained(
            "%s --generations=%s --work-limit=%s %s"
                .formatted(
                    learner,
                    Math.max(1, record.get("generations").asInt()),
                    record.get("workLimit").asLong(),
                    record.find("cuts").map(cuts -> "--cuts=" + cuts.asString()).orElse(""))));
  }

  @Test
  void aBudgetThatIsSpentAddsNoGenerationOnResume() throws IOException {
    trained(QUICK + "--generations=3");
    trained(QUICK + "--budget=1ms --resume");
    assertEquals(3, Json.read(model).get("training").get("generations").asInt());
  }

  @Test
  void aTrainingForQualityGivesTheSameBytesAndKeepsItsSolveTime() throws IOException {
    source = folder.resolve("shops");
    CommandRun.ok("generate", "jobshop", "--jobs=5", "--machines=4", "--count=6", "--out", source);
    String quick = "--solve-time=1ms --population=4 ";
    String whole = trained(quick + "--generations=3 --threads=1");
    cut(checkpoint, (int) Files.size(checkpoint) * 2 / 3);
    assertEquals(whole, trained(quick + "--generations=3 --threads=2 --resume"));
    trained(quick + "--generations=2");
    assertEquals(whole, trained(quick + "--generations=3 --resume"));
    assertFalse(Files.exists(Path.of(checkpoint + ".earlier")));
    train("--solve-time=2ms --population=4 --resume").assertBadInput("solve-time was \"0.001s\"");
  }

  @Test
  void otherSettingsAreRefusedByNameAndChangeNothing() throws IOException {
    String first = trained(QUICK + "--generations=2");
    byte[] kept = Files.readAllBytes(checkpoint);
    train(QUICK + "--resume --seed=4").assertBadInput("seed was 0 and is now 4");
    train(QUICK + "--resume --sample=5").assertBadInput("sample was not set and is now 5");
    train("--resume --learner=gp").assertBadInput("learner was \"erwa\" and is now \"gp\"");
    train(QUICK + "--resume --generations=1").assertBadInput("it has 2 generations");
    Files.writeString(source, RECIPE.replace("0.25", "0.26"));
    train(QUICK + "--resume").assertBadInput("rb-train-0000 has changed");
    assertArrayEquals(kept, Files.readAllBytes(checkpoint));
    assertEquals(first, Files.readString(model));
  }

  @Test
  void filesAreKnownByTheirContentWhereverTheyLie() throws IOException {
    source = folder.resolve("here");
    for (int holes = 3; holes <= 5; holes++) {
      SmallInstances.pigeons(source.resolve(holes + ".xml"), holes);
    }
    String first = trained(QUICK + "--generations=1");
    source = Files.move(source, folder.resolve("there"));
    Path file = source.resolve("3.xml");
    Files.writeString(file, Files.readString(file).replace("\n", "\r\n"));
    assertEquals(first, trained(QUICK + "--generations=1 --resume"));
    SmallInstances.pigeons(file, 2);
    train(QUICK + "--resume").assertBadInput("3.xml has changed");
    Files.delete(file);
    train(QUICK + "--resume").assertBadInput("3.xml is missing");
  }

  @Test
  void aFreshRunSetsEveryUnfinishedCheckpointAside() throws IOException {
    assertTrue(train(QUICK + "--generations=1 --resume").err().contains("no checkpoint"));
    for (int number = 1; number <= 2; number++) {
      byte[] unfinished = cut(checkpoint, (int) Files.size(checkpoint) - 1);
      Path aside = Path.of(checkpoint + "." + number);
      assertTrue(train(QUICK + "--generations=1").err().contains(aside.toString()));
      assertArrayEquals(unfinished, Files.readAllBytes(aside));
    }
  }

  @Test
  void aSecondRunOnTheSameOutputStopsAtOnce() throws IOException {
    try (CheckpointFile first = CheckpointFile.lock(checkpoint, note -> {})) {
      train(QUICK).assertBadInput("another run is using this output");
      assertFalse(Files.exists(model));
    }
  }

  @Test
  void aComparisonKeepsTheRunsThatEndedWithTheirTimes() throws IOException {
    List<String> whole = compared("");
    Path journal = folder.resolve("out/runs.checkpoint");
    assertEquals(whole, compared("--resume --threads=2"));
    cut(journal, (int) Files.size(journal) - 150);
    List<String> resumed = compared("--resume");
    assertEquals(whole.subList(0, 15), resumed.subList(0, 15));
    assertNotEquals(whole, resumed);
    assertEquals(withoutTimes(whole), withoutTimes(resumed));
    compare("--resume --timeout=1.5s").assertBadInput("timeout was \"none\" and is now \"1.5s\"");
    compare("--resume --strategy=lex").assertBadInput("the list of strategies was");
  }

  @Test
  void aComparisonOfFormatOneResumesWithEveryRun() throws IOException {
    Files.createDirectory(folder.resolve("out"));
    try (InputStream in =
            getClass().getResourceAsStream("/checkpoints/format-1-compare.checkpoint");
        InputStream csv = getClass().getResourceAsStream("/checkpoints/format-1-compare.csv")) {
      Files.copy(in, folder.resolve("out/runs.checkpoint"));
      List<String> released =
          new String(csv.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
      List<String> resumed = compared("--resume");
      assertEquals(released.size(), resumed.size());
      for (int row = 0; row < released.size(); row++) {
        assertTrue(resumed.get(row).startsWith(released.get(row) + ","), resumed.get(row));
      }
    }
  }

  private static List<String> withoutTimes(List<String> rows) {
    return rows.stream().map(row -> row.replaceAll("\\d+\\.\\d{6}", "")).toList();
  }

  private static byte[] cut(Path file, int length) throws IOException {
    byte[] kept = Arrays.copyOf(Files.readAllBytes(file), length);
    Files.write(file, kept);
    return kept;
  }

  private CommandRun run(String command, Path out, String options) {
    return CommandRun.of(
        Stream.concat(
                Stream.of(command, "--instances", source, "--out", out),
                Stream.of(options.strip().split(" +", -1)))
            .toArray());
  }

  private CommandRun train(String options) {
    return run("train", model, "--no-report --keep-learned " + options);
  }

  private String trained(String options) throws IOException {
    CommandRun run = train(options);
    assertEquals(0, run.status(), run.err());
    return Files.readString(model);
  }

  private CommandRun compare(String options) {
    return run(
        "compare", folder.resolve("out"), "--strategy=dom --strategy=chs --seeds=2 " + options);
  }

  private List<String> compared(String options) throws IOException {
    CommandRun run = compare(options);
    assertEquals(0, run.status(), run.err());
    return Files.readAllLines(folder.resolve("out/runs.csv"));
  }
}
