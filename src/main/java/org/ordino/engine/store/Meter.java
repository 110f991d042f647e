package org.ordino.engine.store;

import java.util.function.BooleanSupplier;

/**
 * Counts work and checks, and enforces their limits. Every long loop charges here, which is how a
 * limit holds in the middle of a propagation. A unit of work is meant to take 1 to 1.5 nanoseconds.
 */
public final class Meter {
  private static final long WORK_BETWEEN_POLLS = 50_000;
  private static final long WORK_PER_CHECK = 3;

  private final long workLimit;
  private final long checkLimit;
  private final BooleanSupplier stopRequested;
  private long work;
  private long checks;
  private long nextPoll;

  public Meter(long workLimit, long checkLimit, BooleanSupplier stopRequested) {
    this.workLimit = workLimit;
    this.checkLimit = checkLimit;
    this.stopRequested = stopRequested;
  }

  public static Meter stoppingWhen(BooleanSupplier stopRequested) {
    return new Meter(Long.MAX_VALUE, Long.MAX_VALUE, stopRequested);
  }

  public void charge(long steps) {
    work += steps;
    if (work > nextPoll) {
      poll();
    }
  }

  public void countChecks(long count) {
    checks += count;
    if (checks > checkLimit) {
      throw new LimitReached();
    }
    charge(count * WORK_PER_CHECK);
  }

  private void poll() {
    if (work > workLimit || stopRequested.getAsBoolean()) {
      throw new LimitReached();
    }
    nextPoll = Math.min(work + WORK_BETWEEN_POLLS, workLimit);
  }

  public long work() {
    return work;
  }

  public long checks() {
    return checks;
  }
}
