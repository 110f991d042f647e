package org.ordino.problem;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The index of the greatest term, or of the least, satisfies a condition. The rank says which index
 * counts when terms tie.
 */
public record ExtremumIndex(
    boolean greatest, List<Expression> terms, long startIndex, Rank rank, Condition condition)
    implements Constraint {
  public ExtremumIndex {
    terms = List.copyOf(terms);
  }

  @Override
  public <E extends Exception> void accept(Visitor<E> visitor) throws E {
    visitor.visit(this);
  }

  @Override
  public List<Expression> operands() {
    List<Expression> operands = new ArrayList<>(terms);
    operands.addAll(condition.operands());
    return operands;
  }

  @Override
  public boolean isSatisfiedBy(long[] assignment) {
    List<BigInteger> values = Expression.evaluateAll(terms, assignment);
    if (values == null || values.isEmpty()) {
      return false;
    }
    BigInteger extreme = greatest ? Collections.max(values) : Collections.min(values);
    int from = rank == Rank.LAST ? values.lastIndexOf(extreme) : values.indexOf(extreme);
    int to = rank == Rank.ANY ? values.size() - 1 : from;
    for (int i = from; i <= to; i++) {
      if (values.get(i).equals(extreme)
          && condition.holds(BigInteger.valueOf(startIndex + i), assignment)) {
        return true;
      }
    }
    return false;
  }
}
