package org.ordino.learning.learners.ga;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ordino.evaluation.Evaluator;
import org.ordino.evaluation.Instance;
import org.ordino.evaluation.Objective;
import org.ordino.evaluation.Outcome;
import org.ordino.evaluation.SmallInstances;
import org.ordino.evaluation.ThreadEvaluator;
import org.ordino.learning.contract.LearnerState;
import org.ordino.learning.contract.Trainer;
import org.ordino.learning.cost.CostMeter;
import org.ordino.strategy.Strategy;

class EvolutionTest {
  @Test
  void theFirstPopulationHoldsTheHandMadeOrders() {
    List<Strategy> initialPopulation =
        new LogLinearGa(Objective.NODES, 10)
            .initialPopulation(new Random(0)).stream().map(LogWeights::strategy).toList();
    for (String degree : List.of("log-deg", "log-ddeg", "log-wdeg", "log-tdeg")) {
      assertTrue(
          initialPopulation.contains(Strategy.linear(Map.of("log-dom", 1.0, degree, -1.0))),
          degree);
    }
  }

  @Test
  void thePresetReturnsTheLeastSumOfChecksThatItEverSaw() {
    Map<Strategy, Long> sums = new HashMap<>();
    Evaluator spy =
        (runs, onFinished) -> {
          List<Outcome> outcomes = new ThreadEvaluator(1).evaluate(runs);
          for (int i = 0; i < runs.size(); i++) {
            assertTrue(outcomes.get(i).solved());
            long checks = outcomes.get(i).result().checks().orElseThrow();
            sums.merge(runs.get(i).strategy(), checks, Long::sum);
          }
          return outcomes;
        };
    CostMeter meter = new CostMeter(spy, Objective.CHECKS, 5, 1);
    List<Instance> instances = SmallInstances.splits().training().subList(0, 4);
    LearnerState learned = new OrtizBaylissGa(6).start(new Trainer(meter, instances, 4, () -> 0));
    IntStream.rangeClosed(1, 4).forEach(learned::advance);
    assertTrue(sums.size() > 6, "children differ from the founders");
    assertEquals(Collections.min(sums.values()), sums.get(learned.finalists().get(0)));
  }
}
