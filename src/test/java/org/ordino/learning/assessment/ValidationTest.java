package org.ordino.learning.assessment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ordino.evaluation.Instance;
import org.ordino.evaluation.Objective;
import org.ordino.evaluation.SmallInstances;
import org.ordino.evaluation.Splits;
import org.ordino.evaluation.ThreadEvaluator;
import org.ordino.io.Json;
import org.ordino.learning.Silence;
import org.ordino.learning.Training;
import org.ordino.learning.contract.Learner;
import org.ordino.learning.contract.LearnerState;
import org.ordino.learning.contract.Trainer;
import org.ordino.learning.cost.CostMeter;
import org.ordino.problem.Problem;
import org.ordino.strategy.Strategy;

class ValidationTest {
  private final CostMeter meter =
      new CostMeter(new ThreadEvaluator(1), Objective.NODES, 0, Training.DEFAULT_WORK_LIMIT);
  private final Splits splits = SmallInstances.splits();

  @Test
  void droppingLosersEarlyFindsTheBestOfFullRuns() {
    List<Strategy> orders =
        Stream.of("lex", "dom", "max-tightness", "dom/tdeg", "dom/wdeg", "max-density")
            .map(Strategy::parse)
            .toList();
    long least = Arrays.stream(meter.exactTotals(orders, splits.validation())).min().orElseThrow();
    Score best = new Validation(meter, splits.validation()).best(orders);
    assertEquals(least, best.total());
    assertEquals(0, best.unsolved());
  }

  @Test
  void aFewValidationInstancesDoNotChooseTheBaselineAlone() {
    List<Strategy> orders = Stream.of("dom", "dom/tdeg").map(Strategy::parse).toList();
    Instance misleading =
        splits.validation().stream()
            .filter(
                one ->
                    new Validation(meter, List.of(one))
                        .best(orders)
                        .strategy()
                        .equals(orders.get(0)))
            .findFirst()
            .orElseThrow();
    assertEquals(
        orders.get(1),
        new Validation(meter, List.of(misleading)).baseline(orders, splits.training()).strategy());
  }

  @Test
  void aModelThatLosesOnValidationGivesWayToTheBaseline() {
    Strategy poor = Strategy.linear(Map.of("log-dom", -1.0));
    Learner learner =
        new Learner() {
          @Override
          public Json settings() {
            return Json.object();
          }

          @Override
          public List<Strategy> baselines() {
            return List.of(Strategy.parse("dom/wdeg"));
          }

          @Override
          public int usualGenerations() {
            return 1;
          }

          @Override
          public LearnerState start(Trainer trainer) {
            assertEquals(Set.copyOf(splits.training()), Set.copyOf(trainer.instances()));
            return new LearnerState() {
              @Override
              public void advance(int generation) {}

              @Override
              public List<Strategy> finalists() {
                return List.of(poor);
              }

              @Override
              public String standing() {
                return "";
              }
            };
          }
        };
    assertTrue(
        Training.run(learner, splits, meter, TrainingTerms.of(1), new Silence()).isHandMade());
  }

  @Test
  void samplesOfALargeSplitAreFreshUntilItRunsOut() {
    List<Instance> many =
        IntStream.range(0, 200)
            .mapToObj(i -> new Instance("i" + i, () -> new Problem(List.of(), List.of())))
            .toList();
    Trainer trainer = new Trainer(meter, many, 64, () -> 0);
    assertEquals(trainer.sample(2), trainer.sample(2));
    assertEquals(
        3 * 64, Stream.of(1, 2, 3).flatMap(g -> trainer.sample(g).stream()).distinct().count());
  }
}
