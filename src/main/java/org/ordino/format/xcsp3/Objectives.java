package org.ordino.format.xcsp3;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.ordino.format.xml.XmlElement;
import org.ordino.io.Spelling;
import org.ordino.problem.Expression;
import org.ordino.problem.Goal;
import org.ordino.problem.Operator;

/** Reads the {@code <objectives>} section. */
public final class Objectives {
  /** By the value of the attribute {@code type}. */
  public static final Map<String, Goal.Aggregate> TYPES =
      Map.of(
          "sum",
          Goal.Aggregate.SUM,
          "product",
          Goal.Aggregate.PRODUCT,
          "minimum",
          Goal.Aggregate.MINIMUM,
          "maximum",
          Goal.Aggregate.MAXIMUM,
          "nValues",
          Goal.Aggregate.N_VALUES);

  private Objectives() {}

  static Goal read(XmlElement section, Declarations declarations) {
    if (section.peekChildren().size() > 1) {
      throw section.unsupported("several objectives are not supported.");
    }
    boolean minimises = section.children("maximize").isEmpty();
    List<XmlElement> entries = section.children(minimises ? "minimize" : "maximize");
    if (entries.isEmpty()) {
      throw section.malformed("<objectives> needs a <minimize> or a <maximize>.");
    }
    // With one objective, every way to combine them means the same.
    section.attribute("combination");
    XmlElement entry = entries.get(0);
    Goal goal = goal(minimises, new Template(entry, declarations).alone());
    entry.checkAllRead();
    section.checkAllRead();
    return goal;
  }

  private static Goal goal(boolean minimises, FilledElement objective) {
    XmlElement element = objective.element();
    String type = element.attribute("type");
    if (type == null || type.equals("expression")) {
      return new Goal(
          minimises, Goal.Aggregate.SUM, List.of(objective.childOrSelf("function").term()));
    }
    if (type.equals("lex")) {
      throw element.unsupported(
          "an objective of type lex, which is several objectives, is not supported.");
    }
    Goal.Aggregate aggregate = TYPES.get(type);
    if (aggregate == null) {
      throw element.malformed(
          "unknown objective type '"
              + type
              + "'. "
              + Spelling.hint(type, List.copyOf(new TreeSet<>(TYPES.keySet()))));
    }
    List<Expression> terms = new ArrayList<>(objective.childOrSelf("list").terms());
    if (terms.isEmpty()) {
      throw element.malformed(element.tag() + " has no terms.");
    }
    if (objective.has("coeffs")) {
      List<Expression> weights = objective.child("coeffs").terms(terms.size(), "<list>");
      for (int i = 0; i < terms.size(); i++) {
        terms.set(i, Expression.call(Operator.MUL, terms.get(i), weights.get(i)));
      }
    }
    return new Goal(minimises, aggregate, terms);
  }
}
