package org.ordino.format.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;

/** Reads the values of an instantiation, such as {@code 3 0x2 1..4 * *x5}. A star is no value. */
public final class StarredValues {
  private StarredValues() {}

  public static List<OptionalLong> read(TextScanner in) {
    List<OptionalLong> values = new ArrayList<>();
    while (!in.atEnd()) {
      OptionalLong value = in.accept('*') ? OptionalLong.empty() : OptionalLong.of(in.integer());
      if (in.peekAdjacent() == 'x') {
        in.expect('x');
        long times = in.integer();
        if (times < 0) {
          throw in.malformed("a value cannot be repeated " + times + " times.");
        }
        checkRoom(in, values.size(), times);
        values.addAll(Collections.nCopies((int) times, value));
      } else {
        values.add(value);
        long more = value.isEmpty() ? 0 : in.rangeEnd(value.getAsLong()) - value.getAsLong();
        checkRoom(in, values.size(), more);
        for (long i = 1; i <= more; i++) {
          values.add(OptionalLong.of(value.getAsLong() + i));
        }
      }
      in.expectSpace();
    }
    return values;
  }

  /** A negative addition is a difference that overflowed. */
  private static void checkRoom(TextScanner in, int length, long addition) {
    if (addition < 0 || addition > ReadLimits.LIST_LENGTH - length) {
      throw ReadLimits.exceeded(in.line(), ReadLimits.LIST_LENGTH, "items in a list");
    }
  }
}
