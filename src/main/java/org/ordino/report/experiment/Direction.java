package org.ordino.report.experiment;

import java.util.Locale;
import org.ordino.problem.Problem;

/** Which way an instance's objective goes, if it has one. */
public enum Direction {
  NONE,
  MINIMISE,
  MAXIMISE;

  static Direction of(Problem problem) {
    return problem.objective().map(goal -> goal.minimises() ? MINIMISE : MAXIMISE).orElse(NONE);
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean prefers(long cost, long other) {
    return this == MAXIMISE ? cost > other : cost < other;
  }

  public long better(long cost, long other) {
    return prefers(cost, other) ? cost : other;
  }
}
