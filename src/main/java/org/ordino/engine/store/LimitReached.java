package org.ordino.engine.store;

/** Ends a run from wherever it is. Thrown at most once a run, so it costs the search nothing. */
public final class LimitReached extends RuntimeException {
  private static final long serialVersionUID = 1;

  public LimitReached() {
    super("a limit was reached", null, false, false);
  }
}
