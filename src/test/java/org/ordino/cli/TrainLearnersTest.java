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
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordino.evaluation.Objective;
import org.ordino.evaluation.SmallInstances;
import org.ordino.evaluation.ThreadEvaluator;
import org.ordino.io.Json;
import org.ordino.learning.contract.LearningGoal;
import org.ordino.learning.cost.CostMeter;
import org.ordino.strategy.Strategy;

/** The learners, through the command. */
class TrainLearnersTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--learner=bandit",
        "--learner=bandit --policy=thompson --objective=nodes",
        "--learner=bandit --policy=exp3 --arm=dom --arm=chs --objective=checks",
        "--learner=bandit --policy=tournament",
        "--learner=erwa --population=5",
        "--learner=selector",
        "--learner=random --population=4"
      })
  void aSeedGivesTheSameBytesOnOneThreadAndTwo(String options) throws IOException {
    assertEquals(
        train(options + " --generations=3 --threads=1"),
        train(options + " --generations=3 --threads=2"));
  }

  /** The opening takes three generations. Each learner then reports in words of its own. */
  @ParameterizedTest
  @CsvSource({
    "--learner=cmaes, of the mean",
    "--learner=gp, of the average formula",
    "--learner=tune --objective=nodes --order-only, of the last best"
  })
  void aLearnerThatFollowsTheOpeningGivesTheSameBytesOnOneThreadAndTwo(
      String learner, String standing) throws IOException {
    String options = learner + " --population=4 --generations=7";
    String said = CommandRun.ok(command(options + " --threads=1")).err();
    assertTrue(
        said.lines().anyMatch(line -> line.contains("generation 7/7") && line.contains(standing)),
        said);
    assertEquals(Files.readString(model()), train(options + " --threads=2"));
  }

  @Test
  void aBudgetMeansAutoAndItsRecordRepeatsTheRunThroughEveryLearner() throws IOException {
    String fixed = train("--learner=auto --population=4 --generations=120 --threads=1");
    assertEquals(
        Set.of("cmaes", "tune", "gp", "selector"),
        Json.parse(fixed, "").get("training").get("workByLearner").members().keySet());
    assertEquals(fixed, train("--budget=1h --population=4 --generations=120 --threads=2"));
  }

  @Test
  void theSavedBanditStartsWithTheArmThatDidBest() throws IOException {
    Json model =
        Json.parse(
            train("--learner=bandit --objective=nodes --arm=linear(log-dom=-1) --arm=dom/tdeg"),
            "");
    List<Json> arms = model.get("strategy").get("order").get("arguments").elements();
    assertTrue(arms.get(1).get("parameters").get("estimate").asDouble() < 0.45);
    assertTrue(arms.get(0).get("parameters").get("estimate").asDouble() > 0.5);
    // These instances end within the first run, so the model must search as that arm does.
    long[] totals = validationNodes(model().toString(), "dom/tdeg");
    assertEquals(totals[1], totals[0]);
    assertEquals(totals[0], model.get("training").get("validation").get("cost").asLong());
  }

  @Test
  void anArmThatOnlyCostsIsDroppedButItsEstimateIsRecorded() throws IOException {
    Json model = Json.parse(train("--learner=bandit --arm=abs --arm=dom/wdeg --arm=chs"), "");
    assertFalse(model.get("strategy").oneLine().contains("abs"));
    assertEquals(
        Set.of("abs", "dom/wdeg", "chs"),
        model.get("training").get("estimates").members().keySet());
  }

  @Test
  void tuningImprovesOnThePapersSetting() throws IOException {
    train("--learner=erwa --objective=nodes --generations=6 --population=8");
    assertTrue(Strategy.parse(model().toString()).toString().startsWith("chs("));
    long[] totals = validationNodes(model().toString(), LearningGoal.PAPER_CHS);
    assertTrue(totals[0] < totals[1], Arrays.toString(totals));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--policy=ucb1 | --policy does not apply to --learner ga",
        "--learner=erwa --arm=dom | --arm does not apply",
        "--learner=erwa --preset=ortiz-bayliss | --preset does not apply",
        "--learner=bandit --population=9 | --population does not apply",
        "--learner=bandit --policy=ucb | ucb1",
        "--learner=bandit --arm=dom | two or more",
        "--learner=bandit --arm=dom --arm=dom | each order once",
        "--learner=bandit --arm=dom;restarts=geometric(9) --arm=lex;restarts=geometric | differ in",
        "--learner=bandit --policy=tournament --arm=dom;restarts=geometric --arm=lex | Luby"
      })
  void whatDoesNotApplyIsRefused(String options, String reason) throws IOException {
    CommandRun.of(command(options)).assertBadInput(reason);
    assertFalse(Files.exists(model()));
  }

  private static long[] validationNodes(String... lines) {
    return new CostMeter(new ThreadEvaluator(1), Objective.NODES, 0, 1)
        .exactTotals(
            Stream.of(lines).map(Strategy::parse).toList(), SmallInstances.splits().validation());
  }

  private Path model() {
    return folder.resolve("model.json");
  }

  private Object[] command(String options) throws IOException {
    Stream<Object> common =
        Stream.of(
            "train",
            "--instances",
            SmallInstances.recipe(folder),
            "--out",
            model(),
            "--keep-learned");
    return Stream.concat(common, Stream.of(options.split(" ", -1))).toArray();
  }

  private String train(String options) throws IOException {
    CommandRun.ok(command(options));
    return Files.readString(model());
  }
}
