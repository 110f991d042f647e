package org.ordino.learning.assessment;

import java.util.List;
import java.util.Map;
import org.ordino.evaluation.Instance;
import org.ordino.evaluation.Splits;
import org.ordino.io.Json;
import org.ordino.learning.contract.Trainer;
import org.ordino.learning.cost.CostMeter;
import org.ordino.strategy.Strategy;

/** The part of a training that depends on whether it minimises a count or judges quality. */
public interface Assessment {
  /** The instances that take part. */
  Splits splits();

  Trainer trainer();

  /** The share of a budget by which learning must end, so that there is time to choose. */
  double endOfLearning();

  /** The strategies to draw beside the leaders, the best known before learning first. */
  List<Strategy> baselines();

  /** Chooses the model, with as many runs as the budget allows. */
  Verdict choose(List<Strategy> finalists, long workOfLearning);

  /** After the choice, more for the training record, by key. */
  default Map<String, Json> findings() {
    return Map.of();
  }

  /** Limits the runs that measure what each part of the model is worth. */
  default CostMeter meterForWorth() {
    return trainer().meter();
  }

  /** The work of a good hand-made strategy on an instance, or 0 if it is not known. */
  default long usualWork(Instance instance) {
    return 0;
  }

  /** After the choice, some strategies' mean gaps at even steps through the solve time. */
  default Map<Strategy, List<Double>> gapsOverTime() {
    return Map.of();
  }
}
