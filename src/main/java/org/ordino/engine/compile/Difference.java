package org.ordino.engine.compile;

import org.jspecify.annotations.Nullable;
import org.ordino.problem.Expression;

/** The inequality {@code earlier + gap <= later}. */
record Difference(int earlier, long gap, int later) {
  /** Null for a predicate of any other form. */
  static @Nullable Difference of(Expression predicate, NetworkBuilder builder) {
    if (!(predicate instanceof Expression.Call call && SumCompiler.isLinear(call))
        || call.operator().holdsForSign(-1) == call.operator().holdsForSign(1)) {
      return null;
    }
    LinearForm form = LinearForm.difference(call, builder);
    int[] pair = form.variables();
    long[] coefficients = form.coefficients();
    if (form.bounds().isEmpty() || !form.isDifference()) {
      return null;
    }
    int sign = call.operator().holdsForSign(-1) ? 1 : -1;
    int earlier = coefficients[0] == sign ? 0 : 1;
    return new Difference(
        pair[earlier],
        sign * form.constant() + (call.operator().holdsForSign(0) ? 0 : 1),
        pair[1 - earlier]);
  }
}
