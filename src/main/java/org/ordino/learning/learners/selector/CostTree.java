package org.ordino.learning.learners.selector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ordino.strategy.Strategy;
import org.ordino.strategy.features.Feature;
import org.ordino.strategy.features.Features;
import smile.base.cart.CART;
import smile.base.cart.InternalNode;
import smile.base.cart.LeafNode;
import smile.base.cart.Node;
import smile.base.cart.OrdinalNode;
import smile.base.cart.OrdinalSplit;
import smile.base.cart.RegressionNode;
import smile.base.cart.Split;
import smile.data.DataFrame;
import smile.data.type.DataTypes;
import smile.data.type.StructField;

/**
 * Smile's CART, grown best split first, with cost saved in the place of purity: to name the winner
 * of each instance would make a narrow win count as much as a timeout.
 *
 * <p>A side keeps its parent's strategy unless another has an assured {@link Gain} there. A wide
 * gap in a feature is worth a split too, since it parts families that may yet get strategies of
 * their own; such a split shows in {@link #regions}, but in no strategy while its sides agree.
 */
final class CostTree extends CART {
  private static final long serialVersionUID = 1;
  private static final List<Feature> FEATURES = List.of(Feature.values());
  private static final int MOST_LEAVES = 8;
  private static final int SMALLEST_LEAF = 3;

  /** What a split must be worth: about one usual run. */
  private static final double PRICE = 0.5;

  private final transient List<Strategy> strategies;
  private final double[][] costs;
  private final transient List<Features> features;
  private final double[][] points;
  private final transient Map<Node, Double> thresholds = new HashMap<>();
  private final transient Map<Node, List<Integer>> members = new HashMap<>();
  private final transient List<Strategy> stages = new ArrayList<>();

  /** The strategy of the leaf being split. */
  private int inherited;

  /** Takes {@code costs[strategy][instance]}, and the features of each instance. */
  static CostTree grow(List<Strategy> strategies, double[][] costs, List<Features> instances) {
    double[][] points =
        instances.stream()
            .map(features -> FEATURES.stream().mapToDouble(features::get).toArray())
            .toArray(double[][]::new);
    CostTree tree = new CostTree(strategies, costs, instances, points);
    tree.splitWhileItPays();
    return tree;
  }

  private CostTree(
      List<Strategy> strategies, double[][] costs, List<Features> features, double[][] points) {
    // With every feature tried at every split, Smile draws nothing at random.
    super(
        DataFrame.of(points),
        new StructField("strategy", DataTypes.IntegerType),
        MOST_LEAVES,
        MOST_LEAVES,
        Math.max(SMALLEST_LEAF, points.length / (2 * MOST_LEAVES)),
        FEATURES.size(),
        null,
        null);
    this.strategies = strategies;
    this.costs = costs;
    this.features = features;
    this.points = points;
  }

  /** The best single strategy, then the tree after each split that changed it. */
  List<Strategy> sizes() {
    return stages.stream().distinct().toList();
  }

  /** The positions of the instances in each leaf, before those that agree are merged. */
  List<List<Integer>> regions() {
    return leaves(root).map(this::membersOf).toList();
  }

  /** The positions of the strategies, the cheapest on these instances first. */
  List<Integer> ranking(List<Integer> instances) {
    double[] totals = new double[costs.length];
    for (int s = 0; s < totals.length; s++) {
      for (int i : instances) {
        totals[s] += costs[s][i];
      }
    }
    return IntStream.range(0, totals.length)
        .boxed()
        .sorted(Comparator.comparingDouble(s -> totals[s]))
        .toList();
  }

  private void splitWhileItPays() {
    inherited = ranking(IntStream.range(0, points.length).boxed().toList()).get(0);
    LeafNode all = newNode(index);
    root = all;
    stages.add(strategy(root));
    PriorityQueue<Split> queue = new PriorityQueue<>(Split.comparator.reversed());
    findBestSplit(all, 0, index.length, new boolean[FEATURES.size()]).ifPresent(queue::add);
    while (root.leafs() < MOST_LEAVES && queue.poll() instanceof Cut cut && cut.worth > PRICE) {
      inherited = cut.parentStrategy;
      split(cut, queue);
      stages.add(strategy(root));
    }
  }

  @Override
  protected LeafNode newNode(int[] instances) {
    int best = inherited;
    double most = 0;
    for (int s = 0; s < costs.length; s++) {
      Gain gain = new Gain();
      for (int i : instances) {
        gain.add(costs[inherited][i] - costs[s][i]);
      }
      if (gain.assured() > most) {
        best = s;
        most = gain.assured();
      }
    }
    LeafNode leaf = new Leaf(instances.length, best);
    members.put(leaf, Arrays.stream(instances).sorted().boxed().toList());
    return leaf;
  }

  /** Never 0, at which Smile would look for no split. */
  @Override
  protected double impurity(LeafNode leaf) {
    return 1;
  }

  /** Called for several features at once. Smile never again tries one that gives no split. */
  @Override
  protected Optional<Split> findBestSplit(
      LeafNode leaf, int feature, double impurity, int from, int to) {
    int[] rising = Arrays.copyOfRange(order[feature], from, to);
    double[] values = Arrays.stream(rising).mapToDouble(i -> points[i][feature]).toArray();
    return SplitPoint.best(costs, label(leaf), rising, values, nodeSize)
        .map(best -> new Cut(leaf, feature, best.value(), best.worth(), from, to, best.below()));
  }

  /** Leaves out a test if one side alone would choose the same for all its instances. */
  private Strategy strategy(Node node) {
    if (!(node instanceof InternalNode fork)) {
      return strategies.get(label(node));
    }
    Strategy then = strategy(fork.trueChild());
    Strategy otherwise = strategy(fork.falseChild());
    if (standsFor(then, fork.falseChild())) {
      return then;
    }
    if (standsFor(otherwise, fork.trueChild())) {
      return otherwise;
    }
    double threshold = Objects.requireNonNull(thresholds.get(fork));
    return Strategy.choosing(FEATURES.get(fork.feature()), threshold, then, otherwise);
  }

  private boolean standsFor(Strategy strategy, Node node) {
    return leaves(node)
        .allMatch(
            leaf ->
                membersOf(leaf).stream()
                    .map(i -> strategy.on(features.get(i)))
                    .allMatch(strategies.get(label(leaf))::equals));
  }

  private List<Integer> membersOf(Node leaf) {
    return Objects.requireNonNull(members.get(leaf));
  }

  private static Stream<Node> leaves(Node node) {
    return node instanceof InternalNode fork
        ? Stream.concat(leaves(fork.trueChild()), leaves(fork.falseChild()))
        : Stream.of(node);
  }

  private static int label(Node leaf) {
    return (int) ((Leaf) leaf).output();
  }

  /** Equal to itself alone, or Smile would undo a split whose sides agree. */
  private static final class Leaf extends RegressionNode {
    private static final long serialVersionUID = 1;

    Leaf(int size, int strategy) {
      super(size, strategy, strategy, 0);
    }

    @Override
    public boolean equals(Object other) {
      return this == other;
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(this);
    }
  }

  /** A split that keeps the figures which Smile's own hides. */
  private final class Cut extends OrdinalSplit {
    private final double threshold;
    private final double worth;
    private final int parentStrategy;

    Cut(LeafNode leaf, int feature, double threshold, double worth, int from, int to, int below) {
      super(
          leaf,
          feature,
          threshold,
          worth,
          from,
          to,
          below,
          to - from - below,
          i -> points[i][feature] <= threshold);
      this.threshold = threshold;
      this.worth = worth;
      parentStrategy = label(leaf);
    }

    @Override
    public OrdinalNode toNode(Node then, Node otherwise) {
      OrdinalNode node = super.toNode(then, otherwise);
      thresholds.put(node, threshold);
      return node;
    }
  }
}
