package org.ordino.engine.compile;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ordino.engine.propagator.counting.CountInSet;
import org.ordino.engine.propagator.counting.CountOfVariable;
import org.ordino.engine.propagator.counting.DistinctCount;
import org.ordino.engine.propagator.counting.DistinctFixedCount;
import org.ordino.engine.propagator.counting.OccurrenceFlow;
import org.ordino.engine.propagator.counting.Occurrences;
import org.ordino.engine.propagator.counting.ValueSet;
import org.ordino.engine.store.Indexing;
import org.ordino.problem.AllDifferent;
import org.ordino.problem.Cardinality;
import org.ordino.problem.Condition;
import org.ordino.problem.Count;
import org.ordino.problem.Domain;
import org.ordino.problem.Expression;
import org.ordino.problem.Member;
import org.ordino.problem.NValues;
import org.ordino.problem.Operator;
import org.ordino.problem.Sum;

/** Compiles count, nValues and cardinality. */
final class CountCompiler {
  /** Past this many values, a pass over a bit for each costs more than it prunes. */
  private static final int MOST_DISTINCT_BITS = 1 << 14;

  private CountCompiler() {}

  static void compile(Count count, NetworkBuilder builder) {
    long[] constants = Outcomes.constants(count.values());
    int[] terms = builder.variablesFor(count.terms());
    if (constants != null) {
      countIn(terms, Domain.of(constants), count.condition(), builder);
      return;
    }
    int[] values = builder.variablesFor(count.values());
    if (values.length == 1) {
      int[] scope = Outcomes.append(terms, values[0], total(count.condition(), terms, builder));
      builder.post(store -> new CountOfVariable(store, scope));
      return;
    }
    int[] flags = new int[terms.length];
    for (int i = 0; i < flags.length; i++) {
      flags[i] = builder.variableFor(isAmong(terms[i], values));
    }
    countIn(flags, Domain.of(1), count.condition(), builder);
  }

  private static Expression isAmong(int x, int[] values) {
    return new Expression.Call(
        Operator.IN, Expression.variables(Outcomes.append(new int[] {x}, values)));
  }

  private static int total(Condition condition, int[] terms, NetworkBuilder builder) {
    return Outcomes.satisfying(condition, Domain.range(0, terms.length), builder);
  }

  static void countIn(int[] terms, Domain set, Condition condition, NetworkBuilder builder) {
    int[] scope = Outcomes.append(terms, total(condition, terms, builder));
    ValueSet[] inside = prepare(set, terms, builder);
    ValueSet[] outside = prepare(set.complement(), terms, builder);
    builder.post(store -> new CountInSet(store, scope, inside, outside));
  }

  private static ValueSet[] prepare(Domain set, int[] terms, NetworkBuilder builder) {
    Map<Indexing, ValueSet> prepared = new HashMap<>();
    ValueSet[] sets = new ValueSet[terms.length];
    for (int i = 0; i < terms.length; i++) {
      sets[i] =
          prepared.computeIfAbsent(
              builder.variables().indexing(terms[i]), indexing -> new ValueSet(indexing, set));
    }
    return sets;
  }

  static void compile(NValues nValues, NetworkBuilder builder) {
    int[] terms = Arrays.stream(builder.variablesFor(nValues.terms())).distinct().toArray();
    Domain except = nValues.except();
    int least = terms.length > 0 && except.isEmpty() ? 1 : 0;
    int total =
        Outcomes.satisfying(nValues.condition(), Domain.range(least, terms.length), builder);
    int[] scope = Outcomes.append(terms, total);
    Domain union = Outcomes.unionOf(terms, builder);
    if (union.isEmpty()
        || union.size() > MOST_DISTINCT_BITS
        || builder.variables().indexings(terms).stream().anyMatch(Indexing::isWide)) {
      builder.post(store -> new DistinctFixedCount(store, scope, except));
    } else {
      Indexing values = Indexing.enumerated(union);
      long[] excepted = values.maskOf(except);
      builder.post(store -> new DistinctCount(store, scope, values, excepted));
    }
    if (terms.length > 2 && builder.variables().min(total) == terms.length) {
      builder.add(new AllDifferent(Expression.variables(terms)));
    }
  }

  static void compile(Cardinality cardinality, NetworkBuilder builder) {
    long[] constants = Outcomes.constants(cardinality.values());
    int[] terms = builder.variablesFor(cardinality.terms());
    if (constants == null || constants.length == 0) {
      countEachApart(cardinality, terms, builder);
      return;
    }
    Domain set = Domain.of(constants);
    for (int i = 0; i < terms.length && cardinality.closed(); i++) {
      terms[i] = Outcomes.within(Expression.variable(terms[i]), set, builder);
    }
    Indexing values = Indexing.enumerated(set);
    int[] totals = new int[values.capacity()];
    Arrays.fill(totals, -1);
    for (int v = 0; v < constants.length; v++) {
      int index = values.index(constants[v]);
      Condition occurs = cardinality.occurs().get(v);
      if (totals[index] < 0) {
        totals[index] = total(occurs, terms, builder);
      } else {
        builder.add(new Sum(Expression.variables(totals[index]), occurs));
      }
    }
    int[] counters = Arrays.stream(totals).filter(total -> total >= 0).toArray();
    int[] scope = Outcomes.append(terms, counters);
    builder.post(store -> new Occurrences(store, scope, terms.length, values, totals));
    boolean flows =
        values.capacity() <= OccurrenceFlow.MOST_VALUES
            && builder.variables().indexings(terms).stream().noneMatch(Indexing::isWide);
    if (flows && counters.length > 1) {
      builder.post(store -> new OccurrenceFlow(store, scope, terms.length, values, totals));
    }
    boundSum(terms, set, counters, builder);
    if (!flows && counters.length > 1 && !cardinality.closed()) {
      // Without the flow, nothing else sees when all that are left must take a counted value.
      int counted = builder.variables().add(Domain.range(0, terms.length));
      countIn(terms, set, Outcomes.equalTo(counted), builder);
      builder.add(new Sum(Expression.variables(counters), Outcomes.equalTo(counted)));
    }
  }

  /** The totals add up to no more than the terms, and no less than those that must be counted. */
  private static void boundSum(int[] terms, Domain set, int[] counters, NetworkBuilder builder) {
    Variables variables = builder.variables();
    Domain others = set.complement();
    long confined =
        Arrays.stream(terms).filter(x -> variables.domain(x).intersect(others).isEmpty()).count();
    Condition covers = new Condition.Membership(Domain.range(confined, terms.length), true);
    builder.add(new Sum(Expression.variables(counters), covers));
  }

  private static void countEachApart(Cardinality cardinality, int[] terms, NetworkBuilder builder) {
    List<Expression> list = Expression.variables(terms);
    List<Expression> values = Expression.variables(builder.variablesFor(cardinality.values()));
    for (int v = 0; v < values.size(); v++) {
      builder.add(new Count(list, List.of(values.get(v)), cardinality.occurs().get(v)));
    }
    if (cardinality.closed()) {
      for (int x : terms) {
        builder.add(new Member(values, Outcomes.equalTo(x)));
      }
    }
  }
}
