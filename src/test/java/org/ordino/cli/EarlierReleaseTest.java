package org.ordino.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordino.evaluation.checkpoint.Headers;
import org.ordino.io.Json;
import org.ordino.strategy.Strategy;

/** Resumes files that releases really wrote, on three small knapsacks. */
class EarlierReleaseTest {
  private static final String AS_BEGUN = "--learner=cmaes --keep-learned --resume ";
  private static final List<String> RELEASED_COLUMNS =
      List.of(
          "instance,strategy,seed,status,nodes,failures,work,seconds,checks,restarts,objective,variable_changes"
              .split(",", -1));

  @TempDir Path folder;
  private Path model;
  private Path checkpoint;

  @BeforeEach
  void layOut() throws IOException {
    for (String name : List.of("packs/6.xml", "packs/7.xml", "packs/8.xml")) {
      place(name, folder.resolve(name));
    }
    model = folder.resolve("model.json");
    checkpoint = folder.resolve("model.json.checkpoint");
  }

  @ParameterizedTest
  @ValueSource(strings = {"model.json", "model.interrupted.json"})
  void aTrainingKeepsItsSettingsItsModelAndItsFile(String saved) throws IOException {
    byte[] old = place("format-1-train.checkpoint", checkpoint);
    place("format-1-train.json", folder.resolve(saved));
    String start = Strategy.load(folder.resolve(saved)).toString();
    String said = succeeded(train(AS_BEGUN + "--generations=3"));
    Path aside = Path.of(checkpoint + ".earlier");
    for (String phrase : List.of(aside.toString(), "saved model as its start", "to redo")) {
      assertTrue(said.contains(phrase), said);
    }
    assertArrayEquals(old, Files.readAllBytes(aside));
    assertEquals(start, record().get("from").asString());
    assertEquals("work", record().get("objective").asString());
    assertEquals(3, record().get("generations").asInt());

    String whole = Files.readString(model);
    byte[] migrated = Files.readAllBytes(checkpoint);
    Files.write(checkpoint, Arrays.copyOf(migrated, migrated.length - 200));
    assertFalse(succeeded(train(AS_BEGUN + "--generations=3")).contains("to redo"));
    assertEquals(whole, Files.readString(model));
  }

  @Test
  void theSavedModelStaysIfThereIsNoTimeToLearn() throws IOException {
    place("format-1-train.checkpoint", checkpoint);
    place("format-1-train.json", model);
    String saved = Strategy.load(model).toString();
    succeeded(train(AS_BEGUN + "--budget=0.001ms"));
    assertEquals(0, record().get("generations").asInt());
    assertEquals(saved, Strategy.load(model).toString());
  }

  @Test
  void aTrainingOfFormatTwoResumes() throws IOException {
    place("format-2-train.checkpoint", checkpoint);
    assertTrue(
        succeeded(train(AS_BEGUN + "--generations=3")).contains("checkpoint: generation 2, "));
    assertEquals(3, record().get("generations").asInt());
  }

  @Test
  void defaultsThatHaveSinceChangedStayAsTheyWere() throws IOException {
    place("format-1-train.checkpoint", checkpoint);
    Headers.replace(checkpoint, "\"cmaes\", \"population\": 16", "\"auto\", \"population\": 5");
    Headers.replace(checkpoint, "\"work\"", "\"nodes\"");
    for (int generations = 1; generations <= 2; generations++) {
      succeeded(train("--keep-learned --resume --generations=" + generations));
      assertEquals("auto", record().get("learner").asString());
      assertEquals(5, record().get("population").asInt());
      assertEquals("nodes", record().get("objective").asString());
    }
  }

  @Test
  void aReleaseThatSplitsTheFilesOtherwiseStillResumes() throws IOException {
    place("format-1-train.checkpoint", checkpoint);
    String six = "[\"6.xml\", \"7df2be0a1b0a35ec\"]";
    String eight = "[\"8.xml\", \"b74591181ef5799f\"]";
    Headers.replace(checkpoint, six + ", " + eight, eight + ", " + six);
    Headers.replace(checkpoint, "count\": 1", "count\": 2");
    assertTrue(succeeded(train(AS_BEGUN + "--generations=1")).contains("no start"));
  }

  @Test
  void realDifferencesAreRefusedBeforeAnythingIsMigrated() throws IOException {
    byte[] old = place("format-1-train.checkpoint", checkpoint);
    train(AS_BEGUN + "--seed=3").assertBadInput("seed was 0 and is now 3");
    train(AS_BEGUN + "--objective=nodes").assertBadInput("objective was \"work\"");
    train("--keep-learned --resume --learner=cmaes --from=dom").assertBadInput("from was not set");
    train(AS_BEGUN + "--order-only").assertBadInput("orderOnly was not set");
    train("--keep-learned --resume --learner=selector").assertBadInput("learner was \"cmaes\"");
    train("--keep-learned --resume").assertBadInput("learner was \"cmaes\"");
    Files.delete(folder.resolve("packs/7.xml"));
    train(AS_BEGUN).assertBadInput("7.xml is missing");
    assertArrayEquals(old, Files.readAllBytes(checkpoint));
    assertFalse(Files.exists(Path.of(checkpoint + ".earlier")));
  }

  @Test
  void aComparisonThatNamesDefaultKeepsEveryFinishedRun() throws IOException {
    Path journal = folder.resolve("out/runs.checkpoint");
    byte[] old = place("format-1-default.checkpoint", journal);
    place("format-1-default.csv", folder.resolve("released.csv"));
    List<List<String>> released = rows("released.csv");
    String said = succeeded(compare("default"));
    assertTrue(said.contains("12 of the 12 runs") && said.contains("no trace"), said);
    assertEquals(released, rows("out/runs.csv"));
    assertTrue(Files.readString(folder.resolve("out/report.html")).contains("12 of the 12 runs"));

    Files.write(journal, Arrays.copyOf(old, old.length - 90));
    for (int start = 0; start < 2; start++) {
      said = succeeded(compare("default"));
      assertTrue(said.contains("all on 6.xml to 7.xml, 1 of 4 on 8.xml"), said);
      assertEquals(released.subList(0, 8), rows("out/runs.csv").subList(0, 8));
    }
    CommandRun other = compare("chs");
    assertEquals(2, other.status());
    assertTrue(other.err().contains("the list of strategies was"), other.err());
  }

  @Test
  void aComparisonGoesOnWithTheDefaultThatItBeganWith() throws IOException {
    succeeded(compare("lex"));
    List<List<String>> first = rows("out/runs.csv");
    Path journal = folder.resolve("out/runs.checkpoint");
    String header = Files.readString(journal, StandardCharsets.ISO_8859_1).split("\n", 3)[1];
    String now = header.replaceFirst(".*?\"default\": (\"[^\"]*\").*", "$1");
    Headers.replace(journal, "\"default\": " + now, "\"default\": \"lex\"");
    Headers.replace(journal, ", " + now + "]", ", \"lex\"]");
    byte[] whole = Files.readAllBytes(journal);
    Files.write(journal, Arrays.copyOf(whole, whole.length - 200));
    String said = succeeded(compare("default"));
    assertTrue(said.contains("'default' keeps the meaning"), said);
    assertTrue(Files.readString(folder.resolve("out/report.html")).contains("release that began"));
    int work = RELEASED_COLUMNS.indexOf("work");
    assertEquals(first.get(8).get(work), rows("out/runs.csv").get(8).get(work));
    assertEquals(first.get(8).get(work), rows("out/runs.csv").get(11).get(work));
  }

  private static byte[] place(String fixture, Path file) throws IOException {
    try (InputStream in = EarlierReleaseTest.class.getResourceAsStream("/checkpoints/" + fixture)) {
      byte[] bytes = in.readAllBytes();
      Files.createDirectories(file.getParent());
      Files.write(file, bytes);
      return bytes;
    }
  }

  private Json record() {
    return Json.read(model).get("training");
  }

  private List<List<String>> rows(String name) throws IOException {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    try (CSVParser csv = CSVParser.parse(Files.readString(folder.resolve(name)), format)) {
      return csv.stream().map(row -> RELEASED_COLUMNS.stream().map(row::get).toList()).toList();
    }
  }

  private static String succeeded(CommandRun run) {
    assertEquals(0, run.status(), run.err());
    return run.err();
  }

  private CommandRun train(String options) {
    return CommandRun.of(
        Stream.concat(
                Stream.of(
                    "train", "--instances", folder.resolve("packs"), "--out", model, "--no-report"),
                Stream.of(options.strip().split(" ", -1)))
            .toArray());
  }

  private CommandRun compare(String first) {
    return CommandRun.of(
        "compare",
        "--instances",
        folder.resolve("packs"),
        "--out",
        folder.resolve("out"),
        "--strategy=" + first,
        "--strategy=default; restarts=none",
        "--strategy=dom",
        "--strategy=default",
        "--resume");
  }
}
