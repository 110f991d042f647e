package org.ordino.problem;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Turns the value of an index into a position in a list. */
final class ListPositions {
  private ListPositions() {}

  /** Counted from 0; -1 if the index is undefined or points outside the list. */
  static int of(@Nullable BigInteger index, long startIndex, int length) {
    if (index == null) {
      return -1;
    }
    BigInteger position = index.subtract(BigInteger.valueOf(startIndex));
    boolean inside = position.signum() >= 0 && position.compareTo(BigInteger.valueOf(length)) < 0;
    return inside ? position.intValue() : -1;
  }
}
