package org.ordino.evaluation.checkpoint;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.ordino.engine.Network;
import org.ordino.evaluation.Instance;
import org.ordino.problem.Constraint;
import org.ordino.problem.Expression;
import org.ordino.problem.Table;

/**
 * Where the outcomes of format 1 still apply. Today's counts are those of version 1 on satisfaction
 * problems of binary tables, with up to 64 variables, 64 values and no clique of differences.
 */
final class FormatOneCounts {
  private static final int LAST_VERSION_THAT_AGREES = 3;

  private final Map<Instance, Boolean> known = new HashMap<>();

  static boolean mayApply(Header old) {
    return old.format() == 1 && Release.COUNTS <= LAST_VERSION_THAT_AGREES;
  }

  /** Compiles the instance, once. */
  boolean applyTo(Instance instance) {
    return known.computeIfAbsent(
        instance, fresh -> !fresh.optimises().orElse(true) && isSmallAndBinary(fresh.network()));
  }

  private static boolean isSmallAndBinary(Network network) {
    int count = network.graph().variableCount();
    return count <= Long.SIZE
        && IntStream.range(0, count).allMatch(x -> network.indexing(x).isNarrow())
        && network.problem().constraints().stream().allMatch(FormatOneCounts::isBinaryTable)
        && network.withCliques().equals(network);
  }

  private static boolean isBinaryTable(Constraint constraint) {
    return constraint instanceof Table table
        && table.terms().size() <= 2
        && table.terms().stream().allMatch(term -> term instanceof Expression.Var);
  }
}
