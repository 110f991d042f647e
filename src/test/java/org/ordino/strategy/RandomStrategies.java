package org.ordino.strategy;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ordino.problem.InputException;
import org.ordino.strategy.catalogue.Entry;
import org.ordino.strategy.catalogue.Parameter;
import org.ordino.strategy.parts.Formulas;
import org.ordino.strategy.parts.Part;
import org.ordino.strategy.parts.VariableOrders;
import org.ordino.strategy.syntax.Term;
import org.ordino.testing.Draw;
import org.ordino.testing.RandomFormulas;

/** Whole strategies drawn from the catalogue itself, so that a new name is tested unasked. */
public final class RandomStrategies {
  private static final int DEEPEST_NESTING = 2;

  private final Draw draw;

  public RandomStrategies(Draw draw) {
    this.draw = draw;
  }

  public Strategy next() {
    return next(draw.oneOf(VariableOrders.CATALOGUE.entries()));
  }

  /** Draws again after each refusal, which must come with a reason. */
  Strategy next(Entry<?> order) {
    while (true) {
      Map<String, Term> parts = new HashMap<>();
      for (Part<?> part : Part.ALL) {
        if (draw.chance(0.6)) {
          parts.put(
              part.key(),
              part.catalogue().isNumeric()
                  ? Term.of(draw.between(1, 3))
                  : term(draw.oneOf(part.catalogue().entries()), 1));
        }
      }
      try {
        return Strategy.of(term(order, 0), parts);
      } catch (InputException refusal) {
        assertTrue(refusal.getMessage().length() > 20, refusal.getMessage());
      }
    }
  }

  private Term term(Entry<?> entry, int depth) {
    List<Term> repeated = new ArrayList<>();
    Map<String, Term> named = new LinkedHashMap<>();
    for (Parameter parameter : entry.parameters()) {
      if (parameter.form() == Parameter.Form.REPEATED) {
        repeated.addAll(draw.listOf(draw.between(2, 3), () -> argument(parameter, depth)));
      } else if (draw.chance(parameter.form() == Parameter.Form.POSITIONAL ? 0.9 : 0.5)) {
        named.put(parameter.name(), argument(parameter, depth));
      }
    }
    return new Term(entry.name(), repeated, named);
  }

  private Term argument(Parameter parameter, int depth) {
    if (parameter.values() instanceof Parameter.Nested nested) {
      List<? extends Entry<?>> choices =
          nested.catalogue().get().entries().stream()
              .filter(
                  entry ->
                      depth < DEEPEST_NESTING
                          || entry.parameters().stream()
                              .noneMatch(inner -> inner.form() == Parameter.Form.REPEATED))
              .toList();
      return term(draw.oneOf(choices), depth + 1);
    }
    if (parameter.values() instanceof Parameter.Arrays) {
      return Term.of(
          draw.oneOf(List.of("x0+x2", "x1", "x[]", "s[]", "m[]+x3", "@tasks", "@all", "@each")));
    }
    if (parameter.values() instanceof Parameter.Expression) {
      return Formulas.term(RandomFormulas.draw(draw, 3));
    }
    // Small numbers, so that restarts, aging and the like come into play on small problems.
    Parameter.Range range = (Parameter.Range) parameter.values();
    double least = Math.max(range.least(), -1);
    double greatest = Math.min(range.greatest(), least + (range.whole() ? 4 : 2));
    double number = least + (greatest - least) * draw.between(0, 4) / 4;
    return Term.of(range.whole() ? Math.rint(number) : number);
  }
}
