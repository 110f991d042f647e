package org.ordino.engine.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ordino.engine.propagator.arithmetic.ForwardCheck;
import org.ordino.engine.propagator.arithmetic.Shaving;
import org.ordino.problem.Condition;
import org.ordino.problem.Constraint;
import org.ordino.problem.Expression;
import org.ordino.problem.Intension;
import org.ordino.problem.Operator;
import org.ordino.problem.Sum;

/** What stands for a constraint whose numbers may not fit in a long. */
final class ExactFallback {
  private static final int WORK_PER_OPERAND = 60;

  /** One scratch assignment per thread serves every such constraint of every network. */
  private static final ThreadLocal<long[]> SCRATCH = ThreadLocal.withInitial(() -> new long[0]);

  private ExactFallback() {}

  static void compile(Constraint constraint, int[] scope, NetworkBuilder builder) {
    int length = Arrays.stream(scope).max().orElse(0) + 1;
    int work = WORK_PER_OPERAND * (4 + constraint.operands().size());
    Predicate<long[]> holds =
        values -> {
          if (SCRATCH.get().length < length) {
            SCRATCH.set(new long[length]);
          }
          long[] assignment = SCRATCH.get();
          for (int i = 0; i < scope.length; i++) {
            assignment[scope[i]] = values[i];
          }
          return constraint.isSatisfiedBy(assignment);
        };
    builder.post(store -> new ForwardCheck(store, scope, holds, work));
    Expression predicate = asPredicate(constraint);
    if (predicate != null) {
      Expression shape = Shapes.byPosition(predicate, scope);
      builder.post(store -> new Shaving(store, scope, shape));
    }
  }

  private static @Nullable Expression asPredicate(Constraint constraint) {
    if (constraint instanceof Sum sum
        && sum.condition() instanceof Condition.Comparison comparison) {
      List<Expression> terms = new ArrayList<>(List.of(Expression.constant(0)));
      for (int i = 0; i < sum.terms().size(); i++) {
        terms.add(
            Expression.call(
                Operator.MUL, Expression.constant(sum.coefficients().get(i)), sum.terms().get(i)));
      }
      return Expression.call(
          comparison.operator(), new Expression.Call(Operator.ADD, terms), comparison.operand());
    }
    return constraint instanceof Intension intension ? intension.predicate() : null;
  }
}
