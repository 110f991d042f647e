package org.ordino.strategy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ordino.heuristic.descriptor.Trait;
import org.ordino.problem.InputException;
import org.ordino.strategy.catalogue.Catalogue;
import org.ordino.strategy.catalogue.Entry;
import org.ordino.strategy.catalogue.Parameter;
import org.ordino.strategy.space.Draws;
import org.ordino.strategy.space.Mutations;
import org.ordino.strategy.space.StrategySpace;
import org.ordino.strategy.syntax.Term;

class StrategySpaceTest {
  private static final StrategySpace SPACE = StrategySpace.of(List.of());

  /** A part that no learner has heard of. */
  private static final Catalogue<Integer> STEPS =
      new Catalogue<>(
          "step",
          List.of(
              entry(
                  "slice",
                  Parameter.arrays("of", "x[]", ""),
                  Parameter.real("share", 0.1, 0, 1, "").tuned(0.01, 0.5),
                  Parameter.whole("untuned", 7, 0, 9, "")),
              Entry.of("timed", 0, "", "", Trait.NEEDS_TASKS),
              Entry.of("secret", 0, "", "", Trait.UNDRAWN)));

  private static final Catalogue<Integer> PLANS =
      new Catalogue<>(
          "plan",
          List.of(
              entry("none"),
              entry("each", Parameter.repeated("steps", () -> STEPS, "").oneOrMore())));

  private final Random random = new Random(0);

  private static Entry<Integer> entry(String name, Parameter... parameters) {
    return Entry.of(name, List.of(parameters), given -> 0, "", "");
  }

  private Set<String> sample(int count, Function<Random, Term> draw) {
    return Stream.generate(() -> draw.apply(random).toString())
        .limit(count)
        .collect(Collectors.toSet());
  }

  private Set<String> plans(List<Term> arrays, Trait... allowed) {
    Draws draws = new Draws(arrays, Set.of(allowed), Set.of());
    return sample(300, dice -> draws.term(PLANS, draws.entries(PLANS).toList(), dice));
  }

  private static void assertSomeMatch(Set<String> terms, String... patterns) {
    for (String pattern : patterns) {
      assertTrue(terms.stream().anyMatch(term -> term.matches(pattern)), pattern + " in " + terms);
    }
  }

  @Test
  void aNewEntryIsDrawnWhereItHasAMeaning() {
    assertEquals(Set.of("none"), plans(List.of()));
    assertEquals(
        Set.of("none", "each(timed)", "each(timed,timed)"), plans(List.of(), Trait.NEEDS_TASKS));
    Set<String> drawn = plans(List.of(Term.of("s[]")));
    assertSomeMatch(drawn, "each\\(slice\\(s\\[],share=0\\.0\\d+\\)\\)");
    drawn.forEach(
        term -> assertFalse(term.matches(".*(timed|secret|untuned|x\\[|share=0\\.[6-9]).*"), term));
  }

  @Test
  void aMutationReachesEveryDepthOfANewEntry() {
    Draws draws =
        new Draws(List.of(Term.of("a[]"), Term.of("b[]")), Set.of(Trait.NEEDS_TASKS), Set.of());
    var changes = Mutations.of(draws, PLANS, Term.parse("each(slice(a[]),timed)"));
    assertSomeMatch(
        sample(500, dice -> Draws.anyOf(changes, dice).apply(dice)),
        "none",
        "\\Qeach(timed)",
        "\\Qeach(timed,timed)",
        "\\Qeach(timed,slice(a[]))",
        "\\Qeach(slice(b[]),timed)",
        "\\Qeach(slice(a[]+b[]),timed)",
        "\\Qeach(slice(a[]),timed,timed)",
        "\\Qeach(slice(a[],share=\\E[.\\d]+\\),timed\\)");
  }

  @Test
  void aWeightIsAddedChangedOrDropped() {
    Term sum = Term.parse("linear(log-dom=1,log-wdeg=-1)");
    Set<String> mutants = sample(1500, dice -> SPACE.mutate(Strategy.ORDER, sum, dice));
    assertSomeMatch(mutants, "\\Qlinear(log-dom=1)", "linear\\(log-dom=1,log-wdeg=-0\\.\\d+\\)");
    for (String descriptor : SPACE.descriptors(Strategy.ORDER)) {
      assertSomeMatch(mutants, "linear.*[(,]" + descriptor + "=.*");
    }
    assertFalse(mutants.contains(sum.toString()));
  }

  @Test
  void theValueOrderOfTheDefaultIsWithinReach() {
    Term wanted = Strategy.parse(DefaultStrategy.FOR_STRUCTURE).term("values");
    StrategySpace space =
        SPACE
            .allowing(Trait.NEEDS_OBJECTIVE)
            .allowing(Trait.NEEDS_TASKS)
            .allowing(Trait.NEEDS_ARRAYS);
    // Keeps each mutant that has more members of the rotation in their places.
    Term reached = Term.of("min");
    for (int i = 0; i < 20_000 && !reached.equals(wanted); i++) {
      Term mutant = space.mutate("values", reached, random);
      reached = likeness(mutant, wanted) >= likeness(reached, wanted) ? mutant : reached;
    }
    assertEquals(wanted, reached);
  }

  private static int likeness(Term term, Term wanted) {
    int likeness = term.name().equals(wanted.name()) ? 1 : 0;
    for (int i = 0; i < Math.min(term.positional().size(), wanted.positional().size()); i++) {
      likeness += likeness(term.positional().get(i), wanted.positional().get(i));
    }
    return likeness;
  }

  @Test
  void aCheapSpaceLeavesOutWhatIsCostly() {
    String costly = ".*(belief|promise|tdeg).*";
    for (String place : List.of(Strategy.ORDER, "values")) {
      assertSomeMatch(sample(200, dice -> SPACE.draw(place, dice)), costly);
      sample(200, dice -> SPACE.cheap().draw(place, dice))
          .forEach(term -> assertFalse(term.matches(costly), term));
    }
  }

  @Test
  void termsAreCanonicalAndFollowTheSeed() {
    StrategySpace space =
        StrategySpace.of(List.of("s", "x[]"))
            .allowing(Trait.NEEDS_OBJECTIVE)
            .allowing(Trait.NEEDS_TASKS);
    Strategy base = Strategy.parse("dom/wdeg; restarts=luby");
    Random twin = new Random(0);
    for (String place : space.places()) {
      for (int i = 0; i < 60; i++) {
        Term term = varied(space, place, random);
        assertEquals(term, varied(space, place, twin));
        assertEquals(term, Term.parse(term.toString()));
        assertEquals(term, base.withTerms(Map.of(place, term)).term(place));
      }
    }
    assertFalse(space.places().contains("consistency"));
  }

  private static Term varied(StrategySpace space, String place, Random random) {
    return space.nudge(place, space.mutate(place, space.draw(place, random), random), random);
  }

  @Test
  void numbersMoveAndAverageOnTheirOwnScales() {
    List<Term> ends = List.of(Term.parse("geometric(10,1.01)"), Term.parse("geometric(1000,2)"));
    assertEquals(Term.parse("geometric(100,1.1)"), SPACE.mean("restarts", ends));
    assertSomeMatch(
        sample(50, dice -> SPACE.nudge(Strategy.ORDER, Term.parse("rotate(dom,frba)"), dice)),
        "\\Qrotate(dom,frba(initial=\\E.*");
    assertEquals(Term.of("dom"), SPACE.nudge(Strategy.ORDER, Term.of("dom"), random));
  }

  @Test
  void aStrategyIsItsTerms() {
    Strategy strategy = Strategy.parse(DefaultStrategy.FOR_STRUCTURE);
    assertEquals(strategy, Strategy.of(strategy.terms()));
    assertNotEquals(strategy, strategy.withTerms(Map.of(Strategy.ORDER, Term.of("dom"))));
    assertThrows(InputException.class, () -> strategy.withTerms(Map.of("valeus", Term.of("min"))));
  }
}
