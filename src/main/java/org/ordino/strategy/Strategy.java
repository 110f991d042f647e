package org.ordino.strategy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ordino.engine.Network;
import org.ordino.problem.InputException;
import org.ordino.problem.Problem;
import org.ordino.search.Plan;
import org.ordino.strategy.catalogue.StrategyTerms;
import org.ordino.strategy.features.Feature;
import org.ordino.strategy.features.Features;
import org.ordino.strategy.modelfile.ModelFile;
import org.ordino.strategy.parts.LearnedOrders;
import org.ordino.strategy.parts.Part;
import org.ordino.strategy.syntax.Keywords;
import org.ordino.strategy.syntax.Term;
import org.ordino.strategy.tree.Fork;
import org.ordino.strategy.tree.Leaf;
import org.ordino.strategy.tree.StrategyTree;

/**
 * How to search: a variable order and the parts that differ from plain search, or a decision tree
 * that chooses among such strategies by the features of the instance. Immutable. Two spellings of
 * one strategy are equal, and {@link #toString} gives a line that parses back.
 *
 * <p>Get one from {@code Ordino.strategy} or {@code Ordino.load}. Only {@link #with}, {@link
 * #equals} and {@link #toString} are part of the Java API.
 */
public final class Strategy {
  /** The place of the variable order, beside the keys of the parts. */
  public static final String ORDER = StrategyTerms.ORDER;

  private final StrategyTree tree;

  /** Kept, since learners look strategies up for every run. */
  private @Nullable String text;

  Strategy(StrategyTree tree) {
    this.tree = tree;
  }

  /** Reads a model file. */
  public static Strategy load(Path file) {
    return new Strategy(ModelFile.read(file));
  }

  /**
   * The tree that takes {@code then} where the feature is at most the threshold. Sides that agree
   * are merged.
   */
  public static Strategy choosing(
      Feature feature, double threshold, Strategy then, Strategy otherwise) {
    return new Strategy(Fork.of(feature, threshold, then.tree, otherwise.tree));
  }

  /**
   * Reads a line such as {@code dom/wdeg; restarts=geometric(100,1.1)}. It starts with a variable
   * order, {@code default}, a tree, or the path of a model file.
   *
   * @throws InputException if the line or the model file is wrong
   */
  public static Strategy parse(String line) {
    Strategy strategy = new Strategy(StrategyLine.parse(line));
    // Spelling it from the tree would make every leaf.
    strategy.text = line.equals(Keywords.DEFAULT) ? DefaultStrategy.LINE : null;
    return strategy;
  }

  /** Plain search that takes the variable with the least weighted sum of the named descriptors. */
  public static Strategy linear(Map<String, Double> weights) {
    Map<String, Term> named = new TreeMap<>();
    weights.forEach((descriptor, weight) -> named.put(descriptor, Term.of(weight)));
    return of(Map.of(ORDER, new Term(LearnedOrders.LINEAR, List.of(), named)));
  }

  /**
   * A copy with one part changed, as in {@code with("values", "min-conflicts")}; in a tree, at
   * every leaf.
   */
  public Strategy with(String part, String value) {
    return withTerms(Map.of(Part.named(part).key(), StrategyLine.value(Part.named(part), value)));
  }

  /**
   * The strategy with these terms by place: {@link #ORDER}, and any parts that differ from plain
   * search.
   *
   * @throws InputException if a term is wrong, or has no meaning beside the others
   */
  public static Strategy of(Map<String, Term> terms) {
    return of(Objects.requireNonNull(terms.get(ORDER), ORDER), terms);
  }

  /** The same, with the order apart. */
  public static Strategy of(Term order, Map<String, Term> parts) {
    return new Strategy(new Leaf(order, checkPlaces(parts)));
  }

  /** A leaf's terms by place, the order first. */
  public Map<String, Term> terms() {
    return leaf().terms();
  }

  /** A leaf's term in one place. */
  public Term term(String place) {
    return place.equals(ORDER) ? leaf().order() : leaf().part(place);
  }

  /**
   * A copy with the terms in these places changed; in a tree, at every leaf. Nogoods lapse with the
   * restarts.
   *
   * @throws InputException if a term is wrong, or has no meaning beside the others
   */
  public Strategy withTerms(Map<String, Term> changes) {
    return new Strategy(tree.with(checkPlaces(changes)));
  }

  private static Map<String, Term> checkPlaces(Map<String, Term> terms) {
    terms.keySet().stream().filter(place -> !place.equals(ORDER)).forEach(Part::named);
    return terms;
  }

  public boolean isTree() {
    return tree instanceof Fork;
  }

  /** The distinct strategies that it may search with. */
  public List<Strategy> leaves() {
    return tree.leaves().distinct().map(Strategy::new).toList();
  }

  /** The leaf that a tree chooses, or else this strategy. */
  public Strategy on(Network network) {
    return isTree() ? new Strategy(tree.choose(feature -> Features.one(feature, network))) : this;
  }

  /** The same, from features that are already known. */
  public Strategy on(Features features) {
    return isTree() ? new Strategy(tree.choose(features::get)) : this;
  }

  /** What the solver runs. A tree has none until {@link #on} has chosen a leaf. */
  public Plan plan() {
    return leaf().plan();
  }

  /** The arrays that it names and the problem lacks, as in {@code x[]}. */
  public List<String> missingArrays(Problem problem) {
    return tree.leaves().flatMap(leaf -> leaf.missingArrays(problem)).distinct().toList();
  }

  public StrategyTree tree() {
    return tree;
  }

  private Leaf leaf() {
    if (tree instanceof Leaf leaf) {
      return leaf;
    }
    throw new IllegalStateException(
        "a tree has no one order or plan: choose its leaf with on(network)");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Strategy that && tree.equals(that.tree);
  }

  @Override
  public int hashCode() {
    return tree.hashCode();
  }

  @Override
  public String toString() {
    if (text == null) {
      text = tree.toString();
    }
    return text;
  }
}
