package org.ordino.problem;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Each of the values occurs only after the one before it has. If covered, all of them occur. Other
 * values are free.
 */
public record Precedence(List<Expression> terms, List<Long> values, boolean covered)
    implements Constraint {
  public Precedence {
    terms = List.copyOf(terms);
    values = List.copyOf(values);
    Set<Long> seen = new HashSet<>();
    for (long value : values) {
      if (!seen.add(value)) {
        throw new InputException("a precedence lists the value " + value + " twice");
      }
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
    Map<BigInteger, Integer> firstPositions = new HashMap<>();
    for (int i = 0; i < terms.size(); i++) {
      BigInteger value = terms.get(i).evaluate(assignment);
      if (value == null) {
        return false;
      }
      firstPositions.putIfAbsent(value, i);
    }
    int never = terms.size();
    int previous = -1;
    for (long value : values) {
      int position = firstPositions.getOrDefault(BigInteger.valueOf(value), never);
      if (position < previous) {
        return false;
      }
      previous = position;
    }
    return !covered || previous < never;
  }
}
