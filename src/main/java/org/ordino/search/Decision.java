package org.ordino.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ordino.engine.store.Domains;

/**
 * One step of the current branch: a variable kept to part of its domain, or, once that is refuted,
 * to the rest. Instances are reused as the search moves, so listeners must not keep them.
 */
public final class Decision {
  private enum Part {
    ONE_VALUE,
    UP_TO_BOUND,
    ABOVE_BOUND,
    SET
  }

  /** A choice that is not about one variable's values, such as which of two tasks comes first. */
  @FunctionalInterface
  public interface Alternative {
    /** Takes the side that is tried, or the other. False if that side is impossible. */
    boolean take(boolean tried);
  }

  private static final long[] NO_WORDS = {};

  private int variable;
  private Part part = Part.ONE_VALUE;
  private int index;
  private long bound;
  private long[] inside = NO_WORDS;
  private long[] outside = NO_WORDS;
  private boolean refuted;
  private boolean propagatesRefutation;
  private boolean endsSeries;
  private @Nullable Alternative alternative;

  /**
   * It is about no variable and fires no event. Not for a search that records nogoods or backjumps.
   */
  public void choose(Alternative sides) {
    begin(Integer.MAX_VALUE, Part.ONE_VALUE, -1);
    alternative = sides;
  }

  /** Tries the value at an index. */
  public void assign(int x, int valueIndex) {
    begin(x, Part.ONE_VALUE, valueIndex);
  }

  /** Tries the values up to a bound. */
  public void atMost(int x, long value) {
    begin(x, Part.UP_TO_BOUND, -1);
    bound = value;
  }

  /** Tries the values from a bound up. */
  public void atLeast(int x, long value) {
    begin(x, Part.ABOVE_BOUND, -1);
    bound = value - 1;
  }

  /** Tries the values whose indexes stand in an array, from one place up to another. */
  public void among(int x, int[] indexes, int from, int to, Domains domains) {
    if (to - from == 1) {
      assign(x, indexes[from]);
      return;
    }
    begin(x, Part.SET, -1);
    int words = domains.indexing(x).words();
    if (inside.length < words) {
      inside = new long[words];
      outside = new long[words];
    }
    Arrays.fill(inside, 0, words, 0);
    for (int i = from; i < to; i++) {
      inside[indexes[i] >> 6] |= 1L << indexes[i];
    }
    for (int w = 0; w < words; w++) {
      outside[w] = ~inside[w];
    }
  }

  private void begin(int x, Part kept, int valueIndex) {
    variable = x;
    part = kept;
    index = valueIndex;
    refuted = false;
    propagatesRefutation = true;
    endsSeries = false;
    alternative = null;
  }

  /** The refutation will not be a node: the next decision, on the same variable, propagates it. */
  public void refuteWithoutPropagating() {
    propagatesRefutation = false;
  }

  /** The refutation is the last of several branches, and propagates those before it too. */
  public void endSeries() {
    endsSeries = true;
  }

  /** Not a declared one if it is the objective's, or the decision is an {@link Alternative}. */
  public int variable() {
    return variable;
  }

  /** The index of the one value tried or refuted, or -1 if the decision is about several. */
  public int index() {
    return index;
  }

  public boolean isRefuted() {
    return refuted;
  }

  public boolean propagatesRefutation() {
    return propagatesRefutation;
  }

  boolean endsSeries() {
    return endsSeries;
  }

  void refute() {
    refuted = true;
  }

  /** The same part of the same variable, safe to keep. */
  Decision copy() {
    Decision copy = new Decision();
    copy.begin(variable, part, index);
    copy.bound = bound;
    if (part == Part.SET) {
      copy.inside = inside.clone();
      copy.outside = outside.clone();
    }
    return copy;
  }

  /** Neither side of a domain is empty, so only an alternative can fail. */
  boolean apply(Domains domains) {
    return alternative == null ? keep(domains, !refuted) : alternative.take(!refuted);
  }

  /** Keeps the part that is tried, or the rest. False on a wipe-out. */
  boolean keep(Domains domains, boolean tried) {
    if (index >= 0) {
      return tried ? domains.assignIndex(variable, index) : domains.removeIndex(variable, index);
    }
    if (part == Part.SET) {
      return domains.keep(variable, tried ? inside : outside);
    }
    return tried == (part == Part.UP_TO_BOUND)
        ? domains.setMax(variable, bound)
        : domains.setMin(variable, bound + 1);
  }

  /**
   * For a decision about several values: whether all those left are in the part tried, or the rest.
   */
  boolean covers(Domains domains, boolean tried) {
    if (part != Part.SET) {
      return tried == (part == Part.UP_TO_BOUND)
          ? domains.max(variable) <= bound
          : domains.min(variable) > bound;
    }
    long[] others = tried ? outside : inside;
    for (int w = domains.firstIndex(variable) >> 6; w <= domains.lastIndex(variable) >> 6; w++) {
      if ((domains.word(variable, w) & others[w]) != 0) {
        return false;
      }
    }
    return true;
  }
}
