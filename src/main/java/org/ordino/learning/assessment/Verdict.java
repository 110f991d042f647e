package org.ordino.learning.assessment;

import java.util.Optional;
import org.ordino.strategy.Strategy;

/**
 * What validation decided.
 *
 * @param baseline the strategy, not learned here, that the model is set beside
 * @param learned the best of the learner's finalists, if it had any
 * @param instances how many the scores are over
 * @param evidence for the model, or for the best challenger if the incumbent stays; empty where the
 *     budget left no time to gather any
 */
public record Verdict(
    Score model,
    Score baseline,
    Optional<Strategy> learned,
    int instances,
    Optional<Evidence> evidence) {

  /** For a training that had no time to validate anything. */
  public static Verdict unvalidated(
      TrainingTerms terms, Strategy incumbent, Optional<Strategy> learned) {
    Strategy model = learned.filter(unused -> terms.keepsLearned()).orElse(incumbent);
    return new Verdict(
        new Score(model, 0, 0), new Score(incumbent, 0, 0), learned, 0, Optional.empty());
  }
}
