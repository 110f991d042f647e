package org.ordino.learning.space;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ordino.extension.CustomValueOrder;
import org.ordino.extension.CustomVariableOrder;
import org.ordino.learning.contract.LearningGoal;
import org.ordino.strategy.DefaultStrategy;
import org.ordino.strategy.Strategy;
import org.ordino.strategy.parts.CustomNames;
import org.ordino.strategy.space.StrategySpace;
import org.ordino.strategy.syntax.Term;

/** Where the search for a configuration starts: what is known to work on some family. */
public final class InitialPopulation {
  private static final WeightedSum DEGREES =
      WeightedSum.of("linear(log-dom=1,log-wdeg=-0.7,log-ddeg=-0.3,log-deg=0)");
  private static final WeightedSum TIGHTNESS =
      WeightedSum.of(
          "linear(log-dom=1,log-neighbour-tdeg=-0.8,log-tdeg=0,log-tdeg2=0,log-reach=0,log-ddeg=0,log-wdeg=0)");
  private static final WeightedSum PROMISE =
      WeightedSum.of("linear(log-promise=0.1,log-promise-tries=0,log-best-promise=0)");
  private static final WeightedSum BELIEF =
      WeightedSum.of("linear(log-belief-tries=0.2,log-best-belief=0,log-belief-dom=0)");

  /** Descriptors that share a statistic come together, since it is the statistic that costs. */
  private static final List<WeightedSum> KNOWN_SUMS =
      List.of(
          DEGREES,
          WeightedSum.of("linear(log-dom=1,log-wdeg=-0.5,log-neighbour-dom=-0.5,log-deg=0)"),
          WeightedSum.of(
              "linear(log-dom=1,log-picks=-0.5,log-failure-rate=-0.5,log-history=-0.1,log-ddeg=0)"),
          WeightedSum.of("linear(log-dom=1,log-activity=-0.5,log-correlation=-0.1,log-wdeg=-0.3)"),
          WeightedSum.of("linear(log-dom=1,log-wdeg=-1,log-ddeg=0)").plus(BELIEF),
          WeightedSum.of(
              "linear(log-dom=1,log-tdeg=-0.8,log-reach=-0.3,log-tdeg2=0,log-neighbour-tdeg=0,log-ddeg=0,log-kappa=0)"),
          TIGHTNESS,
          TIGHTNESS.plus(PROMISE),
          TIGHTNESS.plus(PROMISE).plus(BELIEF));

  /** The descriptors of the search space that no known sum has, such as a user's own. */
  public static final List<String> UNTRIED_DESCRIPTORS =
      StrategySpace.GENERAL.descriptors(Strategy.ORDER).stream()
          .filter(name -> KNOWN_SUMS.stream().noneMatch(sum -> sum.weights().containsKey(name)))
          .toList();

  static final List<WeightedSum> VARIABLE_LAYERS = withUntriedDescriptors();

  static final List<WeightedSum> VALUE_LAYERS =
      List.of(
          WeightedSum.of("linear(log-promise=1,position=0,saved=0)"),
          WeightedSum.of("linear(log-belief=1,log-promise=0,position=0)"));

  private static final String PROMISING = "switch(promise,min,0.8)";
  private static final String RESTARTING = "; restarts=geometric(10,1.1); nogoods=on; cliques=on";

  /** The heights at which a switch is first tried. */
  public static final List<Double> SPACES = List.of(0.0, 0.7, 0.85);

  private InitialPopulation() {}

  /**
   * Any sum may take up an untried descriptor. Nothing says which way it points, so each also leads
   * sums of its own with either sign.
   */
  private static List<WeightedSum> withUntriedDescriptors() {
    List<WeightedSum> sums = new ArrayList<>(KNOWN_SUMS);
    for (String name : UNTRIED_DESCRIPTORS) {
      for (int sign : new int[] {1, -1}) {
        sums.add(WeightedSum.of("linear(log-dom=1,log-wdeg=0,log-ddeg=0)").plus(name, sign));
        sums.add(DEGREES.plus(name, 0.3 * sign));
      }
    }
    UNTRIED_DESCRIPTORS.forEach(name -> sums.replaceAll(sum -> sum.plus(name, 0)));
    return List.copyOf(sums);
  }

  /** Hand-made strategies, the one that copes with most families first. */
  public static List<Configuration> frames(LearningGoal goal) {
    List<Configuration> plain =
        Stream.concat(
                Stream.of("dom/wdeg", "dom/ddeg", "pick/dom", "frba", "chs", "dom/tdeg"),
                CustomNames.of(CustomVariableOrder.class).stream())
            .map(order -> Configuration.PLAIN.with(Strategy.ORDER, Term.of(order)))
            .toList();
    if (goal.orderOnly()) {
      return plain;
    }
    WeightedSum belief = VALUE_LAYERS.get(1);
    List<Configuration> frames = new ArrayList<>();
    frames.add(Configuration.of("rotate(pick/dom,chs); values=saved" + RESTARTING));
    frames.add(Configuration.of("frba" + RESTARTING));
    frames.add(Configuration.of("dom/wdeg" + RESTARTING).withValues(belief));
    frames.addAll(plain);
    for (Configuration order : List.of(plain.get(0), plain.get(2))) {
      frames.add(order.with("cliques", "on").with(Configuration.VALUES, "promise"));
      frames.add(order.with("cliques", "on").withValues(belief));
    }
    for (String values : CustomNames.of(CustomValueOrder.class)) {
      frames.add(plain.get(0).with(Configuration.VALUES, Term.of(values)));
    }
    if (goal.paysForDescriptors()) {
      Configuration promising = Configuration.PLAIN.with(Configuration.VALUES, PROMISING);
      frames.add(promising);
      frames.add(promising.withValues(belief.above(0.92)));
    }
    frames.add(Configuration.of(DefaultStrategy.FOR_STRUCTURE));
    return frames;
  }

  /** The frame as it is, and with the orders and the branching that cost least for each node. */
  static List<Configuration> cheapened(Configuration frame) {
    return Stream.of(
            frame, frame.with(Strategy.ORDER, "dom/wdeg"), frame.with(Strategy.ORDER, "dom/ddeg"))
        .flatMap(ordered -> Stream.of(ordered, ordered.with("branching", "d-way")))
        .toList();
  }

  /**
   * Where values come least first, a variable order can still choose a variable whose least values
   * are likely. That pays near the root alone: further down, nearly every node is a refutation.
   */
  static Configuration hopeful(Configuration configuration) {
    return configuration.withTop(
        WeightedSum.of("linear(log-dom=0,log-belief-tries=0.7,log-belief-dom=0,log-best-belief=0)")
            .above(0.9));
  }

  /** The configuration as it is, and under the value orders that look for a solution. */
  static Stream<Configuration> valued(Configuration configuration, LearningGoal goal) {
    if (goal.orderOnly()) {
      return Stream.of(configuration);
    }
    WeightedSum belief = VALUE_LAYERS.get(1);
    Configuration promising = configuration.with(Configuration.VALUES, PROMISING);
    Stream<Configuration> everywhere =
        Stream.of(
            configuration,
            configuration.withValues(VALUE_LAYERS.get(0)),
            configuration.withValues(belief));
    return goal.paysForDescriptors()
        ? Stream.concat(
            everywhere,
            Stream.of(
                promising.withValues(WeightedSum.NONE), promising.withValues(belief.above(0.92))))
        : everywhere;
  }

  /** The frame under each weighted sum, at each height that the objective can tell apart. */
  public static List<Configuration> layered(Configuration frame, LearningGoal goal) {
    List<Double> spaces = goal.paysForDescriptors() ? SPACES : List.of(0.0);
    return VARIABLE_LAYERS.stream()
        .flatMap(layer -> spaces.stream().map(space -> frame.withVariables(layer.above(space))))
        .filter(configuration -> configuration.isSound(goal.objective()))
        .toList();
  }
}
