package org.ordino.heuristic.statistic;

import org.jspecify.annotations.Nullable;
import org.ordino.engine.store.Domains;
import org.ordino.search.Focus;
import org.ordino.search.Search;

/** The unfixed variables at this node, in declared order. */
public final class UnfixedVariables {
  private final Domains domains;
  private final int[] variables;
  private final @Nullable Focus focus;
  private int count;

  /** All of them. */
  public UnfixedVariables(Search search) {
    this(search, null);
  }

  /** Those that an order may choose among, which a stage narrows. */
  public static UnfixedVariables inFocus(Search search) {
    return new UnfixedVariables(search, search.focus());
  }

  private UnfixedVariables(Search search, @Nullable Focus focus) {
    this.focus = focus;
    domains = search.domains();
    variables = new int[search.graph().variableCount()];
  }

  public void refresh() {
    count = 0;
    for (int w = 0; w < domains.unfixedWordCount(); w++) {
      long word = focus == null ? domains.unfixedWord(w) : focus.word(w);
      for (long left = word; left != 0; left &= left - 1) {
        variables[count++] = (w << 6) + Long.numberOfTrailingZeros(left);
      }
    }
  }

  public int count() {
    return count;
  }

  public int get(int position) {
    return variables[position];
  }
}
