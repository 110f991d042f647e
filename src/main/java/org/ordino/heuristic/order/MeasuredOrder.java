package org.ordino.heuristic.order;

import org.ordino.heuristic.ScoringOrder;
import org.ordino.heuristic.descriptor.Measure;
import org.ordino.heuristic.statistic.UnfixedVariables;
import org.ordino.search.Search;

/** An order whose score comes from one measure; by default the greatest value wins. */
abstract class MeasuredOrder extends ScoringOrder {
  private final Measure measure;
  private final UnfixedVariables unfixed;
  private final double[] values;

  MeasuredOrder(Search search, Measure measure) {
    super(search);
    this.measure = measure;
    unfixed = UnfixedVariables.inFocus(search);
    values = new double[search.graph().variableCount()];
  }

  @Override
  public final void prepare() {
    unfixed.refresh();
    measure.compute(unfixed, values);
  }

  @Override
  public double score(int x) {
    return values[x];
  }

  @Override
  public boolean prefersLeast() {
    return false;
  }
}
