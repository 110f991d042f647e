package org.ordino.evaluation.checkpoint;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ordino.evaluation.Evaluator;
import org.ordino.evaluation.Instance;
import org.ordino.evaluation.Outcome;
import org.ordino.evaluation.Run;
import org.ordino.evaluation.SmallInstances;
import org.ordino.evaluation.ThreadEvaluator;
import org.ordino.io.Json;
import org.ordino.problem.InputException;
import org.ordino.search.Limits;
import org.ordino.search.Result;
import org.ordino.strategy.Strategy;

/** A later release is played by a learner that asks for other runs, or by an edited header. */
class MigrationTest {
  private static final Instance INSTANCE = SmallInstances.splits().training().get(0);
  private static final long[][] FIRST = {{0, 1, 2}, {3, 4}};
  private static final long[][] SECOND = {{0, 1, 2}, {4, 5}, {3, 1, 6}};
  private static final List<Strategy> LEADERS = strategies("lex", "dom/wdeg");

  @TempDir Path folder;
  private Path file;
  private Json settings = Json.object().with("seed", 7);
  private List<String> defaulted = List.of();
  private List<String> saved = List.of();
  private boolean timed;
  private final List<Long> solved = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private List<Strategy> starts;

  @BeforeEach
  void name() {
    file = folder.resolve("a.checkpoint");
  }

  @Test
  void anotherLearnerKeepsEveryOutcomeAndStartsFromTheLeaders() throws IOException {
    play(FIRST, LEADERS);
    byte[] old = Files.readAllBytes(file);
    saved = List.of("chs");
    List<Result> results = play(SECOND, LEADERS);
    assertEquals(List.of(5L, 6L), solved);
    assertEquals(strategies("chs", "lex", "dom/wdeg"), starts);
    assertArrayEquals(old, Files.readAllBytes(aside("")));
    assertSaid("5 outcomes, which answer");
    assertSaid(aside("").toString());
    assertEquals(
        nodes(new ThreadEvaluator(1), SECOND), results.stream().map(Result::nodes).toList());

    saved = List.of("abs");
    play(SECOND, LEADERS);
    assertEquals(List.of(), solved);
    assertEquals(strategies("chs", "lex", "dom/wdeg"), starts);
    assertFalse(Files.exists(aside(".2")));
  }

  @Test
  void runsThatADeadlineGaveUpAreNotCarried() {
    try (CheckpointFile checkpoint = CheckpointFile.lock(file, notes::add)) {
      checkpoint.begin(job(), false);
      checkpoint
          .keeping((runs, onFinished) -> List.of(Outcome.notStarted(Duration.ZERO)))
          .evaluate(runs(new long[] {1}));
    }
    play(new long[][] {{0}, {1}}, LEADERS);
    assertEquals(List.of(0L, 1L), solved);
  }

  @Test
  void otherLeadersFromTheSameRunsAreAnotherLearner() {
    play(FIRST, LEADERS);
    play(FIRST, strategies("abs"));
    assertEquals(List.of(), solved);
    assertEquals(LEADERS, starts);
  }

  @Test
  void aSecondMigrationLosesNothingOfTheFirst() throws IOException {
    play(FIRST, LEADERS);
    byte[] oldest = Files.readAllBytes(file);
    play(new long[][] {{9}}, strategies("abs"));
    play(new long[][] {{4, 9, 0}}, strategies("chs"));
    assertEquals(List.of(), solved);
    assertEquals(strategies("abs", "lex", "dom/wdeg"), starts);
    assertArrayEquals(oldest, Files.readAllBytes(aside("")));
    assertTrue(Files.exists(aside(".2")));
  }

  @Test
  void otherCountsLeaveATrainingItsLeadersAndNoOutcome() throws IOException {
    play(FIRST, LEADERS);
    Headers.withOtherCounts(file);
    play(FIRST, LEADERS);
    assertEquals(List.of(0L, 1L, 2L, 3L, 4L), solved);
    assertEquals(LEADERS, starts);
    assertSaid("none of its 5 outcomes");
  }

  @Test
  void otherCountsLeaveAComparisonEveryRunInAnyOrder() throws IOException {
    timed = true;
    play(new long[][] {{0, 1, 2}}, LEADERS);
    Headers.withOtherCounts(file);
    for (int start = 0; start < 2; start++) {
      play(new long[][] {{3, 2, 0, 1}}, LEADERS);
      assertEquals(start == 0 ? List.of(3L) : List.of(), solved);
      assertSaid("an earlier release made 3 of the 4 runs");
      assertSaid("3 of 4 on " + INSTANCE + ".");
      assertFalse(notes.toString().contains("no trace"));
    }
  }

  @Test
  void aKillDuringAMigrationLeavesWhatTheNextOneCompletes() throws IOException {
    play(FIRST, LEADERS);
    byte[] old = Files.readAllBytes(file);
    Files.write(aside(""), old);
    Files.write(Path.of(file + ".tmp"), Arrays.copyOf(old, 50));
    play(SECOND, LEADERS);
    assertEquals(List.of(5L, 6L), solved);
    assertArrayEquals(old, Files.readAllBytes(aside("")));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(2, files.count());
    }
  }

  @Test
  void aMigrationThatCannotWriteChangesNothing() throws IOException {
    play(FIRST, LEADERS);
    byte[] old = Files.readAllBytes(file);
    Files.createDirectories(Path.of(file + ".tmp", "in the way"));
    assertThrows(InputException.class, () -> play(SECOND, LEADERS));
    assertArrayEquals(old, Files.readAllBytes(file));
  }

  @Test
  void theLockOutlivesAMigration() throws IOException {
    play(FIRST, LEADERS);
    Headers.withOtherCounts(file);
    try (CheckpointFile first = CheckpointFile.lock(file, notes::add)) {
      first.begin(job(), true);
      assertThrows(InputException.class, () -> CheckpointFile.lock(file, notes::add));
    }
  }

  @Test
  void aSettingThatAReleaseAddsIsNoDifferenceUnlessItIsGiven() {
    play(FIRST, LEADERS);
    settings = settings.with("novelty", 3);
    String refusal = assertThrows(InputException.class, () -> play(FIRST, LEADERS)).getMessage();
    assertTrue(refusal.contains("novelty was not set and is now 3"), refusal);
    defaulted = List.of("novelty");
    play(FIRST, LEADERS);
    assertEquals(List.of(), solved);
  }

  @Test
  void aLeaderThatNoLongerParsesIsNamedAndTheOthersStay() throws IOException {
    play(FIRST, LEADERS);
    Headers.withOtherCounts(file);
    saved = List.of("gone-extension");
    play(FIRST, LEADERS);
    assertEquals(LEADERS, starts);
    assertSaid("without it: gone-extension");
  }

  @Test
  void theWordDefaultIsSpelledOutWhereverALineMayHaveIt() {
    Release release = new Release(1, "A", "B");
    assertEquals("A", release.spellOut(" default "));
    assertEquals("A; values=max", release.spellOut("default; values=max"));
    assertEquals("B; restarts = none", release.spellOut("default; restarts = none"));
    assertEquals(
        "if x <= 1 then {A} else {B;restarts=none}",
        release.spellOut("if x <= 1 then {default} else { default;restarts=none}"));
    assertEquals("default.json", release.spellOut("default.json"));
  }

  @Test
  void theIndexAgreesWithAMap() {
    Random random = new Random(1);
    OutcomeIndex index = new OutcomeIndex();
    Map<Long, Long> map = new HashMap<>();
    for (long position = 1; position <= 5000; position++) {
      long key = random.nextBoolean() ? random.nextInt(3000) : random.nextLong();
      assertEquals(map.getOrDefault(key, OutcomeIndex.ABSENT), index.positionOf(key));
      assertEquals(map.putIfAbsent(key, position) == null, index.add(key, position));
    }
    map.forEach((key, position) -> assertEquals(position, index.positionOf(key)));
  }

  /** A generation for each row of seeds. */
  private List<Result> play(long[][] generations, List<Strategy> leaders) {
    solved.clear();
    notes.clear();
    Evaluator noting =
        (runs, onFinished) -> {
          runs.forEach(run -> solved.add(run.seed()));
          return new ThreadEvaluator(1).evaluate(runs);
        };
    try (CheckpointFile checkpoint = CheckpointFile.lock(file, notes::add)) {
      checkpoint.begin(job(), true);
      return checkpoint.follow(
          given -> {
            starts = given;
            Evaluator evaluator = checkpoint.keeping(noting);
            List<Result> results = new ArrayList<>();
            for (int i = 0; i < generations.length; i++) {
              evaluator.evaluate(runs(generations[i])).forEach(each -> results.add(each.result()));
              checkpoint.generationEnded(i + 1, leaders);
            }
            notes.addAll(checkpoint.remarks());
            return results;
          });
    }
  }

  private CheckpointFile.Job job() {
    return new CheckpointFile.Job(settings, List.of(INSTANCE), timed, defaulted, () -> saved);
  }

  private static List<Long> nodes(Evaluator evaluator, long[][] generations) {
    return Stream.of(generations)
        .flatMap(seeds -> evaluator.evaluate(runs(seeds)).stream())
        .map(outcome -> outcome.result().nodes())
        .toList();
  }

  /** Each stops at another count of nodes, so that one's outcome cannot pass for another's. */
  private static List<Run> runs(long[] seeds) {
    return LongStream.of(seeds)
        .mapToObj(n -> new Run(Strategy.parse("lex"), INSTANCE, n, Limits.NONE.withNodes(n + 1)))
        .toList();
  }

  private static List<Strategy> strategies(String... lines) {
    return Stream.of(lines).map(Strategy::parse).toList();
  }

  private Path aside(String number) {
    return Path.of(file + ".earlier" + number);
  }

  private void assertSaid(String phrase) {
    assertTrue(notes.toString().contains(phrase), notes.toString());
  }
}
