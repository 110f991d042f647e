package org.ordino.strategy.tree;

import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.ordino.strategy.features.Feature;
import org.ordino.strategy.syntax.Term;

/** A decision tree over the features of an instance. Most strategies are a single leaf. */
public sealed interface StrategyTree permits Fork, Leaf {
  /** A copy with the terms in these places changed, at every leaf. */
  StrategyTree with(Map<String, Term> changes);

  /** The leaf that it chooses. It asks only for the features on the way there. */
  Leaf choose(ToDoubleFunction<Feature> features);

  /** From the first side to the last, with any repeats. */
  Stream<Leaf> leaves();

  /** The most tests on the way to a leaf. */
  int depth();
}
