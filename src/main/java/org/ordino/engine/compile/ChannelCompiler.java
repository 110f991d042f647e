package org.ordino.engine.compile;

import java.util.List;
import org.ordino.engine.propagator.connection.Mirror;
import org.ordino.engine.store.Indexing;
import org.ordino.problem.AllDifferent;
import org.ordino.problem.Channel;
import org.ordino.problem.Domain;
import org.ordino.problem.Expression;
import org.ordino.problem.Operator;
import org.ordino.problem.ValueChannel;

/** Compiles the channels between two lists, and between a list and a value. */
final class ChannelCompiler {
  private ChannelCompiler() {}

  static void compile(Channel channel, NetworkBuilder builder) {
    if (channel.first().isEmpty()) {
      // Nothing is left but that the other items be defined.
      builder.variablesFor(channel.second());
      return;
    }
    Domain firstIndexes = Outcomes.indexes(channel.firstStart(), channel.first().size());
    Domain secondIndexes = Outcomes.indexes(channel.secondStart(), channel.second().size());
    int[] first = pointers(channel.first(), secondIndexes, builder);
    if (channel.hasOneList()) {
      mirror(first, firstIndexes, first, firstIndexes, Mirror.Link.BOTH, builder);
      return;
    }
    if (first.length == channel.second().size()) {
      int[] second = pointers(channel.second(), firstIndexes, builder);
      mirror(first, firstIndexes, second, secondIndexes, Mirror.Link.BOTH, builder);
      mirror(second, secondIndexes, first, firstIndexes, Mirror.Link.BOTH, builder);
    } else {
      int[] second = builder.variablesFor(channel.second());
      mirror(first, firstIndexes, second, secondIndexes, Mirror.Link.IMPLIES, builder);
      mirror(second, secondIndexes, first, firstIndexes, Mirror.Link.IS_IMPLIED, builder);
    }
    builder.add(new AllDifferent(Expression.variables(first)));
  }

  private static int[] pointers(List<Expression> list, Domain targets, NetworkBuilder builder) {
    return list.stream().mapToInt(term -> Outcomes.within(term, targets, builder)).toArray();
  }

  private static void mirror(
      int[] pointers,
      Domain pointerIndexes,
      int[] targets,
      Domain targetIndexes,
      Mirror.Link link,
      NetworkBuilder builder) {
    int[] scope = Outcomes.append(pointers, targets);
    Indexing indexing = Indexing.enumerated(targetIndexes);
    builder.post(store -> new Mirror(store, scope, pointerIndexes.min(), indexing, link));
  }

  /** A star of binary constraints, which has no cycle and so loses no pruning. */
  static void compile(ValueChannel channel, NetworkBuilder builder) {
    Domain indexes = Outcomes.indexes(channel.startIndex(), channel.flags().size());
    Expression value = Expression.variable(Outcomes.within(channel.value(), indexes, builder));
    int[] flags = builder.variablesFor(channel.flags());
    for (int i = 0; i < flags.length; i++) {
      builder.require(
          Expression.call(
              Operator.IFF,
              Expression.call(Operator.EQ, Expression.variable(flags[i]), Expression.constant(1)),
              Expression.call(Operator.EQ, value, Expression.constant(indexes.min() + i))));
    }
  }
}
