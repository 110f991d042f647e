package org.ordino.learning;

/** Ends a batch of runs, and the step that asked for it. Only {@link Timekeeper} catches it. */
final class OutOfTime extends RuntimeException {
  private static final long serialVersionUID = 1;

  OutOfTime() {
    super("the budget is spent", null, false, false);
  }
}
