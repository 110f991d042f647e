package org.ordino.learning.contract;

import java.util.List;
import java.util.Map;
import org.ordino.io.Json;
import org.ordino.strategy.Strategy;

/**
 * One learner's search in progress, on the training instances alone. It does not know how many
 * generations it will get, so a longer run passes through the same states as a shorter one.
 */
public interface LearnerState {
  /** Runs one generation. They are numbered from 1. */
  void advance(int generation);

  /** What validation would choose from now, the likely best first. At least one, once advanced. */
  List<Strategy> finalists();

  /** The best so far, in a few words. */
  String standing();

  /** Whether more generations would change nothing. */
  default boolean isFinished() {
    return false;
  }

  /** More for the training record, by key. */
  default Map<String, Json> findings() {
    return Map.of();
  }
}
