package org.ordino.search;

import org.jspecify.annotations.Nullable;

/** Some variables to branch on before others, with orders of their own or else the strategy's. */
public final class Stage {
  final long[] variables;
  final @Nullable VariableOrder order;
  final @Nullable ValueOrder values;

  public Stage(
      Search search, int[] members, @Nullable VariableOrder order, @Nullable ValueOrder values) {
    variables = new long[search.domains().unfixedWordCount()];
    for (int x : members) {
      variables[x >> 6] |= 1L << x;
    }
    this.order = order;
    this.values = values;
  }

  boolean holds(int x) {
    return (variables[x >> 6] >>> x & 1) != 0;
  }
}
