package org.ordino.problem;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Exactly one of the flags is 1, and the value is its index. */
public record ValueChannel(List<Expression> flags, long startIndex, Expression value)
    implements Constraint {
  public ValueChannel {
    flags = List.copyOf(flags);
  }

  @Override
  public <E extends Exception> void accept(Visitor<E> visitor) throws E {
    visitor.visit(this);
  }

  @Override
  public List<Expression> operands() {
    List<Expression> operands = new ArrayList<>(flags);
    operands.add(value);
    return operands;
  }

  @Override
  public boolean isSatisfiedBy(long[] assignment) {
    List<BigInteger> values = Expression.evaluateAll(flags, assignment);
    int position = ListPositions.of(value.evaluate(assignment), startIndex, flags.size());
    return values != null
        && position >= 0
        && values.indexOf(BigInteger.ONE) == position
        && values.lastIndexOf(BigInteger.ONE) == position;
  }
}
