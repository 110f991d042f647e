package org.ordino.format.xcsp3;

import java.util.ArrayList;
import java.util.List;
import org.ordino.problem.Cardinality;
import org.ordino.problem.Condition;
import org.ordino.problem.Constraint;
import org.ordino.problem.Count;
import org.ordino.problem.Domain;
import org.ordino.problem.Expression;
import org.ordino.problem.NValues;
import org.ordino.problem.Operator;
import org.ordino.problem.Sum;

/** Reads the constraints that add up or count. */
final class CountingConstraints {
  private CountingConstraints() {}

  static List<Constraint> sum(FilledElement constraint) {
    if (constraint.has("index")) {
      throw constraint.element().unsupported("<sum> over an <index> set is not supported.");
    }
    List<Expression> terms = constraint.child("list").terms();
    Condition condition = constraint.child("condition").condition();
    if (!constraint.has("coeffs")) {
      return List.of(new Sum(terms, condition));
    }
    return List.of(
        weightedSum(terms, constraint.child("coeffs").terms(terms.size(), "<list>"), condition));
  }

  static List<Constraint> count(FilledElement constraint) {
    return List.of(
        new Count(
            constraint.child("list").terms(),
            constraint.child("values").terms(),
            constraint.child("condition").condition()));
  }

  static List<Constraint> nValues(FilledElement constraint) {
    if (constraint.children("list").size() > 1 || constraint.has("set") || constraint.has("mset")) {
      throw constraint
          .element()
          .unsupported("<nValues> over several lists or sets is not supported.");
    }
    Domain except = constraint.has("except") ? constraint.child("except").values() : Domain.EMPTY;
    return List.of(
        new NValues(
            constraint.child("list").terms(), except, constraint.child("condition").condition()));
  }

  static List<Constraint> cardinality(FilledElement constraint) {
    if (constraint.has("matrix")) {
      throw constraint.element().unsupported("<cardinality> over a <matrix> is not supported.");
    }
    FilledElement values = constraint.child("values");
    FilledElement occurs = constraint.child("occurs");
    List<Expression> counted = values.terms();
    List<Condition> amounts = occurs.amounts();
    occurs.checkLength(amounts.size(), counted.size(), "<values>");
    boolean closed = values.element().booleanAttribute("closed", false);
    return List.of(new Cardinality(constraint.child("list").terms(), counted, amounts, closed));
  }

  /** A weight that is not an integer becomes a factor of its term. */
  static Sum weightedSum(List<Expression> terms, List<Expression> weights, Condition condition) {
    List<Expression> products = new ArrayList<>();
    List<Long> coefficients = new ArrayList<>();
    for (int i = 0; i < terms.size(); i++) {
      if (weights.get(i) instanceof Expression.Constant weight) {
        products.add(terms.get(i));
        coefficients.add(weight.value());
      } else {
        products.add(Expression.call(Operator.MUL, terms.get(i), weights.get(i)));
        coefficients.add(1L);
      }
    }
    return new Sum(products, coefficients, condition);
  }
}
