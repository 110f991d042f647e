package org.ordino.problem;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The greatest of the terms, or the least, satisfies a condition. An empty list has neither. */
public record Extremum(boolean greatest, List<Expression> terms, Condition condition)
    implements Constraint {
  public Extremum {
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
    return values != null
        && !values.isEmpty()
        && condition.holds(
            greatest ? Collections.max(values) : Collections.min(values), assignment);
  }
}
