package org.ordino.problem;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The number of distinct values among the terms, exceptions apart, satisfies a condition. */
public record NValues(List<Expression> terms, Domain except, Condition condition)
    implements Constraint {
  public NValues {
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
    if (values == null) {
      return false;
    }
    Set<BigInteger> distinct = new HashSet<>(values);
    distinct.removeIf(value -> value.bitLength() < Long.SIZE && except.contains(value.longValue()));
    return condition.holds(BigInteger.valueOf(distinct.size()), assignment);
  }
}
