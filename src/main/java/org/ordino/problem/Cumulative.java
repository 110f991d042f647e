package org.ordino.problem;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * At every time, the total height of the tasks that cover it satisfies a condition; so 0 must, for
 * the times with no task. A task covers its origin up to, but without, its origin plus its length.
 */
public record Cumulative(
    List<Expression> origins,
    List<Expression> lengths,
    List<Expression> heights,
    Condition condition)
    implements Constraint {
  public Cumulative {
    origins = List.copyOf(origins);
    lengths = List.copyOf(lengths);
    heights = List.copyOf(heights);
    if (lengths.size() != origins.size() || heights.size() != origins.size()) {
      throw new InputException("a cumulative needs one length and one height for each origin");
    }
  }

  @Override
  public <E extends Exception> void accept(Visitor<E> visitor) throws E {
    visitor.visit(this);
  }

  @Override
  public List<Expression> operands() {
    List<Expression> operands = new ArrayList<>(origins);
    operands.addAll(lengths);
    operands.addAll(heights);
    operands.addAll(condition.operands());
    return operands;
  }

  @Override
  public boolean isSatisfiedBy(long[] assignment) {
    Map<BigInteger, BigInteger> steps = new TreeMap<>();
    for (int i = 0; i < origins.size(); i++) {
      BigInteger origin = origins.get(i).evaluate(assignment);
      BigInteger length = lengths.get(i).evaluate(assignment);
      BigInteger height = heights.get(i).evaluate(assignment);
      if (origin == null || length == null || height == null) {
        return false;
      }
      if (length.signum() > 0) {
        steps.merge(origin, height, BigInteger::add);
        steps.merge(origin.add(length), height.negate(), BigInteger::add);
      }
    }
    BigInteger load = BigInteger.ZERO;
    for (BigInteger step : steps.values()) {
      load = load.add(step);
      if (!condition.holds(load, assignment)) {
        return false;
      }
    }
    return condition.holds(BigInteger.ZERO, assignment);
  }
}
