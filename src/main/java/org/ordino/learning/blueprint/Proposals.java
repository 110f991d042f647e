package org.ordino.learning.blueprint;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ordino.learning.Scope;
import org.ordino.strategy.Strategy;
import org.ordino.strategy.space.StrategySpace;
import org.ordino.strategy.syntax.Term;

/**
 * Draws blueprints from the {@link StrategySpace}, afresh or near a parent. All that it returns are
 * sound.
 */
public record Proposals(Scope scope) {
  private static final StrategySpace SPACE = StrategySpace.GENERAL;
  private static final List<String> PLACES = SPACE.places();
  private static final double WEIGHT_STEP = 0.15;
  private static final double SPACE_STEP = 0.06;
  private static final double LOWEST_SWITCH = 0.4;

  /** Each part is plain half of the time, and otherwise anything that it can be. */
  public Blueprint draw(Random random) {
    return sound(
        () -> {
          Blueprint drawn = Blueprint.PLAIN;
          for (String place : places()) {
            if (place.equals(Strategy.ORDER) || random.nextBoolean()) {
              drawn = drawn.with(place, SPACE.draw(place, random));
            }
          }
          drawn = drawn.withVariables(anyWeights(InitialPopulation.VARIABLE_LAYERS, random));
          return scope.orderOnly()
              ? drawn
              : drawn.withValues(anyWeights(InitialPopulation.VALUE_LAYERS, random));
        });
  }

  private Layer anyWeights(List<Layer> layers, Random random) {
    return random.nextBoolean()
        ? Layer.NONE
        : anyOf(layers, random).reweighted(weight -> 2 * random.nextDouble() - 1);
  }

  private Layer anyOf(List<Layer> layers, Random random) {
    boolean switches = scope.paysForDescriptors() && random.nextInt(3) > 0;
    return layers
        .get(random.nextInt(layers.size()))
        .above(switches ? 1 - (1 - LOWEST_SWITCH) * random.nextDouble() * random.nextDouble() : 0);
  }

  /** One change, and each further one with chance 0.4. */
  public Blueprint near(Blueprint parent, Random random) {
    return sound(
        () -> {
          Blueprint child = parent;
          do {
            child = changed(child, random);
          } while (random.nextDouble() < 0.4);
          return child;
        });
  }

  private Blueprint changed(Blueprint parent, Random random) {
    int kind = random.nextInt(scope.orderOnly() ? 3 : 8);
    if (kind < 2) {
      return parent.withVariables(
          changed(parent.variables(), Strategy.ORDER, InitialPopulation.VARIABLE_LAYERS, random));
    }
    if (kind == 3) {
      return parent.withValues(
          changed(parent.values(), Blueprint.VALUES, InitialPopulation.VALUE_LAYERS, random));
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

  private Layer changed(Layer layer, String place, List<Layer> others, Random random) {
    int kind = layer.isNone() ? 0 : random.nextInt(7);
    if (kind < 2) {
      return kind == 0 ? anyOf(others, random) : Layer.NONE;
    }
    if (kind == 6) {
      List<String> descriptors = SPACE.descriptors(place);
      return layer.plus(
          descriptors.get(random.nextInt(descriptors.size())),
          2 * WEIGHT_STEP * random.nextGaussian());
    }
    if (kind < 4 && scope.paysForDescriptors()) {
      return layer.above(
          layer.space() == 0
              ? random.nextDouble()
              : layer.space() + SPACE_STEP * random.nextGaussian());
    }
    return layer.reweighted(
        weight -> random.nextBoolean() ? weight : weight + WEIGHT_STEP * random.nextGaussian());
  }

  private List<String> places() {
    return scope.orderOnly() ? List.of(Strategy.ORDER) : PLACES;
  }

  private Blueprint sound(Supplier<Blueprint> draw) {
    return Stream.generate(draw)
        .filter(blueprint -> blueprint.isSound(scope.objective()))
        .findFirst()
        .orElseThrow();
  }
}
