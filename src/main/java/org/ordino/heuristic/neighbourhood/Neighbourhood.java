package org.ordino.heuristic.neighbourhood;

import java.util.BitSet;
import org.ordino.search.Subsearch;

/** Chooses which of some variables to free. The others stay as they are in a solution. */
@FunctionalInterface
public interface Neighbourhood {
  /** Makes one afresh, for two or more variables. */
  @FunctionalInterface
  interface Factory {
    Neighbourhood on(Subsearch subsearch, int[] members);
  }

  /**
   * Frees about so many of its variables, at least 1. It is called at a fixpoint at which the
   * solution is still possible, and leaves the domains as they were.
   */
  void free(long[] solution, int count, BitSet freed);
}
