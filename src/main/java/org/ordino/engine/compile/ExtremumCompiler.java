package org.ordino.engine.compile;

import java.util.List;
import java.util.function.LongBinaryOperator;
import java.util.stream.IntStream;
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
    List<Shifted> terms = extremum.terms().stream().map(term -> Shifted.of(term, builder)).toList();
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
    List<Shifted> plain = IntStream.of(terms).mapToObj(x -> new Shifted(x, 0)).toList();
    int extreme = builder.variables().add(possible(plain, constraint.greatest(), builder));
    link(plain, constraint.greatest(), extreme, builder);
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

  /**
   * For {@code x = max(...)} and the like. Returns false, having done nothing, for any other form.
   */
  static boolean compileIfStated(Expression predicate, NetworkBuilder builder) {
    if (!(predicate instanceof Expression.Call call
        && call.operator() == Operator.EQ
        && call.operands().size() == 2)) {
      return false;
    }
    for (int side = 0; side < 2; side++) {
      if (call.operands().get(side) instanceof Expression.Var result
          && call.operands().get(1 - side) instanceof Expression.Call extreme
          && (extreme.operator() == Operator.MAX || extreme.operator() == Operator.MIN)) {
        compile(
            new Extremum(
                extreme.operator() == Operator.MAX,
                extreme.operands(),
                Outcomes.equalTo(result.index())),
            builder);
        return true;
      }
    }
    return false;
  }

  private static Domain possible(List<Shifted> terms, boolean greatest, NetworkBuilder builder) {
    Variables variables = builder.variables();
    LongBinaryOperator better = greatest ? Math::max : Math::min;
    long low =
        terms.stream()
            .mapToLong(term -> variables.min(term.variable()) + term.offset())
            .reduce(better)
            .orElseThrow();
    long high =
        terms.stream()
            .mapToLong(term -> variables.max(term.variable()) + term.offset())
            .reduce(better)
            .orElseThrow();
    return terms.stream().anyMatch(term -> term.offset() != 0)
        ? Domain.range(low, high)
        : Domain.range(low, high)
            .intersect(
                Outcomes.unionOf(terms.stream().mapToInt(Shifted::variable).toArray(), builder));
  }

  private static void link(
      List<Shifted> terms, boolean greatest, int result, NetworkBuilder builder) {
    List<Shifted> distinct = terms.stream().distinct().toList();
    int[] scope = Outcomes.append(distinct.stream().mapToInt(Shifted::variable).toArray(), result);
    long[] offsets = distinct.stream().mapToLong(Shifted::offset).toArray();
    builder.post(store -> new ExtremeBounds(store, scope, offsets, greatest));
  }
}
