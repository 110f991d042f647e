package org.ordino.heuristic.order;

import org.ordino.engine.ConstraintGraph;
import org.ordino.heuristic.ScoringOrder;
import org.ordino.search.Search;

/** The least domain size over number of constraints (Bessière and Régin 1996). */
public final class DomOverDeg extends ScoringOrder {
  private final ConstraintGraph graph;

  public DomOverDeg(Search search) {
    super(search);
    graph = search.graph();
  }

  @Override
  public double score(int x) {
    return domains.size(x) / (double) graph.constraintsOf(x).length;
  }

  @Override
  public boolean prefersLeast() {
    return true;
  }
}
