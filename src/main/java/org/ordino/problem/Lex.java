package org.ordino.problem;

import java.math.BigInteger;
import java.util.List;

/** Each list compares with the next in lexicographic order, by LT, LE, GE or GT. */
public record Lex(List<List<Expression>> lists, Operator operator) implements Constraint {
  public Lex {
    lists = TermLists.copyOf(lists);
  }

  @Override
  public <E extends Exception> void accept(Visitor<E> visitor) throws E {
    visitor.visit(this);
  }

  @Override
  public List<Expression> operands() {
    return TermLists.joined(lists);
  }

  @Override
  public boolean isSatisfiedBy(long[] assignment) {
    List<BigInteger> previous = null;
    for (List<Expression> list : lists) {
      List<BigInteger> values = Expression.evaluateAll(list, assignment);
      if (values == null
          || (previous != null && !operator.holdsForSign(compare(previous, values)))) {
        return false;
      }
      previous = values;
    }
    return true;
  }

  private static int compare(List<BigInteger> left, List<BigInteger> right) {
    int sign = 0;
    for (int i = 0; sign == 0 && i < left.size(); i++) {
      sign = left.get(i).compareTo(right.get(i));
    }
    return sign;
  }
}
