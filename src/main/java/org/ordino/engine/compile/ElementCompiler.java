package org.ordino.engine.compile;

import java.util.List;
import org.ordino.engine.propagator.connection.Lookup;
import org.ordino.engine.propagator.connection.SelectedCell;
import org.ordino.engine.propagator.connection.SelectedItem;
import org.ordino.engine.store.Indexing;
import org.ordino.problem.Condition;
import org.ordino.problem.Count;
import org.ordino.problem.Domain;
import org.ordino.problem.Element;
import org.ordino.problem.Expression;
import org.ordino.problem.Extremum;
import org.ordino.problem.MatrixElement;
import org.ordino.problem.Member;
import org.ordino.problem.Operator;
import org.ordino.problem.Rank;
import org.ordino.problem.Table;
import org.ordino.problem.Tuples;

/** Compiles element: over constants to a table, over variables to a propagator. */
final class ElementCompiler {
  static final Condition AT_LEAST_ONE =
      new Condition.Comparison(Operator.GE, Expression.constant(1));

  /** On a shorter list, looking at every item costs less than keeping track of them. */
  private static final int LONGEST_SCANNED = 8;

  /** Indexes times values. A bit matrix of more costs too much to build, to keep and to revise. */
  private static final long LARGEST_MATRIX = 1 << 13;

  private ElementCompiler() {}

  static void compile(Element element, NetworkBuilder builder) {
    if (element.rank() != Rank.ANY) {
      compileRanked(element, builder);
      return;
    }
    if (element.list().size() <= Long.SIZE
        && element.condition() instanceof Condition.Comparison comparison
        && comparison.operand() instanceof Expression.Constant) {
      compileAsPairs(element, builder);
      return;
    }
    compile(
        new MatrixElement(
            List.of(element.list()),
            0,
            Expression.constant(0),
            element.startIndex(),
            element.index(),
            element.condition()),
        builder);
  }

  /**
   * Against a constant, each item matters to the index alone. A bit matrix for each prunes as much
   * as a scan of the list, and a change costs only its own item.
   */
  private static void compileAsPairs(Element element, NetworkBuilder builder) {
    List<Expression> list = element.list();
    Domain indexes = Outcomes.indexes(element.startIndex(), list.size());
    Expression index = Expression.variable(Outcomes.within(element.index(), indexes, builder));
    for (int i = 0; i < list.size(); i++) {
      Expression item = list.get(i);
      if (item instanceof Expression.Call) {
        item = Expression.variable(builder.variableFor(item));
      }
      builder.require(
          Expression.call(
              Operator.IMP,
              Expression.call(Operator.EQ, index, Expression.constant(indexes.min() + i)),
              Outcomes.test(element.condition(), item)));
    }
  }

  /** An item that satisfies the condition keeps the index from going past it. */
  private static void compileRanked(Element element, NetworkBuilder builder) {
    List<Expression> list = Expression.variables(builder.variablesFor(element.list()));
    Expression index = Expression.variable(builder.variableFor(element.index()));
    compile(new Element(list, element.startIndex(), index, element.condition()), builder);
    Operator notPast = element.rank() == Rank.FIRST ? Operator.LE : Operator.GE;
    for (int i = 0; i < list.size(); i++) {
      builder.require(
          Expression.call(
              Operator.IMP,
              Outcomes.test(element.condition(), list.get(i)),
              Expression.call(notPast, index, Expression.constant(element.startIndex() + i))));
    }
  }

  static void compile(MatrixElement element, NetworkBuilder builder) {
    int width = element.width();
    if (width == 0) {
      builder.variables().contradict();
      return;
    }
    long startRow = element.startRow();
    long startColumn = element.startColumn();
    Domain rows = Outcomes.indexes(startRow, element.rows().size());
    Domain columns = Outcomes.indexes(startColumn, width);
    int row = Outcomes.within(element.row(), rows, builder);
    int column = Outcomes.within(element.column(), columns, builder);
    long[] constants = Outcomes.constants(element.cells());
    if (constants != null
        && fitsTable(rows)
        && fitsTable(columns)
        && fitsTable(Domain.of(constants))) {
      tabulate(element, constants, row, column, builder);
      return;
    }
    int[] cells = builder.variablesFor(element.cells());
    Domain possible = Outcomes.unionOf(cells, builder);
    int result = Outcomes.satisfying(element.condition(), possible, builder);
    if (element.rows().size() == 1 && width > LONGEST_SCANNED) {
      int[] items = Outcomes.append(cells, column, result);
      builder.post(store -> new SelectedItem(store, items, startColumn));
      return;
    }
    int[] scope = Outcomes.append(cells, row, column, result);
    builder.post(store -> new SelectedCell(store, scope, width, startRow, startColumn));
  }

  private static boolean fitsTable(Domain values) {
    return values.min() > Tuples.STAR && values.max() <= Integer.MAX_VALUE;
  }

  private static void tabulate(
      MatrixElement element, long[] constants, int row, int column, NetworkBuilder builder) {
    Domain possible = Domain.of(constants);
    Expression outcome =
        Expression.variable(Outcomes.satisfying(element.condition(), possible, builder));
    int result = Outcomes.within(outcome, possible, builder);
    Indexing columns = builder.variables().indexing(column);
    Indexing results = builder.variables().indexing(result);
    if (element.rows().size() == 1
        && column != result
        && (long) columns.capacity() * results.capacity() > LARGEST_MATRIX) {
      Lookup.Entries entries =
          new Lookup.Entries(constants, element.startColumn(), columns, results);
      builder.post(store -> new Lookup(store, column, result, entries));
      return;
    }
    int[] scope =
        element.rows().size() == 1 ? new int[] {column, result} : new int[] {row, column, result};
    int[] tuples = new int[constants.length * scope.length];
    for (int cell = 0, at = 0; cell < constants.length; cell++) {
      if (scope.length == 3) {
        tuples[at++] = (int) element.startRow() + cell / element.width();
      }
      tuples[at++] = (int) element.startColumn() + cell % element.width();
      tuples[at++] = (int) constants[cell];
    }
    builder.add(new Table(Expression.variables(scope), Tuples.of(scope.length, tuples), true));
  }

  static void compile(Member member, NetworkBuilder builder) {
    List<Expression> list = member.list();
    Domain set = Outcomes.constantSet(member.condition());
    if (set != null) {
      CountCompiler.countIn(builder.variablesFor(list), set, AT_LEAST_ONE, builder);
      return;
    }
    Condition.Comparison comparison = (Condition.Comparison) member.condition();
    List<Expression> value = comparison.operands();
    Condition notAll = new Condition.Comparison(Operator.LT, Expression.constant(list.size()));
    builder.add(
        switch (comparison.operator()) {
          case EQ -> new Count(list, value, AT_LEAST_ONE);
          case NE -> new Count(list, value, notAll);
          case LT, LE -> new Extremum(false, list, comparison);
          default -> new Extremum(true, list, comparison);
        });
  }
}
