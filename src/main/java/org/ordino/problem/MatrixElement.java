package org.ordino.problem;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Two indexes point into a matrix, at a cell that satisfies a condition. */
public record MatrixElement(
    List<List<Expression>> rows,
    long startRow,
    Expression row,
    long startColumn,
    Expression column,
    Condition condition)
    implements Constraint {
  public MatrixElement {
    rows = rows.stream().map(List::copyOf).toList();
    if (rows.stream().mapToInt(List::size).distinct().count() > 1) {
      throw new InputException("the rows of a matrix differ in length");
    }
  }

  public int width() {
    return rows.isEmpty() ? 0 : rows.get(0).size();
  }

  /** Row after row. */
  public List<Expression> cells() {
    List<Expression> cells = new ArrayList<>();
    rows.forEach(cells::addAll);
    return cells;
  }

  @Override
  public <E extends Exception> void accept(Visitor<E> visitor) throws E {
    visitor.visit(this);
  }

  @Override
  public List<Expression> operands() {
    List<Expression> operands = cells();
    operands.add(row);
    operands.add(column);
    operands.addAll(condition.operands());
    return operands;
  }

  @Override
  public boolean isSatisfiedBy(long[] assignment) {
    List<BigInteger> values = Expression.evaluateAll(cells(), assignment);
    int i = ListPositions.of(row.evaluate(assignment), startRow, rows.size());
    int j = ListPositions.of(column.evaluate(assignment), startColumn, width());
    return values != null
        && i >= 0
        && j >= 0
        && condition.holds(values.get(i * width() + j), assignment);
  }
}
