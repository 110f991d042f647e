package org.ordino.heuristic.branching;

import org.ordino.engine.store.Domains;
import org.ordino.search.Bisection;
import org.ordino.search.Branching;
import org.ordino.search.Decision;
import org.ordino.search.Search;
import org.ordino.search.ValueOrder;

/** Branches on the bounds of a large domain as on those of a wide one, and 2-way on a small one. */
public final class BoundBranching implements Branching {
  private final Domains domains;
  private final Bisection bisection;
  private final int largestListed;

  public BoundBranching(Search search, int largestListed) {
    domains = search.domains();
    bisection = Bisection.of(search);
    this.largestListed = largestListed;
  }

  @Override
  public void split(int x, ValueOrder values, Decision decision) {
    int index = values.select(x);
    if (domains.size(x) > largestListed) {
      bisection.split(x, domains.valueAt(x, index), decision);
    } else {
      decision.assign(x, index);
    }
  }
}
