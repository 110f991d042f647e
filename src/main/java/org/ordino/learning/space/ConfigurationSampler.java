package org.ordino.learning.space;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ordino.learning.contract.LearningGoal;
import org.ordino.strategy.Strategy;
import org.ordino.strategy.space.StrategySpace;
import org.ordino.strategy.syntax.Term;

/**
 * Draws configurations from the {@link StrategySpace}, afresh or near a parent. All that it returns
 * are sound.
 */
public record ConfigurationSampler(LearningGoal goal) {
  private static final StrategySpace SPACE = StrategySpace.GENERAL;
  private static final List<String> PLACES = SPACE.places();
  private static final double WEIGHT_STEP = 0.15;
  private static final double SPACE_STEP = 0.06;
  private static final double LOWEST_SWITCH = 0.4;

  /** Each part is plain half of the time, and otherwise anything that it can be. */
  public Configuration draw(Random random) {
    return sound(
        () -> {
          Configuration drawn = Configuration.PLAIN;
          for (String place : places()) {
            if (place.equals(Strategy.ORDER) || random.nextBoolean()) {
              drawn = drawn.with(place, SPACE.draw(place, random));
            }
          }
          drawn = drawn.withVariables(anyWeights(InitialPopulation.VARIABLE_LAYERS, random));
          return goal.orderOnly()
              ? drawn
              : drawn.withValues(anyWeights(InitialPopulation.VALUE_LAYERS, random));
        });
  }

  private WeightedSum anyWeights(List<WeightedSum> layers, Random random) {
    return random.nextBoolean()
        ? WeightedSum.NONE
        : anyOf(layers, random).reweighted(weight -> 2 * random.nextDouble() - 1);
  }

  private WeightedSum anyOf(List<WeightedSum> layers, Random random) {
    boolean switches = goal.paysForDescriptors() && random.nextInt(3) > 0;
    return layers
        .get(random.nextInt(layers.size()))
        .above(switches ? 1 - (1 - LOWEST_SWITCH) * random.nextDouble() * random.nextDouble() : 0);
  }

  /** One change, and each further one with chance 0.4. */
  public Configuration near(Configuration parent, Random random) {
    return sound(
        () -> {
          Configuration child = parent;
          do {
            child = changed(child, random);
          } while (random.nextDouble() < 0.4);
          return child;
        });
  }

  private Configuration changed(Configuration parent, Random random) {
    int kind = random.nextInt(goal.orderOnly() ? 3 : 8);
    if (kind < 2) {
      return parent.withVariables(
          changed(parent.variables(), Strategy.ORDER, InitialPopulation.VARIABLE_LAYERS, random));
    }
    if (kind == 3) {
      return parent.withValues(
          changed(parent.values(), Configuration.VALUES, InitialPopulation.VALUE_LAYERS, random));
    }
    String place = kind == 2 ? Strategy.ORDER : places().get(random.nextInt(places().size()));
    // Most changes to a term with many numbers are nudges, so a fresh draw keeps a share of its
    // own.
    Term term =
        random.nextInt(3) == 0
            ? SPACE.draw(place, random)
            : SPACE.mutate(place, parent.get(place), random);
    return parent.with(place, term);
  }

  private WeightedSum changed(
      WeightedSum layer, String place, List<WeightedSum> others, Random random) {
    int kind = layer.isNone() ? 0 : random.nextInt(7);
    if (kind < 2) {
      return kind == 0 ? anyOf(others, random) : WeightedSum.NONE;
    }
    if (kind == 6) {
      List<String> descriptors = SPACE.descriptors(place);
      return layer.plus(
          descriptors.get(random.nextInt(descriptors.size())),
          2 * WEIGHT_STEP * random.nextGaussian());
    }
    if (kind < 4 && goal.paysForDescriptors()) {
      return layer.above(
          layer.space() == 0
              ? random.nextDouble()
              : layer.space() + SPACE_STEP * random.nextGaussian());
    }
    return layer.reweighted(
        weight -> random.nextBoolean() ? weight : weight + WEIGHT_STEP * random.nextGaussian());
  }

  private List<String> places() {
    return goal.orderOnly() ? List.of(Strategy.ORDER) : PLACES;
  }

  private Configuration sound(Supplier<Configuration> draw) {
    return Stream.generate(draw)
        .filter(configuration -> configuration.isSound(goal.objective()))
        .findFirst()
        .orElseThrow();
  }
}
