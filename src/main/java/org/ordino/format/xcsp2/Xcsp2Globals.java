package org.ordino.format.xcsp2;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ordino.format.xml.XmlElement;
import org.ordino.problem.AllDifferent;
import org.ordino.problem.Condition;
import org.ordino.problem.Constraint;
import org.ordino.problem.Cumulative;
import org.ordino.problem.Element;
import org.ordino.problem.Expression;
import org.ordino.problem.Intension;
import org.ordino.problem.Operator;
import org.ordino.problem.Sum;

/** The four global constraints of the XCSP 2.1 competitions (Roussel and Lecoutre, 2009). */
final class Xcsp2Globals {
  private Xcsp2Globals() {}

  static List<Constraint> read(
      String name, Xcsp2Parameters parameters, List<Expression> scope, XmlElement constraint) {
    List<Constraint> constraints =
        switch (name.toLowerCase(Locale.ROOT).replace("_", "")) {
          case "alldifferent" -> List.of(allDifferent(parameters, scope));
          case "weightedsum" -> List.of(weightedSum(parameters));
          case "element" -> List.of(element(parameters));
          case "cumulative" -> cumulative(parameters);
          default ->
              throw constraint.unsupported(
                  "the global constraint "
                      + name
                      + " is not supported in XCSP 2. Only allDifferent, weightedSum, element and"
                      + " cumulative are.");
        };
    parameters.in().expectEnd();
    return constraints;
  }

  private static Constraint allDifferent(Xcsp2Parameters parameters, List<Expression> scope) {
    if (parameters.in().atEnd()) {
      return new AllDifferent(scope);
    }
    return new AllDifferent(
        parameters.in().peek() == '[' ? items(parameters, "var") : parameters.terms());
  }

  /** The Global Constraint Catalog wraps each item of a list in a dictionary of one key. */
  private static List<Expression> items(Xcsp2Parameters parameters, String key) {
    return parameters.list(
        () ->
            parameters.in().peek() == '{'
                ? parameters.required(parameters.dictionary(key), key)
                : parameters.term());
  }

  private static Constraint weightedSum(Xcsp2Parameters parameters) {
    List<Expression> terms = new ArrayList<>();
    List<Long> coefficients = new ArrayList<>();
    for (Map<String, Expression> product : parameters.list(() -> product(parameters))) {
      Expression coefficient = parameters.required(product, "coef");
      Expression term = parameters.required(product, "var");
      if (coefficient instanceof Expression.Constant constant) {
        terms.add(term);
        coefficients.add(constant.value());
      } else {
        terms.add(Expression.call(Operator.MUL, coefficient, term));
        coefficients.add(1L);
      }
    }
    return new Sum(
        terms, coefficients, new Condition.Comparison(parameters.comparison(), parameters.term()));
  }

  private static Map<String, Expression> product(Xcsp2Parameters parameters) {
    return parameters.dictionary("coef", "var");
  }

  private static Constraint element(Xcsp2Parameters parameters) {
    Expression index = parameters.term();
    List<Expression> table = items(parameters, "value");
    return new Element(table, 1, index, new Condition.Comparison(Operator.EQ, parameters.term()));
  }

  /** Any two of a task's origin, duration and end give the third. */
  private static List<Constraint> cumulative(Xcsp2Parameters parameters) {
    List<Constraint> constraints = new ArrayList<>();
    List<Expression> origins = new ArrayList<>();
    List<Expression> durations = new ArrayList<>();
    List<Expression> heights = new ArrayList<>();
    for (Map<String, Expression> task :
        parameters.list(() -> parameters.dictionary("origin", "duration", "end", "height"))) {
      Expression origin = task.get("origin");
      Expression duration = task.get("duration");
      Expression end = task.get("end");
      if (origin == null) {
        duration = parameters.required(task, "duration");
        origin = Expression.call(Operator.SUB, parameters.required(task, "end"), duration);
      } else if (duration == null) {
        end = parameters.required(task, "end");
        duration = Expression.call(Operator.SUB, end, origin);
        constraints.add(new Intension(Expression.call(Operator.LE, origin, end)));
      } else if (end != null) {
        Expression sum = Expression.call(Operator.ADD, origin, duration);
        constraints.add(new Intension(Expression.call(Operator.EQ, sum, end)));
      }
      origins.add(origin);
      durations.add(duration);
      heights.add(parameters.required(task, "height"));
    }
    Condition limit = new Condition.Comparison(Operator.LE, parameters.term());
    constraints.add(new Cumulative(origins, durations, heights, limit));
    return constraints;
  }
}
