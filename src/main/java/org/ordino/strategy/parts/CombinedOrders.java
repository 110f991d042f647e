package org.ordino.strategy.parts;

import static org.ordino.heuristic.descriptor.Trait.UNDRAWN;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.ordino.heuristic.ScoringOrder;
import org.ordino.heuristic.combined.Antilogarithm;
import org.ordino.heuristic.combined.ParetoOrder;
import org.ordino.heuristic.combined.ProductOrder;
import org.ordino.heuristic.combined.ThenOrder;
import org.ordino.problem.InputException;
import org.ordino.search.Search;
import org.ordino.search.VariableOrder;
import org.ordino.strategy.catalogue.Abilities.Scores;
import org.ordino.strategy.catalogue.Arguments;
import org.ordino.strategy.catalogue.Entry;
import org.ordino.strategy.catalogue.Parameter;
import org.ordino.strategy.syntax.Term;

/** The orders made of the scores of others. */
final class CombinedOrders {
  private static final String LI_LI = "Li and Li 2018";
  private static final String PARETO = "pareto";
  private static final String THEN = "then";
  private static final String PRODUCT = "product";
  private static final Parameter ORDERS =
      Parameter.repeated(
          "orders", () -> VariableOrders.CATALOGUE, "Two or more orders that give scores.");

  private CombinedOrders() {}

  static List<Entry<Function<Search, VariableOrder>>> entries() {
    return List.of(
        Entry.of(
                PARETO,
                List.of(ORDERS),
                given ->
                    combine(given, order -> ScoringOrders.build(order, PARETO), ParetoOrder::new),
                LI_LI,
                "A random one of the variables that no other beats by one order without losing by another.",
                UNDRAWN)
            .withoutScores("it draws a variable at random from a front"),
        Entry.of(
                THEN,
                List.of(ORDERS),
                given -> combine(given, order -> ScoringOrders.build(order, THEN), ThenOrder::new),
                LI_LI,
                "Each order breaks the ties of those before it (ADD).",
                UNDRAWN)
            .scoring(Scores.OF_FIRST_ARGUMENT),
        Entry.of(
            PRODUCT,
            List.of(ORDERS),
            given -> combine(given, CombinedOrders::factor, ProductOrder::new),
            LI_LI,
            "Greatest product of the scores; an order that prefers the least divides (MUL).",
            UNDRAWN));
  }

  private static Function<Search, VariableOrder> combine(
      Arguments given,
      Function<Term, Function<Search, ScoringOrder>> builder,
      BiFunction<Search, List<ScoringOrder>, VariableOrder> combiner) {
    List<Function<Search, ScoringOrder>> members =
        given.terms(ORDERS.name()).stream().map(builder).toList();
    return search ->
        combiner.apply(search, members.stream().map(member -> member.apply(search)).toList());
  }

  private static Function<Search, ScoringOrder> factor(Term order) {
    Function<Search, ScoringOrder> built = ScoringOrders.build(order, PRODUCT);
    Term scorer = scorer(order);
    if (ScoringOrders.scores(scorer) == Scores.SIGNED) {
      throw new InputException(
          "product has no meaning with "
              + scorer.name()
              + ": its scores can be negative, which would turn the other orders upside down."
              + " Combine it by pareto or then.");
    }
    return ScoringOrders.scores(scorer) == Scores.LOGARITHMIC
        ? search -> new Antilogarithm(search, built.apply(search))
        : built;
  }

  /** A tie-breaker passes on the scores of its first order. */
  private static Term scorer(Term order) {
    return ScoringOrders.scores(order) == Scores.OF_FIRST_ARGUMENT
        ? scorer(order.positional().get(0))
        : order;
  }
}
