package org.ordino.format.xcsp3;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ordino.format.text.TextScanner;
import org.ordino.format.xml.XmlElement;
import org.ordino.problem.Condition;
import org.ordino.problem.Domain;
import org.ordino.problem.Expression;
import org.ordino.problem.Tuples;

/**
 * A constraint's element, or a child of it, as the function for its kind sees it: arguments are
 * already in place and errors know their line. Whatever that function does not ask for is refused
 * afterwards, so it need not look for attributes or children that it does not handle.
 */
final class FilledElement {
  private final XmlElement element;
  private final Template template;
  private final boolean hasParameters;
  private final boolean isArgumentList;
  private final List<FilledElement> children = new ArrayList<>();
  private final Map<Object, Object> sharedByKey = new HashMap<>();

  FilledElement(XmlElement element, Template template) {
    this.element = element;
    this.template = template;
    hasParameters = element.peekText().indexOf('%') >= 0;
    isArgumentList = hasParameters && template.listsAllArguments(element.peekText());
    for (XmlElement child : element.peekChildren()) {
      children.add(new FilledElement(child, template));
    }
  }

  /** For the name, the attributes and errors. */
  XmlElement element() {
    return element;
  }

  boolean has(String name) {
    for (FilledElement child : children) {
      if (child.element.name().equals(name)) {
        return true;
      }
    }
    return false;
  }

  List<FilledElement> children(String name) {
    List<FilledElement> found = new ArrayList<>();
    for (FilledElement child : children) {
      if (child.element.name().equals(name)) {
        child.element.markRead();
        found.add(child);
      }
    }
    return found;
  }

  /** The one child of that name. */
  FilledElement child(String name) {
    List<FilledElement> found = children(name);
    if (found.size() != 1) {
      throw element.malformed(
          element.tag() + " needs one <" + name + ">, but has " + found.size() + ".");
    }
    return found.get(0);
  }

  /** The child of that name, or this element in the short form that leaves its tags out. */
  FilledElement childOrSelf(String name) {
    return children.isEmpty() ? this : child(name);
  }

  String text() {
    return hasParameters ? template.fill(element.text()) : element.text();
  }

  boolean opensWith(char first) {
    String text = text();
    int start = TextScanner.leadingSpace(text);
    return start < text.length() && text.charAt(start) == first;
  }

  /** For text of a shape that no method here reads. */
  TextScanner scanner() {
    return template.scanner(text(), element.line());
  }

  /** Variables, integers and expressions, with compact forms spelt out. */
  List<Expression> terms() {
    List<Expression> known = isArgumentList ? template.argumentsAsVariables() : null;
    if (known != null) {
      element.markTextRead();
      return known;
    }
    List<Expression> terms = termScanner(scanner()).terms();
    if (isArgumentList) {
      template.declarations().remember(terms);
    }
    return terms;
  }

  Expression term() {
    TextScanner in = scanner();
    Expression term = termScanner(in).term();
    in.expectEnd();
    return term;
  }

  /** Integers in their written order, with ranges and repeats spelt out. */
  long[] integers() {
    return integers(text());
  }

  /** As {@link #integers()}, for a piece or a rewriting of the text. */
  long[] integers(String text) {
    return termScanner(template.scanner(text, element.line())).integers();
  }

  Domain declaredDomain(Expression.Var variable) {
    return template.declarations().variables().get(variable.index()).domain();
  }

  /** A set of integers, whose ranges may be of any width. */
  Domain values() {
    Domain values = shared(Domain.class, Domain.class);
    return values != null ? values : share(scanner().values(), Domain.class);
  }

  /** Rows of equal length, from {@code (a,b)(c,d)} or {@code m[][]}. */
  List<List<Expression>> matrix() {
    List<List<Expression>> rows = termScanner(scanner()).rows();
    for (List<Expression> row : rows) {
      checkLength(row.size(), rows.get(0).size(), "the first row");
    }
    return rows;
  }

  Condition condition() {
    TextScanner in = scanner();
    Condition condition = termScanner(in).condition();
    in.expectEnd();
    return condition;
  }

  /** Such as {@code (le,3)(eq,x)}. */
  List<Condition> conditions() {
    TextScanner in = scanner();
    List<Condition> conditions = new ArrayList<>();
    while (!in.atEnd()) {
      conditions.add(termScanner(in).condition());
    }
    return conditions;
  }

  /** Terms to be equalled, and ranges to be kept within. */
  List<Condition> amounts() {
    return termScanner(scanner()).amounts();
  }

  /** Terms that must be as many as those of another part, which errors name. */
  List<Expression> terms(int count, String counterpart) {
    List<Expression> terms = terms();
    checkLength(terms.size(), count, counterpart);
    return terms;
  }

  void checkLength(int length, int wanted, String counterpart) {
    if (length != wanted) {
      throw element.malformed(
          element.tag()
              + " has "
              + length
              + " items where "
              + counterpart
              + " has "
              + wanted
              + ". Make them equal.");
    }
  }

  /** The tuples of a table over the given terms. A whole group shares one object. */
  Tuples tuples(List<Expression> terms) {
    boolean overVariables = true;
    for (Expression term : terms) {
      overVariables &= term instanceof Expression.Var;
    }
    Object key = overVariables ? terms.size() : -terms.size();
    Tuples tuples = shared(Tuples.class, key);
    return tuples != null
        ? tuples
        : share(TupleScanner.read(scanner(), terms.size(), overVariables), key);
  }

  /** What an earlier constraint of the group made of this part and kept under the key, if any. */
  <T> @Nullable T shared(Class<T> type, Object key) {
    Object value = sharedByKey.get(key);
    return value == null ? null : type.cast(value);
  }

  /** Keeps a costly reading for the rest of the group, unless it depends on the arguments. */
  <T> T share(T value, Object key) {
    if (!hasParameters) {
      sharedByKey.put(key, value);
    }
    return value;
  }

  private TermScanner termScanner(TextScanner in) {
    return new TermScanner(in, template.declarations());
  }
}
