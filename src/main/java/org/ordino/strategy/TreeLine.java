package org.ordino.strategy;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ordino.problem.InputException;
import org.ordino.strategy.features.Feature;
import org.ordino.strategy.syntax.Term;
import org.ordino.strategy.tree.Fork;

/**
 * The text of a decision tree, cut into its pieces.
 *
 * <pre>
 * tree = "if" feature "&lt;=" number "then" "{" line "}" "else" "{" line "}" { ";" part }
 * </pre>
 *
 * @param rest the parts that change every leaf
 */
record TreeLine(Feature feature, double threshold, String then, String otherwise, String rest) {
  private static final Pattern TEST =
      Pattern.compile("\\s*+if\\s++([^\\s<]++)\\s*+<=\\s*+(\\S++)\\s++then\\s*+\\{");
  private static final Pattern ELSE = Pattern.compile("\\s*+else\\s*+\\{");

  static TreeLine cut(String line) {
    Matcher test = TEST.matcher(line);
    if (!test.lookingAt()) {
      throw malformed();
    }
    Feature feature = Feature.named(test.group(1));
    Term threshold = Term.of(test.group(2));
    if (!threshold.isNumber()) {
      throw new InputException("the threshold of " + feature + " must be a number.");
    }
    int thenEnd = closingBrace(line, test.end());
    Matcher otherwise = ELSE.matcher(line).region(thenEnd + 1, line.length());
    if (!otherwise.lookingAt()) {
      throw malformed();
    }
    int end = closingBrace(line, otherwise.end());
    String rest = line.substring(end + 1).strip();
    if (!rest.isEmpty() && !rest.startsWith(";")) {
      throw malformed();
    }
    return new TreeLine(
        feature,
        threshold.number(),
        line.substring(test.end(), thenEnd),
        line.substring(otherwise.end(), end),
        rest);
  }

  private static int closingBrace(String line, int from) {
    int depth = 1;
    boolean quoted = false;
    for (int i = from; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c == '"') {
        quoted = !quoted;
      } else if (c == '{' && !quoted) {
        Fork.checkDepth(++depth);
      } else if (c == '}' && !quoted && --depth == 0) {
        return i;
      }
    }
    throw new InputException(quoted ? "a double quote is not closed." : "a '{' is not closed.");
  }

  private static InputException malformed() {
    return new InputException(
        "a tree is written 'if FEATURE <= NUMBER then {STRATEGY} else {STRATEGY}'.");
  }
}
