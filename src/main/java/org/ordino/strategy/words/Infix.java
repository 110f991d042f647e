package org.ordino.strategy.words;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.ordino.heuristic.formula.Formula;
import org.ordino.heuristic.formula.Formula.Call;
import org.ordino.heuristic.formula.Formula.Constant;
import org.ordino.heuristic.formula.Operation;
import org.ordino.strategy.parts.Formulas;

/** A formula for people to read: {@code log-dom - 0.8 * log-wdeg}. */
public final class Infix {
  private static final int SUM = 0;
  private static final int PRODUCT = 1;
  private static final int ATOM = 2;

  private Infix() {}

  public static String of(Formula formula) {
    if (!(formula instanceof Call call)) {
      return Formulas.term(formula).toString();
    }
    int binding = binding(call);
    if (binding == ATOM) {
      return call.arguments().stream()
          .map(Infix::of)
          .collect(Collectors.joining(", ", call.operation().key() + "(", ")"));
    }
    StringBuilder text = new StringBuilder(operand(call.arguments().get(0), binding));
    for (Formula next : call.arguments().subList(1, call.arguments().size())) {
      boolean turned = binding == SUM && hasMinusSign(next);
      text.append(
          switch (call.operation()) {
            case ADD -> turned ? " - " : " + ";
            case SUB -> turned ? " + " : " - ";
            case MUL -> " * ";
            default -> " / ";
          });
      text.append(operand(turned ? withoutMinusSign(next) : next, binding + 1));
    }
    return text.toString();
  }

  private static String operand(Formula formula, int leastBinding) {
    return binding(formula) < leastBinding ? "(" + of(formula) + ")" : of(formula);
  }

  private static int binding(Formula formula) {
    if (!(formula instanceof Call call)) {
      return ATOM;
    }
    return switch (call.operation()) {
      case ADD, SUB -> SUM;
      case MUL, DIV -> PRODUCT;
      case MIN, MAX, EXP, LOG -> ATOM;
    };
  }

  private static boolean hasMinusSign(Formula formula) {
    return formula instanceof Constant constant
        ? constant.value() < 0
        : binding(formula) == PRODUCT && hasMinusSign(formula.arguments().get(0));
  }

  private static Formula withoutMinusSign(Formula formula) {
    if (!(formula instanceof Call call)) {
      return new Constant(-((Constant) formula).value());
    }
    List<Formula> arguments = new ArrayList<>(call.arguments());
    arguments.set(0, withoutMinusSign(arguments.get(0)));
    if (call.operation() == Operation.MUL && arguments.get(0).equals(new Constant(1))) {
      arguments.remove(0);
    }
    return arguments.size() == 1 ? arguments.get(0) : new Call(call.operation(), arguments);
  }
}
