package org.ordino.strategy.tree;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordino.problem.Problem;
import org.ordino.search.Plan;
import org.ordino.strategy.catalogue.ArrayNames;
import org.ordino.strategy.catalogue.StrategyTerms;
import org.ordino.strategy.features.Feature;
import org.ordino.strategy.parts.HindsightParts;
import org.ordino.strategy.parts.Part;
import org.ordino.strategy.parts.VariableOrders;
import org.ordino.strategy.syntax.Term;

/** A variable order and every part, checked against the catalogue and one another. Immutable. */
public final class Leaf implements StrategyTree, StrategyTerms {
  private final Term order;
  private final Map<String, Term> parts = new LinkedHashMap<>();
  private final Plan plan;

  /** Both kept, since learners look strategies up for every run. */
  private int hash;

  private @Nullable String text;

  /**
   * Parts that are left out are those of plain search.
   *
   * @throws InputException if a term is wrong, or has no meaning beside the others
   */
  public Leaf(Term order, Map<String, Term> given) {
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

  @Override
  public Term order() {
    return order;
  }

  @Override
  public Term part(String key) {
    return Objects.requireNonNull(parts.get(key), key);
  }

  /** By place, the order first. */
  public Map<String, Term> terms() {
    Map<String, Term> terms = new LinkedHashMap<>(Map.of(ORDER, order));
    terms.putAll(parts);
    return terms;
  }

  public Plan plan() {
    return plan;
  }

  /** The arrays that it names and the problem lacks, as in {@code x[]}. */
  public Stream<String> missingArrays(Problem problem) {
    return parts.values().stream().flatMap(term -> ArrayNames.missing(term, problem));
  }

  @Override
  public Leaf with(Map<String, Term> changes) {
    if (changes.isEmpty()) {
      return this;
    }
    Map<String, Term> changed = new HashMap<>(parts);
    changed.putAll(changes);
    HindsightParts.dropIdleNogoods(changed, changes);
    return new Leaf(changes.getOrDefault(ORDER, order), changed);
  }

  @Override
  public Leaf choose(ToDoubleFunction<Feature> features) {
    return this;
  }

  @Override
  public Stream<Leaf> leaves() {
    return Stream.of(this);
  }

  @Override
  public int depth() {
    return 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Leaf that
        && hashCode() == that.hashCode()
        && order.equals(that.order)
        && parts.equals(that.parts);
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      hash = Objects.hash(order, parts);
    }
    return hash;
  }

  @Override
  public String toString() {
    if (text == null) {
      StringBuilder line = new StringBuilder(order.toString());
      for (Part<?> part : Part.ALL) {
        Term value = part(part.key());
        if (!value.equals(part.plain())) {
          line.append("; ").append(part.key()).append('=').append(value);
        }
      }
      text = line.toString();
    }
    return text;
  }
}
