package org.ordino.format.frb;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ordino.format.text.ReadLimits;
import org.ordino.format.text.TextScanner;
import org.ordino.problem.Domain;
import org.ordino.problem.Expression;
import org.ordino.problem.Problem;
import org.ordino.problem.Table;
import org.ordino.problem.Tuples;
import org.ordino.problem.Variable;
import org.ordino.problem.VariableArray;

/**
 * Reads Xu's format: lines such as {@code 3 7: (0 1) (4 2)}, two variables and their forbidden
 * pairs. With no header, the largest variable and the largest value give the problem's size.
 */
public final class FrbReader {
  private final List<Table> tables = new ArrayList<>();
  private int[] cells = new int[256];
  private int largestVariable;
  private int largestValue;

  private FrbReader() {}

  public static boolean recognises(String text) {
    int start = TextScanner.leadingSpace(text);
    int colon = text.indexOf(':', start);
    int numbers = 0;
    for (int i = start; i < colon; i++) {
      char c = text.charAt(i);
      if (c == '\n' || !(TextScanner.isDigit(c) || TextScanner.isSpace(c))) {
        return false;
      }
      numbers += TextScanner.isDigit(c) && !TextScanner.isDigit(text.charAt(i + 1)) ? 1 : 0;
    }
    return numbers == 2;
  }

  public static Problem read(String text) {
    FrbReader reader = new FrbReader();
    TextScanner in = new TextScanner(text, 1);
    while (!in.atEnd()) {
      reader.constraint(in);
    }
    if (!text.endsWith("\n") && reader.lastLineIsShort()) {
      throw in.malformed(
          "the last line has fewer pairs than every other, and no line break. Was the file cut short? If not, end the line.");
    }
    return reader.problem();
  }

  private void constraint(TextScanner in) {
    int x = number(in, ReadLimits.VARIABLES, "variables");
    int y = number(in, ReadLimits.VARIABLES, "variables");
    largestVariable = Math.max(largestVariable, Math.max(x, y));
    in.expect(':');
    int length = 0;
    while (in.peek() == '(') {
      if (length == cells.length) {
        cells = Arrays.copyOf(cells, 2 * length);
      }
      if (!in.acceptPlainTuple(' ', cells, length, length + 2)) {
        in.expect('(');
        cells[length] = number(in, Integer.MAX_VALUE, "values");
        cells[length + 1] = number(in, Integer.MAX_VALUE, "values");
        in.expect(')');
      }
      largestValue = Math.max(largestValue, Math.max(cells[length], cells[length + 1]));
      length += 2;
    }
    tables.add(new Table(Expression.variables(x, y), sortedPairs(length), false));
  }

  /** The files list pairs at random; sorting them as longs spares the general, boxed sort. */
  private Tuples sortedPairs(int length) {
    long[] pairs = new long[length / 2];
    for (int p = 0; p < pairs.length; p++) {
      pairs[p] = (long) cells[2 * p] << Integer.SIZE | cells[2 * p + 1];
    }
    Arrays.sort(pairs);
    int[] sorted = new int[length];
    for (int p = 0; p < pairs.length; p++) {
      sorted[2 * p] = (int) (pairs[p] >> Integer.SIZE);
      sorted[2 * p + 1] = (int) pairs[p];
    }
    return Tuples.of(2, sorted);
  }

  private static int number(TextScanner in, int limit, String what) {
    if (!TextScanner.isDigit(in.peek())) {
      throw in.expected("a number from 0 up, in a line like 3 7: (0 1) (4 2)");
    }
    long number = in.integer();
    if (number >= limit) {
      throw ReadLimits.exceeded(in.line(), limit, what);
    }
    return (int) number;
  }

  /** Model RB forbids equally many pairs on each line, which shows a cut between two pairs. */
  private boolean lastLineIsShort() {
    int last = tables.size() - 1;
    int usual = tables.get(0).tuples().count();
    for (Table table : tables.subList(0, last)) {
      if (table.tuples().count() != usual) {
        return false;
      }
    }
    return last >= 3 && tables.get(last).tuples().count() < usual;
  }

  private Problem problem() {
    Domain domain = Domain.range(0, largestValue);
    List<Variable> variables = new ArrayList<>();
    for (int x = 0; x <= largestVariable; x++) {
      variables.add(new Variable("x[" + x + "]", domain));
    }
    return new Problem(variables, List.copyOf(tables))
        .withArrays(List.of(VariableArray.full("x", List.of(variables.size()), 0)));
  }
}
