package org.ordino.engine.compile;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ordino.problem.AllEqual;
import org.ordino.problem.Condition;
import org.ordino.problem.Constraint;
import org.ordino.problem.Expression;
import org.ordino.problem.Intension;
import org.ordino.problem.Operator;
import org.ordino.problem.Sum;

/**
 * The declared variables that constraints state to be equal. In sums and predicates one of each
 * class stands for all, so that terms cancel and contradictions show. The equalities themselves
 * stay, and fix the others.
 */
final class Equalities {
  private final Map<Integer, Integer> parents = new HashMap<>();

  /** Returns whether the constraint is such an equality. */
  boolean takeIn(Constraint constraint, Variables variables) {
    List<Expression> terms = equated(constraint);
    if (terms.size() < 2 || !terms.stream().allMatch(term -> term instanceof Expression.Var)) {
      return false;
    }
    int[] scope = Expression.variablesOf(terms);
    for (int x : scope) {
      int kept = Math.min(representative(scope[0]), representative(x));
      int merged = Math.max(representative(scope[0]), representative(x));
      if (kept != merged) {
        parents.put(merged, kept);
        variables.restrict(kept, variables.domain(merged));
      }
    }
    return true;
  }

  private static List<Expression> equated(Constraint constraint) {
    if (constraint instanceof Intension intension
        && intension.predicate() instanceof Expression.Call call
        && call.operator() == Operator.EQ) {
      return call.operands();
    }
    if (constraint instanceof Sum sum
        && sum.terms().size() == 2
        && sum.coefficients().get(0) != 0
        && sum.coefficients().get(0) != Long.MIN_VALUE
        && sum.coefficients().get(0) == -sum.coefficients().get(1)
        && sum.condition() instanceof Condition.Comparison comparison
        && comparison.operator() == Operator.EQ
        && comparison.operand() instanceof Expression.Constant constant
        && constant.value() == 0) {
      return sum.terms();
    }
    return constraint instanceof AllEqual all && all.except().isEmpty() ? all.terms() : List.of();
  }

  int representative(int x) {
    if (parents.isEmpty()) {
      return x;
    }
    int root = x;
    while (parents.containsKey(root)) {
      root = parents.getOrDefault(root, root);
    }
    for (int member = x; member != root; ) {
      member = Objects.requireNonNull(parents.put(member, root));
    }
    return root;
  }

  Expression unified(Expression expression) {
    if (expression instanceof Expression.Var variable) {
      return Expression.variable(representative(variable.index()));
    }
    return expression instanceof Expression.Call call && !parents.isEmpty()
        ? new Expression.Call(call.operator(), call.operands().stream().map(this::unified).toList())
        : expression;
  }
}
