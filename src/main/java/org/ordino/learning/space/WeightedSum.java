package org.ordino.learning.space;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import org.ordino.strategy.syntax.Term;

/**
 * A weighted sum of descriptors that takes over from a hand-made order near the root.
 *
 * @param weights none if there is no such sum. The first is the unit of the others, and a zero
 *     marks a descriptor that is cheap to add
 * @param space the share of the search space above which it chooses; 0 for everywhere
 */
public record WeightedSum(Map<String, Double> weights, double space) {
  public static final WeightedSum NONE = new WeightedSum(Map.of(), 0);
  private static final double STEPS_PER_UNIT = 100;

  /** Rounds to two places, so that a model is readable and a negligible term is not computed. */
  public WeightedSum {
    Map<String, Double> rounded = new LinkedHashMap<>();
    weights.forEach((descriptor, weight) -> rounded.put(descriptor, rounded(weight)));
    weights = Collections.unmodifiableMap(rounded);
    space = Math.max(0, Math.min(1, rounded(space)));
  }

  /** From a sum such as {@code linear(log-dom=1,log-wdeg=-1)}. */
  static WeightedSum of(String sum) {
    Map<String, Double> weights = new LinkedHashMap<>();
    Term.parse(sum)
        .named()
        .forEach((descriptor, weight) -> weights.put(descriptor, weight.number()));
    return new WeightedSum(weights, 0);
  }

  private static double rounded(double number) {
    return Math.round(number * STEPS_PER_UNIT) / STEPS_PER_UNIT;
  }

  public boolean isNone() {
    return weights.isEmpty();
  }

  public WeightedSum above(double otherSpace) {
    return isNone() ? this : new WeightedSum(weights, otherSpace);
  }

  /** Changes every weight but the unit. */
  public WeightedSum reweighted(DoubleUnaryOperator change) {
    return reweighted(descriptor -> true, change);
  }

  /** The same, for the chosen descriptors alone. */
  public WeightedSum reweighted(Predicate<String> chosen, DoubleUnaryOperator change) {
    Map<String, Double> changed = new LinkedHashMap<>();
    weights.forEach(
        (descriptor, weight) ->
            changed.put(
                descriptor,
                changed.isEmpty() || !chosen.test(descriptor)
                    ? weight
                    : change.applyAsDouble(weight)));
    return new WeightedSum(changed, space);
  }

  WeightedSum plus(WeightedSum other) {
    Map<String, Double> both = new LinkedHashMap<>(weights);
    other.weights.forEach((descriptor, weight) -> both.merge(descriptor, weight, Double::sum));
    return new WeightedSum(both, space);
  }

  /** With this added to a descriptor's weight. */
  WeightedSum plus(String descriptor, double weight) {
    return plus(new WeightedSum(Map.of(descriptor, weight), 0));
  }

  Term sum() {
    Map<String, Term> named = new LinkedHashMap<>();
    weights.forEach((descriptor, weight) -> named.put(descriptor, Term.of(weight)));
    return new Term("linear", List.of(), named);
  }

  /** The order in which {@code upper} stands in this layer's place. */
  Term over(Term lower, Term upper) {
    return space == 0 ? upper : Term.call("switch", List.of(upper, lower, Term.of(space)));
  }
}
