package org.ordino.heuristic.value;

import java.util.Arrays;
import org.ordino.engine.store.TouchedBlocks;
import org.ordino.heuristic.ScoringValues;
import org.ordino.search.Decision;
import org.ordino.search.Plan;
import org.ordino.search.Search;

/**
 * The value that the variable last held at a consistent node, or, once an optimisation has a
 * solution, its value in the best. Failing that, the least.
 */
public final class SavedValue extends ScoringValues {
  private final Search search;
  private final long[] held;
  private final long[] unfixedBefore;
  private final TouchedBlocks.Reader changed;

  public SavedValue(Search search) {
    super(search);
    this.search = search;
    held = new long[search.graph().variableCount()];
    Arrays.fill(held, Plan.NO_VALUE);
    unfixedBefore = new long[domains.unfixedWordCount()];
    changed = domains.touchedBlocks().reader();
    search.events().beforeDecision(decision -> noteUnfixed());
    search.events().afterPropagation(this::saveNewlyFixed);
  }

  private void noteUnfixed() {
    if (!search.isGuided()) {
      int blocks = 0;
      for (int w = changed.first(); w >= 0; w = changed.next(), blocks++) {
        unfixedBefore[w] = domains.unfixedWord(w);
      }
      meter.charge(4 + 2L * blocks);
    }
  }

  private void saveNewlyFixed(Decision decision, boolean consistent) {
    if (consistent && !search.isGuided()) {
      int count = 0;
      for (int w = changed.first(); w >= 0; w = changed.next()) {
        for (long left = unfixedBefore[w] & ~domains.unfixedWord(w); left != 0; left &= left - 1) {
          int x = (w << 6) + Long.numberOfTrailingZeros(left);
          held[x] = domains.min(x);
          count++;
        }
        unfixedBefore[w] = domains.unfixedWord(w);
      }
      meter.charge(3L * count);
    }
  }

  /** The saved value if it is still in the domain, or else {@link Plan#NO_VALUE}. */
  long saved(int x) {
    if (search.isGuided()) {
      return search.guideOf(x);
    }
    return held[x] != Plan.NO_VALUE && domains.contains(x, held[x]) ? held[x] : Plan.NO_VALUE;
  }

  @Override
  public void score(int x, double[] byIndex) {
    long saved = saved(x);
    for (int a = domains.firstIndex(x); a >= 0; a = domains.nextIndex(x, a)) {
      byIndex[a] = domains.valueAt(x, a) == saved ? 1 : 0;
    }
    meter.charge(2L * domains.size(x));
  }

  @Override
  public int select(int x) {
    long saved = saved(x);
    return saved == Plan.NO_VALUE ? domains.firstIndex(x) : domains.indexing(x).index(saved);
  }

  @Override
  public long target(int x) {
    long saved = saved(x);
    return saved == Plan.NO_VALUE ? domains.min(x) : saved;
  }
}
