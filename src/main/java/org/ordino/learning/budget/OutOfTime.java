package org.ordino.learning.budget;

/** Ends a batch of runs, and the step that asked for it. Only {@link BudgetClock} catches it. */
public final class OutOfTime extends RuntimeException {
  private static final long serialVersionUID = 1;

  OutOfTime() {
    super("the budget is spent", null, false, false);
  }
}
