package org.ordino.problem;

import java.math.BigInteger;
import java.util.List;

/** The terms whose value is not one of the exceptions are equal. */
public record AllEqual(List<Expression> terms, Domain except) implements Constraint {
  public AllEqual {
    terms = List.copyOf(terms);
  }

  @Override
  public <E extends Exception> void accept(Visitor<E> visitor) throws E {
    visitor.visit(this);
  }

  @Override
  public List<Expression> operands() {
    return terms;
  }

  @Override
  public boolean isSatisfiedBy(long[] assignment) {
    BigInteger common = null;
    for (Expression term : terms) {
      BigInteger value = term.evaluate(assignment);
      if (value == null) {
        return false;
      }
      if (value.bitLength() >= Long.SIZE || !except.contains(value.longValue())) {
        if (common != null && !common.equals(value)) {
          return false;
        }
        common = value;
      }
    }
    return true;
  }
}
