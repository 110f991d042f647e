package org.ordino.evaluation.checkpoint;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.ordino.engine.Network;
import org.ordino.evaluation.Instance;

/**
 * Where the outcomes of format 1 still apply. Version 2 of the counts differs from version 1 on
 * optimisations and on wide domains, and nowhere else.
 */
final class FormatOneCounts {
  private static final int LAST_VERSION_THAT_AGREES = 2;

  private final Map<Instance, Boolean> known = new HashMap<>();

  static boolean mayApply(Header old) {
    return old.format() == 1 && Release.COUNTS <= LAST_VERSION_THAT_AGREES;
  }

  /** Compiles the instance, once. */
  boolean applyTo(Instance instance) {
    return known.computeIfAbsent(
        instance, fresh -> !fresh.optimises().orElse(true) && isNarrow(fresh.network()));
  }

  private static boolean isNarrow(Network network) {
    return IntStream.range(0, network.graph().variableCount())
        .noneMatch(x -> network.indexing(x).isWide());
  }
}
