package org.ordino.format.xcsp3;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ordino.format.text.ReadLimits;
import org.ordino.format.text.TextScanner;
import org.ordino.format.xml.Vocabulary;
import org.ordino.problem.Condition;
import org.ordino.problem.Domain;
import org.ordino.problem.Expression;
import org.ordino.problem.Operator;

/**
 * Reads XCSP3's lists, expressions, matrices and conditions. An expression keeps the shape it was
 * written in: xcsp3-tools' canoniser changes meanings, such as that of {@code not(eq(x,y,z))}.
 */
final class TermScanner {
  private static final Map<String, Operator> OPERATORS = operatorsBySymbol();

  private final TextScanner in;
  private final Declarations declarations;
  private final SymbolRules rules;
  private int depth;
  private int rangeTests;
  private boolean inSet;

  TermScanner(TextScanner in, Declarations declarations) {
    this.in = in;
    this.declarations = declarations;
    rules = new SymbolRules(declarations, in);
  }

  private static Map<String, Operator> operatorsBySymbol() {
    Map<String, Operator> operators = new HashMap<>();
    for (Operator operator : Operator.values()) {
      operators.put(operator.symbol(), operator);
    }
    return operators;
  }

  /**
   * Terms apart by spaces, up to the end, with {@code x[]}, {@code 1..3} and {@code 0x4} spelt out.
   */
  List<Expression> terms() {
    List<Expression> terms = new ArrayList<>();
    while (!in.atEnd()) {
      addTerms(terms);
      in.expectSpace();
    }
    rules.checkTerms(terms);
    return terms;
  }

  /** Variables apart by spaces, up to the end, by their indexes. */
  List<Integer> variables() {
    List<Expression> terms = new ArrayList<>();
    while (!in.atEnd()) {
      String name = in.name();
      addVariables(name, declarations.get(name, in), terms);
      in.expectSpace();
    }
    return terms.stream().map(term -> ((Expression.Var) term).index()).toList();
  }

  /** Values up to the end. A name here is a symbol, even if a variable has it too. */
  long[] integers() {
    if (!in.takesSymbols()) {
      return integers(terms());
    }
    List<Expression> values = new ArrayList<>();
    while (!in.atEnd()) {
      if (in.atNumber()) {
        addIntegers(values);
      } else {
        values.add(Expression.constant(in.integer()));
      }
      in.expectSpace();
    }
    return integers(values);
  }

  Expression term() {
    Expression term = operand();
    rules.checkTerms(List.of(term));
    return term;
  }

  private Expression operand() {
    List<Expression> terms = new ArrayList<>(1);
    addTerms(terms);
    if (terms.size() != 1) {
      throw in.malformed("expected one term, found a list of " + terms.size() + ".");
    }
    return terms.get(0);
  }

  /** The items of a list as text, with {@code x[]} and {@code 0x4} spelt out. */
  List<String> words() {
    List<String> words = new ArrayList<>();
    while (!in.atEnd()) {
      int start = in.position();
      String word = in.word();
      if (!isCompact(word)) {
        words.add(word);
        continue;
      }
      in.rewind(start);
      List<Expression> terms = new ArrayList<>();
      addTerms(terms);
      in.expectSpace();
      checkLength(words.size(), terms.size());
      for (Expression term : terms) {
        words.add(
            term instanceof Expression.Var variable
                ? declarations.variables().get(variable.index()).name()
                : Long.toString(((Expression.Constant) term).value()));
      }
    }
    return words;
  }

  private static boolean isCompact(String word) {
    char first = word.charAt(0);
    if (TextScanner.isDigit(first) || first == '-' || first == '+') {
      return word.indexOf('x') > 0;
    }
    int bracket = word.indexOf('[');
    if (bracket < 0 || first == '{' || word.indexOf('(') >= 0) {
      return false;
    }
    for (int i = bracket; i < word.length(); i++) {
      if (word.charAt(i) == '.'
          || (word.charAt(i) == ']' && !TextScanner.isDigit(word.charAt(i - 1)))) {
        return true;
      }
    }
    return false;
  }

  /** Rows such as {@code (a,b)(c,d)}, or two dimensions of an array such as {@code m[][1..3]}. */
  List<List<Expression>> rows() {
    List<List<Expression>> rows = new ArrayList<>();
    if (in.atEnd() || in.peek() == '(') {
      while (!in.atEnd()) {
        in.expect('(');
        rows.add(termsUpTo(')'));
      }
    } else {
      addArrayRows(rows);
    }
    for (List<Expression> row : rows) {
      rules.checkTerms(row);
    }
    return rows;
  }

  private void addArrayRows(List<List<Expression>> rows) {
    String id = in.name();
    Declarations.Entry array = declarations.get(id, in);
    ArrayShape.Selection selection = array.shape.select(id, in);
    in.expectEnd();
    checkLength(0, selection.cells.length);
    List<Integer> widths = new ArrayList<>(selection.widths);
    while (widths.size() > 2 && widths.contains(1)) {
      widths.remove(widths.indexOf(1));
    }
    if (widths.size() < 2 && array.shape.dimensions() >= 2) {
      // A lone row or column, such as m[0][] or m[][0].
      int count = selection.cells.length;
      widths = selection.endsInRange ? List.of(1, count) : List.of(count, 1);
    }
    if (widths.size() != 2) {
      throw in.malformed("a matrix needs two dimensions, as in m[][] or (a,b)(c,d).");
    }
    for (int i = 0; i < selection.cells.length; i++) {
      if (i % widths.get(1) == 0) {
        rows.add(new ArrayList<>());
      }
      Expression variable = array.cells[selection.cells[i]];
      if (variable == null) {
        throw in.unsupported(
            "a matrix with an undefined cell, "
                + array.shape.cellName(id, selection.cells[i])
                + ", is not supported.");
      }
      rows.get(rows.size() - 1).add(variable);
    }
  }

  /** Such as {@code (le,x)}, {@code (in,2..5)} or {@code (notin,{1,3})}. */
  Condition condition() {
    in.expect('(');
    String symbol = in.name();
    Operator operator = OPERATORS.get(symbol);
    if (operator == null || !operator.isComparison()) {
      throw in.malformed(
          "'" + symbol + "' cannot begin a condition. Use lt, le, ge, gt, eq, ne, in or notin.");
    }
    in.expect(',');
    Condition condition =
        operator == Operator.IN || operator == Operator.NOTIN
            ? new Condition.Membership(
                in.atNumber() ? range() : constantSet(), operator == Operator.IN)
            : new Condition.Comparison(operator, term());
    if (condition instanceof Condition.Comparison comparison
        && operator != Operator.EQ
        && operator != Operator.NE) {
      rules.requireNumbers(List.of(comparison.operand()));
    }
    in.expect(')');
    return condition;
  }

  /** As {@link #terms}, but a range such as {@code 1..3} is one item. */
  List<Condition> amounts() {
    List<Condition> amounts = new ArrayList<>();
    while (!in.atEnd()) {
      if (atRange()) {
        amounts.add(new Condition.Membership(range(), true));
      } else {
        List<Expression> terms = new ArrayList<>();
        addTerms(terms);
        checkLength(amounts.size(), terms.size());
        terms.forEach(term -> amounts.add(new Condition.Comparison(Operator.EQ, term)));
      }
      in.expectSpace();
    }
    return amounts;
  }

  private boolean atRange() {
    int start = in.position();
    boolean isRange = in.atNumber() && in.word().contains("..");
    in.rewind(start);
    return isRange;
  }

  long[] integers(List<Expression> terms) {
    long[] integers = new long[terms.size()];
    for (int i = 0; i < integers.length; i++) {
      if (!(terms.get(i) instanceof Expression.Constant constant)) {
        throw in.malformed("expected integers only, but item " + (i + 1) + " is not one.");
      }
      integers[i] = constant.value();
    }
    return integers;
  }

  private Domain constantSet() {
    List<Expression> members = set();
    rules.checkTerms(members);
    return Domain.of(integers(members));
  }

  private Domain range() {
    long low = in.integer();
    return Domain.range(low, in.rangeEnd(low));
  }

  private List<Expression> set() {
    if (in.accept('{')) {
      return termsUpTo('}');
    }
    if (!in.accept("set")) {
      throw in.expected("a set such as set(1,3), or a range such as 1..3");
    }
    in.expect('(');
    return termsUpTo(')');
  }

  private List<Expression> termsUpTo(char closing) {
    List<Expression> terms = new ArrayList<>();
    if (!in.accept(closing)) {
      do {
        addTerms(terms);
      } while (in.accept(','));
      if (!in.accept(closing)) {
        throw in.expected("',' or '" + closing + "'");
      }
    }
    return terms;
  }

  private void addTerms(List<Expression> terms) {
    if (in.atNumber()) {
      addIntegers(terms);
      return;
    }
    String name = in.name();
    Declarations.Entry entry = declarations.find(name);
    Long symbol = declarations.symbols().find(name);
    boolean isBare = in.peekAdjacent() != '(' && in.peekAdjacent() != '[';
    if (symbol != null && isBare && (entry == null || entry.shape.dimensions() > 0)) {
      terms.add(Expression.constant(symbol));
    } else if (entry == null && (name.equals("true") || name.equals("false"))) {
      terms.add(Expression.constant(name.equals("true") ? 1 : 0));
    } else if (in.peekAdjacent() == '('
        || (entry == null && OPERATORS.containsKey(name) && in.peek() == '(')) {
      terms.add(call(name));
    } else {
      addVariables(name, entry == null ? declarations.get(name, in) : entry, terms);
    }
  }

  private void addIntegers(List<Expression> terms) {
    long value = in.integer();
    declarations.symbols().checkIntegers(value, value, in);
    if (in.peekAdjacent() == 'x') {
      in.expect('x');
      long times = in.integer();
      if (times < 0) {
        throw in.malformed("a value cannot be repeated " + times + " times.");
      }
      checkLength(terms.size(), times);
      terms.addAll(Collections.nCopies((int) times, Expression.constant(value)));
      return;
    }
    long more = in.rangeEnd(value) - value;
    if (more != 0 && depth > 0 && !inSet) {
      throw in.malformed("a range cannot be an operand here. Use in(x,1..3).");
    }
    checkLength(terms.size(), more);
    declarations.symbols().checkIntegers(value, value + more, in);
    for (long i = 0; i <= more; i++) {
      terms.add(Expression.constant(value + i));
    }
  }

  /** A compact list passes over undefined cells; naming one alone is a mistake. */
  private void addVariables(String id, Declarations.Entry entry, List<Expression> terms) {
    ArrayShape.Selection selection = entry.shape.select(id, in);
    checkLength(terms.size(), selection.cells.length);
    for (int cell : selection.cells) {
      Expression variable = entry.cells[cell];
      if (variable != null) {
        terms.add(variable);
      } else if (selection.widths.isEmpty()) {
        throw in.malformed(
            entry.shape.cellName(id, cell) + " has no domain. Give it one in its <array>.");
      }
    }
  }

  private Expression call(String symbol) {
    Operator operator = OPERATORS.get(symbol);
    if (operator == null) {
      throw Vocabulary.refuseOperator(in, symbol);
    }
    if (++depth > ReadLimits.EXPRESSION_DEPTH) {
      throw ReadLimits.exceeded(in.line(), ReadLimits.EXPRESSION_DEPTH, "levels in an expression");
    }
    declarations.expansion().spend(1);
    in.expect('(');
    boolean wasInSet = inSet;
    inSet = false;
    Expression call =
        operator == Operator.IN || operator == Operator.NOTIN
            ? membership(operator)
            : checkedCall(operator, termsUpTo(')'));
    inSet = wasInSet;
    depth--;
    return call;
  }

  private Expression checkedCall(Operator operator, List<Expression> operands) {
    Expression call = new Expression.Call(operator, operands);
    rules.checkOperands(operator, operands);
    return call;
  }

  private Expression membership(Operator operator) {
    int earlierRangeTests = rangeTests;
    Expression member = operand();
    in.expect(',');
    Expression test;
    if (in.atNumber()) {
      rules.requireNumbers(List.of(member));
      boolean inside = operator == Operator.IN;
      test =
          rangeTests++ > earlierRangeTests
              ? nearMiddle(member, range(), inside)
              : withinBounds(member, range(), inside);
    } else {
      inSet = true;
      List<Expression> operands = set();
      operands.add(0, member);
      test = checkedCall(operator, operands);
    }
    in.expect(')');
    return test;
  }

  private static Expression withinBounds(Expression member, Domain range, boolean inside) {
    return Expression.call(
        inside ? Operator.AND : Operator.OR,
        Expression.call(
            inside ? Operator.GE : Operator.LT, member, Expression.constant(range.min())),
        Expression.call(
            inside ? Operator.LE : Operator.GT, member, Expression.constant(range.max())));
  }

  /** Names the member once, so that nested tests do not double in size at each level. */
  private static Expression nearMiddle(Expression member, Domain range, boolean inside) {
    Expression twice = Expression.call(Operator.MUL, Expression.constant(2), member);
    return Expression.call(
        inside ? Operator.LE : Operator.GT,
        Expression.call(Operator.DIST, twice, Expression.constant(range.min() + range.max())),
        Expression.constant(range.max() - range.min()));
  }

  /** A negative addition is a difference that overflowed. */
  private void checkLength(int length, long addition) {
    if (addition < 0 || addition > ReadLimits.LIST_LENGTH - length) {
      throw ReadLimits.exceeded(in.line(), ReadLimits.LIST_LENGTH, "items in a list");
    }
    declarations.expansion().spend(Math.max(1, addition));
  }
}
