package org.ordino.heuristic.order;

import org.ordino.heuristic.formula.Program;
import org.ordino.search.Search;

/** The least value of a formula over descriptors. */
public final class FormulaOrder extends MeasuredOrder {
  public FormulaOrder(Search search, Program program) {
    super(search, program.measure(search));
  }

  @Override
  public boolean prefersLeast() {
    return true;
  }
}
