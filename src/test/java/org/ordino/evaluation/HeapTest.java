package org.ordino.evaluation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ordino.TestInstances;
import org.ordino.format.InstanceFiles;
import org.ordino.problem.Problem;
import org.ordino.search.Limits;
import org.ordino.strategy.Strategy;
import org.ordino.strategy.features.Feature;

/** Loaders that throw stand in for a full heap; SmallHeapTest has a real one. */
class HeapTest {
  private static final Problem QUEENS = InstanceFiles.parse(TestInstances.queens(5), "queens");

  private static List<Outcome> evaluate(Instance... instances) {
    return new ThreadEvaluator(2)
        .evaluate(
            Stream.of(instances)
                .map(instance -> new Run(Strategy.parse("dom"), instance, 0, Limits.NONE))
                .toList());
  }

  @Test
  void aRunThatFailsOnlyBesideAnotherIsNotBlamed() {
    AtomicBoolean heapIsFull = new AtomicBoolean();
    CompletableFuture<Void> filled = new CompletableFuture<>();
    CompletableFuture<Void> innocentFailed = new CompletableFuture<>();
    Instance hog =
        new Instance(
            "hog",
            () -> {
              heapIsFull.set(true);
              filled.complete(null);
              innocentFailed.join();
              // Time enough for a second try that does not wait to fail too.
              LockSupport.parkNanos(50_000_000);
              heapIsFull.set(false);
              throw new OutOfMemoryError();
            });
    Instance innocent =
        new Instance(
            "innocent",
            () -> {
              filled.join();
              if (heapIsFull.get()) {
                innocentFailed.complete(null);
                throw new OutOfMemoryError();
              }
              return QUEENS;
            });
    List<Outcome> outcomes = evaluate(hog, innocent);
    assertEquals(List.of(true, false), outcomes.stream().map(Outcome::outOfMemory).toList());
    assertTrue(outcomes.get(1).solved());
  }

  @Test
  void anInstanceThatCannotLoadIsTriedTwiceInAll() {
    AtomicInteger loads = new AtomicInteger();
    Instance huge =
        new Instance(
            "huge",
            () -> {
              loads.incrementAndGet();
              throw new OutOfMemoryError();
            });
    assertEquals(Integer.MAX_VALUE, huge.variableCount());
    assertEquals(0, huge.features().get(Feature.VARIABLES));
    assertTrue(evaluate(huge, huge, huge).stream().allMatch(Outcome::outOfMemory));
    assertEquals(2, loads.get());
  }
}
