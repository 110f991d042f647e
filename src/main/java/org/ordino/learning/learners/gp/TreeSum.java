package org.ordino.learning.learners.gp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ordino.heuristic.formula.Formula;
import org.ordino.heuristic.formula.Formula.Call;
import org.ordino.heuristic.formula.Formula.Constant;
import org.ordino.heuristic.formula.Operation;
import org.ordino.strategy.parts.Formulas;

/**
 * An individual: a weighted sum of small trees, as in multigene programming (Searson, Leahy and
 * Willis 2010). Unlike bare trees these can be averaged, which is what cancels luck.
 *
 * @param unit the term whose weight is always 1, since scaling a score changes no choice
 */
record TreeSum(Formula unit, Map<Formula, Double> weights) {
  static final int LARGEST = 40;
  static final double NEGLIGIBLE = 0.02;

  TreeSum {
    weights = Collections.unmodifiableMap(new LinkedHashMap<>(weights));
  }

  /** The weights of equal trees add up. */
  TreeSum plus(Formula tree, double weight) {
    if (tree.equals(unit) || tree instanceof Constant) {
      return this;
    }
    Map<Formula, Double> sum = new LinkedHashMap<>(weights);
    sum.merge(tree, weight, Double::sum);
    return new TreeSum(unit, sum);
  }

  TreeSum without(Formula tree) {
    Map<Formula, Double> rest = new LinkedHashMap<>(weights);
    rest.remove(tree);
    return new TreeSum(unit, rest);
  }

  /** Goes a share of the way to the other. A tree that one of them lacks weighs 0 there. */
  TreeSum towards(TreeSum other, double share) {
    Map<Formula, Double> blend = new LinkedHashMap<>();
    weights.forEach((tree, weight) -> blend.put(tree, (1 - share) * weight));
    other.weights.forEach((tree, weight) -> blend.merge(tree, share * weight, Double::sum));
    return new TreeSum(unit, blend);
  }

  TreeSum withoutWeightsBelow(double least) {
    Map<Formula, Double> kept = new LinkedHashMap<>(weights);
    kept.values().removeIf(weight -> Math.abs(weight) < least);
    return new TreeSum(unit, kept);
  }

  /** Without its negligible terms, and the lightest for their size, until it is small enough. */
  TreeSum trimmed() {
    TreeSum sum = withoutWeightsBelow(NEGLIGIBLE);
    while (sum.formula().size() > LARGEST) {
      sum =
          sum.without(
              Collections.min(
                      sum.weights.entrySet(),
                      Comparator.comparingDouble(
                          term -> Math.abs(term.getValue()) / term.getKey().size()))
                  .getKey());
    }
    return sum;
  }

  /** In one spelling, with the simple terms first and weights to two places. */
  Formula formula() {
    List<Formula> terms = new ArrayList<>(List.of(new Constant(0), unit));
    weights.entrySet().stream()
        .sorted(
            Map.Entry.comparingByKey(
                Comparator.comparingInt(Formula::size)
                    .thenComparing(formula -> Formulas.order(formula).toString())))
        .forEach(
            term ->
                terms.add(Formula.call(Operation.MUL, rounded(term.getValue()), term.getKey())));
    return new Call(Operation.ADD, terms).simplified();
  }

  static Constant rounded(double number) {
    return new Constant(Math.round(number * 100) / 100.0);
  }
}
