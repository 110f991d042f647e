package org.ordino;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ordino.evaluation.Instance;
import org.ordino.evaluation.Objective;
import org.ordino.evaluation.ThreadEvaluator;
import org.ordino.learning.Training;
import org.ordino.learning.contract.LearnerState;
import org.ordino.learning.contract.LearningGoal;
import org.ordino.learning.contract.Trainer;
import org.ordino.learning.cost.CostMeter;
import org.ordino.learning.learners.cmaes.CmaEs;
import org.ordino.learning.learners.tune.IteratedRacing;
import org.ordino.learning.space.Configuration;
import org.ordino.learning.space.WeightedSum;
import org.ordino.problem.Problem;
import org.ordino.strategy.Strategy;

/** A learner must beat what it starts from, on instances that it never saw. */
class LearnersImproveTest {
  private static final LearningGoal GOAL = new LearningGoal(Objective.NODES, true);
  private static final List<Problem> FRESH = generate(40, 2);

  /** It takes the variable with the fewest constraints, and hardly heeds the domain. */
  private static final Configuration POOR =
      Configuration.PLAIN.withVariables(
          new WeightedSum(new TreeMap<>(Map.of("log-dom", 0.2, "log-ddeg", 0.5)), 0));

  @Test
  void cmaesMendsPoorWeights() {
    assertHalvesTheNodes(new CmaEs(trainer(), Optional.empty(), POOR, 8));
  }

  @Test
  void tuneLeavesAPoorStart() {
    assertHalvesTheNodes(IteratedRacing.tuning(trainer(), GOAL, List.of(POOR), 8));
  }

  private static void assertHalvesTheNodes(LearnerState learner) {
    IntStream.rangeClosed(1, 10).forEach(learner::advance);
    Strategy learned = learner.finalists().get(0);
    long before = freshNodes(POOR.strategy(Objective.NODES));
    long after = freshNodes(learned);
    assertTrue(2 * after < before, "%s nodes against %s, by %s".formatted(after, before, learned));
  }

  private static Trainer trainer() {
    List<Instance> instances =
        generate(24, 1).stream().map(problem -> new Instance("one", () -> problem)).toList();
    return new Trainer(
        new CostMeter(new ThreadEvaluator(1), Objective.NODES, 0, Training.DEFAULT_WORK_LIMIT),
        instances,
        8,
        () -> 0);
  }

  private static List<Problem> generate(int count, long seed) {
    return Ordino.generate(
        "b", Map.of("n", "18", "d", "7", "density", "0.4", "tightness", "0.38"), count, seed);
  }

  private static long freshNodes(Strategy strategy) {
    return FRESH.stream().mapToLong(problem -> Ordino.solve(problem, strategy).nodes()).sum();
  }
}
