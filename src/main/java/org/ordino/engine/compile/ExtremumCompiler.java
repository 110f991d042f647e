package org.ordino.engine.compile;

import java.util.Arrays;
import java.util.function.LongBinaryOperator;
import org.ordino.engine.propagator.arithmetic.ExtremeBounds;
import org.ordino.problem.Condition;
import org.ordino.problem.Domain;
import org.ordino.problem.Element;
import org.ordino.problem.Expression;
import org.ordino.problem.Extremum;
import org.ordino.problem.ExtremumIndex;
import org.ordino.problem.Operator;
import org.ordino.problem.Rank;

/** Compiles minimum and maximum, and the index at which they are reached. */
final class ExtremumCompiler {
  private ExtremumCompiler() {}

  static void compile(Extremum extremum, NetworkBuilder builder) {
    if (extremum.terms().isEmpty()) {
      builder.variables().contradict();
      return;
    }
    int[] terms = builder.variablesFor(extremum.terms());
    boolean greatest = extremum.greatest();
    Domain possible = possible(terms, greatest, builder);
    link(terms, greatest, Outcomes.satisfying(extremum.condition(), possible, builder), builder);
  }

  static void compile(ExtremumIndex constraint, NetworkBuilder builder) {
    if (constraint.terms().isEmpty()) {
      builder.variables().contradict();
      return;
    }
    int[] terms = builder.variablesFor(constraint.terms());
    Domain indexes = Outcomes.indexes(constraint.startIndex(), terms.length);
    int extreme = builder.variables().add(possible(terms, constraint.greatest(), builder));
    link(terms, constraint.greatest(), extreme, builder);
    Condition isExtreme = Outcomes.equalTo(extreme);
    Condition condition = constraint.condition();
    boolean namesIndex =
        condition instanceof Condition.Comparison comparison
            && comparison.operator() == Operator.EQ;
    if (namesIndex || constraint.rank() != Rank.ANY) {
      Expression index = Expression.variable(Outcomes.satisfying(condition, indexes, builder));
      builder.add(
          new Element(
              Expression.variables(terms), indexes.min(), index, constraint.rank(), isExtreme));
      return;
    }
    // Ties leave no one index for an auxiliary variable to be fixed to.
    int[] flags = new int[terms.length];
    for (int i = 0; i < flags.length; i++) {
      flags[i] =
          builder.variableFor(
              Expression.call(
                  Operator.AND,
                  Outcomes.test(isExtreme, Expression.variable(terms[i])),
                  Outcomes.test(condition, Expression.constant(indexes.min() + i))));
    }
    CountCompiler.countIn(flags, Domain.of(1), ElementCompiler.AT_LEAST_ONE, builder);
  }

  private static Domain possible(int[] terms, boolean greatest, NetworkBuilder builder) {
    Variables variables = builder.variables();
    LongBinaryOperator better = greatest ? Math::max : Math::min;
    long low = variables.min(terms[0]);
    long high = variables.max(terms[0]);
    for (int x : terms) {
      low = better.applyAsLong(low, variables.min(x));
      high = better.applyAsLong(high, variables.max(x));
    }
    return Domain.range(low, high).intersect(Outcomes.unionOf(terms, builder));
  }

  private static void link(int[] terms, boolean greatest, int result, NetworkBuilder builder) {
    int[] scope = Outcomes.append(Arrays.stream(terms).distinct().toArray(), result);
    builder.post(store -> new ExtremeBounds(store, scope, greatest));
  }
}
