package org.ordino.problem;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** The index points into the list, at an item that satisfies a condition. */
public record Element(
    List<Expression> list, long startIndex, Expression index, Rank rank, Condition condition)
    implements Constraint {
  public Element {
    list = List.copyOf(list);
  }

  public Element(List<Expression> list, long startIndex, Expression index, Condition condition) {
    this(list, startIndex, index, Rank.ANY, condition);
  }

  @Override
  public <E extends Exception> void accept(Visitor<E> visitor) throws E {
    visitor.visit(this);
  }

  @Override
  public List<Expression> operands() {
    List<Expression> operands = new ArrayList<>(list);
    operands.add(index);
    operands.addAll(condition.operands());
    return operands;
  }

  @Override
  public boolean isSatisfiedBy(long[] assignment) {
    List<BigInteger> values = Expression.evaluateAll(list, assignment);
    int position = ListPositions.of(index.evaluate(assignment), startIndex, list.size());
    if (values == null || position < 0) {
      return false;
    }
    for (int other = 0; other < values.size(); other++) {
      if (rank.excludes(other, position) && condition.holds(values.get(other), assignment)) {
        return false;
      }
    }
    return condition.holds(values.get(position), assignment);
  }
}
