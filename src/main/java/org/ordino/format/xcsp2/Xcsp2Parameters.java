package org.ordino.format.xcsp2;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.ordino.format.text.TextScanner;
import org.ordino.problem.Expression;
import org.ordino.problem.Operator;

/** Scans an XCSP 2 constraint's scope or effective parameters: terms, lists and dictionaries. */
final class Xcsp2Parameters {
  private static final String DELIMITERS = "[]{}/";

  private final TextScanner in;
  private final Map<String, Expression> variables;

  Xcsp2Parameters(TextScanner in, Map<String, Expression> variables) {
    this.in = in;
    this.variables = variables;
  }

  TextScanner in() {
    return in;
  }

  /** Variables and integers up to the end. Here a name may hold brackets, as x[0] does. */
  List<Expression> terms() {
    List<Expression> terms = new ArrayList<>();
    while (!in.atEnd()) {
      terms.add(resolve(in.wordBefore("")));
    }
    return terms;
  }

  Expression term() {
    return resolve(in.wordBefore(DELIMITERS));
  }

  private Expression resolve(String word) {
    Expression variable = variables.get(word);
    if (variable != null) {
      return variable;
    }
    if (word.equals("true") || word.equals("false")) {
      return Expression.constant(word.equals("true") ? 1 : 0);
    }
    if (!TextScanner.isDigit(word.charAt(word.length() > 1 && isSign(word.charAt(0)) ? 1 : 0))) {
      throw in.malformed("the variable '" + word + "' is not declared. Declare it in <variables>.");
    }
    in.rewind(in.position() - word.length());
    int end = in.position() + word.length();
    long value = in.integer();
    if (in.position() != end) {
      throw in.expected("a space");
    }
    return Expression.constant(value);
  }

  private static boolean isSign(char c) {
    return c == '-' || c == '+';
  }

  /** Such as {@code [ a b ]}. */
  <T> List<T> list(Supplier<T> item) {
    in.expect('[');
    List<T> items = new ArrayList<>();
    while (!in.accept(']')) {
      items.add(item.get());
    }
    return items;
  }

  /**
   * Such as <code>{2 X}</code>, in the order of the keys given, or <code>{/var X /coef 2}</code>. A
   * key that is left out or nil is absent from the result.
   */
  Map<String, Expression> dictionary(String... keys) {
    in.expect('{');
    Map<String, Expression> entries = new HashMap<>();
    boolean keyed = in.peek() == '/';
    for (int i = 0; keyed ? in.accept('/') : i < keys.length; i++) {
      String key = keyed ? in.name().toLowerCase(Locale.ROOT) : keys[i];
      if (!List.of(keys).contains(key) || entries.containsKey(key)) {
        throw in.malformed(
            "the key '" + key + "' is unknown or repeated. Use " + String.join(", ", keys) + ".");
      }
      if (!in.accept("<nil>")) {
        entries.put(key, term());
      }
    }
    in.expect('}');
    return entries;
  }

  Expression required(Map<String, Expression> dictionary, String key) {
    Expression value = dictionary.get(key);
    if (value == null) {
      throw in.malformed("the " + key + " is missing. Give a variable or an integer.");
    }
    return value;
  }

  /** Such as {@code <le/>}, or the bare word. */
  Operator comparison() {
    for (Operator operator :
        List.of(Operator.EQ, Operator.NE, Operator.GE, Operator.GT, Operator.LE, Operator.LT)) {
      if (in.accept("<" + operator.symbol() + ">") || in.accept(operator.symbol())) {
        return operator;
      }
    }
    throw in.expected("one of <eq/>, <ne/>, <ge/>, <gt/>, <le/> and <lt/>");
  }
}
