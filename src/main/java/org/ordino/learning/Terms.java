package org.ordino.learning;

import java.util.List;
import java.util.OptionalInt;
import org.ordino.strategy.Strategy;

/**
 * What a training is allowed, whatever its learner.
 *
 * @param generations the most that run
 * @param sample how many instances a generation is judged on; if empty, what their cost allows
 * @param keepsLearned whether the model is saved even if a hand-made strategy beats it
 * @param starts strategies that the learner may start from, and that compete as baselines
 */
public record Terms(
    int generations,
    Budget budget,
    OptionalInt sample,
    boolean keepsLearned,
    List<Strategy> starts) {
  public static Terms of(int generations) {
    return new Terms(generations, Budget.unlimited(), OptionalInt.empty(), false, List.of());
  }

  /** The same terms, with these starts in place of the present ones. */
  public Terms withStarts(List<Strategy> others) {
    return new Terms(generations, budget, sample, keepsLearned, List.copyOf(others));
  }
}
