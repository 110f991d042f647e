package org.ordino.learning.space;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ordino.evaluation.Objective;
import org.ordino.problem.InputException;
import org.ordino.strategy.Strategy;
import org.ordino.strategy.syntax.Term;

/** A strategy as a learner varies it: hand-made parts, with learned layers over its two orders. */
public final class Configuration {
  static final String VALUES = "values";
  public static final Configuration PLAIN = of("dom/wdeg");

  private final Map<String, Term> settings;
  private final WeightedSum variables;
  private final WeightedSum values;
  private final WeightedSum top;

  private Configuration(
      Map<String, Term> settings, WeightedSum variables, WeightedSum values, WeightedSum top) {
    this.top = top;
    this.settings = settings;
    this.variables = variables;
    this.values = values;
  }

  /** The strategy on a line, which must not be a tree, with no layer over it. */
  static Configuration of(String line) {
    return new Configuration(
        Strategy.parse(line).terms(), WeightedSum.NONE, WeightedSum.NONE, WeightedSum.NONE);
  }

  public WeightedSum variables() {
    return variables;
  }

  public WeightedSum values() {
    return values;
  }

  public Configuration withVariables(WeightedSum layer) {
    return new Configuration(settings, layer, values, top);
  }

  public Configuration withValues(WeightedSum layer) {
    return new Configuration(settings, variables, layer, top);
  }

  /** Weights that are added to those of the variables, nearer still to the root. */
  public WeightedSum top() {
    return top;
  }

  public Configuration withTop(WeightedSum layer) {
    return new Configuration(settings, variables, values, layer);
  }

  int weightCount() {
    return variables.weights().size() + values.weights().size() + top.weights().size();
  }

  Term get(String place) {
    return Objects.requireNonNull(settings.get(place), place);
  }

  Configuration with(String place, Term term) {
    Map<String, Term> changed = new HashMap<>(settings);
    changed.put(place, term);
    return new Configuration(changed, variables, values, top);
  }

  Configuration with(String place, String term) {
    return with(place, Term.parse(term));
  }

  /** Throws {@link InputException} if the parts have no meaning together. */
  public Strategy strategy(Objective objective) {
    return variables.isNone()
        ? strategy(get(Strategy.ORDER), objective)
        : strategyLedBy(variables.sum(), objective);
  }

  /** The same, with any variable order in the place of the weighted sum. */
  public Strategy strategyLedBy(Term upper, Objective objective) {
    Term order = variables.over(get(Strategy.ORDER), upper);
    return strategy(top.isNone() ? order : top.over(order, variables.plus(top).sum()), objective);
  }

  private Strategy strategy(Term order, Objective objective) {
    Map<String, Term> terms = new HashMap<>(settings);
    terms.put(Strategy.ORDER, order);
    terms.put(VALUES, valueOrder());
    if (get("restarts").equals(PLAIN.get("restarts"))) {
      terms.remove("nogoods");
    }
    return objective.counting(Strategy.of(terms));
  }

  private Term valueOrder() {
    Term lower = get(VALUES);
    if (values.isNone()) {
      return lower;
    }
    List<String> used =
        values.weights().entrySet().stream()
            .filter(term -> term.getValue() != 0)
            .map(Map.Entry::getKey)
            .toList();
    // The unit alone, log-belief or log-promise, is the hand-made order of that name.
    boolean unitAlone =
        used.size() == 1 && values.weights().keySet().iterator().next().equals(used.get(0));
    return values.over(lower, unitAlone ? Term.of(used.get(0).replace("log-", "")) : values.sum());
  }

  /** Whether its parts have a meaning together. */
  public boolean isSound(Objective objective) {
    try {
      strategy(objective);
      return true;
    } catch (InputException refused) {
      return false;
    }
  }
}
