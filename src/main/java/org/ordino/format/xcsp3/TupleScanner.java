package org.ordino.format.xcsp3;

import java.util.Arrays;
import org.ordino.format.text.TextScanner;
import org.ordino.problem.Tuples;

/** Reads tuples such as {@code (0,1)(2,*)} straight into one array. */
final class TupleScanner {
  private TupleScanner() {}

  /**
   * Reads tuples up to the end.
   *
   * @param overVariables whether the terms are all variables, so that a tuple with a value past 32
   *     bits can never match and may be left out
   */
  static Tuples read(TextScanner in, int arity, boolean overVariables) {
    int[] cells = new int[Math.max(64, arity)];
    int length = 0;
    for (int number = 1; !in.atEnd(); number++) {
      if (length + arity > cells.length) {
        cells = Arrays.copyOf(cells, 2 * cells.length);
      }
      if (in.acceptPlainTuple(',', cells, length, length + arity)
          || readTuple(in, number, arity, cells, length)) {
        length += arity;
      } else if (!overVariables) {
        throw in.unsupported("values past 32 bits in a table over expressions are not supported.");
      }
    }
    return Tuples.of(arity, Arrays.copyOf(cells, length));
  }

  /** Returns whether every value fits in 32 bits. */
  private static boolean readTuple(TextScanner in, int number, int arity, int[] cells, int start) {
    if (!in.accept('(')) {
      throw in.expected("a tuple such as (0,1)");
    }
    boolean fits = true;
    int count = 0;
    do {
      int cell = Tuples.STAR;
      int first = in.peek();
      if (first == '*') {
        in.expect('*');
      } else if (first == '{') {
        throw in.unsupported("compressed tuples, with sets in them, are not supported.");
      } else {
        long value = in.integer();
        cell = (int) value;
        fits &= cell == value && cell != Tuples.STAR;
      }
      if (count < arity) {
        cells[start + count] = cell;
      }
      count++;
    } while (in.accept(','));
    if (!in.accept(')')) {
      throw in.accept("..")
          ? in.unsupported("hybrid tuples, with ranges in them, are not supported.")
          : in.expected("',' or ')' in a tuple");
    }
    if (count != arity) {
      throw in.malformed(
          "tuple "
              + number
              + " has length "
              + count
              + ", but the list has length "
              + arity
              + ". Give one value for each variable.");
    }
    return fits;
  }
}
