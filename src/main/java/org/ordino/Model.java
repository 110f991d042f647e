package org.ordino;

import java.nio.file.Path;
import org.ordino.learning.TrainedModel;
import org.ordino.problem.InputException;
import org.ordino.strategy.Strategy;

/** What a training chose, beside its baseline. Immutable. */
public final class Model {
  private final TrainedModel trained;
  private final String summary;

  Model(TrainedModel trained, String summary) {
    this.trained = trained;
    this.summary = summary;
  }

  /** A few sentences for people on what was chosen, and on how much evidence. */
  public String summary() {
    return summary;
  }

  /**
   * The strategy to solve with. It is the baseline unless something learned was shown to be better.
   */
  public Strategy strategy() {
    return trained.model().strategy();
  }

  /**
   * Its total count on the validation instances or, for quality, its mean cost there in millionths.
   * It is 0 if the budget left no time to validate.
   */
  public long cost() {
    return trained.model().total();
  }

  /**
   * What the model is set beside: default, the strategy that training started from or, for a count,
   * the hand-made strategy that did best on the validation instances.
   */
  public Strategy baseline() {
    return trained.baseline().strategy();
  }

  /** The baseline's cost, measured as {@link #cost} is. */
  public long baselineCost() {
    return trained.baseline().total();
  }

  /**
   * Writes the model file, with the record of its training, in one step.
   *
   * @throws InputException if the file cannot be written
   */
  public void save(Path file) {
    trained.write(file);
  }
}
