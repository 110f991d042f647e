package org.ordino.problem;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** No two terms are equal, unless their value is one of the exceptions. */
public record AllDifferent(List<Expression> terms, Domain except) implements Constraint {
  public AllDifferent {
    terms = List.copyOf(terms);
  }

  public AllDifferent(List<Expression> terms) {
    this(terms, Domain.EMPTY);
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
    Set<BigInteger> seen = new HashSet<>();
    for (Expression term : terms) {
      BigInteger value = term.evaluate(assignment);
      if (value == null) {
        return false;
      }
      boolean excepted = value.bitLength() < Long.SIZE && except.contains(value.longValue());
      if (!excepted && !seen.add(value)) {
        return false;
      }
    }
    return true;
  }
}
