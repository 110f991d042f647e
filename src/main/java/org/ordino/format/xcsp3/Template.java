package org.ordino.format.xcsp3;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ordino.format.text.ReadFault;
import org.ordino.format.text.TextScanner;
import org.ordino.format.xml.XmlElement;
import org.ordino.problem.Constraint;
import org.ordino.problem.Expression;
import org.ordino.problem.InputException;
import org.ordino.problem.UnsupportedException;

/**
 * A constraint's element, read alone or once for each line of arguments. Arguments are put in as
 * text, so a parameter may stand for anything: a variable, an expression, a range or an operator.
 */
final class Template {
  /** Filled-in text is dropped once read, so it counts for less than the terms that it gives. */
  private static final int CHARACTERS_PER_TERM = 16;

  private final XmlElement element;
  private final Declarations declarations;
  private final FilledElement root;
  private int parameterCount;
  private boolean takesRest;
  private List<String> arguments = List.of();

  Template(XmlElement element, Declarations declarations) {
    this.element = element;
    this.declarations = declarations;
    declarations.aliases().resolveIn(element);
    findParameters(element);
    root = new FilledElement(element, this);
  }

  Declarations declarations() {
    return declarations;
  }

  /** A scanner that knows the symbols, if this kind of constraint takes them. */
  TextScanner scanner(String text, int line) {
    TextScanner in = new TextScanner(text, line);
    return SymbolRules.takesSymbols(element.name()) ? in.withSymbols(declarations.symbols()) : in;
  }

  /** One more than the highest parameter {@code %i}. */
  int parameterCount() {
    return parameterCount;
  }

  void readAlone(List<Constraint> constraints) {
    read(alone(), constraints);
  }

  /** The element, which is in no group or slide and so gets no arguments. */
  FilledElement alone() {
    if (parameterCount > 0 || takesRest) {
      throw element.malformed(
          element.tag() + " has a parameter (%), but is not in a <group> or a <slide>.");
    }
    return root;
  }

  void readWith(List<String> arguments, int line, List<Constraint> constraints) {
    if (takesRest ? arguments.size() < parameterCount : arguments.size() != parameterCount) {
      throw ReadFault.malformed(
          line,
          "the "
              + element.tag()
              + " of line "
              + element.line()
              + " takes "
              + (takesRest ? "at least " : "")
              + parameterCount
              + " arguments, but is given "
              + arguments.size()
              + ".");
    }
    this.arguments = arguments;
    declarations.expansion().spend(arguments.size() / CHARACTERS_PER_TERM);
    try {
      read(root, constraints);
    } catch (ReadFault fault) {
      throw fault.withArgumentsOf(line);
    }
  }

  private void read(FilledElement constraint, List<Constraint> constraints) {
    try {
      constraints.addAll(ReaderByKind.read(constraint));
    } catch (InputException | UnsupportedException e) {
      throw ReadFault.at(element.line(), e);
    }
    element.checkAllRead();
  }

  private void findParameters(XmlElement part) {
    String text = part.peekText();
    for (int at = text.indexOf('%'); at >= 0; at = text.indexOf('%', at + 1)) {
      int end = endOfDigits(text, at + 1);
      if (text.startsWith("...", at + 1)) {
        takesRest = true;
      } else if (end > at + 1 && end < at + 10) {
        parameterCount = Math.max(parameterCount, Integer.parseInt(text, at + 1, end, 10) + 1);
      } else {
        throw part.malformed(
            "a % must begin a parameter, such as %0 or %... For a remainder, use mod(x,y).");
      }
    }
    for (XmlElement child : part.peekChildren()) {
      findParameters(child);
    }
  }

  /** Whether the text is just the parameters in their order, as in {@code %0 %1}. */
  boolean listsAllArguments(String text) {
    TextScanner in = new TextScanner(text, element.line());
    for (int i = 0; i < parameterCount; i++) {
      if (in.atEnd() || !in.word().equals("%" + i)) {
        return false;
      }
    }
    return (!takesRest || in.accept("%...")) && in.atEnd();
  }

  /** The current arguments, if all are variables met before. Most of a large group's are. */
  @Nullable List<Expression> argumentsAsVariables() {
    List<Expression> variables = new ArrayList<>(arguments.size());
    for (int i = 0; i < arguments.size(); i++) {
      Expression variable = declarations.recall(arguments.get(i));
      if (variable == null) {
        return null;
      }
      variables.add(variable);
    }
    declarations.expansion().spend(variables.size());
    return variables;
  }

  /** The text with the current arguments. {@code %...} stands for those that have no number. */
  String fill(String text) {
    StringBuilder filled = new StringBuilder();
    int depth = 0;
    int at = 0;
    int charged = 0;
    while (at < text.length()) {
      char c = text.charAt(at++);
      if (c != '%') {
        depth += c == '(' || c == '{' ? 1 : c == ')' || c == '}' ? -1 : 0;
        filled.append(c);
      } else if (text.charAt(at) == '.') {
        filled.append(
            String.join(
                depth > 0 ? "," : " ", arguments.subList(parameterCount, arguments.size())));
        at += "...".length();
        if (depth > 0 && arguments.size() == parameterCount) {
          at = dropComma(filled, text, at);
        }
      } else {
        int end = endOfDigits(text, at);
        filled.append(arguments.get(Integer.parseInt(text, at, end, 10)));
        at = end;
      }
      if (filled.length() - charged >= CHARACTERS_PER_TERM) {
        declarations.expansion().spend((filled.length() - charged) / CHARACTERS_PER_TERM);
        charged = filled.length();
      }
    }
    return filled.toString();
  }

  /** Takes away a comma beside a {@code %...} that stands for nothing, and says where to go on. */
  private static int dropComma(StringBuilder filled, String text, int at) {
    int last = filled.length() - 1;
    while (TextScanner.isSpace(filled.charAt(last))) {
      last--;
    }
    if (filled.charAt(last) == ',') {
      filled.deleteCharAt(last);
      return at;
    }
    int next = at + TextScanner.leadingSpace(text.substring(at));
    return text.startsWith(",", next) ? next + 1 : at;
  }

  private static int endOfDigits(String text, int start) {
    int end = start;
    while (end < text.length() && TextScanner.isDigit(text.charAt(end))) {
      end++;
    }
    return end;
  }
}
