package org.ordino.evaluation.checkpoint;

import java.util.List;
import java.util.function.LongSupplier;
import org.ordino.evaluation.Evaluator;
import org.ordino.strategy.Strategy;

/**
 * What a long run keeps so that it can go on after a kill. The run must follow from its outcomes
 * and its {@link #recorded} readings alone: it is resumed by making it again, with those replayed.
 */
public interface Checkpoint {
  /** Keeps nothing, and its clock starts now. */
  static Checkpoint none() {
    long start = System.nanoTime();
    return () -> System.nanoTime() - start;
  }

  /** The time that the run has taken, over all its starts. Replaying takes none. */
  long nanosUsed();

  /** An evaluator that answers from the checkpoint while it can, and then adds to it. */
  default Evaluator keeping(Evaluator solver) {
    return solver;
  }

  /** A number that depends on the clock. A replay gets what it was the first time. */
  default long recorded(LongSupplier reading) {
    return reading.getAsLong();
  }

  /** The leaders, best first, are what a release that cannot replay this training starts from. */
  default void generationEnded(int generation, List<Strategy> leaders) {}

  /** What a reader of the results should know about the runs that it supplied. */
  default List<String> remarks() {
    return List.of();
  }

  /** How many it knows to have ended, in this start or an earlier one. */
  default long generations() {
    return 0;
  }

  /** Whether an earlier start got further than this one has yet. */
  default boolean isReplaying() {
    return false;
  }

  /** Later runs are neither replayed nor kept: a longer training would not make them. */
  default void stopKeeping() {}
}
