package org.ordino.learning.learners.structure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ordino.search.Trace;
import org.ordino.strategy.Strategy;
import org.ordino.strategy.parts.NeighbourhoodSearches;
import org.ordino.strategy.syntax.Term;

/** Learns a bandit's first estimates from where the improvements of earlier runs came. */
final class CreditAssignment {
  static final int MOST_KEPT = 4;
  private static final double LEAST_SHARE = 0.08;
  private static final double LEAST_COMPLETE = 0.05;
  private static final MathContext DIGITS = new MathContext(1);

  private CreditAssignment() {}

  /**
   * Each arm's estimate becomes twice its share of the credit, and those with little are dropped.
   * An improvement earns the root of the work at which it came, since the late ones are the hard
   * ones.
   */
  static Strategy fitted(Strategy strategy, List<Trace> traces) {
    Term search = strategy.term(NeighbourhoodSearches.PART);
    double[] credit = new double[1 + search.positional().size()];
    for (Trace trace : traces) {
      List<Trace.Step> steps = trace.steps();
      double total = 0;
      for (int i = 1; i < steps.size(); i++) {
        total += Math.sqrt((double) steps.get(i).work());
      }
      for (int i = 1; i < steps.size(); i++) {
        credit[steps.get(i).source()] += Math.sqrt((double) steps.get(i).work()) / total;
      }
    }
    double all = Arrays.stream(credit).reduce(0, Double::sum);
    List<Term> moves =
        IntStream.range(1, credit.length)
            .boxed()
            .filter(arm -> credit[arm] > LEAST_SHARE * all)
            .sorted(Comparator.comparingDouble(arm -> -credit[arm]))
            .limit(MOST_KEPT)
            .map(
                arm ->
                    with(
                        search.positional().get(arm - 1),
                        NeighbourhoodSearches.ESTIMATE,
                        2 * credit[arm] / all))
            .toList();
    if (moves.isEmpty()) {
      return strategy;
    }
    Term kept = new Term(search.name(), moves, search.named());
    double complete = Math.max(LEAST_COMPLETE, 2 * credit[0] / all);
    return strategy.withTerms(
        Map.of(NeighbourhoodSearches.PART, with(kept, NeighbourhoodSearches.COMPLETE, complete)));
  }

  private static Term with(Term term, String parameter, double estimate) {
    Map<String, Term> named = new LinkedHashMap<>(term.named());
    named.put(parameter, Term.of(new BigDecimal(estimate, DIGITS).doubleValue()));
    return new Term(term.name(), term.positional(), named);
  }
}
