package org.ordino.strategy.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.ordino.heuristic.custom.Descriptors;
import org.ordino.heuristic.descriptor.Descriptor;
import org.ordino.heuristic.descriptor.VariableDescriptor;
import org.ordino.heuristic.formula.Formula;
import org.ordino.heuristic.formula.Formula.Call;
import org.ordino.heuristic.formula.Formula.Constant;
import org.ordino.heuristic.formula.Formula.Input;
import org.ordino.heuristic.formula.Operation;
import org.ordino.io.Spelling;
import org.ordino.problem.InputException;
import org.ordino.strategy.catalogue.Parameter;
import org.ordino.strategy.syntax.Term;
import org.ordino.strategy.syntax.TermParser;

/** Formulas as strategies spell them: {@code add(log-dom,mul(-0.8,log-wdeg))}. */
public final class Formulas {
  private static final int DEEPEST = 30;
  private static final int LARGEST = 500;
  private static final Parameter.Range NUMBERS = new Parameter.Range(-1e9, 1e9, false);

  private Formulas() {}

  /** Reads what stands between the brackets of {@code formula(...)}. */
  public static Formula parse(String expression) {
    return read(TermParser.parse(expression));
  }

  /** The variable order that takes the formula's least value. */
  public static Term order(Formula formula) {
    return new Term(LearnedOrders.FORMULA, List.of(term(formula)), Map.of());
  }

  /** The formulas in a variable order, at any depth. */
  public static List<Formula> within(Term order) {
    List<Formula> found = new ArrayList<>();
    collect(order, found);
    return found;
  }

  private static void collect(Term term, List<Formula> found) {
    if (term.name().equals(LearnedOrders.FORMULA)) {
      found.add(read(term.positional().get(0)));
    } else {
      term.positional().forEach(argument -> collect(argument, found));
      term.named().values().forEach(argument -> collect(argument, found));
    }
  }

  public static Term term(Formula formula) {
    if (formula instanceof Call call) {
      List<Term> arguments = call.arguments().stream().map(Formulas::term).toList();
      return new Term(call.operation().key(), arguments, Map.of());
    }
    return formula instanceof Input input
        ? Term.of(input.descriptor().key())
        : Term.of(((Constant) formula).value());
  }

  public static Formula read(Term term) {
    Formula formula = read(term, 0);
    if (formula.size() > LARGEST) {
      throw new InputException(
          "formula is too large: it has %s numbers, descriptors and operations, and may have %s."
              .formatted(formula.size(), LARGEST));
    }
    return formula;
  }

  private static Formula read(Term term, int depth) {
    if (term.isNumber()) {
      if (!NUMBERS.holds(term.number())) {
        throw new InputException("'" + term + "' in formula must be " + NUMBERS + ".");
      }
      return new Constant(term.number());
    }
    for (Operation operation : Operation.values()) {
      if (operation.key().equals(term.name())) {
        return call(operation, term, depth);
      }
    }
    VariableDescriptor descriptor = Descriptors.named(term.name()).orElseThrow(() -> unknown(term));
    if (!(descriptor instanceof Descriptor)) {
      CustomNames.check();
    }
    if (!term.isLeaf()) {
      throw new InputException(term.name() + " in formula takes no arguments.");
    }
    return new Input(descriptor);
  }

  private static Formula call(Operation operation, Term term, int depth) {
    if (depth == DEEPEST) {
      throw new InputException("formula is too deep: operations may nest " + DEEPEST + " deep.");
    }
    if (!term.named().isEmpty()) {
      throw new InputException(term.name() + " in formula takes no named arguments.");
    }
    if (!operation.takes(term.positional().size())) {
      String wanted =
          operation.isUnary()
              ? "one argument"
              : operation.chains() ? "two or more arguments" : "two arguments";
      throw new InputException(
          "%s in formula takes %s, not %s."
              .formatted(term.name(), wanted, term.positional().size()));
    }
    return new Call(
        operation, term.positional().stream().map(inner -> read(inner, depth + 1)).toList());
  }

  private static InputException unknown(Term term) {
    List<String> known =
        term.isLeaf()
            ? Descriptors.all().stream().map(VariableDescriptor::key).toList()
            : Arrays.stream(Operation.values()).map(Operation::key).toList();
    return new InputException(
        "unknown %s '%s' in formula. %s"
            .formatted(
                term.isLeaf() ? "descriptor" : "operation",
                term.name(),
                Spelling.hint(term.name(), known)));
  }
}
