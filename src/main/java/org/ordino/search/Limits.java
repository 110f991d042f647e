package org.ordino.search;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/**
 * When a search gives up. All but the node limit also hold in the middle of a propagation.
 * Immutable.
 *
 * <p>Start from {@link #NONE}. The constructor and the components are not part of the Java API.
 *
 * @param stopRequested polled every few thousand steps; the home of clocks and signals
 */
public record Limits(long nodes, long checks, long work, BooleanSupplier stopRequested) {
  /** No limit at all. The other methods add limits to it. */
  public static final Limits NONE =
      new Limits(Long.MAX_VALUE, Long.MAX_VALUE, Long.MAX_VALUE, () -> false);

  /** A copy that stops after this many nodes. */
  public Limits withNodes(long limit) {
    return new Limits(limit, checks, work, stopRequested);
  }

  /** Internal: not part of the Java API. */
  public Limits withChecks(long limit) {
    return new Limits(nodes, limit, work, stopRequested);
  }

  /** Internal: not part of the Java API. */
  public Limits withWork(long limit) {
    return new Limits(nodes, checks, limit, stopRequested);
  }

  /** Also stops once the condition holds. */
  public Limits orWhen(BooleanSupplier condition) {
    return new Limits(
        nodes, checks, work, () -> stopRequested.getAsBoolean() || condition.getAsBoolean());
  }

  /** Also stops after a time that starts now. */
  public Limits withTimeout(Duration timeout) {
    long start = System.nanoTime();
    long allowed = TimeUnit.NANOSECONDS.convert(timeout);
    return orWhen(() -> System.nanoTime() - start >= allowed);
  }
}
