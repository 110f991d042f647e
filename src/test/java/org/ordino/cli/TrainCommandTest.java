package org.ordino.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordino.evaluation.Objective;
import org.ordino.evaluation.SmallInstances;
import org.ordino.evaluation.ThreadEvaluator;
import org.ordino.io.Json;
import org.ordino.learning.cost.CostMeter;
import org.ordino.strategy.Strategy;

class TrainCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"--objective=nodes", "--objective=work", "--preset=ortiz-bayliss"})
  void aSeedGivesTheSameBytesOnOneThreadAndTwo(String setting) throws IOException {
    String model = train(setting, "--generations=3", "--threads=1");
    assertEquals(model, train(setting, "--generations=3", "--threads=2"));
    assertFalse(model.contains(folder.toString()));
  }

  @Test
  void anotherSeedGivesOtherWeights() throws IOException {
    train("--preset=ortiz-bayliss", "--generations=1", "--seed=1");
    Strategy first = Strategy.parse(model().toString());
    train("--preset=ortiz-bayliss", "--generations=1", "--seed=2");
    assertNotEquals(first, Strategy.parse(model().toString()));
  }

  @Test
  void theRecordedCostIsWhatTheSavedModelTakes() throws IOException {
    Json record = Json.parse(train("--objective=nodes", "--generations=3"), "").get("training");
    CostMeter meter = new CostMeter(new ThreadEvaluator(1), Objective.NODES, 0, 1);
    Json validation = record.get("validation");
    List<Strategy> both =
        Stream.of(model().toString(), validation.get("baseline").asString())
            .map(Strategy::parse)
            .toList();
    assertArrayEquals(
        new long[] {validation.get("cost").asLong(), validation.get("baselineCost").asLong()},
        meter.exactTotals(both, SmallInstances.splits().validation()));
  }

  @Test
  void instancesTooHardForEveryOrderAreLeftOut() throws IOException {
    Path files = folder.resolve("pigeons");
    Object[] command = {
      "train", "--instances", files, "--out", model(), "--work-limit=200000", "--generations=2"
    };
    SmallInstances.pigeons(files.resolve("c.xml"), 14);
    SmallInstances.pigeons(files.resolve("d.xml"), 15);
    CommandRun.of(command).assertBadInput("too hard", "--work-limit");
    assertFalse(Files.exists(model()));

    SmallInstances.pigeons(files.resolve("a.xml"), 3);
    SmallInstances.pigeons(files.resolve("b.xml"), 4);
    assertTrue(CommandRun.ok(command).err().contains("left out c.xml"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--learner=gaa",
        "--preset=ortiz",
        "--population=1",
        "--generations=0",
        "--threads=0",
        "--work-limit=0"
      })
  void aBadOptionLeavesTheOldModel(String option) throws IOException {
    Files.writeString(model(), "old");
    CommandRun.of("train", "--instances", SmallInstances.recipe(folder), "--out", model(), option)
        .assertBadInput(option.substring(2, option.indexOf('=')));
    assertEquals("old", Files.readString(model()));
  }

  @Test
  void anUnusableOutputIsRefusedBeforeTraining() throws IOException {
    Path recipe = SmallInstances.recipe(folder);
    CommandRun.of("train", "--instances", recipe, "--out", recipe.resolve("m.json"))
        .assertBadInput("m.json");
    CommandRun.of("train", "--instances", recipe, "--out", recipe).assertBadInput("also an input");
  }

  private Path model() {
    return folder.resolve("model.json");
  }

  private String train(String... options) throws IOException {
    Stream<Object> common =
        Stream.of(
            "train",
            "--instances",
            SmallInstances.recipe(folder),
            "--out",
            model(),
            "--population=8");
    CommandRun.ok(Stream.concat(common, Stream.of(options)).toArray());
    return Files.readString(model());
  }
}
