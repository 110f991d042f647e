package org.ordino.evaluation.spark;

import java.time.Duration;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.ordino.evaluation.Evaluator;
import org.ordino.evaluation.Splits;
import org.ordino.learning.Request;
import org.ordino.learning.TrainedModel;
import org.ordino.learning.Training;
import org.ordino.learning.budget.Progress;
import org.ordino.learning.contract.Learner;
import org.ordino.learning.cost.CostMeter;
import org.ordino.learning.learners.LearnerChoice;

/** Trains on a given evaluator, so that one Spark application can serve many trainings. */
final class Trainings {
  private Trainings() {}

  /** The name {@code ortiz-bayliss} stands for that preset. Null leaves a setting as it is. */
  static LearnerChoice choice(String name, int generations, Integer sample, Integer population) {
    String preset = name.equals("ortiz-bayliss") ? name : null;
    return new LearnerChoice(
        preset == null ? name : "ga",
        false,
        null,
        sample,
        true,
        preset,
        null,
        generations,
        population,
        null,
        null);
  }

  static TrainedModel train(
      LearnerChoice choice, Splits splits, Evaluator evaluator, IntConsumer onGeneration) {
    Learner learner = choice.learner();
    CostMeter meter = new CostMeter(evaluator, choice.minimised(), 1, Training.DEFAULT_WORK_LIMIT);
    return Training.run(learner, splits, meter, choice.terms(learner), telling(onGeneration));
  }

  /** As the command does it, so that the driver reads the problems that it must. */
  static TrainedModel forQuality(Splits splits, Evaluator evaluator) {
    Progress silent = telling(generation -> {});
    Request.Settled job =
        new Request(choice("ga", 2, null, 6), 1, null, Duration.ofMillis(5), null, null)
            .settle(splits, evaluator, Optional.empty(), silent);
    return Training.run(job.learner(), splits, job.meter(), job.terms(), silent);
  }

  private static Progress telling(IntConsumer onGeneration) {
    return new Progress() {
      @Override
      public void note(String message) {}

      @Override
      public void generation(int finished, int planned, String standing) {
        onGeneration.accept(finished);
      }
    };
  }
}
