package org.ordino.problem;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** No two lists spell the same tuple, unless it is one of the exceptions. */
public record AllDifferentLists(List<List<Expression>> lists, List<List<Long>> except)
    implements Constraint {
  public AllDifferentLists {
    lists = TermLists.copyOf(lists);
    except = except.stream().<List<Long>>map(List::copyOf).toList();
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
    Set<List<BigInteger>> excepted = new HashSet<>();
    for (List<Long> tuple : except) {
      excepted.add(tuple.stream().map(BigInteger::valueOf).toList());
    }
    Set<List<BigInteger>> seen = new HashSet<>();
    for (List<Expression> list : lists) {
      List<BigInteger> tuple = Expression.evaluateAll(list, assignment);
      if (tuple == null || (!excepted.contains(tuple) && !seen.add(tuple))) {
        return false;
      }
    }
    return true;
  }
}
