package org.ordino.learning;

import java.util.List;
import java.util.Optional;
import org.ordino.evaluation.Splits;
import org.ordino.io.Json;
import org.ordino.learning.assessment.TrainingTerms;
import org.ordino.learning.contract.Learner;
import org.ordino.learning.cost.CostMeter;
import org.ordino.learning.cost.SolveTime;

/** Writes the settings of a training as the head of its record. */
record RecordHeader(Learner learner, Splits given, CostMeter meter, TrainingTerms terms) {
  /** The sample is not known before the instances are screened. */
  Json after(int generations, Splits used, Optional<Integer> sample) {
    Json method = learner.settings();
    method = terms.orderOnly() ? method.with("orderOnly", true) : method;
    method = method.with("generations", generations);
    method = sample.isPresent() ? method.with("sample", sample.get()) : method;
    method = method.with("objective", meter.objective().toString());
    if (meter.quality().isPresent()) {
      method = method.with("solveTime", SolveTime.text(meter.workLimit()));
    }
    method = method.with("seed", meter.seed()).with("workLimit", meter.workLimit());
    method = terms.keepsLearned() ? method.with("keepLearned", true) : method;
    if (terms.from().isPresent()) {
      method = method.with("from", terms.from().get().toString());
    }
    if (!terms.starts().isEmpty()) {
      List<Json> lines = terms.starts().stream().map(start -> Json.of(start.toString())).toList();
      method = method.with("starts", Json.array(lines));
    }
    return method.with(
        "instances",
        Json.object()
            .with("source", used.origin())
            .with("training", used.training().size())
            .with("validation", used.validation().size())
            .with("tooHard", size(given) - size(used)));
  }

  private static int size(Splits splits) {
    return splits.training().size() + splits.validation().size();
  }
}
