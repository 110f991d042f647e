package org.ordino.strategy.parts;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ordino.heuristic.ScoringValues;
import org.ordino.heuristic.descriptor.Descriptor;
import org.ordino.heuristic.descriptor.Trait;
import org.ordino.heuristic.descriptor.VariableDescriptor;
import org.ordino.heuristic.formula.Formula;
import org.ordino.heuristic.formula.Program;
import org.ordino.heuristic.order.FormulaOrder;
import org.ordino.heuristic.order.LinearOrder;
import org.ordino.heuristic.order.SwitchingOrder;
import org.ordino.heuristic.value.LinearValues;
import org.ordino.heuristic.value.SwitchingValues;
import org.ordino.heuristic.value.ValueDescriptor;
import org.ordino.search.Search;
import org.ordino.search.ValueOrder;
import org.ordino.search.VariableOrder;
import org.ordino.strategy.catalogue.Abilities.Scores;
import org.ordino.strategy.catalogue.Arguments;
import org.ordino.strategy.catalogue.Catalogue;
import org.ordino.strategy.catalogue.Entry;
import org.ordino.strategy.catalogue.Parameter;

/** The orders whose numbers come from training. */
public final class LearnedOrders {
  public static final String LINEAR = "linear";
  public static final String FORMULA = "formula";
  public static final String SWITCH = "switch";
  private static final double HEAVIEST = 1e9;
  private static final String UPPER = "upper";
  private static final String LOWER = "lower";
  private static final Parameter SPACE =
      Parameter.real(
              "space",
              0.7,
              0,
              1,
              "The upper order chooses while the log of the product of the domain sizes is at least this share of the root's.")
          .tunedEvenly(0.3, 1)
          .positional();

  private static final Parameter SCORE =
      Parameter.expression(
          "score",
          "sub(log-dom,log-wdeg)",
          term -> Formulas.term(Formulas.read(term)),
          "Numbers and the descriptors of linear, within add, sub, mul, div, min, max, exp and log.");

  private LearnedOrders() {}

  static List<Entry<Function<Search, VariableOrder>>> entries() {
    return List.of(
        linear(List.of(Descriptor.values())),
        Entry.of(
                FORMULA,
                List.of(SCORE),
                LearnedOrders::formula,
                Papers.NONE,
                "Least value of a formula over descriptors. Training finds the formula.",
                Trait.UNDRAWN)
            .scoring(Scores.LOGARITHMIC)
            .learningWhen(given -> anyLearns(score(given).descriptors())),
        Entry.of(
                SWITCH,
                switchParameters("dom/tdeg", "dom/wdeg", () -> VariableOrders.CATALOGUE),
                LearnedOrders::switching,
                Papers.NONE,
                "One order near the root, where subtrees are large, and another, usually cheaper, below.")
            .withoutScores("it changes between orders whose scores have different scales"));
  }

  static Entry<Function<Search, VariableOrder>> linear(List<VariableDescriptor> descriptors) {
    return Entry.of(
            LINEAR,
            descriptors.stream().map(d -> weight(d.key(), d.summary(), d.traits())).toList(),
            given -> linear(given, descriptors),
            Papers.ORTIZ_BAYLISS,
            "Least weighted sum of descriptors. Training finds the weights.")
        .withParameterNoun("descriptor")
        .scoring(Scores.LOGARITHMIC)
        .learningWhen(
            given -> anyLearns(weights(given, descriptors, VariableDescriptor::key).keySet()));
  }

  static Entry<Function<Search, ValueOrder>> linearValues() {
    return Entry.of(
            LINEAR,
            Arrays.stream(ValueDescriptor.values())
                .map(d -> weight(d.key(), d.summary(), d.traits()))
                .toList(),
            LearnedOrders::linearOfValues,
            Papers.NONE,
            "Greatest weighted sum of value descriptors. Training finds the weights.")
        .withParameterNoun("descriptor");
  }

  static Entry<Function<Search, ValueOrder>> switchingValues() {
    return Entry.of(
        SWITCH,
        switchParameters("promise", "min", () -> ValueOrders.CATALOGUE),
        LearnedOrders::switchingOfValues,
        Papers.NONE,
        "One value order near the root and another, usually cheaper, below.");
  }

  private static Parameter weight(String descriptor, String summary, Set<Trait> traits) {
    return Parameter.real(descriptor, 0, -HEAVIEST, HEAVIEST, summary).weighing(traits);
  }

  private static List<Parameter> switchParameters(
      String upper, String lower, Supplier<Catalogue<?>> catalogue) {
    return List.of(
        Parameter.nested(UPPER, upper, catalogue, "The order near the root.").positional(),
        Parameter.nested(LOWER, lower, catalogue, "The order below.").positional(),
        SPACE);
  }

  private static Function<Search, VariableOrder> linear(
      Arguments given, List<VariableDescriptor> descriptors) {
    Map<VariableDescriptor, Double> weights = weights(given, descriptors, VariableDescriptor::key);
    return search -> new LinearOrder(search, weights);
  }

  private static Function<Search, VariableOrder> formula(Arguments given) {
    Program program = new Program(score(given));
    return search -> new FormulaOrder(search, program);
  }

  private static Formula score(Arguments given) {
    return Formulas.read(given.terms(SCORE.name()).get(0)).simplified();
  }

  private static boolean anyLearns(Collection<VariableDescriptor> descriptors) {
    return descriptors.stream().anyMatch(each -> each.traits().contains(Trait.LEARNS));
  }

  private static Function<Search, ValueOrder> linearOfValues(Arguments given) {
    Map<ValueDescriptor, Double> weights =
        weights(given, List.of(ValueDescriptor.values()), ValueDescriptor::key);
    return search -> new LinearValues(search, weights);
  }

  private static <D> Map<D, Double> weights(
      Arguments given, List<D> descriptors, Function<D, String> key) {
    Map<D, Double> weights = new LinkedHashMap<>();
    for (D descriptor : descriptors) {
      double weight = given.real(key.apply(descriptor));
      if (weight != 0) {
        weights.put(descriptor, weight);
      }
    }
    return weights;
  }

  private static Function<Search, VariableOrder> switching(Arguments given) {
    Function<Search, VariableOrder> upper = given.build(UPPER, VariableOrders.CATALOGUE).get(0);
    Function<Search, VariableOrder> lower = given.build(LOWER, VariableOrders.CATALOGUE).get(0);
    double space = given.real(SPACE.name());
    return search -> new SwitchingOrder(search, upper.apply(search), lower.apply(search), space);
  }

  private static Function<Search, ValueOrder> switchingOfValues(Arguments given) {
    Function<Search, ValueOrder> upper = given.build(UPPER, ValueOrders.CATALOGUE).get(0);
    Function<Search, ValueOrder> lower = given.build(LOWER, ValueOrders.CATALOGUE).get(0);
    double space = given.real(SPACE.name());
    return search ->
        new SwitchingValues(
            search,
            (ScoringValues) upper.apply(search),
            (ScoringValues) lower.apply(search),
            space);
  }
}
