package org.ordino.engine;

import org.jspecify.annotations.Nullable;
import org.ordino.engine.propagator.Propagator;

/**
 * Rests a redundant propagator on many variables while it achieves nothing. Each idle call doubles
 * the rest, up to a length at which a call costs about as much for each waking as a small one
 * would.
 */
final class Backoff {
  private static final int FEWEST_VARIABLES = 128;
  private static final int VARIABLES_PER_WAKING = 16;

  private final int longest;
  private int rest;
  private int left;

  private Backoff(int longest) {
    this.longest = longest;
  }

  static @Nullable Backoff of(Propagator propagator) {
    int length = propagator.scope().length;
    return propagator.isRedundant() && length >= FEWEST_VARIABLES
        ? new Backoff(length / VARIABLES_PER_WAKING)
        : null;
  }

  boolean skips() {
    return left-- > 0;
  }

  void ran(boolean fruitful) {
    rest = fruitful ? 0 : Math.min(longest, 2 * rest + 1);
    left = rest;
  }
}
