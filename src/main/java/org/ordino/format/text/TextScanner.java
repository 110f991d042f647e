package org.ordino.format.text;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ordino.io.Spelling;
import org.ordino.problem.Domain;

/** A cursor over text that knows its line. Methods skip white space first, unless they say not. */
public final class TextScanner {
  /** What {@link #peek} gives at the end. */
  public static final int END = -1;

  private static final int LONGEST_QUOTE = 30;
  private static final int DIGITS_IN_ANY_INT = 9;

  private final String text;
  private final int firstLine;
  private int position;
  private @Nullable Symbols symbols;

  public TextScanner(String text, int firstLine) {
    this.text = text;
    this.firstLine = firstLine;
  }

  /** From now on, a symbol may stand wherever an integer does. */
  public TextScanner withSymbols(Symbols known) {
    symbols = known.isEmpty() ? null : known;
    return this;
  }

  public boolean takesSymbols() {
    return symbols != null;
  }

  public static int leadingSpace(String text) {
    int length = 0;
    while (length < text.length() && isSpace(text.charAt(length))) {
      length++;
    }
    return length;
  }

  public static int lineBreaks(String text, int end) {
    int count = 0;
    for (int i = 0; i < end; i++) {
      count += text.charAt(i) == '\n' ? 1 : 0;
    }
    return count;
  }

  /** Takes in the no-break space of pasted text and the Ctrl-Z that ends a DOS file. */
  public static boolean isSpace(int c) {
    return c <= ' ' ? c == ' ' || (c >= '\t' && c <= '\r') || c == 0x1A : c == 0xA0;
  }

  public static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isNamePart(int c) {
    return c == '_' || Character.isLetterOrDigit(c);
  }

  public static boolean isName(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!isNamePart(text.charAt(i))) {
        return false;
      }
    }
    return !text.isEmpty() && !isDigit(text.charAt(0));
  }

  public int position() {
    return position;
  }

  public void rewind(int earlierPosition) {
    position = earlierPosition;
  }

  public int peek() {
    while (position < text.length()) {
      char c = text.charAt(position);
      if ((c > ' ' && c < 0xA0) || !isSpace(c)) {
        return c;
      }
      position++;
    }
    return END;
  }

  /** The very next character, even a space. */
  public int peekAdjacent() {
    return position < text.length() ? text.charAt(position) : END;
  }

  public boolean atEnd() {
    return peek() == END;
  }

  public boolean atNumber() {
    int c = peek();
    return isDigit(c) || c == '-' || c == '+';
  }

  public boolean accept(char c) {
    if (peek() != c) {
      return false;
    }
    position++;
    return true;
  }

  public boolean accept(String word) {
    if (peek() == END || position + word.length() > text.length()) {
      return false;
    }
    for (int i = 0; i < word.length(); i++) {
      if (text.charAt(position + i) != word.charAt(i)) {
        return false;
      }
    }
    position += word.length();
    return true;
  }

  public void expect(char c) {
    if (!accept(c)) {
      throw expected("'" + c + "'");
    }
  }

  public void expectEnd() {
    if (!atEnd()) {
      throw expected("nothing more");
    }
  }

  /** Refuses two items of a list that run together, as in {@code 1-2} or {@code 3y}. */
  public void expectSpace() {
    if (position < text.length() && !isSpace(text.charAt(position))) {
      throw expected("a space");
    }
  }

  public long integer() {
    return symbols == null ? digits() : integerOrSymbol(symbols);
  }

  private long integerOrSymbol(Symbols known) {
    if (atNumber() || !isNamePart(peek())) {
      long value = digits();
      known.checkIntegers(value, value, this);
      return value;
    }
    String name = name();
    Long number = known.find(name);
    if (number == null) {
      throw malformed(
          "the symbol '"
              + name
              + "' is in no variable's domain. "
              + Spelling.hint(name, known.all()));
    }
    return number;
  }

  private long digits() {
    int sign = peek();
    int start = position;
    int firstDigit = sign == '-' || sign == '+' ? start + 1 : start;
    int end = firstDigit;
    long value = 0;
    for (; end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9'; end++) {
      value = 10 * value + (text.charAt(end) - '0');
    }
    if (end == firstDigit
        || (end + 1 < text.length() && text.charAt(end) == '.' && text.charAt(end + 1) != '.')) {
      throw notAnInteger();
    }
    position = end;
    if (end - firstDigit > 18) {
      return longInteger(text.substring(start, end));
    }
    return sign == '-' ? -value : value;
  }

  /**
   * Reads a tuple of short natural numbers, such as {@code (0,12)}, into the cells from start to
   * end. One loop serves the bulk of a large file; for any other text it moves past white space
   * only.
   */
  public boolean acceptPlainTuple(char separator, int[] cells, int start, int end) {
    if (symbols != null || peek() != '(') {
      return false;
    }
    int cell = start;
    int value = 0;
    int digits = 0;
    for (int at = position + 1, length = text.length(); at < length; at++) {
      char c = text.charAt(at);
      if (c >= '0' && c <= '9' && digits++ < DIGITS_IN_ANY_INT) {
        value = 10 * value + (c - '0');
        continue;
      }
      if (digits == 0 || c != (cell + 1 == end ? ')' : separator)) {
        return false;
      }
      cells[cell++] = value;
      if (cell == end) {
        position = at + 1;
        return true;
      }
      value = 0;
      digits = 0;
    }
    return false;
  }

  private long longInteger(String digits) {
    try {
      return Long.parseLong(digits);
    } catch (NumberFormatException e) {
      throw unsupported("numbers past 64 bits are not supported.");
    }
  }

  private ReadFault notAnInteger() {
    if (accept("-infinity") || accept("+infinity") || accept("infinity")) {
      return unsupported("infinity is not supported. Give finite bounds.");
    }
    return expected("an integer");
  }

  /** A letter or an underscore, then letters, digits and underscores. */
  public String name() {
    if (isDigit(peek()) || !isNamePart(peek())) {
      throw expected("a name or an integer");
    }
    int start = position;
    while (position < text.length() && isNamePart(text.charAt(position))) {
      position++;
    }
    return text.substring(start, position);
  }

  /** Everything up to the next space that is outside all brackets. */
  public String word() {
    if (atEnd()) {
      throw expected("a word");
    }
    int start = position;
    for (int depth = 0;
        position < text.length() && (depth > 0 || !isSpace(text.charAt(position)));
        position++) {
      switch (text.charAt(position)) {
        case '(', '[', '{' -> depth++;
        case ')', ']', '}' -> depth--;
        default -> {}
      }
    }
    return text.substring(start, position);
  }

  /** At least one character, up to the next space or delimiter. */
  public String wordBefore(String delimiters) {
    if (atEnd() || delimiters.indexOf(peek()) >= 0) {
      throw expected("a name or an integer");
    }
    int start = position;
    while (position < text.length()
        && !isSpace(text.charAt(position))
        && delimiters.indexOf(text.charAt(position)) < 0) {
      position++;
    }
    return text.substring(start, position);
  }

  /** Integers and ranges such as {@code 3 7..9 1}, in any order, up to the end. */
  public Domain values() {
    long[] lows = new long[8];
    long[] highs = new long[8];
    int count = 0;
    for (; !atEnd(); count++) {
      if (count == lows.length) {
        lows = Arrays.copyOf(lows, 2 * count);
        highs = Arrays.copyOf(highs, 2 * count);
      }
      lows[count] = integer();
      highs[count] = rangeEnd(lows[count]);
      if (lows[count] < -Domain.MAX_MAGNITUDE || highs[count] > Domain.MAX_MAGNITUDE) {
        throw unsupported("values past 2^61 are not supported.");
      }
      expectSpace();
    }
    return Domain.union(Arrays.copyOf(lows, count), Arrays.copyOf(highs, count));
  }

  /** After an integer: the end of the range that it begins, or itself if it begins none. */
  public long rangeEnd(long low) {
    int afterLow = position;
    if (!accept("..")) {
      position = afterLow;
      return low;
    }
    long high = digits();
    if (symbols != null && symbols.isSymbol(low)) {
      throw malformed("a range cannot begin with a symbol. List the symbols.");
    }
    if (high < low) {
      throw malformed("the range " + low + ".." + high + " is empty. Put the smaller bound first.");
    }
    return high;
  }

  public ReadFault expected(String what) {
    if (atEnd()) {
      return malformed("expected " + what + ", but the text ends. Was it cut short?");
    }
    int end = position;
    while (end < text.length() && end - position < LONGEST_QUOTE && text.charAt(end) > ' ') {
      end++;
    }
    String found =
        end == position ? "a control character" : "'" + text.substring(position, end) + "'";
    return malformed("expected " + what + ", found " + found + ".");
  }

  public ReadFault malformed(String reason) {
    return ReadFault.malformed(line(), reason);
  }

  public ReadFault unsupported(String reason) {
    return ReadFault.unsupported(line(), reason);
  }

  /** Counted from the start, so only for errors. */
  public int line() {
    return firstLine + lineBreaks(text, position);
  }
}
