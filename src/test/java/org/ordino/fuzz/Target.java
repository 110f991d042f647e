package org.ordino.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.ordino.engine.Network;
import org.ordino.engine.store.LimitReached;
import org.ordino.format.InstanceFiles;
import org.ordino.generator.Recipe;
import org.ordino.generator.Split;
import org.ordino.problem.Problem;
import org.ordino.search.Limits;
import org.ordino.search.Solver;
import org.ordino.strategy.Strategy;
import org.ordino.testing.RandomProblems;

/** A parser, and a brief use of whatever it accepts. */
enum Target {
  STRATEGY,
  MODEL,
  RECIPE,
  CHECKPOINT,
  XCSP2,
  FRB,
  XCSP3;

  private static final long WORK = 300_000;
  private static final Duration TIME = Duration.ofMillis(200);

  /** A valid input. */
  String sample(Random random) {
    return switch (this) {
      case STRATEGY -> Samples.strategyLine(random);
      case MODEL -> Samples.model(random);
      case RECIPE -> Samples.recipe(random);
      case CHECKPOINT -> Checkpoints.sample(random);
      case XCSP2 -> Samples.xcsp2(random);
      case FRB -> Samples.frb(random);
      case XCSP3 -> Samples.xcsp3(random);
    };
  }

  void use(Path file) throws IOException {
    switch (this) {
      case STRATEGY ->
          use(Strategy.parse(new String(Files.readAllBytes(file), StandardCharsets.UTF_8)));
      case MODEL -> use(Strategy.load(file));
      case RECIPE -> use(Recipe.read(file));
      case CHECKPOINT -> Checkpoints.resume(file);
      case XCSP2, FRB, XCSP3 -> search(InstanceFiles.read(file), Strategy.parse("default"));
    }
  }

  private static void use(Strategy strategy) {
    assertEquals(strategy, Strategy.parse(strategy.toString()));
    long seed = strategy.toString().length();
    search(RandomProblems.any(seed), strategy);
    search(Samples.PIGEONS, strategy);
  }

  private static void use(Recipe recipe) {
    for (Split split : List.of(Split.TRAIN, Split.TEST)) {
      int last = recipe.count(split) - 1;
      assertFalse(recipe.instanceName(split, last).contains("/"));
      assertFalse(recipe.instance(split, last).variables().isEmpty());
    }
  }

  /** The solver tests each solution against the constraints as they were read. */
  private static void search(Problem problem, Strategy strategy) {
    Limits limits = Limits.NONE.withWork(WORK).withTimeout(TIME);
    try {
      Network network = Network.compile(problem, limits.stopRequested());
      Solver.solve(network, strategy.on(network).plan(), limits, 0);
    } catch (LimitReached e) {
      // Compiling stopped when it was asked to, as it must on a signal.
    }
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
