package org.ordino.problem;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Some item of the list satisfies a condition: XCSP3's element without an index. */
public record Member(List<Expression> list, Condition condition) implements Constraint {
  public Member {
    list = List.copyOf(list);
  }

  @Override
  public <E extends Exception> void accept(Visitor<E> visitor) throws E {
    visitor.visit(this);
  }

  @Override
  public List<Expression> operands() {
    List<Expression> operands = new ArrayList<>(list);
    operands.addAll(condition.operands());
    return operands;
  }

  @Override
  public boolean isSatisfiedBy(long[] assignment) {
    List<BigInteger> values = Expression.evaluateAll(list, assignment);
    return values != null && values.stream().anyMatch(value -> condition.holds(value, assignment));
  }
}
