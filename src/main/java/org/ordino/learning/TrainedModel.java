package org.ordino.learning;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.ordino.evaluation.LearningCurves;
import org.ordino.io.Json;
import org.ordino.learning.assessment.Evidence;
import org.ordino.learning.assessment.Score;
import org.ordino.learning.assessment.Verdict;
import org.ordino.strategy.modelfile.ModelFile;

/**
 * The strategy that training chose, beside its baseline.
 *
 * @param method all that it takes to repeat the training, given the instances
 * @param curves makes further runs when asked, within the budget; empty if nothing was learned
 */
public record TrainedModel(
    Verdict verdict, Json method, Supplier<Optional<LearningCurves>> curves) {
  public Score model() {
    return verdict.model();
  }

  public Score baseline() {
    return verdict.baseline();
  }

  public boolean isHandMade() {
    return model().strategy().equals(baseline().strategy());
  }

  public void write(Path file) {
    ModelFile.write(file, model().strategy().tree(), trainingRecord());
  }

  public Json trainingRecord() {
    if (verdict.evidence().isEmpty()) {
      return method;
    }
    Evidence evidence = verdict.evidence().get();
    return method
        .with(
            "validation",
            Json.object()
                .with("cost", model().total())
                .with("unsolved", model().unsolved())
                .with("baseline", Headline.name(baseline().strategy()))
                .with("baselineCost", baseline().total())
                .with("baselineUnsolved", baseline().unsolved()))
        .with(
            "evidence",
            Json.object()
                .with("against", Headline.name(evidence.incumbent()))
                .with("instances", evidence.instances())
                .with("alsoLearnedFrom", evidence.learnedFrom())
                .with("ratio", rounded(evidence.ratio()))
                .with("p", rounded(evidence.p() < 1e-6 ? 1e-6 : evidence.p()))
                .with("suffices", evidence.suffices()));
  }

  private static Json rounded(double figure) {
    return Json.of(BigDecimal.valueOf(figure).round(new MathContext(3)).doubleValue());
  }
}
