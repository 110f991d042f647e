package org.ordino.engine.compile;

/**
 * Tasks that run one at a time, each of a positive length.
 *
 * @param posting the place of the propagator that keeps just these apart by pairs, or -1
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Machine(int constraint, int[] origins, int[] lengths, int posting) {
  long pairCount() {
    return origins.length * (origins.length - 1L) / 2;
  }
}
