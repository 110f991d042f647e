package org.ordino.problem;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Each node, numbered from {@code firstNode}, names its successor. Those that do not name
 * themselves form one cycle of at least two nodes, and of {@code size} nodes if that is given.
 */
public record Circuit(List<Expression> successors, int firstNode, @Nullable Expression size)
    implements Constraint {
  public Circuit {
    successors = List.copyOf(successors);
  }

  @Override
  public <E extends Exception> void accept(Visitor<E> visitor) throws E {
    visitor.visit(this);
  }

  @Override
  public List<Expression> operands() {
    List<Expression> operands = new ArrayList<>(successors);
    if (size != null) {
      operands.add(size);
    }
    return operands;
  }

  @Override
  public boolean isSatisfiedBy(long[] assignment) {
    int[] next = new int[successors.size()];
    int members = 0;
    int start = -1;
    for (int i = 0; i < next.length; i++) {
      BigInteger value = successors.get(i).evaluate(assignment);
      long node = value == null || value.bitLength() > 62 ? -1 : value.longValue() - firstNode;
      if (node < 0 || node >= next.length) {
        return false;
      }
      next[i] = (int) node;
      if (node != i) {
        members++;
        start = i;
      }
    }
    if (members == 0) {
      return false;
    }
    int steps = 1;
    for (int node = next[start]; node != start && steps <= members; node = next[node]) {
      steps++;
    }
    return steps == members
        && (size == null || BigInteger.valueOf(members).equals(size.evaluate(assignment)));
  }
}
