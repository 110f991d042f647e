package org.ordino.strategy.space;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ordino.problem.InputException;
import org.ordino.strategy.DefaultStrategy;
import org.ordino.strategy.Strategy;
import org.ordino.strategy.parts.NeighbourhoodSearches;
import org.ordino.strategy.parts.Stagings;
import org.ordino.strategy.syntax.Term;
import org.ordino.strategy.words.StructureWords;

/** A strategy with one part at a time taken out. Internal: not part of the Java API. */
public final class Ablations {
  private static final Map<String, String> LABELS =
      Map.of(Strategy.ORDER, "the variable order", "values", "the value order");

  private final Strategy strategy;
  private final Map<String, Strategy> found = new LinkedHashMap<>();

  private Ablations(Strategy strategy) {
    this.strategy = strategy;
  }

  /**
   * By what is taken out, in the user's words. A stage or a neighbourhood is dropped, and any other
   * part becomes that of default. A tree has none.
   */
  public static Map<String, Strategy> of(Strategy strategy) {
    Ablations ablations = new Ablations(strategy);
    if (!strategy.isTree()) {
      ablations.dropStages();
      ablations.dropNeighbourhoods();
      ablations.resetOthers();
    }
    return ablations.found;
  }

  private void dropStages() {
    Term staging = strategy.term(Stagings.PART);
    for (Term stage : Stagings.within(staging)) {
      add(
          "the stage on " + StructureWords.variables(stage.positional().get(0)),
          Stagings.PART,
          without(stage, staging));
    }
  }

  private static Term without(Term stage, Term staging) {
    if (Stagings.within(staging).stream().allMatch(stage::equals)) {
      return Term.of(Stagings.DECISION);
    }
    return Term.call(
        staging.name(),
        staging.positional().stream()
            .filter(inner -> !(inner.equals(stage) && staging.name().equals(Stagings.SEQUENCE)))
            .map(inner -> Stagings.within(inner).contains(stage) ? without(stage, inner) : inner)
            .toList());
  }

  private void dropNeighbourhoods() {
    Term search = strategy.term(NeighbourhoodSearches.PART);
    add("the neighbourhood search", NeighbourhoodSearches.PART, Term.of("none"));
    for (Term move : search.positional().size() > 1 ? search.positional() : List.<Term>of()) {
      List<Term> others = search.positional().stream().filter(each -> !each.equals(move)).toList();
      add(
          "the %s neighbourhood on %s"
              .formatted(move.name(), StructureWords.variables(move.positional().get(0))),
          NeighbourhoodSearches.PART,
          new Term(search.name(), others, search.named()));
    }
  }

  private void resetOthers() {
    // A strategy does not say what kind of problem it is for, but its value order or its
    // neighbourhoods do.
    Strategy optimising = DefaultStrategy.forStructure(true);
    boolean optimises =
        !strategy.term(NeighbourhoodSearches.PART).isLeaf()
            || strategy.term("values").equals(optimising.term("values"));
    Strategy usual = optimises ? optimising : DefaultStrategy.forStructure(false);
    usual
        .terms()
        .forEach(
            (place, term) -> {
              if (!place.equals(Stagings.PART) && !place.equals(NeighbourhoodSearches.PART)) {
                add(LABELS.getOrDefault(place, place + "=" + strategy.term(place)), place, term);
              }
            });
  }

  private void add(String label, String place, Term term) {
    try {
      Strategy reduced = strategy.withTerms(Map.of(place, term));
      if (!reduced.equals(strategy)) {
        found.putIfAbsent(label, reduced);
      }
    } catch (InputException meaningless) {
      // The other parts rest on this one, so it has no worth of its own to measure.
    }
  }
}
