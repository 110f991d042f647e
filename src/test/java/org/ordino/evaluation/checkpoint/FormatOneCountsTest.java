package org.ordino.evaluation.checkpoint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ordino.evaluation.Instance;
import org.ordino.evaluation.Outcome;
import org.ordino.evaluation.Source;
import org.ordino.evaluation.ThreadEvaluator;
import org.ordino.problem.Domain;
import org.ordino.problem.Problem;
import org.ordino.problem.Variable;
import org.ordino.report.experiment.Comparison;
import org.ordino.report.experiment.Experiment;
import org.ordino.search.Result;
import org.ordino.strategy.Strategy;

/**
 * A comparison's runs are known, so its released file is read here as a training's. An outcome that
 * comes from such a checkpoint has no time.
 */
class FormatOneCountsTest {
  private static final String RECIPE =
      """
      {"format": 1, "name": "tiny", "seed": 1,
       "generators": [{"name": "rb", "model": "rb", "n": 10, "alpha": 0.8, "r": 2.78, "tightness": 0.25}],
       "splits": {"train": {"count": 8}, "validation": {"count": 4}, "test": {"count": 6}}}
      """;

  @TempDir Path folder;

  @Test
  void outcomesOfSatisfactionAreUsedAndAreWhatThisSolverCounts() throws IOException {
    Path recipe = Files.writeString(folder.resolve("tiny.json"), RECIPE);
    Experiment experiment = experiment(recipe, List.of(0L, 1L), "dom", "chs");
    List<Outcome> kept = asTraining(experiment, "format-1-compare.checkpoint");
    assertTrue(kept.stream().allMatch(outcome -> outcome.time().isZero()));
    assertEquals(
        counts(outcomes(experiment.run(new ThreadEvaluator(1), done -> {}))), counts(kept));
  }

  @Test
  void outcomesOfAnOptimisationAreMadeAgain() throws IOException {
    for (String name : List.of("packs/6.xml", "packs/7.xml", "packs/8.xml")) {
      place(name);
    }
    Experiment experiment =
        experiment(
            folder.resolve("packs"),
            List.of(0L),
            "default",
            "default; restarts=none",
            "dom",
            "default");
    List<Outcome> made = asTraining(experiment, "format-1-default.checkpoint");
    assertTrue(made.stream().noneMatch(outcome -> outcome.result().trace().steps().isEmpty()));
  }

  @Test
  void aWideDomainEndsTheAgreement() {
    assertTrue(new FormatOneCounts().applyTo(oneVariableUpTo(9)));
    assertFalse(new FormatOneCounts().applyTo(oneVariableUpTo(1_000_000_000)));
  }

  private static Instance oneVariableUpTo(long most) {
    Variable x = new Variable("x", Domain.range(0, most));
    return new Instance("one", () -> new Problem(List.of(x), List.of()));
  }

  private static Experiment experiment(Path source, List<Long> seeds, String... lines) {
    Map<String, Strategy> strategies = new LinkedHashMap<>();
    for (String line : lines) {
      strategies.put("s" + strategies.size(), Strategy.parse(Release.OF_FORMAT_ONE.spellOut(line)));
    }
    List<Instance> instances = Source.of(List.of(source), note -> {}).testInstances();
    return new Experiment(strategies, instances, seeds, Optional.empty());
  }

  private List<Outcome> asTraining(Experiment experiment, String fixture) throws IOException {
    try (CheckpointFile checkpoint = CheckpointFile.lock(place(fixture), note -> {})) {
      checkpoint.begin(
          new CheckpointFile.Job(experiment.job().settings(), experiment.instances(), false), true);
      return outcomes(experiment.run(new ThreadEvaluator(1), done -> {}, left -> {}, checkpoint));
    }
  }

  private Path place(String fixture) throws IOException {
    Path file = folder.resolve(fixture);
    Files.createDirectories(file.getParent());
    try (InputStream in = getClass().getResourceAsStream("/checkpoints/" + fixture)) {
      Files.copy(in, file);
    }
    return file;
  }

  private static List<Outcome> outcomes(Comparison comparison) {
    return comparison.rows().stream().map(Comparison.Row::outcome).toList();
  }

  private static List<List<Long>> counts(List<Outcome> outcomes) {
    return outcomes.stream().map(Outcome::result).map(FormatOneCountsTest::counts).toList();
  }

  private static List<Long> counts(Result result) {
    return List.of(result.nodes(), result.failures(), result.restarts(), result.work());
  }
}
