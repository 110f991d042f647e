package org.ordino.format.text;

import java.util.function.IntConsumer;

/**
 * Counts the terms that a file's compact forms multiply out to, so that a few lines cannot demand
 * all memory. Each character of the file pays for one, so what is written out in full always fits.
 */
public final class Expansion {
  /** So many constraints of a series are read before the rest is judged by them. */
  private static final int SAMPLE = 4;

  private long left = ReadLimits.EXPANDED_TERMS;

  public void allow(int characters) {
    left += characters;
  }

  /** Falls by what is spent. */
  long left() {
    return left;
  }

  public void spend(long terms) {
    left -= terms;
    if (left < 0) {
      throw exceeded(ReadFault.NO_LINE);
    }
  }

  /**
   * Reads each constraint of a group or a slide. Refuses before the heap fills, once those to come
   * would pass the limit even if they cost no more than the cheapest so far.
   */
  public void series(int line, int count, IntConsumer readOne) {
    long cheapest = Long.MAX_VALUE;
    for (int i = 0; i < count; i++) {
      if (i >= SAMPLE && cheapest * (count - i) > left) {
        throw exceeded(line);
      }
      long before = left;
      readOne.accept(i);
      cheapest = Math.min(cheapest, before - left);
    }
  }

  private static ReadFault exceeded(int line) {
    return ReadLimits.exceeded(
        line,
        ReadLimits.EXPANDED_TERMS,
        "terms, once groups, slides, predicates and compact lists are multiplied out,");
  }
}
