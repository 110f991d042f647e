package org.ordino.learning;

import java.util.List;
import org.ordino.io.Json;
import org.ordino.strategy.Strategy;

/** A way to search for strategies. {@link Training} does everything around that search. */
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

  Course start(Trainer trainer);
}
