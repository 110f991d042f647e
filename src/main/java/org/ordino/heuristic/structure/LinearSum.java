package org.ordino.heuristic.structure;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ordino.problem.Expression;

/**
 * Gathers a constant and a multiple of each variable. It only guides, so doubles are exact enough.
 */
final class LinearSum {
  private final Map<Integer, Double> coefficients = new LinkedHashMap<>();
  private double constant;
  private boolean linear = true;

  LinearSum add(double factor, Expression term) {
    if (term instanceof Expression.Constant number) {
      constant += factor * (double) number.value();
    } else if (term instanceof Expression.Var variable) {
      coefficients.merge(variable.index(), factor, Double::sum);
    } else {
      addCall(factor, (Expression.Call) term);
    }
    return this;
  }

  private void addCall(double factor, Expression.Call call) {
    List<Expression> operands = call.operands();
    switch (call.operator()) {
      case ADD -> operands.forEach(operand -> add(factor, operand));
      case SUB -> add(factor, operands.get(0)).add(-factor, operands.get(1));
      case NEG -> add(-factor, operands.get(0));
      case MUL -> {
        List<Expression> varying = varying(operands);
        linear &= varying.size() <= 1;
        add(
            factor * constantFactor(operands),
            varying.isEmpty() ? Expression.constant(1) : varying.get(0));
      }
      default -> linear = false;
    }
  }

  static List<Expression> varying(List<Expression> operands) {
    return operands.stream().filter(each -> !(each instanceof Expression.Constant)).toList();
  }

  static double constantFactor(List<Expression> operands) {
    double product = 1;
    for (Expression operand : operands) {
      product *= operand instanceof Expression.Constant number ? (double) number.value() : 1;
    }
    return product;
  }

  boolean isLinear() {
    return linear && Double.isFinite(constant);
  }

  /** That the sum, times the sign, is at most the limit. */
  Inequality atMost(int sign, double limit) {
    coefficients.values().removeIf(coefficient -> coefficient == 0);
    int[] variables = new int[coefficients.size()];
    double[] factors = new double[variables.length];
    int next = 0;
    for (Map.Entry<Integer, Double> term : coefficients.entrySet()) {
      variables[next] = term.getKey();
      factors[next++] = sign * term.getValue();
    }
    return new Inequality(variables, factors, limit - sign * constant);
  }
}
