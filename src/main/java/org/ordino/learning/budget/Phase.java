package org.ordino.learning.budget;

import java.util.Locale;

/** The steps of a training, in order. A budget may cut any of them short. */
public enum Phase {
  SCREENING("screening the instances"),
  BASELINES("racing the hand-made strategies"),
  LEARNING("learning"),
  VALIDATION("choosing the model on validation"),
  WORTH("measuring what each part is worth"),
  REPORT("scoring the leaders for the report");

  final String activity;

  Phase(String activity) {
    this.activity = activity;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
