package org.ordino.strategy.words;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ordino.heuristic.formula.Formula;
import org.ordino.strategy.Strategy;
import org.ordino.strategy.parts.Formulas;
import org.ordino.strategy.parts.LearnedOrders;
import org.ordino.strategy.syntax.Term;

/**
 * One side of an order's switches, however they nest. An order without any is one stage. Internal:
 * not part of the Java API.
 */
public final class SwitchSide {
  private final Term order;
  private final double from;
  private final double below;

  private SwitchSide(Term order, double from, double below) {
    this.order = order;
    this.from = from;
    this.below = below;
  }

  /** From the root down. The strategy must not be a tree. */
  public static List<SwitchSide> ofVariables(Strategy strategy) {
    return of(strategy.term(Strategy.ORDER));
  }

  public static List<SwitchSide> ofValues(Strategy strategy) {
    return of(strategy.term("values"));
  }

  static List<SwitchSide> of(Term order) {
    List<SwitchSide> stages = new ArrayList<>();
    collect(order, 0, Double.POSITIVE_INFINITY, stages);
    return stages;
  }

  private static void collect(Term order, double from, double below, List<SwitchSide> stages) {
    if (from >= below) {
      return;
    }
    if (order.name().equals(LearnedOrders.SWITCH)) {
      double space = order.positional().get(2).number();
      collect(order.positional().get(0), Math.max(from, space), below, stages);
      collect(order.positional().get(1), from, Math.min(below, space), stages);
    } else {
      stages.add(new SwitchSide(order, from, below));
    }
  }

  Term order() {
    return order;
  }

  /** Whether it chooses when this share of the search space is left. */
  public boolean covers(double share) {
    return share >= from && share < below;
  }

  /** Its order's name, without the arguments. */
  public String name() {
    return order.name();
  }

  /** When it chooses, as in "space 0.8 to 0.92". */
  public String when() {
    if (Double.isInfinite(below)) {
      return from == 0 ? "always" : "space at least " + Term.of(from);
    }
    return from == 0
        ? "space below " + Term.of(below)
        : "space " + Term.of(from) + " to " + Term.of(below);
  }

  public Optional<Formula> formula() {
    return name().equals(LearnedOrders.FORMULA)
        ? Optional.of(Formulas.read(order.positional().get(0)).simplified())
        : Optional.empty();
  }

  /** By descriptor, if its score is a weighted sum of them; otherwise empty. */
  public Map<String, Double> weights() {
    Map<String, Double> weights = new LinkedHashMap<>();
    if (name().equals(LearnedOrders.LINEAR)) {
      order.named().forEach((descriptor, weight) -> weights.put(descriptor, weight.number()));
    }
    return formula().map(WeightedSums::weightsOf).orElse(weights);
  }
}
