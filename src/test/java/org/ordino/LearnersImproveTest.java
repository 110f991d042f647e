package org.ordino;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordino.problem.Problem;
import org.ordino.strategy.Strategy;

/**
 * A learner must beat the opening that it starts from, on instances that it never saw. The family
 * is knapsacks, since on small random tables the opening leaves almost nothing to gain.
 */
class LearnersImproveTest {
  private static final Map<String, String> FAMILY = Map.of("items", "10", "resources", "2");
  private static final List<Problem> TRAINING = Ordino.generate("knapsack", FAMILY, 90, 1);
  private static final List<Problem> FRESH = Ordino.generate("knapsack", FAMILY, 200, 2);
  private static final int OPENING_GENERATIONS = 3;

  private static long nodesAfterOpening;

  @BeforeAll
  static void runTheOpeningThatBothShare() {
    nodesAfterOpening = freshNodes(learn("cmaes", OPENING_GENERATIONS));
  }

  @ParameterizedTest
  @ValueSource(strings = {"cmaes", "tune"})
  void aLearnerSavesOverATenthOfTheNodesThatItsOpeningNeeds(String learner) {
    Strategy learned = learn(learner, OPENING_GENERATIONS + 12);
    long nodes = freshNodes(learned);
    assertTrue(
        nodes < 0.9 * (double) nodesAfterOpening,
        "%s nodes against the opening's %s, by %s".formatted(nodes, nodesAfterOpening, learned));
  }

  private static Strategy learn(String learner, int generations) {
    return Ordino.learning()
        .learner(learner)
        .objective("nodes")
        .population(8)
        .sample(12)
        .generations(generations)
        .keepLearned(true)
        .threads(1)
        .train(TRAINING)
        .strategy();
  }

  private static long freshNodes(Strategy strategy) {
    return FRESH.stream().mapToLong(problem -> Ordino.solve(problem, strategy).nodes()).sum();
  }
}
