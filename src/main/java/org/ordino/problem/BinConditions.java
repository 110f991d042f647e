package org.ordino.problem;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Bin packing with a condition for each of the bins numbered from {@code firstBin}, empty or not.
 * An item that names another bin counts in none.
 */
public record BinConditions(
    List<Expression> items, List<Long> sizes, List<Condition> conditions, int firstBin)
    implements Constraint {
  public BinConditions {
    items = List.copyOf(items);
    sizes = List.copyOf(sizes);
    conditions = List.copyOf(conditions);
    BinPacking.checkSizes(items, sizes);
  }

  @Override
  public <E extends Exception> void accept(Visitor<E> visitor) throws E {
    visitor.visit(this);
  }

  @Override
  public List<Expression> operands() {
    List<Expression> operands = new ArrayList<>(items);
    for (Condition condition : conditions) {
      operands.addAll(condition.operands());
    }
    return operands;
  }

  @Override
  public boolean isSatisfiedBy(long[] assignment) {
    Map<BigInteger, BigInteger> loads = BinPacking.loads(items, sizes, assignment);
    if (loads == null) {
      return false;
    }
    for (int b = 0; b < conditions.size(); b++) {
      BigInteger load =
          loads.getOrDefault(BigInteger.valueOf((long) firstBin + b), BigInteger.ZERO);
      if (!conditions.get(b).holds(load, assignment)) {
        return false;
      }
    }
    return true;
  }
}
