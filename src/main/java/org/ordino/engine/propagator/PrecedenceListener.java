package org.ordino.engine.propagator;

/** Hears that {@code earlier + gap <= later} must hold below the current node. */
@FunctionalInterface
public interface PrecedenceListener {
  void precedes(int earlier, long gap, int later);
}
