package org.ordino.engine.compile;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.ordino.engine.propagator.arithmetic.LinearNotEqual;
import org.ordino.engine.propagator.arithmetic.LinearRange;
import org.ordino.engine.propagator.arithmetic.LongLinearRange;
import org.ordino.engine.propagator.arithmetic.Offset;
import org.ordino.problem.Condition;
import org.ordino.problem.Domain;
import org.ordino.problem.Expression;
import org.ordino.problem.Operator;
import org.ordino.problem.Sum;

/** Compiles sums, and comparisons of linear expressions, to linear propagators. */
final class SumCompiler {
  /** Up to this many terms, adding them all up again costs less than keeping track of them. */
  private static final int MOST_TERMS_SUMMED_AFRESH = 10;

  private SumCompiler() {}

  static void compile(Sum sum, NetworkBuilder builder) {
    LinearForm form = new LinearForm(builder);
    for (int i = 0; i < sum.terms().size(); i++) {
      form.add(sum.coefficients().get(i), sum.terms().get(i));
    }
    if (sum.condition() instanceof Condition.Comparison comparison) {
      form.add(-1, comparison.operand());
      confine(form, RootFilter.satisfying(comparison.operator(), 0), builder);
    } else if (sum.condition() instanceof Condition.Membership membership) {
      confine(
          form, membership.inside() ? membership.set() : membership.set().complement(), builder);
    }
  }

  static boolean compileIfLinear(Expression predicate, NetworkBuilder builder) {
    if (predicate instanceof Expression.Call call && isLinear(call)) {
      compile(
          new Sum(
              call.operands().subList(0, 1),
              new Condition.Comparison(call.operator(), call.operands().get(1))),
          builder);
      return true;
    }
    return false;
  }

  static boolean isLinear(Expression.Call call) {
    return call.operator().isComparison()
        && call.operator() != Operator.IN
        && call.operator() != Operator.NOTIN
        && call.operands().size() == 2
        && LinearForm.isLinear(call.operands().get(0))
        && LinearForm.isLinear(call.operands().get(1));
  }

  /** Whether the predicate is linear, and a table would offer nothing over its propagator. */
  static boolean losesNothing(Expression predicate, NetworkBuilder builder) {
    if (!(predicate instanceof Expression.Call call && isLinear(call))) {
      return false;
    }
    // A difference stays a matrix while it can, since cliques are found among those.
    if (call.operator() != Operator.EQ) {
      return call.operator() != Operator.NE;
    }
    long[] coefficients = LinearForm.difference(call, builder).coefficients();
    return coefficients.length == 2 && coefficients[0] == -coefficients[1];
  }

  private static void confine(LinearForm form, Domain set, NetworkBuilder builder) {
    Domain bounds = form.bounds();
    Domain allowed = bounds.intersect(set);
    Domain forbidden = bounds.intersect(set.complement());
    int[] scope = form.variables();
    long[] coefficients = form.coefficients();
    long constant = form.constant();
    if (allowed.isEmpty()) {
      builder.variables().contradict();
    } else if (allowed.rangeCount() == 1) {
      if (!forbidden.isEmpty()) {
        postRange(scope, coefficients, allowed.min() - constant, allowed.max() - constant, builder);
      }
    } else if (forbidden.size() == 1) {
      long value = forbidden.min() - constant;
      builder.post(store -> new LinearNotEqual(store, scope, coefficients, value));
    } else {
      form.add(-1, Expression.variable(builder.variables().add(allowed)));
      confine(form, Domain.of(0), builder);
    }
  }

  /** Divides by the common factor first, which may leave no whole number between the bounds. */
  private static void postRange(
      int[] scope, long[] stated, long statedLow, long statedHigh, NetworkBuilder builder) {
    long factor = LongStream.of(stated).map(Math::abs).reduce(0, SumCompiler::greatestCommonFactor);
    long[] coefficients = LongStream.of(stated).map(coefficient -> coefficient / factor).toArray();
    long low = -Math.floorDiv(-statedLow, factor);
    long high = Math.floorDiv(statedHigh, factor);
    if (low > high) {
      builder.variables().contradict();
    } else if (scope.length == 2 && low == high && coefficients[0] == -coefficients[1]) {
      builder.post(store -> new Offset(store, scope[1], coefficients[0] * low, scope[0]));
    } else if (scope.length <= MOST_TERMS_SUMMED_AFRESH) {
      builder.post(store -> new LinearRange(store, scope, coefficients, low, high));
    } else {
      postLongRange(scope, coefficients, low, high, builder);
    }
  }

  private static long greatestCommonFactor(long a, long b) {
    return b == 0 ? a : greatestCommonFactor(b, a % b);
  }

  private static void postLongRange(
      int[] scope, long[] coefficients, long low, long high, NetworkBuilder builder) {
    Variables variables = builder.variables();
    long[] widths = new long[scope.length];
    Arrays.setAll(
        widths,
        i -> Math.abs(coefficients[i]) * (variables.max(scope[i]) - variables.min(scope[i])));
    int[] order =
        IntStream.range(0, scope.length)
            .boxed()
            .sorted((i, j) -> Long.compare(widths[j], widths[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    int[] terms = IntStream.of(order).map(i -> scope[i]).toArray();
    long[] factors = IntStream.of(order).mapToLong(i -> coefficients[i]).toArray();
    long[] sortedWidths = IntStream.of(order).mapToLong(i -> widths[i]).toArray();
    builder.post(store -> new LongLinearRange(store, terms, factors, sortedWidths, low, high));
  }
}
