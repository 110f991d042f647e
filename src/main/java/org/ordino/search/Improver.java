package org.ordino.search;

/** A part that looks for better solutions beside the complete search of an optimisation. */
@FunctionalInterface
public interface Improver {
  Improver NONE = complete -> {};

  void attach(CompleteSearch complete);
}
