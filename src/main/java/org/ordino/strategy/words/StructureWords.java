package org.ordino.strategy.words;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.ordino.heuristic.structure.VariableSet;
import org.ordino.strategy.Strategy;
import org.ordino.strategy.catalogue.Arguments;
import org.ordino.strategy.catalogue.Catalogue;
import org.ordino.strategy.parts.LearnedOrders;
import org.ordino.strategy.parts.NeighbourhoodSearches;
import org.ordino.strategy.parts.Overrides;
import org.ordino.strategy.parts.Stagings;
import org.ordino.strategy.syntax.Term;

/** Stages and neighbourhoods as a modeller would say them. Internal: not part of the Java API. */
public final class StructureWords {
  private static final String STEP = "  ";

  private StructureWords() {}

  /** One sentence for each stage and each neighbourhood; none for a tree. */
  public static List<String> sentences(Strategy strategy) {
    if (strategy.isTree()) {
      return List.of();
    }
    return Stream.concat(
            Stagings.within(strategy.term(Stagings.PART)).stream().map(StructureWords::stage),
            strategy.term(NeighbourhoodSearches.PART).positional().stream()
                .map(StructureWords::move))
        .toList();
  }

  public static String variables(Term arrays) {
    return arrays
        .name()
        .replace(VariableSet.TASKS, "the starts of the tasks")
        .replace(VariableSet.ITEMS, "the items that gain and take capacity")
        .replace(VariableSet.ALL, "all variables")
        .replace(VariableSet.EACH, "each array in turn")
        .replace("+", " and ");
  }

  static List<String> stages(Term staging) {
    List<Term> inner = staging.positional();
    List<String> lines = new ArrayList<>();
    switch (staging.name()) {
      case Stagings.STAGE -> lines.add(stage(staging));
      case Stagings.SEQUENCE -> {
        for (Term stage : inner) {
          lines.add(inner.size() == 1 ? stage(stage) : (lines.size() + 1) + ". " + stage(stage));
        }
      }
      case Stagings.ROTATE -> {
        lines.addAll(stages(inner.get(0)));
        for (Term other : inner.subList(1, inner.size())) {
          lines.add("Until there is a solution, some runs go another way:");
          stages(other).forEach(line -> lines.add(STEP + line));
        }
      }
      case Stagings.OPENING -> {
        for (int side = 0; side < 2; side++) {
          lines.add(side == 0 ? "For the first solution:" : "After it:");
          stages(inner.get(side)).forEach(line -> lines.add(STEP + line));
        }
      }
      case Stagings.DECISION ->
          lines.add("Branch by the variable order below, annotated decision variables first.");
      default -> lines.add("Branch by the variable order below, whatever the annotations say.");
    }
    return lines;
  }

  private static String stage(Term stage) {
    List<Term> given = stage.positional();
    return "Branch on %s%s%s."
        .formatted(variables(given.get(0)), order(given.get(1)), values(given.get(2)));
  }

  private static String order(Term order) {
    return switch (order.name()) {
      case Overrides.SAME -> "";
      case "lex" -> " in declared order";
      case "random" -> " in random order";
      case "earliest" -> " by earliest start (least lower bound)";
      case "latest" -> " by latest start (greatest upper bound)";
      case "dom" -> " by smallest domain";
      case LearnedOrders.LINEAR -> " by least " + sum(order);
      default -> " by " + order;
    };
  }

  private static String values(Term values) {
    return values.name().equals(Overrides.SAME) ? "" : ", trying first " + value(values);
  }

  private static String value(Term values) {
    return switch (values.name()) {
      case "min" -> "the least value";
      case "max" -> "the greatest value";
      case "random" -> "a random value";
      case "saved" -> "the value last held";
      case "objective" -> "the end of the domain that the objective prefers";
      case "best-bound" -> "the value that leaves the best bound";
      case "best" -> "the best solution's value, or else " + value(values.positional().get(0));
      case LearnedOrders.LINEAR -> "the value with the greatest " + sum(values);
      default -> "the value that " + values + " chooses";
    };
  }

  private static String sum(Term linear) {
    return WeightedSums.asSum(SwitchSide.of(linear).get(0).weights());
  }

  static List<String> neighbourhoods(Term search) {
    Arguments given = arguments(NeighbourhoodSearches.CATALOGUE, search);
    double total = given.real(NeighbourhoodSearches.COMPLETE);
    for (Term move : search.positional()) {
      total += estimate(move);
    }
    List<String> lines = new ArrayList<>();
    for (Term move : search.positional()) {
      lines.add(
          move(move) + " It starts with " + percent(estimate(move) / total) + " of the work.");
    }
    lines.add(
        "The complete search starts with %s. The shares then follow recent gains."
            .formatted(percent(given.real(NeighbourhoodSearches.COMPLETE) / total)));
    String repair = order(given.terms("order").get(0)) + values(given.terms("values").get(0));
    lines.add(
        "Search each neighbourhood%s, for at most %d failures."
            .formatted(repair, given.whole("failures")));
    if (given.real("sideways") > 0) {
      lines.add(
          "In %s of them, accept any other solution that is %s the best."
              .formatted(
                  percent(given.real("sideways")),
                  given.real("drift") == 0
                      ? "as good as"
                      : "within " + percent(given.real("drift")) + " of"));
    }
    return lines;
  }

  private static double estimate(Term move) {
    return arguments(NeighbourhoodSearches.MOVES, move).real(NeighbourhoodSearches.ESTIMATE);
  }

  private static String move(Term move) {
    Arguments given = arguments(NeighbourhoodSearches.MOVES, move);
    String summary =
        Objects.requireNonNull(NeighbourhoodSearches.MOVES.find(move.name())).summary();
    return "%s: about %s of %s. The rest keep their %s."
        .formatted(
            summary.substring(0, summary.length() - 1),
            percent(given.real("share")),
            variables(move.positional().get(0)),
            given.terms("keep").get(0));
  }

  private static Arguments arguments(Catalogue<?> catalogue, Term term) {
    return new Arguments(Objects.requireNonNull(catalogue.find(term.name())), term);
  }

  private static String percent(double share) {
    return new BigDecimal(100 * share, new MathContext(2)).stripTrailingZeros().toPlainString()
        + "%";
  }
}
