package org.ordino.strategy.parts;

import java.util.Optional;
import java.util.function.Function;
import org.ordino.search.Search;
import org.ordino.search.ValueOrder;
import org.ordino.search.VariableOrder;
import org.ordino.strategy.catalogue.Arguments;
import org.ordino.strategy.catalogue.Catalogue;
import org.ordino.strategy.catalogue.Entry;
import org.ordino.strategy.catalogue.Parameter;
import org.ordino.strategy.syntax.Term;

/** The orders that a stage or a neighbourhood search may have in place of the strategy's own. */
public final class Overrides {
  /** Stands for the strategy's own order. */
  public static final String SAME = "same";

  private static final String ORDER = "order";
  private static final String VALUES = "values";

  private Overrides() {}

  /** Made late, since the catalogues that it widens may be the ones being initialised. */
  private static final class Widened {
    static final Catalogue<Function<Search, VariableOrder>> ORDERS =
        VariableOrders.CATALOGUE.and(same());
    static final Catalogue<Function<Search, ValueOrder>> VALUE_ORDERS =
        ValueOrders.CATALOGUE.and(same());

    private static <T> Entry<Function<Search, T>> same() {
      Function<Search, T> never =
          search -> {
            throw new AssertionError("the strategy's own order is made by its plan");
          };
      return Entry.of(SAME, never, Papers.NONE, "The strategy's own.");
    }
  }

  static Parameter order(String summary) {
    return Parameter.nested(ORDER, SAME, () -> Widened.ORDERS, summary);
  }

  static Parameter values(String summary) {
    return Parameter.nested(VALUES, SAME, () -> Widened.VALUE_ORDERS, summary);
  }

  static Optional<Function<Search, VariableOrder>> order(Arguments given) {
    return built(given, ORDER, Widened.ORDERS);
  }

  static Optional<Function<Search, ValueOrder>> values(Arguments given) {
    return built(given, VALUES, Widened.VALUE_ORDERS);
  }

  private static <T> Optional<T> built(Arguments given, String name, Catalogue<T> catalogue) {
    Term term = given.terms(name).get(0);
    return term.name().equals(SAME) ? Optional.empty() : Optional.of(catalogue.build(term));
  }
}
