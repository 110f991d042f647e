package org.ordino.engine.compile;

import java.util.LinkedHashMap;
import java.util.Map;
import org.ordino.problem.Domain;
import org.ordino.problem.Expression;
import org.ordino.problem.Operator;

/** A constant plus a multiple of each of some distinct variables. Overflow throws. */
final class LinearForm {
  private final NetworkBuilder builder;
  private final Map<Integer, Long> coefficients = new LinkedHashMap<>();
  private long constant;

  LinearForm(NetworkBuilder builder) {
    this.builder = builder;
  }

  /** The left side of a comparison minus its right. */
  static LinearForm difference(Expression.Call comparison, NetworkBuilder builder) {
    LinearForm form = new LinearForm(builder);
    form.add(1, comparison.operands().get(0));
    form.add(-1, comparison.operands().get(1));
    return form;
  }

  /** Whether {@link #add} would need no auxiliary variable. */
  static boolean isLinear(Expression expression) {
    if (!(expression instanceof Expression.Call call)) {
      return true;
    }
    boolean linearOperator =
        switch (call.operator()) {
          case ADD, SUB, NEG -> true;
          case MUL -> isScaling(call);
          default -> false;
        };
    return linearOperator && call.operands().stream().allMatch(LinearForm::isLinear);
  }

  private static boolean isScaling(Expression.Call call) {
    return call.operator() == Operator.MUL
        && call.operands().size() == 2
        && (call.operands().get(0) instanceof Expression.Constant
            || call.operands().get(1) instanceof Expression.Constant);
  }

  void add(long factor, Expression term) {
    if (term instanceof Expression.Constant number) {
      constant = Math.addExact(constant, Math.multiplyExact(factor, number.value()));
    } else if (term instanceof Expression.Call call && isScaling(call)) {
      int side = call.operands().get(0) instanceof Expression.Constant ? 0 : 1;
      long scale = ((Expression.Constant) call.operands().get(side)).value();
      add(Math.multiplyExact(factor, scale), call.operands().get(1 - side));
    } else if (term instanceof Expression.Call call
        && (call.operator() == Operator.ADD
            || call.operator() == Operator.SUB
            || call.operator() == Operator.NEG)) {
      for (int i = 0; i < call.operands().size(); i++) {
        boolean negated = call.operator() != Operator.ADD && i == call.operands().size() - 1;
        add(negated ? Math.negateExact(factor) : factor, call.operands().get(i));
      }
    } else {
      coefficients.merge(
          builder.equalities().representative(builder.variableFor(term)),
          factor,
          (first, second) -> Math.addExact(first, second));
    }
  }

  long constant() {
    return constant;
  }

  int[] variables() {
    coefficients.values().removeIf(coefficient -> coefficient == 0);
    return coefficients.keySet().stream().mapToInt(Integer::intValue).toArray();
  }

  long[] coefficients() {
    return coefficients.values().stream()
        .mapToLong(Long::longValue)
        .filter(value -> value != 0)
        .toArray();
  }

  /** Whether it is one variable minus another, plus the constant. */
  boolean isDifference() {
    long[] factors = coefficients();
    return factors.length == 2 && factors[0] == -factors[1] && Math.abs(factors[0]) == 1;
  }

  /** The bounds of the whole, having checked that no partial sum goes past 2^61. */
  Domain bounds() {
    long least = constant;
    long most = constant;
    long magnitude = Math.absExact(constant);
    for (Map.Entry<Integer, Long> term : coefficients.entrySet()) {
      long atMin = Math.multiplyExact(term.getValue(), builder.variables().min(term.getKey()));
      long atMax = Math.multiplyExact(term.getValue(), builder.variables().max(term.getKey()));
      magnitude =
          Math.addExact(
              magnitude,
              Math.max(
                  Math.absExact(term.getValue()),
                  Math.max(Math.absExact(atMin), Math.absExact(atMax))));
      least += Math.min(atMin, atMax);
      most += Math.max(atMin, atMax);
    }
    if (magnitude >= Domain.MAX_MAGNITUDE) {
      throw new ArithmeticException("past 2^61");
    }
    return Domain.range(least, most);
  }
}
