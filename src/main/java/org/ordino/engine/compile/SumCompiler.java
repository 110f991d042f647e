package org.ordino.engine.compile;

import org.ordino.engine.propagator.arithmetic.LinearNotEqual;
import org.ordino.engine.propagator.arithmetic.LinearRange;
import org.ordino.problem.Condition;
import org.ordino.problem.Domain;
import org.ordino.problem.Expression;
import org.ordino.problem.Operator;
import org.ordino.problem.Sum;

/** Compiles sums, and comparisons of linear expressions, to linear propagators. */
final class SumCompiler {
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
    if (predicate instanceof Expression.Call call
        && call.operator().isComparison()
        && call.operator() != Operator.IN
        && call.operator() != Operator.NOTIN
        && call.operands().size() == 2
        && LinearForm.isLinear(call.operands().get(0))
        && LinearForm.isLinear(call.operands().get(1))) {
      compile(
          new Sum(
              call.operands().subList(0, 1),
              new Condition.Comparison(call.operator(), call.operands().get(1))),
          builder);
      return true;
    }
    return false;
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
        long low = allowed.min() - constant;
        long high = allowed.max() - constant;
        builder.post(store -> new LinearRange(store, scope, coefficients, low, high));
      }
    } else if (forbidden.size() == 1) {
      long value = forbidden.min() - constant;
      builder.post(store -> new LinearNotEqual(store, scope, coefficients, value));
    } else {
      form.add(-1, Expression.variable(builder.variables().add(allowed)));
      confine(form, Domain.of(0), builder);
    }
  }
}
