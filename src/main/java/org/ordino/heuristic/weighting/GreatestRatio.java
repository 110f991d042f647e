package org.ordino.heuristic.weighting;

import org.jspecify.annotations.Nullable;
import org.ordino.engine.store.Domains;
import org.ordino.engine.store.Meter;
import org.ordino.engine.store.TouchedBlocks;
import org.ordino.search.Focus;
import org.ordino.search.Search;

/**
 * Finds the variable in focus with the greatest weight over domain size, the first of any that tie.
 * Among many variables it keeps the winner of each block of 64, and of each 64 blocks, and looks
 * again only where something has changed.
 */
final class GreatestRatio {
  private static final int MOST_BLOCKS_SCANNED = 4;
  private static final int NONE = -1;

  private final Domains domains;
  private final Focus focus;
  private final Meter meter;
  private final double[] weights;
  private final boolean overDomain;
  private final TouchedBlocks.@Nullable Reader touched;
  private final int[] blockWinners;
  private final int[] groupWinners;
  private long @Nullable [] lastFocus;
  private int scored;

  /**
   * Reads the weights as they change.
   *
   * @param marked whether whoever changes a weight marks its variable in {@link TouchedBlocks}
   */
  GreatestRatio(Search search, double[] weights, boolean overDomain, boolean marked) {
    this.weights = weights;
    this.overDomain = overDomain;
    domains = search.domains();
    focus = search.focus();
    meter = search.meter();
    boolean keeps = marked && focus.wordCount() > MOST_BLOCKS_SCANNED;
    touched = keeps ? domains.touchedBlocks().reader() : null;
    blockWinners = new int[keeps ? focus.wordCount() : 0];
    groupWinners = new int[(blockWinners.length + Long.SIZE - 1) >> 6];
  }

  int select() {
    scored = 0;
    int best = touched == null ? bestOfBlocks(0, focus.wordCount()) : catchUp(touched);
    meter.charge(20 + 2L * scored);
    return best;
  }

  private int catchUp(TouchedBlocks.Reader changed) {
    if (!focus.is(lastFocus)) {
      lastFocus = focus.mask();
      changed.markAll();
    }
    for (int block = changed.first(); block != NONE; ) {
      int group = block >> 6;
      for (; block >> 6 == group; block = changed.next()) {
        blockWinners[block] = bestOfBlocks(block, block + 1);
        scored += 2;
      }
      groupWinners[group] =
          bestOf(blockWinners, group << 6, Math.min(blockWinners.length, (group + 1) << 6));
    }
    return bestOf(groupWinners, 0, groupWinners.length);
  }

  /** Compares by multiplying, since division is slow. */
  private int bestOfBlocks(int from, int to) {
    int best = NONE;
    double bestSize = 1;
    double bestWeight = -1;
    for (int w = from; w < to; w++) {
      scored += Long.bitCount(focus.word(w));
      for (long left = focus.word(w); left != 0; left &= left - 1) {
        int x = (w << 6) + Long.numberOfTrailingZeros(left);
        double size = overDomain ? domains.size(x) : 1;
        if (weights[x] * bestSize > bestWeight * size) {
          best = x;
          bestSize = size;
          bestWeight = weights[x];
        }
      }
    }
    return best;
  }

  private int bestOf(int[] candidates, int from, int to) {
    int best = NONE;
    double bestSize = 1;
    double bestWeight = -1;
    for (int i = from; i < to; i++) {
      int x = candidates[i];
      if (x != NONE) {
        double size = overDomain ? domains.size(x) : 1;
        if (weights[x] * bestSize > bestWeight * size) {
          best = x;
          bestSize = size;
          bestWeight = weights[x];
        }
      }
    }
    scored += to - from;
    return best;
  }
}
