package org.ordino.heuristic.structure;

import java.util.ArrayList;
import java.util.List;
import org.ordino.problem.Condition;
import org.ordino.problem.Constraint;
import org.ordino.problem.Expression;
import org.ordino.problem.Intension;
import org.ordino.problem.Operator;
import org.ordino.problem.Ordered;
import org.ordino.problem.Problem;
import org.ordino.problem.Sum;

/**
 * A linear constraint in one form: the sum of each coefficient times its variable is at most a
 * bound.
 */
@SuppressWarnings("ArrayRecordComponent") // Read at every node, and never compared.
record Inequality(int[] variables, double[] coefficients, double bound) {
  /** Those that a problem states, in order. An equation gives two, and other constraints none. */
  static List<Inequality> of(Problem problem) {
    List<Inequality> found = new ArrayList<>();
    for (Constraint constraint : problem.constraints()) {
      if (constraint instanceof Sum sum
          && sum.condition() instanceof Condition.Comparison comparison) {
        LinearSum form = new LinearSum();
        for (int i = 0; i < sum.terms().size(); i++) {
          form.add((double) sum.coefficients().get(i), sum.terms().get(i));
        }
        compare(form.add(-1, comparison.operand()), comparison.operator(), found);
      } else if (constraint instanceof Ordered ordered) {
        for (int i = 0; i < ordered.lengths().size(); i++) {
          LinearSum form = new LinearSum().add(1, ordered.terms().get(i));
          form.add(1, ordered.lengths().get(i)).add(-1, ordered.terms().get(i + 1));
          compare(form, ordered.operator(), found);
        }
      } else if (constraint instanceof Intension intension) {
        found.addAll(of(intension.predicate()));
      }
    }
    return found;
  }

  static List<Inequality> of(Expression predicate) {
    List<Inequality> found = new ArrayList<>();
    if (predicate instanceof Expression.Call call && call.operands().size() == 2) {
      LinearSum form = new LinearSum().add(1, call.operands().get(0));
      compare(form.add(-1, call.operands().get(1)), call.operator(), found);
    }
    return found;
  }

  /** For {@code form OP 0}. */
  private static void compare(LinearSum form, Operator operator, List<Inequality> found) {
    if (!form.isLinear()) {
      return;
    }
    if (operator == Operator.LE || operator == Operator.LT || operator == Operator.EQ) {
      found.add(form.atMost(1, operator == Operator.LT ? -1 : 0));
    }
    if (operator == Operator.GE || operator == Operator.GT || operator == Operator.EQ) {
      found.add(form.atMost(-1, operator == Operator.GT ? -1 : 0));
    }
  }

  int length() {
    return variables.length;
  }

  /** Whether it says that one variable plus a constant is at most another. */
  boolean isDifference() {
    return length() == 2 && coefficients[0] * coefficients[1] == -1 && Math.abs(bound) < 1e15;
  }

  /** In a difference, the variable that comes first. */
  int earlier() {
    return variables[coefficients[0] > 0 ? 0 : 1];
  }

  int later() {
    return variables[coefficients[0] > 0 ? 1 : 0];
  }

  /** In a difference, the least distance from the earlier to the later. */
  long gap() {
    return (long) -bound;
  }
}
