package org.ordino.search;

/** Chooses the value to try first. */
@FunctionalInterface
public interface ValueOrder {
  /** An index in the current domain of x, which is unfixed and not wide. */
  int select(int x);

  /**
   * The value to head for, where x is unfixed and wide. One outside the bounds stands for the
   * nearer bound, so an order that cannot tell the values of a wide domain apart takes the least.
   */
  default long target(int x) {
    return Long.MIN_VALUE;
  }
}
