package org.ordino.learning;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/**
 * The time that a training may take, and the cuts that it must repeat.
 *
 * @param nanos the time allowed, reading aside
 * @param nanosSpent what choosing the objective took of that
 * @param cuts where an earlier training's budget cut it short
 */
public record Budget(long nanos, long nanosSpent, Cuts cuts) {
  public static Budget unlimited() {
    return new Budget(Long.MAX_VALUE, 0, Cuts.NONE);
  }

  public static Budget of(Duration time) {
    return new Budget(TimeUnit.NANOSECONDS.convert(time), 0, Cuts.NONE);
  }

  Budget after(long spent, Cuts repeated) {
    return new Budget(nanos, spent, repeated);
  }

  boolean isLimited() {
    return nanos != Long.MAX_VALUE;
  }
}
