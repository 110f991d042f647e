package org.ordino.format.xcsp3.writer;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ordino.format.text.Symbols;
import org.ordino.problem.AllDifferent;
import org.ordino.problem.Condition;
import org.ordino.problem.Constraint;
import org.ordino.problem.Domain;
import org.ordino.problem.Expression;
import org.ordino.problem.Intension;
import org.ordino.problem.Operator;
import org.ordino.problem.Sum;
import org.ordino.problem.Table;
import org.ordino.problem.Tuples;
import org.ordino.problem.UnsupportedException;
import org.ordino.problem.Variable;

/** Writes constraints as XCSP3 elements. */
public final class ConstraintWriter {
  private static final int MOST_LISTED_VALUES = 1 << 20;

  private final List<Variable> variables;
  private final Symbols symbols;
  private final Appendable out;

  public ConstraintWriter(List<Variable> variables, Appendable out) {
    this.variables = variables;
    symbols = Symbols.of(variables);
    this.out = out;
  }

  /** Forbids the value that stands in for each empty domain. */
  void writeEmptyDomains() throws IOException {
    for (Variable variable : variables) {
      if (variable.domain().isEmpty()) {
        element(
            "extension",
            child("list", variable.name()),
            child("conflicts", VariableWriter.spelling(variable)));
      }
    }
  }

  public void write(List<Constraint> constraints) throws IOException {
    WriterByKind kinds = new WriterByKind(this);
    for (int start = 0, end; start < constraints.size(); start = end) {
      end = start + 1;
      while (end < constraints.size()
          && shareTuples(constraints.get(start), constraints.get(end))) {
        end++;
      }
      if (end - start > 1) {
        tableGroup(constraints.subList(start, end));
      } else {
        constraints.get(start).accept(kinds);
      }
    }
  }

  void write(Table table) throws IOException {
    if (allowsNothing(table)) {
      emptyTable(table.terms());
    } else {
      element("extension", child("list", terms(table.terms())), tuples(table));
    }
  }

  void write(Intension intension) throws IOException {
    out.append("    " + child("intension", predicate(intension.predicate())) + "\n");
  }

  private static boolean allowsNothing(Table table) {
    Tuples tuples = table.tuples();
    return table.supports() ? tuples.count() == 0 : tuples.arity() == 1 && tuples.hasStars();
  }

  /**
   * Choco refuses an empty {@code <supports>} and a starred {@code <conflicts>}, so every tuple is
   * listed as a conflict. Where they are too many, forbidding one variable's values does as well.
   */
  private void emptyTable(List<Expression> terms) throws IOException {
    int[] scope = Expression.variablesOf(terms);
    double tupleCount = 1;
    for (int x : scope) {
      tupleCount *= (double) variables.get(x).domain().size();
    }
    if (scope.length == 0 || tupleCount == 0) {
      write(new Intension(Expression.constant(0)));
    } else if (scope.length == 1 || tupleCount * scope.length > MOST_LISTED_VALUES) {
      Variable first = variables.get(scope[0]);
      element(
          "extension",
          child("list", first.name()),
          child("conflicts", VariableWriter.spelling(first)));
    } else {
      write(new Table(Expression.variables(scope), everyTuple(scope, (int) tupleCount), false));
    }
  }

  private Tuples everyTuple(int[] scope, int count) {
    int[] cells = new int[count * scope.length];
    for (int t = 0; t < count; t++) {
      long rest = t;
      for (int i = scope.length - 1; i >= 0; i--) {
        Domain domain = variables.get(scope[i]).domain();
        cells[t * scope.length + i] = (int) domain.valueAt(rest % domain.size());
        rest /= domain.size();
      }
    }
    return Tuples.of(scope.length, cells);
  }

  private static boolean shareTuples(Constraint first, Constraint second) {
    return first instanceof Table one
        && second instanceof Table other
        && one.tuples().count() > 0
        && !allowsNothing(one)
        && one.supports() == other.supports()
        && one.tuples().equals(other.tuples());
  }

  private void tableGroup(List<Constraint> tables) throws IOException {
    Table first = (Table) tables.get(0);
    String parameters =
        IntStream.range(0, first.terms().size())
            .mapToObj(i -> "%" + i)
            .collect(Collectors.joining(" "));
    out.append("    <group>\n      <extension>\n        " + child("list", parameters));
    out.append("\n        " + tuples(first) + "\n      </extension>\n");
    for (Constraint table : tables) {
      out.append("      " + child("args", terms(table.operands())) + "\n");
    }
    out.append("    </group>\n");
  }

  private String tuples(Table table) {
    Tuples tuples = table.tuples();
    boolean unary = tuples.arity() == 1;
    if (unary && tuples.hasStars()) {
      // A unary table has no spelling for a star, but to allow every value is to forbid none.
      return child("conflicts", "");
    }
    StringBuilder text = new StringBuilder();
    for (int t = 0; t < tuples.count(); t++) {
      if (unary) {
        text.append(t == 0 ? "" : " ").append(symbols.spell(tuples.get(t, 0)));
        continue;
      }
      for (int i = 0; i < tuples.arity(); i++) {
        text.append(i == 0 ? '(' : ',');
        if (tuples.get(t, i) == Tuples.STAR) {
          text.append('*');
        } else {
          text.append(symbols.spell(tuples.get(t, i)));
        }
      }
      text.append(')');
    }
    return child(table.supports() ? "supports" : "conflicts", text.toString());
  }

  void write(AllDifferent constraint) throws IOException {
    String terms = terms(constraint.terms());
    if (constraint.except().isEmpty()) {
      out.append("    " + child("allDifferent", terms) + "\n");
    } else {
      element(
          "allDifferent", child("list", terms), child("except", values(constraint.except(), " ")));
    }
  }

  void write(Sum sum) throws IOException {
    String list = child("list", terms(sum.terms()));
    String condition = child("condition", condition(sum.condition()));
    if (sum.coefficients().stream().allMatch(coefficient -> coefficient == 1)) {
      element("sum", list, condition);
    } else {
      String coefficients =
          sum.coefficients().stream().map(String::valueOf).collect(Collectors.joining(" "));
      element("sum", list, child("coeffs", coefficients), condition);
    }
  }

  String condition(Condition condition) {
    if (condition instanceof Condition.Comparison comparison) {
      return "(" + comparison.operator().symbol() + "," + term(comparison.operand()) + ")";
    }
    Condition.Membership membership = (Condition.Membership) condition;
    Domain set = membership.set();
    String operand =
        set.rangeCount() == 1 && !symbols.isSymbol(set.min())
            ? set.min() + ".." + set.max()
            : "{" + values(set, ",") + "}";
    return (membership.inside() ? "(in," : "(notin,") + operand + ")";
  }

  String values(Domain set, String separator) {
    if (set.size() > MOST_LISTED_VALUES) {
      throw new UnsupportedException("writing a set of " + set.size() + " values is not supported");
    }
    return Arrays.stream(set.values())
        .mapToObj(symbols::spell)
        .collect(Collectors.joining(separator));
  }

  /** Other readers want a test at the root, where Ordino takes any number but 0 as true. */
  private String predicate(Expression expression) {
    boolean isTest =
        expression instanceof Expression.Call call
            && (call.operator().isComparison() || call.operator().isLogical());
    return isTest ? term(expression) : "ne(" + term(expression) + ",0)";
  }

  String terms(List<Expression> terms) {
    return terms(terms, " ");
  }

  private String terms(List<Expression> terms, String separator) {
    return terms.stream().map(this::term).collect(Collectors.joining(separator));
  }

  String term(Expression expression) {
    if (expression instanceof Expression.Constant constant) {
      return symbols.spell(constant.value());
    }
    if (expression instanceof Expression.Var variable) {
      return variables.get(variable.index()).name();
    }
    Expression.Call call = (Expression.Call) expression;
    Operator operator = call.operator();
    List<Expression> operands = call.operands();
    if (operator == Operator.IN || operator == Operator.NOTIN) {
      if (operands.size() == 1) {
        // xcsp3-tools crashes on set(). These mean the same, also where the term is undefined.
        String member = term(operands.get(0));
        return (operator == Operator.IN ? "ne(" : "eq(") + member + "," + member + ")";
      }
      String set = terms(operands.subList(1, operands.size()), ",");
      return operator.symbol() + "(" + term(operands.get(0)) + ",set(" + set + "))";
    }
    if (operands.size() == 1 && operator.accepts(2)) {
      // XCSP3 wants two operands or more for add, and, min and their like.
      return operator.isLogical() ? predicate(operands.get(0)) : term(operands.get(0));
    }
    return operator.symbol() + "(" + terms(operands, ",") + ")";
  }

  void element(String name, String... children) throws IOException {
    elementWith(name, "", children);
  }

  /** Each of the attributes begins with a space. */
  void elementWith(String name, String attributes, String... children) throws IOException {
    out.append("    <" + name + attributes + ">\n");
    for (String child : children) {
      out.append("      ").append(child).append('\n');
    }
    out.append("    </" + name + ">\n");
  }

  static String child(String name, String text) {
    return "<" + name + "> " + text + " </" + name + ">";
  }
}
