package org.ordino.strategy.catalogue;

import org.ordino.strategy.syntax.Term;

/** The term in each place of a strategy that is no tree, in its one spelling. */
public interface StrategyTerms {
  /** The place of the variable order, beside the keys of the parts. */
  String ORDER = "order";

  Term order();

  Term part(String key);
}
