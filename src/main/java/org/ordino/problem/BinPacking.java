package org.ordino.problem;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Each item names its bin. The total size in every bin that holds an item satisfies a condition.
 */
public record BinPacking(List<Expression> items, List<Long> sizes, Condition condition)
    implements Constraint {
  public BinPacking {
    items = List.copyOf(items);
    sizes = List.copyOf(sizes);
    checkSizes(items, sizes);
  }

  static void checkSizes(List<Expression> items, List<Long> sizes) {
    if (items.size() != sizes.size()) {
      throw new InputException("a binPacking needs one size for each item");
    }
  }

  /** The total size in each bin that holds an item, or null if an item is undefined. */
  static @Nullable Map<BigInteger, BigInteger> loads(
      List<Expression> items, List<Long> sizes, long[] assignment) {
    Map<BigInteger, BigInteger> loads = new HashMap<>();
    for (int i = 0; i < items.size(); i++) {
      BigInteger bin = items.get(i).evaluate(assignment);
      if (bin == null) {
        return null;
      }
      loads.merge(bin, BigInteger.valueOf(sizes.get(i)), BigInteger::add);
    }
    return loads;
  }

  @Override
  public <E extends Exception> void accept(Visitor<E> visitor) throws E {
    visitor.visit(this);
  }

  @Override
  public List<Expression> operands() {
    List<Expression> operands = new ArrayList<>(items);
    operands.addAll(condition.operands());
    return operands;
  }

  @Override
  public boolean isSatisfiedBy(long[] assignment) {
    Map<BigInteger, BigInteger> loads = loads(items, sizes, assignment);
    return loads != null
        && Expression.evaluateAll(condition.operands(), assignment) != null
        && loads.values().stream().allMatch(load -> condition.holds(load, assignment));
  }
}
