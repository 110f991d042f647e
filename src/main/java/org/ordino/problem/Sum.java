package org.ordino.problem;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The sum of each term times its coefficient satisfies a condition. */
public record Sum(List<Expression> terms, List<Long> coefficients, Condition condition)
    implements Constraint {
  public Sum {
    terms = List.copyOf(terms);
    coefficients = List.copyOf(coefficients);
    if (terms.size() != coefficients.size()) {
      throw new InputException(
          "a sum has " + terms.size() + " terms but " + coefficients.size() + " coefficients");
    }
  }

  public Sum(List<Expression> terms, Condition condition) {
    this(terms, Collections.nCopies(terms.size(), 1L), condition);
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
    BigInteger total = BigInteger.ZERO;
    for (int i = 0; i < terms.size(); i++) {
      BigInteger value = terms.get(i).evaluate(assignment);
      if (value == null) {
        return false;
      }
      total = total.add(value.multiply(BigInteger.valueOf(coefficients.get(i))));
    }
    return condition.holds(total, assignment);
  }
}
