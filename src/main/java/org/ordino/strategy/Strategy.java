package org.ordino.strategy;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordino.engine.Network;
import org.ordino.problem.InputException;
import org.ordino.problem.Problem;
import org.ordino.search.Plan;

/**
 * How to search: a variable order and the parts that differ from plain search, or a decision tree
 * that chooses among such strategies by the features of the instance. Immutable. Two spellings of
 * one strategy are equal, and {@link #toString} gives a line that parses back.
 */
public final class Strategy {
  /**
   * The place of the variable order, beside the keys of the parts. Internal: not part of the Java
   * API.
   */
  public static final String ORDER = "order";

  // A tree has a fork and nothing else; any other strategy has all but a fork.
  private final @Nullable Fork fork;
  private final @Nullable Term order;
  private final Map<String, Term> parts = new LinkedHashMap<>();
  private final @Nullable Plan plan;

  /** Both kept, since learners look strategies up for every run. */
  private int hash;

  private @Nullable String text;

  /** Parts that are left out are those of plain search. */
  Strategy(Term order, Map<String, Term> given) {
    fork = null;
    this.order = VariableOrders.CATALOGUE.canonical(order);
    Plan built = Plan.of(VariableOrders.CATALOGUE.build(this.order));
    for (Part<?> part : Part.ALL) {
      Term value = part.catalogue().canonical(given.getOrDefault(part.key(), part.plain()));
      parts.put(part.key(), value);
      built = part.applyTo(built, value);
    }
    plan = built;
    VariableOrders.CATALOGUE.checkWithin(this, this.order);
    for (Part<?> part : Part.ALL) {
      part.catalogue().checkWithin(this, part(part.key()));
    }
  }

  private Strategy(Fork fork) {
    this.fork = fork;
    order = null;
    plan = null;
  }

  /**
   * The tree that takes {@code then} where the feature is at most the threshold. Sides that agree
   * are merged. Internal: not part of the Java API.
   */
  public static Strategy choosing(
      Feature feature, double threshold, Strategy then, Strategy otherwise) {
    Fork fork = new Fork(feature, threshold, then, otherwise);
    return then.equals(otherwise) ? then : new Strategy(fork);
  }

  /**
   * Reads a line such as {@code dom/wdeg; restarts=geometric(100,1.1)}. It starts with a variable
   * order, {@code default}, a tree, or the path of a model file.
   *
   * @throws InputException if the line or the model file is wrong
   */
  public static Strategy parse(String line) {
    return StrategyLine.parse(line);
  }

  /** Plain search that takes the variable with the least weighted sum of the named descriptors. */
  public static Strategy linear(Map<String, Double> weights) {
    Map<String, Term> named = new TreeMap<>();
    weights.forEach((descriptor, weight) -> named.put(descriptor, Term.of(weight)));
    return new Strategy(new Term(LearnedOrders.LINEAR, List.of(), named), Map.of());
  }

  /**
   * A copy with one part changed, as in {@code with("values", "min-conflicts")}; in a tree, at
   * every leaf.
   */
  public Strategy with(String part, String value) {
    return with(Map.of(Part.named(part).key(), StrategyLine.value(Part.named(part), value)));
  }

  /**
   * The strategy with these terms by place: {@link #ORDER}, and any parts that differ from plain
   * search. Internal: not part of the Java API.
   *
   * @throws InputException if a term is wrong, or has no meaning beside the others
   */
  public static Strategy of(Map<String, Term> terms) {
    return new Strategy(Objects.requireNonNull(terms.get(ORDER), ORDER), checkPlaces(terms));
  }

  /** A leaf's terms by place, the order first. Internal: not part of the Java API. */
  public Map<String, Term> terms() {
    Map<String, Term> terms = new LinkedHashMap<>(Map.of(ORDER, order()));
    terms.putAll(parts);
    return terms;
  }

  /** A leaf's term in one place. Internal: not part of the Java API. */
  public Term term(String place) {
    return place.equals(ORDER) ? order() : part(place);
  }

  /**
   * A copy with the terms in these places changed; in a tree, at every leaf. Nogoods lapse with the
   * restarts. Internal: not part of the Java API.
   *
   * @throws InputException if a term is wrong, or has no meaning beside the others
   */
  public Strategy withTerms(Map<String, Term> changes) {
    return with(checkPlaces(changes));
  }

  private static Map<String, Term> checkPlaces(Map<String, Term> terms) {
    terms.keySet().stream().filter(place -> !place.equals(ORDER)).forEach(Part::named);
    return terms;
  }

  Strategy with(Map<String, Term> changes) {
    if (fork != null) {
      return choosing(
          fork.feature(),
          fork.threshold(),
          fork.then().asSideWith(changes),
          fork.otherwise().asSideWith(changes));
    }
    Map<String, Term> changed = new HashMap<>(parts);
    changed.putAll(changes);
    HindsightParts.dropIdleNogoods(changed, changes);
    return new Strategy(changes.getOrDefault(ORDER, order()), changed);
  }

  private Strategy asSideWith(Map<String, Term> changes) {
    try {
      return with(changes);
    } catch (InputException e) {
      throw isTree() ? e : new InputException("at the leaf {" + this + "}: " + e.getMessage(), e);
    }
  }

  /** Internal: not part of the Java API. */
  public boolean isTree() {
    return fork != null;
  }

  /** The distinct strategies that it may search with. Internal: not part of the Java API. */
  public List<Strategy> leaves() {
    return fork == null
        ? List.of(this)
        : Stream.concat(fork.then().leaves().stream(), fork.otherwise().leaves().stream())
            .distinct()
            .toList();
  }

  /** The leaf that a tree chooses, or else this strategy. Internal: not part of the Java API. */
  public Strategy on(Network network) {
    return fork == null ? this : fork.side(Features.one(fork.feature(), network)).on(network);
  }

  /** The same, from features that are already known. Internal: not part of the Java API. */
  public Strategy on(Features features) {
    return fork == null ? this : fork.side(features.get(fork.feature())).on(features);
  }

  /**
   * What the solver runs. A tree has none until {@link #on} has chosen a leaf. Internal: not part
   * of the Java API.
   */
  public Plan plan() {
    return Objects.requireNonNull(plan, "a tree has no plan: choose its leaf with on(network)");
  }

  /**
   * The arrays that it names and the problem lacks, as in {@code x[]}. Internal: not part of the
   * Java API.
   */
  public List<String> missingArrays(Problem problem) {
    return leaves().stream()
        .flatMap(leaf -> leaf.parts.values().stream())
        .flatMap(term -> ArrayNames.missing(term, problem))
        .distinct()
        .toList();
  }

  @Nullable Fork fork() {
    return fork;
  }

  Term order() {
    return Objects.requireNonNull(order, "a tree has no one order");
  }

  Term part(String key) {
    return Objects.requireNonNull(parts.get(key), key);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Strategy strategy
        && hashCode() == strategy.hashCode()
        && Objects.equals(fork, strategy.fork)
        && Objects.equals(order, strategy.order)
        && parts.equals(strategy.parts);
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      hash = fork == null ? Objects.hash(order, parts) : fork.hashCode();
    }
    return hash;
  }

  @Override
  public String toString() {
    if (text == null) {
      text = spelled();
    }
    return text;
  }

  private String spelled() {
    if (fork != null) {
      return fork.toString();
    }
    StringBuilder line = new StringBuilder(order().toString());
    for (Part<?> part : Part.ALL) {
      Term value = part(part.key());
      if (!value.equals(part.plain())) {
        line.append("; ").append(part.key()).append('=').append(value);
      }
    }
    return line.toString();
  }
}
