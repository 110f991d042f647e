package org.ordino.strategy.syntax;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ordino.problem.InputException;

/**
 * Reads a term. Spaces may stand between any two tokens. A word in double quotes, which it keeps,
 * may hold any other character.
 *
 * <pre>
 * term     = word [ "(" [ argument { "," argument } ] ")" ]
 * argument = [ word "=" ] term
 * </pre>
 */
public final class TermParser {
  private static final int DEEPEST = 100;
  private static final String PUNCTUATION = "(),=;";

  private final String text;
  private int position;

  private TermParser(String text) {
    this.text = text;
  }

  public static Term parse(String text) {
    TermParser parser = new TermParser(text.strip());
    Term term = parser.term(parser.word(), 0);
    parser.skipSpaces();
    if (parser.position < parser.text.length()) {
      throw parser.expected("the end of this part (parts are separated by ';')");
    }
    return term;
  }

  private Term term(String name, int depth) {
    if (!accept('(') || accept(')')) {
      return Term.of(name);
    }
    if (depth == DEEPEST) {
      throw new InputException("brackets are nested more than " + DEEPEST + " deep.");
    }
    List<Term> positional = new ArrayList<>();
    Map<String, Term> named = new LinkedHashMap<>();
    do {
      String word = word();
      if (!accept('=')) {
        positional.add(term(word, depth + 1));
      } else if (named.put(word, term(word(), depth + 1)) != null) {
        throw new InputException("'" + word + "' is given twice in " + name + ".");
      }
    } while (accept(','));
    if (!accept(')')) {
      throw expected("',' or ')'");
    }
    return new Term(name, positional, named);
  }

  private String word() {
    skipSpaces();
    int start = position;
    if (text.startsWith("\"", start)) {
      position = text.indexOf('"', start + 1) + 1;
      if (position == 0) {
        throw new InputException("a double quote is not closed.");
      }
      return text.substring(start, position);
    }
    while (position < text.length() && isInWord(text.charAt(position))) {
      position++;
    }
    if (position == start) {
      throw expected("a name or a number");
    }
    return text.substring(start, position);
  }

  private static boolean isInWord(char c) {
    return PUNCTUATION.indexOf(c) < 0 && !Character.isWhitespace(c);
  }

  private boolean accept(char mark) {
    skipSpaces();
    boolean found = position < text.length() && text.charAt(position) == mark;
    if (found) {
      position++;
    }
    return found;
  }

  private void skipSpaces() {
    while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
      position++;
    }
  }

  private InputException expected(String what) {
    String before = text.substring(Math.max(0, position - 40), position).strip();
    return new InputException(
        "expected " + what + (before.isEmpty() ? "." : " after '" + before + "'."));
  }
}
