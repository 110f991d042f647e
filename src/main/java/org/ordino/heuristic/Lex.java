package org.ordino.heuristic;

import org.ordino.search.Search;

/** The first unfixed variable in declared order. */
public final class Lex extends ScoringOrder {
  public Lex(Search search) {
    super(search);
  }

  @Override
  public double score(int x) {
    return x + 1;
  }

  @Override
  public boolean prefersLeast() {
    return true;
  }

  @Override
  public int select() {
    return focus.next(0);
  }
}
