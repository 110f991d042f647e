package org.ordino.problem;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;

/**
 * The number of terms that equal each value satisfies that value's condition. If closed, no term
 * takes any other value.
 */
public record Cardinality(
    List<Expression> terms, List<Expression> values, List<Condition> occurs, boolean closed)
    implements Constraint {
  public Cardinality {
    terms = List.copyOf(terms);
    values = List.copyOf(values);
    occurs = List.copyOf(occurs);
    if (values.size() != occurs.size()) {
      throw new InputException(
          "a cardinality has " + values.size() + " values but " + occurs.size() + " occurrences");
    }
  }

  @Override
  public <E extends Exception> void accept(Visitor<E> visitor) throws E {
    visitor.visit(this);
  }

  @Override
  public List<Expression> operands() {
    List<Expression> operands = new ArrayList<>(terms);
    operands.addAll(values);
    occurs.forEach(condition -> operands.addAll(condition.operands()));
    return operands;
  }

  @Override
  public boolean isSatisfiedBy(long[] assignment) {
    List<BigInteger> taken = Expression.evaluateAll(terms, assignment);
    List<BigInteger> counted = Expression.evaluateAll(values, assignment);
    if (taken == null || counted == null) {
      return false;
    }
    Map<BigInteger, Integer> tally = new HashMap<>();
    taken.forEach(value -> tally.merge(value, 1, Integer::sum));
    for (int v = 0; v < counted.size(); v++) {
      BigInteger times = BigInteger.valueOf(tally.getOrDefault(counted.get(v), 0));
      if (!occurs.get(v).holds(times, assignment)) {
        return false;
      }
    }
    return !closed || new HashSet<>(counted).containsAll(tally.keySet());
  }
}
