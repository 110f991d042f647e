package org.ordino.search;

/** The counts of one solve, which its complete search and its neighbourhoods share. */
final class Counts {
  final long nodeLimit;
  long nodes;
  long failures;
  long variableChanges;

  Counts(long nodeLimit) {
    this.nodeLimit = nodeLimit;
  }
}
