package org.ordino.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordino.Model;
import org.ordino.Ordino;
import org.ordino.evaluation.SmallInstances;
import org.ordino.io.Json;
import org.ordino.strategy.Strategy;

/** Training for quality, and what every training owes its user, through the command. */
class TrainQualityTest {
  private static final String QUICK = "--solve-time=1ms --population=4 --generations=2";

  @TempDir Path folder;
  private Path shops;
  private Path model;

  @BeforeEach
  void generate() {
    shops = folder.resolve("shops");
    model = folder.resolve("model.json");
    CommandRun.ok("generate", "jobshop", "--jobs=6", "--machines=5", "--count=6", "--out", shops);
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "ga", "cmaes", "gp", "tune", "erwa", "random"})
  void theCommandThatExplainGivesRepeatsTheBytesOnOtherThreads(String learner) throws IOException {
    CommandRun.ok(
        command(
            "--solve-time=1ms --population=4 --generations=4 --threads=1 --keep-learned --from=dom --cuts=validation=5,worth=1 --learner="
                + learner));
    assertEquals(0, record().get("instances").get("tooHard").asInt());
    assertRepeats();
  }

  @Test
  void explainAndTheReportShowWhatEachPartOfALearnedModelIsWorth() throws IOException {
    String said =
        CommandRun.ok(command(QUICK + " --keep-learned --from=dom;stages=stage(y[],lex,min)"))
            .err();
    assertTrue(said.contains("the --from model names the array y[]"), said);
    String explained = CommandRun.ok("explain", model).out();
    String page = Files.readString(folder.resolve("model.html"));
    List<String> parts = List.copyOf(record().get("worth").get("without").members().keySet());
    assertFalse(parts.isEmpty());
    assertTrue(parts.stream().allMatch(part -> explained.contains(part) && page.contains(part)));
  }

  @Test
  void theJavaApiGivesTheSameBytes() throws IOException {
    CommandRun run = CommandRun.ok(command(QUICK + " --from=dom"));
    Model trained =
        Ordino.learning()
            .solveTime(Duration.ofMillis(1))
            .population(4)
            .generations(2)
            .from("dom")
            .train(shops);
    Path byApi = folder.resolve("api.json");
    trained.save(byApi);
    assertEquals(Files.readString(model), Files.readString(byApi));
    assertEquals(record().get("validation").get("cost").asLong(), trained.cost());
    assertTrue(trained.summary().contains("6 instances, 4 of them also learned from"), run.out());
    assertTrue(run.out().contains("6 instances, 4 of them also learned from"), run.out());
  }

  @Test
  void qualityIsChosenWhereInstancesOptimiseUnlessTheLearnerCannotTakeIt() {
    String said = CommandRun.ok(command("--budget=1ms")).err();
    assertTrue(said.contains("quality, because the instances optimise"), said);
    assertEquals("1s", record().get("solveTime").asString());
    CommandRun.ok(command("--budget=1ms --learner=bandit"));
    assertEquals("work", record().get("objective").asString());
  }

  @Test
  void qualityIsChosenWhereInstancesDoNotFinish() {
    shops = folder.resolve("random");
    CommandRun.ok(
        "generate",
        "rb",
        "-n=60",
        "--alpha=0.8",
        "-r=2.78",
        "--tightness=0.25",
        "--count=2",
        "--out",
        shops);
    String said = CommandRun.ok(command("--budget=1ms")).err();
    assertTrue(said.contains("quality, because default does not finish"), said);
  }

  @Test
  void aMixOfKindsIsRefusedByNameAndNothingIsLost() throws IOException {
    CommandRun.ok(command(QUICK));
    String before = Files.readString(model);
    byte[] checkpoint = Files.readAllBytes(folder.resolve("model.json.checkpoint"));
    SmallInstances.pigeons(shops.resolve("pigeons.xml"), 3);
    CommandRun.of(command("--generations=1")).assertBadInput("mix", "jobshop", "pigeons.xml");
    assertEquals(before, Files.readString(model));
    assertEquals(checkpoint.length, Files.size(folder.resolve("model.json.checkpoint")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"quality", "work"})
  void aBudgetThatEndsBeforeLearningSaysSoAndSavesWhatTheUserHad(String objective)
      throws IOException {
    String options = "--budget=0.000001ms --objective=" + objective;
    String said = CommandRun.ok(command(options)).out();
    assertTrue(said.contains("ran out before learning began"), said);
    assertEquals(Strategy.parse("default"), Ordino.load(model));
    assertRepeats();

    Path earlier = folder.resolve("earlier.json");
    Ordino.save(Strategy.parse("chs"), earlier);
    CommandRun.ok(command(options + " --from=" + earlier));
    assertEquals(Strategy.parse("chs"), Ordino.load(model));
    assertFalse(Files.readString(model).contains(folder.toString()));
    assertRepeats();
  }

  @ParameterizedTest
  @ValueSource(strings = {"--solve-time=1ms", "--objective=nodes"})
  void twoFilesAreNoEvidence(String objective) {
    shops = folder.resolve("two");
    CommandRun.ok("generate", "jobshop", "--jobs=4", "--machines=3", "--count=2", "--out", shops);
    String said = CommandRun.ok(command(objective + " --population=4 --generations=2")).out();
    assertEquals(Strategy.parse("default"), Ordino.load(model), said);
    assertFalse(record().get("evidence").get("suffices").asBoolean());
  }

  @Test
  void aPoorStartIsReplacedAndAGoodOneCompetes() throws IOException {
    shops = SmallInstances.recipe(folder);
    String options = "--objective=nodes --learner=erwa --population=2 --generations=1 --from=";
    CommandRun.ok(command(options + "linear(log-dom=-1)"));
    assertFalse(Ordino.load(model).toString().contains("linear"));
    CommandRun.ok(command(options + "dom/tdeg;consistency=maxrpc"));
    assertEquals(Strategy.parse("dom/tdeg;consistency=maxrpc"), Ordino.load(model));
  }

  @Test
  void aFinishedTrainingThatIsResumedValidatesNoFurther() throws IOException {
    CommandRun.ok(command(QUICK + " --cuts=validation=2"));
    String first = Files.readString(model);
    assertTrue(first.contains("validation=2"), first);
    CommandRun.ok(command(QUICK + " --budget=1h --resume"));
    assertEquals(first, Files.readString(model));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--objective=quality --learner=bandit | bandit cannot train for quality",
        "--solve-time=1s --learner=selector | or use --learner auto",
        "--solve-time=1s --objective=nodes | --solve-time applies to --objective quality",
        "--objective=quality --order-only | --order-only does not apply to --objective quality",
        "--objective=quality --preset=ortiz-bayliss | --preset does not apply",
        "--solve-time=0s | allows no time",
        "--from=missing.json | missing.json",
        "--cuts=choice=3 | --cuts cannot read 'choice=3'"
      })
  void whatDoesNotApplyIsRefused(String options, String reason) {
    CommandRun.of(command(options)).assertBadInput(reason);
    assertFalse(Files.exists(model));
  }

  private void assertRepeats() throws IOException {
    String line =
        CommandRun.ok("explain", model)
            .out()
            .lines()
            .filter(each -> each.contains("ordino train "))
            .findFirst()
            .orElseThrow();
    Path again = folder.resolve("again.json");
    List<String> words = List.of(line.strip().split(" ", -1));
    assertFalse(words.contains("--budget"));
    CommandRun.ok(
        Stream.concat(words.stream().skip(1), Stream.of("--threads=2", "--no-report"))
            .map(word -> word.replace("'", ""))
            .map(word -> word.equals("SOURCE") ? shops : word.equals("again.json") ? again : word)
            .toArray());
    assertEquals(Files.readString(model), Files.readString(again));
  }

  private Json record() {
    return Json.read(model).get("training");
  }

  private Object[] command(String options) {
    return Stream.concat(
            Stream.of("train", "--instances", shops, "--out", model),
            Stream.of(options.split(" ", -1)))
        .toArray();
  }
}
