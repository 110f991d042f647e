package org.ordino.problem;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Each term but the last, plus its length, compares with the next term by the operator. */
public record Ordered(List<Expression> terms, List<Expression> lengths, Operator operator)
    implements Constraint {
  public Ordered {
    terms = List.copyOf(terms);
    lengths = List.copyOf(lengths);
    if (lengths.size() != Math.max(0, terms.size() - 1)) {
      throw new InputException(
          "an ordered list of "
              + terms.size()
              + " terms has "
              + lengths.size()
              + " lengths. Give one for each term but the last");
    }
  }

  public Ordered(List<Expression> terms, Operator operator) {
    this(
        terms,
        Collections.nCopies(Math.max(0, terms.size() - 1), Expression.constant(0)),
        operator);
  }

  @Override
  public <E extends Exception> void accept(Visitor<E> visitor) throws E {
    visitor.visit(this);
  }

  @Override
  public List<Expression> operands() {
    List<Expression> operands = new ArrayList<>(terms);
    operands.addAll(lengths);
    return operands;
  }

  @Override
  public boolean isSatisfiedBy(long[] assignment) {
    List<BigInteger> values = Expression.evaluateAll(terms, assignment);
    List<BigInteger> gaps = Expression.evaluateAll(lengths, assignment);
    if (values == null || gaps == null) {
      return false;
    }
    for (int i = 0; i < gaps.size(); i++) {
      if (!operator.holdsForSign(values.get(i).add(gaps.get(i)).compareTo(values.get(i + 1)))) {
        return false;
      }
    }
    return true;
  }
}
