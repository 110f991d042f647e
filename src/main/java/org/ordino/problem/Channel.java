package org.ordino.problem;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Each item of the first list is the index of an item of the second, which holds the index of the
 * former. The two may be the same list. Items of a longer second list that nothing points to are
 * free.
 */
public record Channel(
    List<Expression> first, long firstStart, List<Expression> second, long secondStart)
    implements Constraint {
  public Channel {
    first = List.copyOf(first);
    second = List.copyOf(second);
    if (first.size() > second.size()) {
      throw new InputException(
          "the first list of a channel has "
              + first.size()
              + " items and the second only "
              + second.size()
              + ". Put the shorter one first.");
    }
  }

  public boolean hasOneList() {
    return firstStart == secondStart && first.equals(second);
  }

  @Override
  public <E extends Exception> void accept(Visitor<E> visitor) throws E {
    visitor.visit(this);
  }

  @Override
  public List<Expression> operands() {
    List<Expression> operands = new ArrayList<>(first);
    operands.addAll(second);
    return operands;
  }

  @Override
  public boolean isSatisfiedBy(long[] assignment) {
    List<BigInteger> back = Expression.evaluateAll(second, assignment);
    if (back == null) {
      return false;
    }
    for (int i = 0; i < first.size(); i++) {
      int j = ListPositions.of(first.get(i).evaluate(assignment), secondStart, second.size());
      if (j < 0 || ListPositions.of(back.get(j), firstStart, first.size()) != i) {
        return false;
      }
    }
    return true;
  }
}
