package org.ordino.learning.assessment;

import org.ordino.strategy.Strategy;

/**
 * A strategy's figure on the validation split.
 *
 * @param unsolved how many runs the work limit stopped; for quality, on how many instances a run
 *     found nothing
 * @param total the objective summed over all runs, stopped ones too; for quality, the mean cost in
 *     millionths
 */
public record Score(Strategy strategy, int unsolved, long total) {
  /** Solving more comes first, then costing less. */
  public boolean beats(Score other) {
    return unsolved != other.unsolved ? unsolved < other.unsolved : total < other.total;
  }
}
