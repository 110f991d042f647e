package org.ordino.strategy.parts;

import static org.ordino.heuristic.descriptor.Trait.UNDRAWN;
import static org.ordino.strategy.parts.Papers.NONE;
import static org.ordino.strategy.parts.Papers.ORTIZ_BAYLISS;

import java.util.List;
import java.util.function.BiFunction;
import org.ordino.io.Spelling;
import org.ordino.problem.InputException;
import org.ordino.search.Plan;
import org.ordino.strategy.catalogue.Catalogue;
import org.ordino.strategy.catalogue.Entry;
import org.ordino.strategy.syntax.Term;

/**
 * A part of a strategy that follows its variable order, as {@code values} in {@code dom;
 * values=min}. A new part is one line in {@link #ALL}.
 *
 * @param plain its value in plain search, which older models keep when a part is added
 */
public record Part<T>(
    String key, Catalogue<T> catalogue, Term plain, BiFunction<Plan, T, Plan> setter) {
  private static final Catalogue<Boolean> BACKJUMPING =
      new Catalogue<>(
          "backjumping setting",
          List.of(
              Entry.of("off", false, NONE, "After a dead end, undo the latest decision."),
              Entry.of(
                  "on",
                  true,
                  ORTIZ_BAYLISS,
                  "After a dead end, go back to the latest decision that had a part in it.",
                  UNDRAWN)));

  public static final List<Part<?>> ALL =
      List.of(
          new Part<>("values", ValueOrders.CATALOGUE, Term.of("min"), Plan::withValues),
          new Part<>("branching", Branchings.CATALOGUE, Term.of("2-way"), Plan::withBranching),
          new Part<>("restarts", RestartPolicies.CATALOGUE, Term.of("none"), Plan::withRestarts),
          new Part<>("consistency", Consistencies.CATALOGUE, Term.of("ac"), Plan::withConsistency),
          new Part<>("cliques", Consistencies.CLIQUES, Term.of("off"), Plan::withCliques),
          new Part<>(
              "revision",
              RevisionOrders.CATALOGUE,
              Term.of("auto"),
              (plan, order) -> order.apply(plan)),
          new Part<>("backjumping", BACKJUMPING, Term.of("off"), Plan::withBackjumping),
          new Part<>(
              "last-conflict", HindsightParts.LAST_CONFLICT, Term.of(0), Plan::withLastConflict),
          new Part<>("nogoods", HindsightParts.NOGOODS, Term.of("off"), Plan::withNogoods),
          new Part<>("probing", HindsightParts.PROBING, Term.of("none"), Plan::withProbing),
          new Part<>(
              Stagings.PART, Stagings.CATALOGUE, Term.of(Stagings.DECISION), Plan::withStages),
          new Part<>("sequencing", Sequencings.CATALOGUE, Term.of("off"), Plan::withSequencing),
          new Part<>(
              NeighbourhoodSearches.PART,
              NeighbourhoodSearches.CATALOGUE,
              Term.of("none"),
              Plan::withImprover));

  public static List<String> keys() {
    return ALL.stream().map(Part::key).toList();
  }

  public static Part<?> named(String key) {
    int index = keys().indexOf(key);
    if (index < 0) {
      throw new InputException("unknown part '" + key + "'. " + Spelling.hint(key, keys()));
    }
    return ALL.get(index);
  }

  public Plan applyTo(Plan plan, Term value) {
    return setter.apply(plan, catalogue.build(value));
  }
}
