package org.ordino.learning.learners.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ordino.Learning;
import org.ordino.Model;
import org.ordino.Ordino;
import org.ordino.evaluation.Quality;
import org.ordino.problem.InputException;
import org.ordino.problem.Problem;
import org.ordino.search.Limits;
import org.ordino.search.Trace;
import org.ordino.strategy.Strategy;
import org.ordino.strategy.parts.Stagings;

class StructureGaTest {
  @TempDir Path folder;

  private static List<Problem> rolls(long seed) {
    return Ordino.generate("cutting-stock", Map.of(), 6, seed);
  }

  private static Model trained(int threads) {
    return Ordino.learning()
        .solveTime(Duration.ofMillis(25))
        .generations(4)
        .population(6)
        .keepLearned(true)
        .threads(threads)
        .seed(1)
        .train(rolls(1));
  }

  private static double meanGap(List<Long> costs, List<Long> others) {
    return IntStream.range(0, costs.size())
        .mapToDouble(i -> Quality.gap(costs.get(i), Math.min(costs.get(i), others.get(i))))
        .average()
        .orElseThrow();
  }

  private static List<Long> costs(Strategy strategy) {
    return rolls(2).stream()
        .map(
            problem ->
                Ordino.solve(problem, strategy, Limits.NONE.withWork(10_000_000), 0)
                    .objective()
                    .orElse(1000))
        .toList();
  }

  @Test
  void learnsAStageThatBeatsDefaultOnUnseenInstancesWithTheSameBytesOnAnyThreads()
      throws Exception {
    Model model = trained(1);
    assertFalse(Stagings.within(model.strategy().term(Stagings.PART)).isEmpty());
    List<Long> learned = costs(model.strategy());
    List<Long> usual = costs(Strategy.parse("default"));
    assertTrue(meanGap(learned, usual) < meanGap(usual, learned) / 2, learned + " beside " + usual);
    model.save(folder.resolve("one.json"));
    trained(2).save(folder.resolve("two.json"));
    assertEquals(
        Files.readString(folder.resolve("one.json")), Files.readString(folder.resolve("two.json")));
  }

  @Test
  void aStrayWithoutAnObjectiveIsLeftOutWithANote() {
    List<Problem> problems =
        new ArrayList<>(Ordino.generate("knapsack", Map.of("items", "8"), 7, 0));
    problems.add(new Problem(problems.get(0).variables(), problems.get(0).constraints()));
    List<String> notes = new ArrayList<>();
    Learning learning =
        Ordino.learning().solveTime(Duration.ofMillis(1)).generations(1).progress(notes::add);
    learning.train(problems);
    assertTrue(
        notes.stream().anyMatch(note -> note.startsWith("left out problem 7: it has no objective")),
        notes.toString());
    assertThrows(InputException.class, () -> learning.train(problems.subList(1, 8)));
  }

  @Test
  void estimatesFollowWhereTheLateImprovementsCame() {
    Strategy strategy = Strategy.parse("lex; lns=erwa(random(x),run(x),window(x))");
    List<Trace.Step> steps =
        List.of(
            new Trace.Step(1, 1, 9, 2),
            new Trace.Step(100, 2, 8, 0),
            new Trace.Step(900, 3, 7, 1),
            new Trace.Step(3600, 4, 6, 3));
    assertEquals(
        Strategy.parse("lex; lns=erwa(window(x,estimate=1),random(x,estimate=0.6),complete=0.2)"),
        CreditAssignment.fitted(strategy, List.of(new Trace(steps, false, Trace.WHOLE))));
  }
}
