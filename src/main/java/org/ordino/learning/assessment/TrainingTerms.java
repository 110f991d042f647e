package org.ordino.learning.assessment;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.ordino.evaluation.Objective;
import org.ordino.learning.budget.Budget;
import org.ordino.strategy.Strategy;

/**
 * What a training is allowed, whatever its learner.
 *
 * @param generations the most that run
 * @param sample how many instances a generation is judged on; if empty, what their cost allows
 * @param keepsLearned whether what was learned is saved even without evidence for it
 * @param orderOnly whether the model must be an order for plain search, which default is not
 * @param from the strategy that the user has already, which stays unless another is shown better
 * @param starts further strategies that the learner may start from, and that compete for the model
 */
public record TrainingTerms(
    int generations,
    Budget budget,
    OptionalInt sample,
    boolean keepsLearned,
    boolean orderOnly,
    Optional<Strategy> from,
    List<Strategy> starts) {
  public static TrainingTerms of(int generations) {
    return new TrainingTerms(
        generations,
        Budget.unlimited(),
        OptionalInt.empty(),
        false,
        false,
        Optional.empty(),
        List.of());
  }

  /** The same terms, with these starts in place of the present ones. */
  public TrainingTerms withStarts(List<Strategy> others) {
    return new TrainingTerms(
        generations, budget, sample, keepsLearned, orderOnly, from, List.copyOf(others));
  }

  public TrainingTerms with(Budget other, Optional<Strategy> start) {
    return new TrainingTerms(generations, other, sample, keepsLearned, orderOnly, start, starts);
  }

  List<Strategy> allStarts() {
    return Stream.concat(from.stream(), starts.stream()).distinct().toList();
  }

  /** What the user could solve with, without this training. Only evidence replaces these. */
  List<Strategy> incumbents(Objective objective) {
    return Stream.concat(
            from.stream(), orderOnly ? Stream.empty() : Stream.of(Strategy.parse("default")))
        .map(objective::counting)
        .distinct()
        .toList();
  }

  /** What is saved when there is no time to compare anything. */
  public Strategy fallback(Objective objective, List<Strategy> baselines) {
    return incumbents(objective).stream().findFirst().orElseGet(() -> baselines.get(0));
  }
}
