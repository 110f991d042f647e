package org.ordino.strategy.parts;

import java.util.function.Function;
import org.ordino.heuristic.ScoringOrder;
import org.ordino.problem.InputException;
import org.ordino.search.Search;
import org.ordino.strategy.catalogue.Abilities;
import org.ordino.strategy.syntax.Term;

/** Which variable orders give scores, for the entries that compare or combine them. */
public final class ScoringOrders {
  private ScoringOrders() {}

  public static boolean givesScores(Term order) {
    return scores(order) != Abilities.Scores.NONE;
  }

  static Abilities.Scores scores(Term order) {
    return VariableOrders.CATALOGUE.abilities(order).scores();
  }

  /**
   * Builds an order, or refuses it if it gives no scores.
   *
   * @param user the name of the entry that needs them
   */
  public static Function<Search, ScoringOrder> build(Term order, String user) {
    if (!givesScores(order)) {
      String reason = VariableOrders.CATALOGUE.abilities(order).whyNoScores();
      throw new InputException(
          user + " needs scores, and " + order.name() + " gives none: " + reason + ".");
    }
    return VariableOrders.CATALOGUE.build(order).andThen(ScoringOrder.class::cast);
  }
}
