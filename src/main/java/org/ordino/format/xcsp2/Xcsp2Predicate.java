package org.ordino.format.xcsp2;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ordino.format.text.ReadLimits;
import org.ordino.format.text.TextScanner;
import org.ordino.format.xml.Vocabulary;
import org.ordino.format.xml.XmlElement;
import org.ordino.problem.Constraint;
import org.ordino.problem.Expression;
import org.ordino.problem.Intension;
import org.ordino.problem.Operator;

/** An XCSP 2 {@code <predicate>}. In its body, variable i stands for formal parameter i. */
final class Xcsp2Predicate {
  private final Map<String, Expression> formals = new HashMap<>();
  private final Expression body;
  private int size;

  Xcsp2Predicate(XmlElement predicate) {
    for (XmlElement parameters : predicate.children("parameters")) {
      declare(Xcsp2Text.scanner(parameters));
    }
    TextScanner in = functional(predicate).scanner();
    body = expression(in, 0);
    in.expectEnd();
  }

  private void declare(TextScanner in) {
    while (!in.atEnd()) {
      String type = in.name();
      if (!type.equals("int")) {
        throw in.malformed("unknown parameter type '" + type + "'. Use int.");
      }
      String name = in.name();
      if (formals.put(name, Expression.variable(formals.size())) != null) {
        throw in.malformed("the parameter '" + name + "' is declared twice. Rename one.");
      }
    }
  }

  /** An expression may be given in several notations, which all say the same. */
  private static XmlElement functional(XmlElement predicate) {
    List<XmlElement> expressions = predicate.children("expression");
    if (expressions.size() != 1 || expressions.get(0).peekChildren().isEmpty()) {
      throw predicate.malformed("a <predicate> needs one <expression> that holds a <functional>.");
    }
    List<XmlElement> functional = expressions.get(0).children("functional");
    if (functional.isEmpty()) {
      XmlElement other = expressions.get(0).peekChildren().get(0);
      throw other.unsupported(
          "predicates in " + other.tag() + " notation are not supported. Add a <functional>.");
    }
    if (functional.size() > 1 || !functional.get(0).peekChildren().isEmpty()) {
      throw predicate.malformed("an <expression> takes one <functional>, with only text in it.");
    }
    return functional.get(0);
  }

  private Expression expression(TextScanner in, int depth) {
    size++;
    if (in.atNumber()) {
      return Expression.constant(in.integer());
    }
    String name = in.name();
    if (in.accept('(')) {
      return call(operator(name, in), in, depth + 1);
    }
    Expression formal = formals.get(name);
    if (formal != null) {
      return formal;
    }
    if (name.equals("true") || name.equals("false")) {
      return Expression.constant(name.equals("true") ? 1 : 0);
    }
    throw in.malformed("'" + name + "' is not declared. Add it to the predicate's <parameters>.");
  }

  private static Operator operator(String name, TextScanner in) {
    try {
      return Operator.valueOf(name.toUpperCase(Locale.ROOT));
    } catch (IllegalArgumentException e) {
      throw Vocabulary.refuseOperator(in, name);
    }
  }

  private Expression call(Operator operator, TextScanner in, int depth) {
    if (depth > ReadLimits.EXPRESSION_DEPTH) {
      throw ReadLimits.exceeded(in.line(), ReadLimits.EXPRESSION_DEPTH, "levels in an expression");
    }
    List<Expression> operands = new ArrayList<>();
    do {
      operands.add(expression(in, depth));
    } while (in.accept(','));
    in.expect(')');
    return new Expression.Call(operator, operands);
  }

  /** The count of operators and operands that each use of the predicate copies. */
  int size() {
    return size;
  }

  Constraint on(List<Expression> arguments, XmlElement constraint) {
    if (arguments.size() != formals.size()) {
      throw constraint.malformed(
          "the predicate takes "
              + formals.size()
              + " parameters, but is given "
              + arguments.size()
              + ". List them in <parameters>.");
    }
    return new Intension(substitute(body, arguments));
  }

  private static Expression substitute(Expression expression, List<Expression> arguments) {
    if (expression instanceof Expression.Call call) {
      List<Expression> operands = new ArrayList<>(call.operands().size());
      for (Expression operand : call.operands()) {
        operands.add(substitute(operand, arguments));
      }
      return new Expression.Call(call.operator(), operands);
    }
    return expression instanceof Expression.Var formal ? arguments.get(formal.index()) : expression;
  }
}
