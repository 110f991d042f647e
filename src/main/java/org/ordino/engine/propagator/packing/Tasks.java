package org.ordino.engine.propagator.packing;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ordino.engine.store.Domains;

/** The variables of some tasks. They may repeat, and their bounds sum to less than 2^60. */
public final class Tasks {
  final int[] origins;
  final int[] lengths;
  final int[] heights;

  public Tasks(int[] origins, int[] lengths, int[] heights) {
    this.origins = origins;
    this.lengths = lengths;
    this.heights = heights;
  }

  public int count() {
    return origins.length;
  }

  /** Their distinct variables, and one more. */
  public int[] scopeWith(int extra) {
    return Stream.of(origins, lengths, heights, new int[] {extra})
        .flatMapToInt(IntStream::of)
        .distinct()
        .toArray();
  }

  boolean hasFixedShape(int task, Domains domains) {
    return domains.isFixed(lengths[task]) && domains.isFixed(heights[task]);
  }
}
