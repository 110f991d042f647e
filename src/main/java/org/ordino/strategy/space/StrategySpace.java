package org.ordino.strategy.space;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ordino.heuristic.descriptor.Trait;
import org.ordino.problem.InputException;
import org.ordino.strategy.Strategy;
import org.ordino.strategy.catalogue.ArrayNames;
import org.ordino.strategy.catalogue.Catalogue;
import org.ordino.strategy.catalogue.Entry;
import org.ordino.strategy.catalogue.Parameter;
import org.ordino.strategy.parts.Part;
import org.ordino.strategy.parts.VariableOrders;
import org.ordino.strategy.syntax.Term;

/**
 * The strategies among which learners search, as the catalogue describes them. Immutable. Internal:
 * not part of the Java API.
 *
 * <p>A strategy has a {@link Term} in each <i>place</i>: {@link Strategy#ORDER}, or a part's key.
 *
 * <pre>{@code
 * StrategySpace space = StrategySpace.of(List.of("s", "x")).allowing(Trait.NEEDS_OBJECTIVE).cheap();
 * Term restarts = space.draw("restarts", random);
 * Term order = space.mutate(Strategy.ORDER, parent.term(Strategy.ORDER), random);
 * Strategy child = parent.withTerms(Map.of(Strategy.ORDER, order, "restarts", restarts));
 * }</pre>
 *
 * <p>Each term that comes back is canonical, can be built, and depends on the given {@code Random}
 * alone. Terms may still clash with one another, as a rotation does with {@code restarts=none}.
 * {@link Strategy#withTerms} then throws {@link InputException}, and the caller draws again.
 *
 * <p>The space keeps no list of its own. To steer it, mark the catalogue:
 *
 * <ul>
 *   <li>An entry or a descriptor is drawn if the space allows all its {@link Trait}s, which {@code
 *       Entry.of} and the descriptors' constructors take last. An entry that takes an array's name
 *       is drawn only where there are arrays.
 *   <li>A number keeps its default unless its parameter is {@code tuned}, {@code tunedEvenly} or
 *       {@code tunedFromOne}.
 *   <li>A nested entry or an array's name is varied unless its parameter is {@code fixed}.
 *   <li>A repeated parameter takes two or more arguments, or one or more if it is {@code
 *       oneOrMore}.
 * </ul>
 */
public final class StrategySpace {
  /** What has a meaning on every instance, random tables included. */
  public static final StrategySpace GENERAL = of(List.of());

  private static final int ATTEMPTS = 100;

  private final Draws draws;

  private StrategySpace(List<Term> arrays, Set<Trait> allowed) {
    draws = new Draws(arrays, Set.copyOf(allowed), Set.of());
  }

  /**
   * The space of a family with these arrays, each written {@code x}, {@code x[]} or {@code @tasks}.
   * With none, it is {@link #GENERAL}.
   */
  public static StrategySpace of(List<String> arrays) {
    return new StrategySpace(
        arrays.stream().map(name -> ArrayNames.canonical(Term.of(name), "a search space")).toList(),
        arrays.isEmpty() ? Set.of(Trait.COSTLY) : Set.of(Trait.COSTLY, Trait.NEEDS_ARRAYS));
  }

  /** This space, and what has the given trait too. */
  public StrategySpace allowing(Trait trait) {
    Set<Trait> more = EnumSet.of(trait);
    more.addAll(draws.allowed());
    return new StrategySpace(draws.arrays(), more);
  }

  /** This space without what is {@link Trait#COSTLY}. */
  public StrategySpace cheap() {
    Set<Trait> fewer = EnumSet.complementOf(EnumSet.of(Trait.COSTLY));
    fewer.retainAll(draws.allowed());
    return new StrategySpace(draws.arrays(), fewer);
  }

  /** The places in which it has a choice, the variable order first. */
  public List<String> places() {
    Stream<String> parts =
        Part.ALL.stream()
            .filter(part -> !Mutations.of(draws, part.catalogue(), part.plain()).isEmpty())
            .map(Part::key);
    return Stream.concat(Stream.of(Strategy.ORDER), parts).toList();
  }

  /** The descriptors that it may give a weight in the place's {@code linear}. */
  public List<String> descriptors(String place) {
    return draws
        .entries(catalogue(place))
        .flatMap(entry -> draws.weights(entry).stream())
        .map(Parameter::name)
        .toList();
  }

  /**
   * Any entry of the place, each as likely as another. A number keeps its default half of the time,
   * a sum has one to three weights, and a repeated parameter has the fewest arguments or one more.
   */
  public Term draw(String place, Random random) {
    Catalogue<?> catalogue = catalogue(place);
    List<Entry<?>> entries = draws.entries(catalogue).toList();
    return built(catalogue, () -> draws.term(catalogue, entries, random)).findFirst().orElseThrow();
  }

  /**
   * The term with one change, at any depth: an entry replaced, a number nudged, an array changed or
   * joined by another, a weight added or dropped, or a repeated argument added, dropped or swapped
   * with the next. The term itself comes back only if the space has no change for it.
   */
  public Term mutate(String place, Term term, Random random) {
    Catalogue<?> catalogue = catalogue(place);
    Term parent = catalogue.canonical(term);
    List<Function<Random, Term>> changes = Mutations.of(draws, catalogue, parent);
    return changes.isEmpty()
        ? parent
        : built(catalogue, () -> Draws.anyOf(changes, random).apply(random))
            .filter(child -> !child.equals(parent))
            .findFirst()
            .orElse(parent);
  }

  /** The same with the usual deviation, a fifth of each range. */
  public Term nudge(String place, Term term, Random random) {
    return nudge(place, term, TunedNumbers.STEP, random);
  }

  /**
   * The term with about half of its tuned numbers and weights moved by a normal step.
   *
   * @param deviation that of a step, as a share of the number's range; a weight's range counts as 1
   */
  public Term nudge(String place, Term term, double deviation, Random random) {
    return TunedNumbers.moved(
        catalogue(place),
        term,
        position -> random.nextBoolean() ? position + deviation * random.nextGaussian() : position);
  }

  /** The mean of terms that differ in their numbers alone, each number on its own scale. */
  public Term mean(String place, List<Term> terms) {
    Catalogue<?> catalogue = catalogue(place);
    double[] sums = new double[TunedNumbers.positions(catalogue, terms.get(0)).length];
    for (Term term : terms) {
      double[] positions = TunedNumbers.positions(catalogue, term);
      Arrays.setAll(sums, i -> sums[i] + positions[i]);
    }
    PrimitiveIterator.OfDouble sum = Arrays.stream(sums).iterator();
    return TunedNumbers.moved(catalogue, terms.get(0), position -> sum.nextDouble() / terms.size());
  }

  private static Catalogue<?> catalogue(String place) {
    return place.equals(Strategy.ORDER) ? VariableOrders.CATALOGUE : Part.named(place).catalogue();
  }

  /** Passes over a term whose arguments its entry refuses. */
  private static Stream<Term> built(Catalogue<?> catalogue, Supplier<Term> attempt) {
    return Stream.generate(attempt).limit(ATTEMPTS).filter(term -> builds(catalogue, term));
  }

  private static boolean builds(Catalogue<?> catalogue, Term term) {
    try {
      catalogue.build(term);
      return true;
    } catch (InputException refused) {
      return false;
    }
  }
}
