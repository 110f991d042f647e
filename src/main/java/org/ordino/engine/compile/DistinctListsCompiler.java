package org.ordino.engine.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ordino.engine.propagator.alldifferent.DistinctLists;
import org.ordino.problem.AllDifferent;
import org.ordino.problem.AllDifferentLists;
import org.ordino.problem.Domain;
import org.ordino.problem.Expression;
import org.ordino.problem.Operator;

/**
 * Compiles allDifferent over lists. Where the lists can spell few tuples, these are also numbered,
 * so that matching sees when too many lists compete for them.
 */
final class DistinctListsCompiler {
  private static final int MOST_TUPLES_NUMBERED = 1 << 10;

  private DistinctListsCompiler() {}

  static void compile(AllDifferentLists constraint, NetworkBuilder builder) {
    int[] scope = builder.distinctVariablesFor(constraint.operands());
    int length = constraint.lists().get(0).size();
    long[][] except =
        constraint.except().stream()
            .map(tuple -> tuple.stream().mapToLong(Long::longValue).toArray())
            .toArray(long[][]::new);
    builder.post(store -> new DistinctLists(store, scope, length, except));
    if (constraint.lists().size() > 2) {
      numberTuples(scope, length, except, builder);
    }
  }

  private static void numberTuples(
      int[] scope, int length, long[][] except, NetworkBuilder builder) {
    long[] lows = new long[length];
    long[] highs = new long[length];
    long[] weights = new long[length];
    long tupleCount = 1;
    for (int i = 0; i < length; i++) {
      lows[i] = Long.MAX_VALUE;
      highs[i] = Long.MIN_VALUE;
      for (int k = i; k < scope.length; k += length) {
        lows[i] = Math.min(lows[i], builder.variables().min(scope[k]));
        highs[i] = Math.max(highs[i], builder.variables().max(scope[k]));
      }
      if (highs[i] - lows[i] >= MOST_TUPLES_NUMBERED / tupleCount) {
        return;
      }
      weights[i] = tupleCount;
      tupleCount *= highs[i] - lows[i] + 1;
    }
    List<Expression> numbers = new ArrayList<>();
    for (int start = 0; start < scope.length; start += length) {
      List<Expression> digits = new ArrayList<>();
      for (int i = 0; i < length; i++) {
        Expression digit =
            Expression.call(
                Operator.SUB, Expression.variable(scope[start + i]), Expression.constant(lows[i]));
        digits.add(Expression.call(Operator.MUL, digit, Expression.constant(weights[i])));
      }
      numbers.add(new Expression.Call(Operator.ADD, digits));
    }
    long[] excepted =
        Arrays.stream(except)
            .filter(
                t -> IntStream.range(0, length).allMatch(i -> lows[i] <= t[i] && t[i] <= highs[i]))
            .mapToLong(
                t -> IntStream.range(0, length).mapToLong(i -> (t[i] - lows[i]) * weights[i]).sum())
            .toArray();
    builder.add(new AllDifferent(numbers, Domain.of(excepted)));
  }
}
