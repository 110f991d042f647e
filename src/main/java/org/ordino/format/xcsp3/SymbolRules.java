package org.ordino.format.xcsp3;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ordino.format.text.Symbols;
import org.ordino.format.text.TextScanner;
import org.ordino.problem.Expression;
import org.ordino.problem.Operator;
import org.ordino.problem.Variable;

/** Symbols can be equal or differ, and no more: their numbers must never reach arithmetic. */
final class SymbolRules {
  private final Declarations declarations;
  private final TextScanner in;

  SymbolRules(Declarations declarations, TextScanner in) {
    this.declarations = declarations;
    this.in = in;
  }

  /** Whether a kind of constraint only tests its terms for equality. */
  static boolean takesSymbols(String constraint) {
    return switch (constraint) {
      case "extension",
          "instantiation",
          "regular",
          "mdd",
          "allDifferent",
          "allEqual",
          "precedence",
          "count",
          "nValues",
          "cardinality",
          "element" ->
          true;
      default -> false;
    };
  }

  /** Checks terms that stand directly in an element. */
  void checkTerms(List<Expression> terms) {
    if (!in.takesSymbols()) {
      requireNumbers(terms);
    }
  }

  void checkOperands(Operator operator, List<Expression> operands) {
    if (declarations.symbols().isEmpty()) {
      return;
    }
    switch (operator) {
      case EQ, NE, IN, NOTIN -> requireOneType(operands);
      case IF -> {
        requireNumbers(operands.subList(0, 1));
        requireOneType(operands.subList(1, operands.size()));
      }
      default -> requireNumbers(operands);
    }
  }

  void requireNumbers(List<Expression> terms) {
    if (declarations.symbols().isEmpty()) {
      return;
    }
    for (Expression term : terms) {
      String name = symbolicName(term);
      if (name != null) {
        throw in.malformed(
            "'"
                + name
                + "' is symbolic, but a number is needed here. Test it with eq, ne, in or notin.");
      }
    }
  }

  private void requireOneType(List<Expression> terms) {
    List<String> symbolic =
        terms.stream().map(this::symbolicName).filter(Objects::nonNull).toList();
    if (!symbolic.isEmpty() && symbolic.size() < terms.size()) {
      throw in.malformed(
          "'" + symbolic.get(0) + "' is symbolic, and cannot be compared with a number.");
    }
  }

  private @Nullable String symbolicName(Expression term) {
    if (term instanceof Expression.Constant constant) {
      Symbols symbols = declarations.symbols();
      return symbols.isSymbol(constant.value()) ? symbols.spell(constant.value()) : null;
    }
    if (term instanceof Expression.Var reference) {
      Variable variable = declarations.variables().get(reference.index());
      return variable.isSymbolic() ? variable.name() : null;
    }
    Expression.Call call = (Expression.Call) term;
    return call.operator() == Operator.IF ? symbolicName(call.operands().get(1)) : null;
  }
}
