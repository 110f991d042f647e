package org.ordino.learning.learners.structure;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.ordino.problem.InputException;
import org.ordino.strategy.Strategy;
import org.ordino.strategy.parts.NeighbourhoodSearches;
import org.ordino.strategy.parts.Stagings;
import org.ordino.strategy.space.StrategySpace;
import org.ordino.strategy.syntax.Term;

/** Crosses and mutates strategies, most often in their stages and neighbourhoods. */
record StrategyVariation(FamilyShape shape, StrategySpace space, Ratings ratings) {
  private static final int MOST_STAGES = 3;
  private static final int MOST_MOVES = 5;
  private static final int ATTEMPTS = 50;
  private static final double CROSSING = 0.35;
  private static final double FURTHER_CHANGE = 0.4;
  private static final List<String> OTHER_PLACES =
      List.of(
          Strategy.ORDER,
          Strategy.ORDER,
          "values",
          "branching",
          "restarts",
          "restarts",
          "last-conflict");

  /** One that is not among those to avoid, unless none is found. */
  Strategy child(Strategy parent, Strategy mate, Set<Strategy> avoided, Random random) {
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      try {
        Strategy child =
            random.nextDouble() < CROSSING
                ? crossed(parent, mate, random)
                : mutated(parent, random);
        while (random.nextDouble() < FURTHER_CHANGE) {
          child = mutated(child, random);
        }
        if (!avoided.contains(child)) {
          return child;
        }
      } catch (InputException meaningless) {
        // Its parts clash, so another is drawn.
      }
    }
    return parent;
  }

  /** Each place comes from either parent; their stages, or neighbourhoods, may also be joined. */
  private Strategy crossed(Strategy parent, Strategy mate, Random random) {
    Map<String, Term> terms = new LinkedHashMap<>(parent.terms());
    terms.replaceAll((place, own) -> random.nextBoolean() ? own : mate.term(place));
    Staging first = Staging.of(parent.term(Stagings.PART));
    if (random.nextInt(3) == 0) {
      List<Term> both = new ArrayList<>(first.stages());
      both.addAll(Stagings.within(mate.term(Stagings.PART)));
      terms.put(Stagings.PART, staging(both, first.use()));
    }
    Term search = parent.term(NeighbourhoodSearches.PART);
    if (!search.isLeaf() && random.nextInt(3) == 0) {
      List<Term> both = new ArrayList<>(search.positional());
      both.addAll(mate.term(NeighbourhoodSearches.PART).positional());
      terms.put(NeighbourhoodSearches.PART, withMoves(search, both));
    }
    return Strategy.of(terms);
  }

  /** A second stage on the same variables would never be reached. */
  private static Term staging(List<Term> stages, Staging.Use use) {
    Set<Term> arrays = new HashSet<>();
    List<Term> kept =
        stages.stream()
            .filter(stage -> arrays.add(stage.positional().get(0)))
            .limit(MOST_STAGES)
            .toList();
    return new Staging(kept, use).term();
  }

  private static Term withMoves(Term search, List<Term> moves) {
    Set<List<Object>> kinds = new HashSet<>();
    List<Term> kept =
        moves.stream()
            .filter(move -> kinds.add(List.of(move.name(), move.positional())))
            .limit(MOST_MOVES)
            .toList();
    return new Term(search.name(), kept, search.named());
  }

  private Strategy mutated(Strategy parent, Random random) {
    int draw = random.nextInt(10);
    if (draw < 2) {
      String place = anyOf(OTHER_PLACES, random);
      // Mutation alone would spend most of its draws on the constants of one order.
      Term changed =
          random.nextInt(3) == 0
              ? space.mutate(place, parent.term(place), random)
              : space.draw(place, random);
      return parent.withTerms(Map.of(place, changed));
    }
    if (draw < 5 || !shape.optimises()) {
      return parent.withTerms(
          Map.of(Stagings.PART, restaged(Staging.of(parent.term(Stagings.PART)), random)));
    }
    return draw == 5
        ? CreditAssignment.fitted(parent, ratings.traces(parent))
        : parent.withTerms(
            Map.of(
                NeighbourhoodSearches.PART,
                searchNear(parent.term(NeighbourhoodSearches.PART), random)));
  }

  private Term restaged(Staging staging, Random random) {
    List<Term> stages = new ArrayList<>(staging.stages());
    int draw = stages.isEmpty() ? 0 : random.nextInt(8);
    if (draw < 2) {
      Term stage = anyOf(new ExpertStrategies(shape).stages(), random);
      stages.add(random.nextInt(stages.size() + 1), stage);
    } else if (draw == 2) {
      List<Staging.Use> uses =
          shape.optimises()
              ? List.of(Staging.Use.GUARDED, Staging.Use.OPENING)
              : List.of(Staging.Use.ALWAYS, Staging.Use.GUARDED);
      return staging(stages, uses.get(uses.get(0) == staging.use() ? 1 : 0));
    } else {
      stages =
          Stagings.within(
              space.mutate(Stagings.PART, Term.call(Stagings.SEQUENCE, stages), random));
    }
    return staging(
        stages,
        staging.use() == Staging.Use.ALWAYS && shape.optimises()
            ? Staging.Use.GUARDED
            : staging.use());
  }

  /** Half of the changes are to the settings that all neighbourhoods share, which matter most. */
  private Term searchNear(Term search, Random random) {
    boolean settings = random.nextBoolean() && !search.isLeaf();
    Term changed = search;
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      changed = space.mutate(NeighbourhoodSearches.PART, search, random);
      if (settings == changed.positional().equals(search.positional())) {
        break;
      }
    }
    return settings && random.nextBoolean()
        ? new Term(
            search.name(),
            search.positional(),
            space.nudge(NeighbourhoodSearches.PART, search, 0.3, random).named())
        : changed;
  }

  private static <T> T anyOf(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
