package org.ordino.strategy.space;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.ordino.heuristic.descriptor.Trait;
import org.ordino.strategy.catalogue.Call;
import org.ordino.strategy.catalogue.Catalogue;
import org.ordino.strategy.catalogue.Entry;
import org.ordino.strategy.catalogue.Parameter;
import org.ordino.strategy.catalogue.Tuning;
import org.ordino.strategy.syntax.Term;

/**
 * Draws terms from a catalogue.
 *
 * @param allowed the traits that what is drawn may have
 * @param enclosing the catalogues, by their nouns, of the terms around the one to draw. An entry
 *     that nests one of them is not drawn, so a rotation holds no rotation and every draw ends
 */
public record Draws(List<Term> arrays, Set<Trait> allowed, Set<String> enclosing) {
  /** A repeated parameter gets at most this many arguments more than it needs. */
  static final int SPARE_ARGUMENTS = 3;

  private static final int MOST_FIRST_WEIGHTS = 3;

  /** For the arguments of a term of the catalogue. */
  Draws inside(Catalogue<?> catalogue) {
    Set<String> more = new HashSet<>(enclosing);
    more.add(catalogue.noun());
    return new Draws(arrays, allowed, more);
  }

  public Stream<Entry<?>> entries(Catalogue<?> catalogue) {
    return catalogue.entries().stream()
        .<Entry<?>>map(entry -> entry)
        .filter(entry -> allowed.containsAll(entry.traits()))
        .filter(entry -> entry.parameters().stream().allMatch(each -> canFill(catalogue, each)));
  }

  private boolean canFill(Catalogue<?> catalogue, Parameter parameter) {
    if (!(parameter.tuning() instanceof Tuning.Choice)) {
      return true;
    }
    if (!(parameter.values() instanceof Parameter.Nested nested)) {
      return !arrays.isEmpty();
    }
    Catalogue<?> inner = nested.catalogue().get();
    return !enclosing.contains(inner.noun())
        && inside(catalogue).entries(inner).findAny().isPresent();
  }

  /** The weights of the descriptors that may be drawn. */
  List<Parameter> weights(Entry<?> entry) {
    return entry.parameters().stream()
        .filter(each -> each.tuning() instanceof Tuning.Weight weight && permits(weight.traits()))
        .toList();
  }

  private boolean permits(Set<Trait> traits) {
    return traits.stream().allMatch(trait -> trait == Trait.LEARNS || allowed.contains(trait));
  }

  /** A term of one of the entries, which must not be none. */
  public Term term(Catalogue<?> catalogue, List<Entry<?>> entries, Random random) {
    Entry<?> entry = anyOf(entries, random);
    Call call = Call.of(catalogue, entry);
    for (Parameter parameter : entry.parameters()) {
      if (parameter.tuning() instanceof Tuning.Interval interval && random.nextBoolean()) {
        call = call.with(parameter, interval.at(random.nextDouble()));
      } else if (parameter.tuning() instanceof Tuning.Choice) {
        call = call.with(parameter, inside(catalogue).arguments(parameter, random));
      }
    }
    List<Parameter> weights = weights(entry);
    for (int n = weights.isEmpty() ? 0 : 1 + random.nextInt(MOST_FIRST_WEIGHTS); n > 0; n--) {
      call = call.with(anyOf(weights, random), weight(random));
    }
    return call.term();
  }

  private List<Term> arguments(Parameter parameter, Random random) {
    int fewest = parameter.fewest();
    int count = parameter.form() == Parameter.Form.REPEATED ? fewest + random.nextInt(2) : 1;
    List<Term> drawn = new ArrayList<>();
    while (drawn.size() < count) {
      Term argument = argument(parameter, random);
      drawn.add(drawn.contains(argument) ? argument(parameter, random) : argument);
    }
    return drawn;
  }

  /** Whether {@link #argument} has anything to draw. */
  boolean hasArgument(Parameter parameter) {
    return parameter.values() instanceof Parameter.Nested nested
        ? entries(nested.catalogue().get()).findAny().isPresent()
        : !arrays.isEmpty();
  }

  Term argument(Parameter parameter, Random random) {
    if (parameter.values() instanceof Parameter.Nested nested) {
      Catalogue<?> catalogue = nested.catalogue().get();
      return term(catalogue, entries(catalogue).toList(), random);
    }
    return anyOf(arrays, random);
  }

  /** From 0.1 to 1 in size, with either sign. */
  static double weight(Random random) {
    return (random.nextBoolean() ? 1 : -1) * (1 + random.nextInt(10)) / 10.0;
  }

  public static <T> T anyOf(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
