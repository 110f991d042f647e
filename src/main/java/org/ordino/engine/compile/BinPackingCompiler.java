package org.ordino.engine.compile;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordino.engine.propagator.packing.AllowedLoads;
import org.ordino.engine.propagator.packing.BinLoads;
import org.ordino.engine.propagator.packing.Tasks;
import org.ordino.problem.BinConditions;
import org.ordino.problem.BinPacking;
import org.ordino.problem.Condition;
import org.ordino.problem.Cumulative;
import org.ordino.problem.Domain;
import org.ordino.problem.Expression;
import org.ordino.problem.Operator;
import org.ordino.problem.Sum;

/** Compiles bin packing to a load variable for each bin. */
final class BinPackingCompiler {
  /** Past this many bins, and more bins than items, the bins are treated as times instead. */
  private static final int MOST_LOADS = 1024;

  private final NetworkBuilder builder;
  private final int[] items;
  private final int[] sizeVariables;
  private final List<Long> sizes;
  private final Domain possibleLoads;
  private final Domain bins;

  private BinPackingCompiler(List<Expression> terms, List<Long> sizes, NetworkBuilder builder) {
    this.builder = builder;
    this.sizes = sizes;
    items = SchedulingCompiler.boundedVariablesFor(terms, builder);
    sizeVariables =
        SchedulingCompiler.boundedVariablesFor(
            sizes.stream().map(Expression::constant).toList(), builder);
    possibleLoads =
        Domain.range(
            sizes.stream().mapToLong(size -> Math.min(0, size)).sum(),
            sizes.stream().mapToLong(size -> Math.max(0, size)).sum());
    bins =
        Domain.range(
            IntStream.of(items).mapToLong(builder.variables()::min).min().orElse(0),
            IntStream.of(items).mapToLong(builder.variables()::max).max().orElse(0));
  }

  static void compile(BinPacking constraint, NetworkBuilder builder) {
    new BinPackingCompiler(constraint.items(), constraint.sizes(), builder)
        .requireOfUsedBins(constraint.condition());
  }

  static void compile(BinConditions constraint, NetworkBuilder builder) {
    BinPackingCompiler packing =
        new BinPackingCompiler(constraint.items(), constraint.sizes(), builder);
    packing.link(
        constraint.conditions().stream().mapToInt(packing::loadSatisfying).toArray(),
        constraint.firstBin());
  }

  private void requireOfUsedBins(Condition condition) {
    Variables variables = builder.variables();
    int operand = SchedulingCompiler.operandOf(condition, builder);
    Domain allowed = SchedulingCompiler.allowedDifferences(condition);
    Condition shared =
        condition instanceof Condition.Comparison comparison
                && !(comparison.operand() instanceof Expression.Constant)
            ? new Condition.Comparison(comparison.operator(), Expression.variable(operand))
            : condition;
    Domain whenEmpty = Domain.range(-variables.max(operand), -variables.min(operand));
    boolean allowsEmpty = whenEmpty.intersect(allowed).equals(whenEmpty);
    boolean fewBins = bins.size() <= Math.max(MOST_LOADS, items.length);
    List<Expression> ones = Collections.nCopies(items.length, Expression.constant(1));
    if (fewBins && (allowsEmpty || sizes.stream().allMatch(size -> size > 0))) {
      int[] loads = new int[(int) bins.size()];
      Arrays.setAll(
          loads, b -> allowsEmpty ? loadSatisfying(shared) : loadEmptyOrSatisfying(shared));
      link(loads, bins.min());
    } else if (allowsEmpty) {
      builder.add(
          new Cumulative(
              Expression.variables(items), ones, Expression.variables(sizeVariables), shared));
    } else {
      Tasks tasks = new Tasks(items, builder.variablesFor(ones), sizeVariables);
      builder.post(store -> new AllowedLoads(store, tasks, operand, allowed, false));
    }
  }

  private int loadSatisfying(Condition condition) {
    Domain fixedSet = fixedSet(condition);
    if (fixedSet != null) {
      return builder.variables().add(possibleLoads.intersect(fixedSet));
    }
    if (condition instanceof Condition.Comparison comparison
        && comparison.operator() == Operator.EQ) {
      return SchedulingCompiler.operandOf(condition, builder);
    }
    int load = builder.variables().add(possibleLoads);
    builder.add(new Sum(Expression.variables(load), condition));
    return load;
  }

  /** For positive sizes, where only an empty bin has a load of 0. */
  private int loadEmptyOrSatisfying(Condition condition) {
    Domain fixedSet = fixedSet(condition);
    if (fixedSet != null) {
      Domain barred = fixedSet.complement().intersect(Domain.range(1, possibleLoads.max()));
      return builder.variables().add(possibleLoads.intersect(barred.complement()));
    }
    Condition.Comparison comparison = (Condition.Comparison) condition;
    int load = builder.variables().add(possibleLoads);
    Expression term = Expression.variable(load);
    builder.require(
        Expression.call(
            Operator.OR,
            Expression.call(Operator.EQ, term, Expression.constant(0)),
            Expression.call(comparison.operator(), term, comparison.operand())));
    return load;
  }

  /** The loads that a condition allows, or null if that depends on a variable. */
  private @Nullable Domain fixedSet(Condition condition) {
    if (!(condition instanceof Condition.Comparison comparison)) {
      return SchedulingCompiler.allowedDifferences(condition);
    }
    if (!(comparison.operand() instanceof Expression.Constant limit)) {
      return null;
    }
    long near = Math.max(possibleLoads.min() - 1, Math.min(possibleLoads.max() + 1, limit.value()));
    return RootFilter.satisfying(comparison.operator(), near);
  }

  private void link(int[] loads, long firstBin) {
    int[] order =
        IntStream.range(0, items.length)
            .boxed()
            .sorted(Comparator.comparingLong(i -> -Math.abs(sizes.get(i))))
            .mapToInt(Integer::intValue)
            .toArray();
    int[] sortedItems = IntStream.of(order).map(i -> items[i]).toArray();
    long[] sortedSizes = IntStream.of(order).mapToLong(sizes::get).toArray();
    int[] scope = SchedulingCompiler.union(items, loads);
    builder.post(store -> new BinLoads(store, scope, sortedItems, sortedSizes, loads, firstBin));
    if (firstBin <= bins.min() && bins.max() < firstBin + loads.length) {
      Expression total = Expression.constant(possibleLoads.min() + possibleLoads.max());
      builder.add(
          new Sum(Expression.variables(loads), new Condition.Comparison(Operator.EQ, total)));
    }
  }
}
