package org.ordino.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ordino.engine.store.Domains;

/** The variables that an order may choose among: those of the current stage that are unfixed. */
public final class Focus {
  private final Domains domains;
  private final long[] everything;
  private long[] mask;

  Focus(Domains domains) {
    this.domains = domains;
    everything = new long[domains.unfixedWordCount()];
    Arrays.fill(everything, -1L);
    mask = everything;
  }

  /** Which of the variables 64w to 64w + 63 may be chosen. */
  public long word(int w) {
    return domains.unfixedWord(w) & mask[w];
  }

  public int wordCount() {
    return everything.length;
  }

  /** The first that may be chosen at or after the given variable, or -1. */
  public int next(int from) {
    long wanted = -1L << from;
    for (int w = from >> 6; w < everything.length; w++, wanted = -1L) {
      long found = word(w) & wanted;
      if (found != 0) {
        return (w << 6) + Long.numberOfTrailingZeros(found);
      }
    }
    return -1;
  }

  /** Returns whether any of those variables is unfixed. */
  boolean narrowTo(long[] variables) {
    mask = variables;
    return next(0) >= 0;
  }

  void widen() {
    mask = everything;
  }

  /** Stands for the present focus, to be given to {@link #is}. Do not write to it. */
  public long[] mask() {
    return mask;
  }

  public boolean is(long @Nullable [] earlier) {
    return mask == earlier;
  }
}
