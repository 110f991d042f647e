package org.ordino.strategy.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.ordino.heuristic.descriptor.Trait;

/**
 * A name in the catalogue: what it does, where it comes from, and how to make it.
 *
 * @param source its paper, or empty
 * @param parameterNoun what errors and listings call its parameters
 * @param traits what tells a learner whether to draw it
 */
public record Entry<T>(
    String name,
    String summary,
    String source,
    List<Parameter> parameters,
    String parameterNoun,
    List<Refusal> refusals,
    Set<Trait> traits,
    Abilities abilities,
    Function<Arguments, T> factory) {
  private static final int MOST_PARAMETERS_SHOWN = 6;

  /** A kind of strategy in which the entry has no meaning. */
  public record Refusal(Predicate<StrategyTerms> applies, String reason) {}

  /** An entry without parameters. */
  public static <T> Entry<T> of(
      String name, T meaning, String source, String summary, Trait... traits) {
    return of(name, List.of(), arguments -> meaning, source, summary, traits);
  }

  public static <T> Entry<T> of(
      String name,
      List<Parameter> parameters,
      Function<Arguments, T> factory,
      String source,
      String summary,
      Trait... traits) {
    return new Entry<>(
        name,
        summary,
        source,
        parameters,
        "parameter",
        List.of(),
        Set.of(traits),
        Abilities.PLAIN,
        factory);
  }

  public Entry<T> withParameterNoun(String noun) {
    return new Entry<>(
        name, summary, source, parameters, noun, refusals, traits, abilities, factory);
  }

  public Entry<T> refusedWhen(Predicate<StrategyTerms> applies, String reason) {
    List<Refusal> more = new ArrayList<>(refusals);
    more.add(new Refusal(applies, reason));
    return new Entry<>(
        name,
        summary,
        source,
        parameters,
        parameterNoun,
        List.copyOf(more),
        traits,
        abilities,
        factory);
  }

  /** An order that learns from what a search finds. */
  public Entry<T> learning() {
    return learningWhen(given -> true);
  }

  public Entry<T> learningWhen(Predicate<Arguments> learns) {
    return with(new Abilities(abilities.scores(), abilities.whyNoScores(), learns));
  }

  public Entry<T> scoring(Abilities.Scores scores) {
    return with(new Abilities(scores, "", abilities.learns()));
  }

  public Entry<T> withoutScores(String reason) {
    return with(new Abilities(Abilities.Scores.NONE, reason, abilities.learns()));
  }

  private Entry<T> with(Abilities other) {
    return new Entry<>(
        name, summary, source, parameters, parameterNoun, refusals, traits, other, factory);
  }

  public boolean hasParameters(Set<String> names) {
    int found = 0;
    for (Parameter parameter : parameters) {
      found += names.contains(parameter.name()) ? 1 : 0;
    }
    return found == names.size();
  }

  /** How it is written, as in {@code geometric(first,factor)}. */
  public String usage() {
    if (parameters.size() > MOST_PARAMETERS_SHOWN || !parameterNoun.equals("parameter")) {
      return name + "(" + parameterNoun + "=N,...)";
    }
    return parameters.isEmpty() || name.equals(Catalogue.NUMBER)
        ? name
        : parameters.stream().map(Entry::usageOf).collect(Collectors.joining(",", name + "(", ")"));
  }

  private static String usageOf(Parameter parameter) {
    return switch (parameter.form()) {
      case POSITIONAL -> parameter.name();
      case NAMED -> parameter.name() + "=" + parameter.fallback();
      case REPEATED -> "A,B,...";
    };
  }
}
