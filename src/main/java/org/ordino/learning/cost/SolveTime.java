package org.ordino.learning.cost;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;

/** Turns the time of a solve into work at a fixed rate, so that no clock enters a run. */
public final class SolveTime {
  public static final long WORK_PER_SECOND = 400_000_000;
  public static final Duration USUAL = Duration.ofSeconds(1);

  private static final BigDecimal RATE = BigDecimal.valueOf(WORK_PER_SECOND);

  /** Far from where sums of work would overflow. */
  public static final long MOST_WORK = 1_000_000_000_000_000L;

  private SolveTime() {}

  public static long work(Duration time) {
    return BigDecimal.valueOf(time.getSeconds())
        .add(BigDecimal.valueOf(time.getNano(), 9))
        .multiply(RATE)
        .setScale(0, RoundingMode.CEILING)
        .min(BigDecimal.valueOf(MOST_WORK))
        .longValue();
  }

  /** As {@code --solve-time} takes it, and never less than the work. */
  public static String text(long work) {
    BigDecimal seconds = BigDecimal.valueOf(work).divide(RATE, 9, RoundingMode.CEILING);
    return seconds.stripTrailingZeros().toPlainString() + "s";
  }
}
