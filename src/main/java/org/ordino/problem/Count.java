package org.ordino.problem;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;

/** The number of terms that equal one of the values satisfies a condition. */
public record Count(List<Expression> terms, List<Expression> values, Condition condition)
    implements Constraint {
  public Count {
    terms = List.copyOf(terms);
    values = List.copyOf(values);
  }

  @Override
  public <E extends Exception> void accept(Visitor<E> visitor) throws E {
    visitor.visit(this);
  }

  @Override
  public List<Expression> operands() {
    List<Expression> operands = new ArrayList<>(terms);
    operands.addAll(values);
    operands.addAll(condition.operands());
    return operands;
  }

  @Override
  public boolean isSatisfiedBy(long[] assignment) {
    List<BigInteger> taken = Expression.evaluateAll(terms, assignment);
    List<BigInteger> counted = Expression.evaluateAll(values, assignment);
    if (taken == null || counted == null) {
      return false;
    }
    taken.retainAll(new HashSet<>(counted));
    return condition.holds(BigInteger.valueOf(taken.size()), assignment);
  }
}
