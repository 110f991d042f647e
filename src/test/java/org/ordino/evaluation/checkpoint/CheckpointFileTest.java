package org.ordino.evaluation.checkpoint;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ordino.evaluation.Evaluator;
import org.ordino.evaluation.Instance;
import org.ordino.evaluation.Outcome;
import org.ordino.evaluation.Run;
import org.ordino.evaluation.ThreadEvaluator;
import org.ordino.io.Json;
import org.ordino.problem.InputException;
import org.ordino.problem.Problem;
import org.ordino.search.Limits;
import org.ordino.search.Result;
import org.ordino.search.Status;
import org.ordino.search.Trace;
import org.ordino.strategy.Strategy;

class CheckpointFileTest {
  private static final Instance EMPTY = new Instance("é", () -> new Problem(List.of(), List.of()));
  private static final Instance BROKEN =
      new Instance(
          "broken",
          () -> {
            throw new InputException("broken");
          });
  private static final int RUNS = 8;

  @TempDir Path folder;
  private Path file;
  private byte[] formatOne;
  private byte[] formatTwo;
  private int solved;

  @BeforeEach
  void readFixtures() throws IOException {
    file = folder.resolve("a.checkpoint");
    formatOne = fixture("format-1.checkpoint");
    formatTwo = fixture("format-2.checkpoint");
  }

  private byte[] fixture(String name) throws IOException {
    try (InputStream in = getClass().getResourceAsStream("/checkpoints/" + name)) {
      return in.readAllBytes();
    }
  }

  @Test
  void eachFormatOpensWithEveryFieldOfEveryOutcome() throws IOException {
    Files.write(file, formatOne);
    assertEquals(outcomes(false), play());
    assertEquals(0, solved);
    assertArrayEquals(formatOne, Files.readAllBytes(Path.of(file + ".earlier")));
    assertEquals(outcomes(false), play());
    assertEquals(0, solved);
    Files.write(file, formatTwo);
    assertEquals(outcomes(true), play());
    assertEquals(0, solved);
  }

  @Test
  void aCutAnywhereLosesOnlyWhatFollowsAndIsMended() throws IOException {
    for (byte[] whole : List.of(formatOne, formatTwo)) {
      int lost = RUNS;
      for (int length = whole.length % 13; length <= whole.length; length += 13) {
        Files.write(file, Arrays.copyOf(whole, length));
        List<Outcome> mended = play();
        assertTrue(solved <= lost);
        lost = solved;
        assertEquals(mended, play());
        assertEquals(0, solved);
      }
      assertEquals(0, lost);
    }
  }

  @Test
  void damageToAnyByteIsRefusedInTheHeaderAndMadeGoodAfterIt() throws IOException {
    String text = new String(formatTwo, StandardCharsets.ISO_8859_1);
    int header = text.indexOf("}\n") + 2;
    for (int at = 0; at < formatTwo.length; at++) {
      byte[] damaged = formatTwo.clone();
      damaged[at] ^= (byte) (1 << (at % 8));
      Files.write(file, damaged);
      if (at < header) {
        assertRefused(file.toString());
      } else {
        assertEquals(outcomes(true), play());
      }
    }
  }

  @Test
  void aNewerFormatIsRefused() throws IOException {
    for (int format : new int[] {3, 10, 21}) {
      Files.writeString(file, "ordino checkpoint " + format + "\nanything");
      assertRefused("has format " + format);
    }
  }

  @Test
  void aTraceOfMegabytesIsKeptWholeAndSoIsWhatFollows() {
    List<Trace.Step> steps =
        LongStream.range(0, 150_000)
            .mapToObj(n -> new Trace.Step(n << 40, n << 30, n * 0x9E3779B97F4A7C15L, 1))
            .toList();
    Outcome huge =
        new Outcome(
            withTrace(outcome(1, false).result(), new Trace(steps, true, 1)), Duration.ZERO);
    List<Outcome> outcomes = List.of(huge, outcome(2, true));
    List<Run> runs = List.of(run(EMPTY, 0), run(EMPTY, 1));
    try (CheckpointFile first = begun(true)) {
      first.keeping((asked, onFinished) -> outcomes).evaluate(runs);
    }
    assertTrue(file.toFile().length() > 2 << 20);
    try (CheckpointFile second = begun(true)) {
      assertTrue(outcomes.equals(second.keeping(madeUp()).evaluate(runs)));
    }
  }

  @Test
  void aRunThatAComparisonRepeatsKeepsEachOfItsTimes() {
    List<Run> twice = List.of(run(EMPTY, 0), run(EMPTY, 0));
    List<Outcome> outcomes = List.of(outcome(1, true), outcome(2, true));
    try (CheckpointFile first = begun(true)) {
      first.keeping((asked, onFinished) -> outcomes).evaluate(twice);
    }
    try (CheckpointFile second = begun(true)) {
      assertEquals(outcomes, second.keeping(madeUp()).evaluate(twice));
    }
  }

  @Test
  void theClockStandsDuringAReplayAndGoesOnFromThere() throws InterruptedException {
    try (CheckpointFile first = begun(false)) {
      Thread.sleep(30);
      first.generationEnded(1, List.of());
    }
    try (CheckpointFile second = begun(false)) {
      long used = second.nanosUsed();
      assertTrue(used >= 30_000_000);
      Thread.sleep(2);
      assertEquals(used, second.nanosUsed());
      second.generationEnded(1, List.of());
      assertFalse(second.isReplaying());
      Thread.sleep(2);
      assertTrue(second.nanosUsed() > used);
    }
  }

  @Test
  void aBatchThatNeverEndsKeepsTheRunsThatDid() {
    List<Run> runs = List.of(run(EMPTY, 0), run(EMPTY, 1), run(BROKEN, 2));
    try (CheckpointFile first = begun(true)) {
      assertThrows(
          InputException.class, () -> first.keeping(new ThreadEvaluator(1)).evaluate(runs));
    }
    try (CheckpointFile second = begun(true)) {
      second.keeping(madeUp()).evaluate(runs);
    }
    assertEquals(1, solved);
  }

  private void assertRefused(String phrase) throws IOException {
    byte[] before = Files.readAllBytes(file);
    String message = assertThrows(InputException.class, this::play).getMessage();
    assertTrue(message.contains(phrase), message);
    assertArrayEquals(before, Files.readAllBytes(file));
  }

  private CheckpointFile begun(boolean timed) {
    CheckpointFile checkpoint = CheckpointFile.lock(file, note -> {});
    try {
      Json settings = Json.object().with("seed", 7);
      checkpoint.begin(new CheckpointFile.Job(settings, List.of(EMPTY, BROKEN), timed), true);
      return checkpoint;
    } catch (InputException e) {
      checkpoint.close();
      throw e;
    }
  }

  /** The run that wrote the fixtures: every field, and every kind of record but a carried one. */
  private List<Outcome> play() {
    solved = 0;
    try (CheckpointFile checkpoint = begun(true)) {
      Evaluator evaluator = checkpoint.keeping(madeUp());
      checkpoint.recorded(() -> 42);
      List<Outcome> outcomes = new ArrayList<>();
      for (int generation = 1; generation <= 2; generation++) {
        outcomes.addAll(
            evaluator.evaluate(
                LongStream.range(4L * generation - 4, 4L * generation)
                    .mapToObj(seed -> run(EMPTY, seed))
                    .toList()));
        checkpoint.generationEnded(generation, List.of(Strategy.parse("lex")));
      }
      checkpoint.finish();
      return outcomes;
    }
  }

  private Evaluator madeUp() {
    return (runs, onFinished) -> {
      solved += runs.size();
      return runs.stream().map(run -> outcome(run.seed(), true)).toList();
    };
  }

  private static Run run(Instance instance, long seed) {
    return new Run(Strategy.parse("dom"), instance, seed, Limits.NONE.withWork(1000));
  }

  private static List<Outcome> outcomes(boolean traced) {
    return LongStream.range(0, RUNS).mapToObj(n -> outcome(n, traced)).toList();
  }

  private static Result withTrace(Result plain, Trace trace) {
    return new Result(
        plain.status(),
        plain.solution(),
        plain.solutions(),
        plain.complete(),
        plain.nodes(),
        plain.failures(),
        plain.restarts(),
        plain.checks(),
        plain.work(),
        plain.objective(),
        plain.variableChanges(),
        trace);
  }

  private static Outcome outcome(long n, boolean traced) {
    List<Status> statuses =
        List.of(Status.UNKNOWN, Status.OPTIMUM, Status.SATISFIABLE, Status.UNSATISFIABLE);
    Result result =
        new Result(
            statuses.get((int) n % 4),
            Optional.empty(),
            n,
            n % 2 == 1,
            127 + n,
            1000 * n,
            n + 2,
            n % 3 == 0 ? OptionalLong.of(Long.MAX_VALUE - n) : OptionalLong.empty(),
            1L << (8 * n),
            n > 4 ? OptionalLong.of(6 - n) : OptionalLong.empty(),
            n + 3);
    Duration time = Duration.ofNanos(1234567 * n);
    if (!traced) {
      return new Outcome(result, time, n == 4);
    }
    long[] costs = {Long.MAX_VALUE, Long.MIN_VALUE, 6 - n};
    List<Trace.Step> steps =
        IntStream.range(0, (int) Math.max(0, n - 4))
            .mapToObj(i -> new Trace.Step(1000L * i, 7L * i + n, costs[i], i))
            .toList();
    return new Outcome(
        withTrace(result, new Trace(steps, n % 2 == 1, (int) (n % 5) * 2500)),
        time,
        n == 4,
        steps.stream().map(step -> Duration.ofNanos(5 + step.work())).toList());
  }
}
