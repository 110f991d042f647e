package org.ordino.strategy.parts;

import static org.ordino.heuristic.descriptor.Trait.COSTLY;
import static org.ordino.strategy.parts.Papers.NONE;
import static org.ordino.strategy.parts.Papers.ORTIZ_BAYLISS;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.ordino.heuristic.ScoringValues;
import org.ordino.heuristic.descriptor.Trait;
import org.ordino.heuristic.value.BestSolutionValue;
import org.ordino.heuristic.value.GreatestBelief;
import org.ordino.heuristic.value.GreatestPromise;
import org.ordino.heuristic.value.GreatestValue;
import org.ordino.heuristic.value.LinearValues;
import org.ordino.heuristic.value.MinConflicts;
import org.ordino.heuristic.value.ObjectiveValue;
import org.ordino.heuristic.value.RandomValue;
import org.ordino.heuristic.value.RotatingValues;
import org.ordino.heuristic.value.SavedValue;
import org.ordino.heuristic.value.SmallestValue;
import org.ordino.heuristic.value.ValueDescriptor;
import org.ordino.search.Search;
import org.ordino.search.ValueOrder;
import org.ordino.strategy.catalogue.Arguments;
import org.ordino.strategy.catalogue.Catalogue;
import org.ordino.strategy.catalogue.Entry;
import org.ordino.strategy.catalogue.Parameter;

/** The names of value orders. */
public final class ValueOrders {
  public static final Catalogue<Function<Search, ValueOrder>> CATALOGUE =
      new Catalogue<Function<Search, ValueOrder>>(
              "value order",
              List.of(
                  Entry.of("min", SmallestValue::new, NONE, "Smallest value first."),
                  Entry.of("max", GreatestValue::new, NONE, "Greatest value first."),
                  Entry.of(
                      "random",
                      RandomValue::new,
                      Papers.BALAFOUTIS,
                      "Any value, drawn from the seed."),
                  Entry.of(
                      "promise",
                      GreatestPromise::new,
                      Papers.BALAFOUTIS,
                      "The value that leaves the greatest product of the neighbours' domain sizes.",
                      COSTLY),
                  Entry.of(
                      "saved",
                      SavedValue::new,
                      NONE,
                      "The value last held, or the one in the best solution when optimising; else the smallest."),
                  Entry.of(
                      "min-conflicts",
                      MinConflicts::new,
                      ORTIZ_BAYLISS,
                      "The value in the fewest conflicts with the values left to other variables.",
                      COSTLY),
                  PropagationOrders.leastActivity(),
                  PropagationOrders.leastImpact(),
                  Entry.of(
                      "belief",
                      GreatestBelief::new,
                      "Pearl 1988",
                      "The value likeliest to be in a solution, by one sweep of belief propagation at each node.",
                      COSTLY),
                  Entry.of(
                      "objective",
                      ObjectiveValue::new,
                      NONE,
                      "The greatest value where the objective gains by it, and otherwise the smallest.",
                      Trait.NEEDS_OBJECTIVE),
                  Entry.of(
                      "best-bound",
                      search -> new LinearValues(search, Map.of(ValueDescriptor.BOUND, 1.0)),
                      "Fages and Prud'homme 2017",
                      "The value that, when tried and propagated, leaves the best bound on the objective.",
                      Trait.NEEDS_OBJECTIVE),
                  bestSolution(),
                  rotation(),
                  LearnedOrders.linearValues(),
                  LearnedOrders.switchingValues()))
          .extendedBy(CustomNames::valueOrders);

  private ValueOrders() {}

  private static Entry<Function<Search, ValueOrder>> bestSolution() {
    return Entry.of(
        "best",
        List.of(
            Parameter.nested(
                    "otherwise", "min", () -> ValueOrders.CATALOGUE, "The order without it.")
                .positional()),
        given -> {
          Function<Search, ValueOrder> otherwise = given.build("otherwise", CATALOGUE).get(0);
          return search -> new BestSolutionValue(search, (ScoringValues) otherwise.apply(search));
        },
        NONE,
        "The value in the best solution so far, while that is left; else another order's choice.",
        Trait.NEEDS_OBJECTIVE);
  }

  private static Entry<Function<Search, ValueOrder>> rotation() {
    return Entry.of(
            "rotate",
            List.of(
                Parameter.repeated(
                    "orders", () -> ValueOrders.CATALOGUE, "Two or more value orders."),
                Parameter.real(
                    "patience", 20, 0, 1e9, "The head start of the first, in millions of work.")),
            ValueOrders::rotating,
            NONE,
            "At each restart, the value order under which the least work has been done; once an optimisation has a solution, the first.")
        .refusedWhen(
            strategy -> strategy.part("restarts").name().equals("none"),
            "it changes value order at restarts, and there are none. Add restarts=geometric");
  }

  private static Function<Search, ValueOrder> rotating(Arguments given) {
    List<Function<Search, ValueOrder>> members = given.build("orders", CATALOGUE);
    long patience = (long) (given.real("patience") * 1e6);
    return search ->
        new RotatingValues(
            search,
            members.stream().map(member -> (ScoringValues) member.apply(search)).toList(),
            patience);
  }
}
