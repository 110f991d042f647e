package org.ordino.learning.contract;

import java.util.List;
import org.ordino.io.Json;
import org.ordino.strategy.Strategy;

/** A way to search for strategies. {@code Training} does everything around that search. */
public interface Learner {
  /** Its name and settings, in the order that the training record gives them. */
  Json settings();

  /**
   * The hand-made strategies to set the model beside; the first two screen the instances. Under
   * quality, runs are too dear for that, and the model is set beside default and any start.
   */
  List<Strategy> baselines();

  /** How many generations it runs when neither their number nor a budget is given. */
  int usualGenerations();

  LearnerState start(Trainer trainer);
}
