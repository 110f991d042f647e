package org.ordino.learning.space;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ordino.io.Json;
import org.ordino.learning.contract.LearnerState;
import org.ordino.learning.contract.LearningGoal;
import org.ordino.learning.contract.Trainer;
import org.ordino.strategy.Strategy;

/** Runs the {@link InitialRaces}, and then a learner that starts from their outcome. */
public final class WarmStart implements LearnerState {
  /** Makes the learner, once the races are over. */
  @FunctionalInterface
  public interface Sequel {
    LearnerState after(Trainer trainer, LearningGoal goal, InitialRaces races, int population);
  }

  private final InitialRaces races;
  private final Supplier<LearnerState> sequel;
  private @Nullable LearnerState state;

  public WarmStart(Trainer trainer, LearningGoal goal, int population, Sequel sequel) {
    races = new InitialRaces(trainer, goal);
    this.sequel = () -> sequel.after(trainer, goal, races, population);
  }

  @Override
  public void advance(int generation) {
    if (!races.isOver()) {
      races.advance(generation);
      return;
    }
    if (state == null) {
      state = sequel.get();
    }
    state.advance(generation);
  }

  @Override
  public List<Strategy> finalists() {
    return state == null ? races.finalists() : state.finalists();
  }

  @Override
  public String standing() {
    return state == null ? races.standing() : state.standing();
  }

  @Override
  public boolean isFinished() {
    return state != null && state.isFinished();
  }

  @Override
  public Map<String, Json> findings() {
    return state == null ? Map.of() : state.findings();
  }
}
