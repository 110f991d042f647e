package org.ordino.strategy.tree;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordino.io.Numbers;
import org.ordino.problem.InputException;
import org.ordino.strategy.features.Feature;
import org.ordino.strategy.syntax.Term;

/**
 * The root of a decision tree: one strategy where a feature is at most a threshold, else another.
 */
public final class Fork implements StrategyTree {
  /** Low enough that every tree fits within the nesting that a model file may have. */
  public static final int DEEPEST = 32;

  private final Feature feature;
  private final double threshold;
  private final Supplier<StrategyTree> then;
  private final Supplier<StrategyTree> otherwise;

  private Fork(
      Feature feature,
      double threshold,
      Supplier<StrategyTree> then,
      Supplier<StrategyTree> otherwise) {
    if (!Double.isFinite(threshold)) {
      throw new InputException("the threshold of " + feature + " is too large.");
    }
    this.feature = feature;
    // Turns -0 into 0, which is how it is written.
    this.threshold = threshold + 0.0;
    this.then = then;
    this.otherwise = otherwise;
  }

  /**
   * For sides that are known to be sound and to differ. Each is made when it is first needed, so a
   * solve does not wait for the leaves that it will not use.
   */
  public static Fork deferred(
      Feature feature,
      double threshold,
      Supplier<StrategyTree> then,
      Supplier<StrategyTree> otherwise) {
    return new Fork(feature, threshold, once(then), once(otherwise));
  }

  /** Threads that race make equal trees. */
  private static Supplier<StrategyTree> once(Supplier<StrategyTree> maker) {
    AtomicReference<@Nullable StrategyTree> made = new AtomicReference<>();
    return () -> {
      StrategyTree side = made.get();
      if (side == null) {
        side = maker.get();
        made.set(side);
      }
      return side;
    };
  }

  public Feature feature() {
    return feature;
  }

  public double threshold() {
    return threshold;
  }

  public StrategyTree then() {
    return then.get();
  }

  public StrategyTree otherwise() {
    return otherwise.get();
  }

  public static void checkDepth(int depth) {
    if (depth > DEEPEST) {
      throw new InputException("the tree is more than " + DEEPEST + " tests deep.");
    }
  }

  /** Sides that agree are merged. */
  public static StrategyTree of(
      Feature feature, double threshold, StrategyTree then, StrategyTree otherwise) {
    Fork fork = new Fork(feature, threshold, () -> then, () -> otherwise);
    checkDepth(fork.depth());
    return then.equals(otherwise) ? then : fork;
  }

  @Override
  public StrategyTree with(Map<String, Term> changes) {
    return of(feature, threshold, changed(then(), changes), changed(otherwise(), changes));
  }

  private static StrategyTree changed(StrategyTree side, Map<String, Term> changes) {
    try {
      return side.with(changes);
    } catch (InputException e) {
      throw side instanceof Fork
          ? e
          : new InputException("at the leaf {" + side + "}: " + e.getMessage(), e);
    }
  }

  @Override
  public Leaf choose(ToDoubleFunction<Feature> features) {
    return (features.applyAsDouble(feature) <= threshold ? then() : otherwise()).choose(features);
  }

  @Override
  public Stream<Leaf> leaves() {
    return Stream.concat(then().leaves(), otherwise().leaves());
  }

  @Override
  public int depth() {
    return 1 + Math.max(then().depth(), otherwise().depth());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Fork that
        && feature == that.feature
        && threshold == that.threshold
        && then().equals(that.then())
        && otherwise().equals(that.otherwise());
  }

  /** By the feature's name, since an enum's own hash differs from run to run. */
  @Override
  public int hashCode() {
    return Objects.hash(feature.name(), threshold, then(), otherwise());
  }

  @Override
  public String toString() {
    return "if %s <= %s then {%s} else {%s}"
        .formatted(feature, Numbers.text(threshold), then(), otherwise());
  }
}
