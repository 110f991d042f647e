package org.ordino.learning.blueprint;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ordino.extension.CustomValueOrder;
import org.ordino.extension.CustomVariableOrder;
import org.ordino.learning.Scope;
import org.ordino.strategy.parts.CustomNames;
import org.ordino.strategy.DefaultStrategy;
import org.ordino.strategy.Strategy;
import org.ordino.strategy.space.StrategySpace;
import org.ordino.strategy.syntax.Term;

/** Where the search for a blueprint starts: what is known to work on some family. */
public final class InitialPopulation {
  private static final Layer DEGREES =
      Layer.of("linear(log-dom=1,log-wdeg=-0.7,log-ddeg=-0.3,log-deg=0)");
  private static final Layer TIGHTNESS =
      Layer.of(
          "linear(log-dom=1,log-neighbour-tdeg=-0.8,log-tdeg=0,log-tdeg2=0,log-reach=0,log-ddeg=0,log-wdeg=0)");
  private static final Layer PROMISE =
      Layer.of("linear(log-promise=0.1,log-promise-tries=0,log-best-promise=0)");
  private static final Layer BELIEF =
      Layer.of("linear(log-belief-tries=0.2,log-best-belief=0,log-belief-dom=0)");

  /** Descriptors that share a statistic come together, since it is the statistic that costs. */
  private static final List<Layer> KNOWN_SUMS =
      List.of(
          DEGREES,
          Layer.of("linear(log-dom=1,log-wdeg=-0.5,log-neighbour-dom=-0.5,log-deg=0)"),
          Layer.of(
              "linear(log-dom=1,log-picks=-0.5,log-failure-rate=-0.5,log-history=-0.1,log-ddeg=0)"),
          Layer.of("linear(log-dom=1,log-activity=-0.5,log-correlation=-0.1,log-wdeg=-0.3)"),
          Layer.of("linear(log-dom=1,log-wdeg=-1,log-ddeg=0)").plus(BELIEF),
          Layer.of(
              "linear(log-dom=1,log-tdeg=-0.8,log-reach=-0.3,log-tdeg2=0,log-neighbour-tdeg=0,log-ddeg=0,log-kappa=0)"),
          TIGHTNESS,
          TIGHTNESS.plus(PROMISE),
          TIGHTNESS.plus(PROMISE).plus(BELIEF));

  /** The descriptors of the search space that no known sum has, such as a user's own. */
  public static final List<String> UNTRIED_DESCRIPTORS =
      StrategySpace.GENERAL.descriptors(Strategy.ORDER).stream()
          .filter(name -> KNOWN_SUMS.stream().noneMatch(sum -> sum.weights().containsKey(name)))
          .toList();

  static final List<Layer> VARIABLE_LAYERS = withUntriedDescriptors();

  static final List<Layer> VALUE_LAYERS =
      List.of(
          Layer.of("linear(log-promise=1,position=0,saved=0)"),
          Layer.of("linear(log-belief=1,log-promise=0,position=0)"));

  private static final String PROMISING = "switch(promise,min,0.8)";
  private static final String RESTARTING = "; restarts=geometric(10,1.1); nogoods=on; cliques=on";

  /** The heights at which a switch is first tried. */
  public static final List<Double> SPACES = List.of(0.0, 0.7, 0.85);

  private InitialPopulation() {}

  /**
   * Any sum may take up an untried descriptor. Nothing says which way it points, so each also leads
   * sums of its own with either sign.
   */
  private static List<Layer> withUntriedDescriptors() {
    List<Layer> sums = new ArrayList<>(KNOWN_SUMS);
    for (String name : UNTRIED_DESCRIPTORS) {
      for (int sign : new int[] {1, -1}) {
        sums.add(Layer.of("linear(log-dom=1,log-wdeg=0,log-ddeg=0)").plus(name, sign));
        sums.add(DEGREES.plus(name, 0.3 * sign));
      }
    }
    UNTRIED_DESCRIPTORS.forEach(name -> sums.replaceAll(sum -> sum.plus(name, 0)));
    return List.copyOf(sums);
  }

  /** Hand-made strategies, the one that copes with most families first. */
  public static List<Blueprint> frames(Scope scope) {
    List<Blueprint> plain =
        Stream.concat(
                Stream.of("dom/wdeg", "dom/ddeg", "pick/dom", "frba", "chs", "dom/tdeg"),
                CustomNames.of(CustomVariableOrder.class).stream())
            .map(order -> Blueprint.PLAIN.with(Strategy.ORDER, Term.of(order)))
            .toList();
    if (scope.orderOnly()) {
      return plain;
    }
    Layer belief = VALUE_LAYERS.get(1);
    List<Blueprint> frames = new ArrayList<>();
    frames.add(Blueprint.of("rotate(pick/dom,chs); values=saved" + RESTARTING));
    frames.add(Blueprint.of("frba" + RESTARTING));
    frames.add(Blueprint.of("dom/wdeg" + RESTARTING).withValues(belief));
    frames.addAll(plain);
    for (Blueprint order : List.of(plain.get(0), plain.get(2))) {
      frames.add(order.with("cliques", "on").with(Blueprint.VALUES, "promise"));
      frames.add(order.with("cliques", "on").withValues(belief));
    }
    for (String values : CustomNames.of(CustomValueOrder.class)) {
      frames.add(plain.get(0).with(Blueprint.VALUES, Term.of(values)));
    }
    if (scope.paysForDescriptors()) {
      Blueprint promising = Blueprint.PLAIN.with(Blueprint.VALUES, PROMISING);
      frames.add(promising);
      frames.add(promising.withValues(belief.above(0.92)));
    }
    frames.add(Blueprint.of(DefaultStrategy.FOR_STRUCTURE));
    return frames;
  }

  /** The frame as it is, and with the orders and the branching that cost least for each node. */
  static List<Blueprint> cheapened(Blueprint frame) {
    return Stream.of(
            frame, frame.with(Strategy.ORDER, "dom/wdeg"), frame.with(Strategy.ORDER, "dom/ddeg"))
        .flatMap(ordered -> Stream.of(ordered, ordered.with("branching", "d-way")))
        .toList();
  }

  /**
   * Where values come least first, a variable order can still choose a variable whose least values
   * are likely. That pays near the root alone: further down, nearly every node is a refutation.
   */
  static Blueprint hopeful(Blueprint blueprint) {
    return blueprint.withTop(
        Layer.of("linear(log-dom=0,log-belief-tries=0.7,log-belief-dom=0,log-best-belief=0)")
            .above(0.9));
  }

  /** The blueprint as it is, and under the value orders that look for a solution. */
  static Stream<Blueprint> valued(Blueprint blueprint, Scope scope) {
    if (scope.orderOnly()) {
      return Stream.of(blueprint);
    }
    Layer belief = VALUE_LAYERS.get(1);
    Blueprint promising = blueprint.with(Blueprint.VALUES, PROMISING);
    Stream<Blueprint> everywhere =
        Stream.of(
            blueprint, blueprint.withValues(VALUE_LAYERS.get(0)), blueprint.withValues(belief));
    return scope.paysForDescriptors()
        ? Stream.concat(
            everywhere,
            Stream.of(promising.withValues(Layer.NONE), promising.withValues(belief.above(0.92))))
        : everywhere;
  }

  /** The frame under each weighted sum, at each height that the objective can tell apart. */
  public static List<Blueprint> layered(Blueprint frame, Scope scope) {
    List<Double> spaces = scope.paysForDescriptors() ? SPACES : List.of(0.0);
    return VARIABLE_LAYERS.stream()
        .flatMap(layer -> spaces.stream().map(space -> frame.withVariables(layer.above(space))))
        .filter(blueprint -> blueprint.isSound(scope.objective()))
        .toList();
  }
}
