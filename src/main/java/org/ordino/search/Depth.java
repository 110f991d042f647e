package org.ordino.search;

import org.ordino.engine.store.Domains;

/** How near a search has come to a solution: the most variables fixed at one consistent node. */
final class Depth {
  private final Domains domains;
  private final int variables;
  private int fewestUnfixed;

  Depth(Search search) {
    domains = search.domains();
    variables = Math.max(1, search.graph().variableCount());
    fewestUnfixed = variables;
    search.hooks().onExtend(this::measure);
  }

  private void measure() {
    fewestUnfixed = Math.min(fewestUnfixed, domains.unfixedCount());
  }

  /** As {@link Trace#progress}. */
  int progress() {
    return (int) ((long) (variables - fewestUnfixed) * Trace.WHOLE / variables);
  }
}
