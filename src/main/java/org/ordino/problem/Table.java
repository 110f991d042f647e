package org.ordino.problem;

import java.math.BigInteger;
import java.util.List;

/** The terms form one of the tuples (supports), or none of them (conflicts). */
public record Table(List<Expression> terms, Tuples tuples, boolean supports) implements Constraint {
  public Table {
    terms = List.copyOf(terms);
    if (terms.size() != tuples.arity()) {
      throw new InputException(
          "a table on " + terms.size() + " variables has tuples of length " + tuples.arity());
    }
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
    long[] tuple = new long[terms.size()];
    for (int i = 0; i < tuple.length; i++) {
      if (terms.get(i) instanceof Expression.Var variable) {
        tuple[i] = assignment[variable.index()];
        continue;
      }
      BigInteger value = terms.get(i).evaluate(assignment);
      if (value == null) {
        return false;
      }
      // Any number past 32 bits matches a star and nothing else.
      tuple[i] = value.bitLength() < Long.SIZE ? value.longValue() : Long.MAX_VALUE;
    }
    return tuples.matches(tuple) == supports;
  }
}
