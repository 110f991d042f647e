package org.ordino.heuristic.structure;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordino.engine.store.Domains;
import org.ordino.problem.Expression;

/**
 * Tasks that share a capacity. On a machine, the capacity and every height are 1.
 *
 * @param starts the variable of each task
 * @param rows for boxes in two dimensions, where each lies in the second, its height being its
 *     extent there; otherwise empty
 */
@SuppressWarnings("ArrayRecordComponent") // Read at every node, and never compared.
public record Resource(
    int[] starts, Amount[] lengths, Amount[] heights, Amount capacity, Amount[] rows) {
  /** A variable, or if that is -1, a constant. */
  public record Amount(int variable, long constant) {
    static final Amount ONE = new Amount(-1, 1);

    /** Null for an expression. */
    static @Nullable Amount of(Expression term) {
      if (term instanceof Expression.Var declared) {
        return new Amount(declared.index(), 0);
      }
      return term instanceof Expression.Constant number && Math.abs(number.value()) < 1L << 32
          ? new Amount(-1, number.value())
          : null;
    }

    public long min(Domains domains) {
      return variable < 0 ? constant : domains.min(variable);
    }

    public long max(Domains domains) {
      return variable < 0 ? constant : domains.max(variable);
    }

    public long in(long[] solution) {
      return variable < 0 ? constant : solution[variable];
    }
  }

  public int size() {
    return starts.length;
  }

  public boolean hasRows() {
    return rows.length > 0;
  }

  /** The variables that describe a task, its start aside. */
  public IntStream attributes(int task) {
    return IntStream.of(
            lengths[task].variable(),
            heights[task].variable(),
            hasRows() ? rows[task].variable() : -1)
        .filter(x -> x >= 0);
  }
}
