package org.ordino.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ordino.problem.InputException;
import org.ordino.problem.UnsupportedException;

/**
 * Damaged inputs end in a result or a clear refusal. docs/checks.md says how to run it at length.
 */
class FuzzTest {
  private static final long FIRST_SEED = Long.getLong("fuzz.seed", 0);
  private static final int COUNT = Integer.getInteger("fuzz.count", 100);
  private static final int SECONDS_OF_A_HANG = 60;
  private static final int MOST_FAULTS = 20;
  private static final int LONGEST_MESSAGE = 2000;
  private static final Pattern JAVA_SPEAKING =
      Pattern.compile("java\\.\\w+\\.|Exception|For input string|^null|: null\\.?$");

  @TempDir Path folder;

  static Stream<Target> targets() {
    String only = System.getProperty("fuzz.only");
    return Stream.of(Target.values()).filter(each -> only == null || each.toString().equals(only));
  }

  /** Nearby seeds would start {@link Random} alike. */
  private static Random random(long seed) {
    return new Random(new SplittableRandom(seed).nextLong());
  }

  @ParameterizedTest
  @MethodSource("targets")
  void theSamplesAreValid(Target target) throws IOException {
    for (int seed = 0; seed < Math.min(COUNT / 10, 1000); seed++) {
      target.use(Files.writeString(folder.resolve("input"), target.sample(random(seed))));
    }
  }

  @ParameterizedTest
  @MethodSource("targets")
  void damageEndsInAResultOrAClearRefusal(Target target) throws IOException, InterruptedException {
    List<String> faults = new ArrayList<>();
    int accepted = 0;
    int refused = 0;
    long slowestSeed = FIRST_SEED;
    long mostNanos = 0;
    for (long seed = FIRST_SEED; seed < FIRST_SEED + COUNT && faults.size() < MOST_FAULTS; seed++) {
      Random random = random(seed);
      byte[] input = new Mutator(random, () -> target.sample(random)).next();
      long start = System.nanoTime();
      Throwable thrown = thrownBy(target, Files.write(folder.resolve("input"), input));
      if (System.nanoTime() - start > mostNanos) {
        mostNanos = System.nanoTime() - start;
        slowestSeed = seed;
      }
      if (thrown == null) {
        accepted++;
      } else if (isClear(thrown)) {
        refused++;
      } else {
        faults.add(keep(target, seed, input, thrown));
        if (thrown instanceof TimeoutException) {
          break;
        }
      }
    }
    System.out.printf(
        "%s: %s accepted, %s refused, %s faults; seed %s took longest, %s ms%n",
        target, accepted, refused, faults.size(), slowestSeed, mostNanos / 1_000_000);
    assertEquals(0, faults.size(), String.join("\n", faults));
    assertTrue(COUNT < 100 || Math.min(accepted, refused) > 0, "all ended alike");
  }

  /** On a thread with the usual stack, as in a batch of runs. */
  private static Throwable thrownBy(Target target, Path file) throws InterruptedException {
    FutureTask<Path> task =
        new FutureTask<>(
            () -> {
              target.use(file);
              return file;
            });
    Thread thread = new Thread(task);
    thread.setDaemon(true);
    thread.start();
    try {
      task.get(SECONDS_OF_A_HANG, TimeUnit.SECONDS);
      return null;
    } catch (ExecutionException e) {
      return e.getCause();
    } catch (TimeoutException e) {
      e.setStackTrace(thread.getStackTrace());
      return e;
    }
  }

  private static boolean isClear(Throwable thrown) {
    String message = String.valueOf(thrown.getMessage());
    return (thrown instanceof InputException || thrown instanceof UnsupportedException)
        && !(thrown.getCause() instanceof OutOfMemoryError)
        && message.length() <= LONGEST_MESSAGE
        && !JAVA_SPEAKING.matcher(message).find();
  }

  private static String keep(Target target, long seed, byte[] input, Throwable thrown)
      throws IOException {
    Path kept = Files.createDirectories(Path.of("target", "fuzz")).resolve(target + "-" + seed);
    Files.write(kept, input);
    return "%s: %.200s%n  at %s%n  replay: mvn test -Dtest=FuzzTest -Dfuzz.only=%s -Dfuzz.seed=%s -Dfuzz.count=1"
        .formatted(
            kept,
            thrown,
            Stream.of(thrown.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith("org.ordino"))
                .limit(2)
                .toList(),
            target,
            seed);
  }
}
