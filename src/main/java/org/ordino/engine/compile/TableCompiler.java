package org.ordino.engine.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ordino.engine.propagator.table.ForbiddenTuple;
import org.ordino.engine.propagator.table.IndexedTable;
import org.ordino.engine.store.Indexing;
import org.ordino.problem.Condition;
import org.ordino.problem.Domain;
import org.ordino.problem.Expression;
import org.ordino.problem.Operator;
import org.ordino.problem.Sum;
import org.ordino.problem.Table;
import org.ordino.problem.Tuples;

/** Compiles tables to bit matrices, indexed tables or clauses. */
final class TableCompiler {
  /** Conflicts are turned into supports, which propagate faster, up to this many tuples. */
  private static final int MOST_COMPLEMENTED = 1 << 16;

  private record Use(boolean supports, List<Indexing> indexings) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Use that
          && supports == that.supports
          && indexings.equals(that.indexings);
    }

    @Override
    public int hashCode() {
      return indexings.hashCode();
    }
  }

  private final NetworkBuilder builder;
  private final IdentityHashMap<Tuples, Map<Use, Relation>> compiled = new IdentityHashMap<>();

  TableCompiler(NetworkBuilder builder) {
    this.builder = builder;
  }

  /** The values at one position, with {@link Tuples#STAR} among them if it occurs. */
  static Domain column(Tuples tuples, int position) {
    long[] values = new long[tuples.count()];
    for (int t = 0; t < values.length; t++) {
      values[t] = tuples.get(t, position);
    }
    return Domain.of(values);
  }

  void compile(Table table) {
    Tuples tuples = table.tuples();
    int[] scope = builder.variablesFor(table.terms());
    int[] distinct = Expression.variablesOf(Expression.variables(scope));
    if (distinct.length < scope.length) {
      compile(
          new Table(
              Expression.variables(distinct), merged(tuples, scope, distinct), table.supports()));
    } else if (scope.length == 1) {
      restrict(scope[0], column(tuples, 0), table.supports());
    } else if (!table.supports() && isBetterAsClauses(tuples, scope)) {
      forbidEach(tuples, scope);
    } else {
      for (int i = 0; i < scope.length; i++) {
        scope[i] =
            builder.variables().indexing(scope[i]).isWide()
                ? standIn(scope[i], column(tuples, i))
                : scope[i];
      }
      Use use = new Use(table.supports(), builder.variables().indexings(scope));
      compiled
          .computeIfAbsent(tuples, unseen -> new HashMap<>(2))
          .computeIfAbsent(use, unseen -> relation(tuples, use))
          .applyTo(scope, builder);
    }
  }

  private void restrict(int x, Domain column, boolean supports) {
    Domain listed = column.contains(Tuples.STAR) ? Domain.EMPTY.complement() : column;
    builder.add(new Sum(Expression.variables(x), new Condition.Membership(listed, supports)));
  }

  /** The tuples over the distinct variables, without those that give one variable two values. */
  private static Tuples merged(Tuples tuples, int[] scope, int[] distinct) {
    List<Expression> order = Expression.variables(distinct);
    int[] slots = Arrays.stream(scope).map(x -> order.indexOf(Expression.variable(x))).toArray();
    int[] cells = new int[tuples.count() * distinct.length];
    int length = 0;
    for (int t = 0; t < tuples.count(); t++) {
      Arrays.fill(cells, length, length + distinct.length, Tuples.STAR);
      boolean agrees = true;
      for (int i = 0; i < scope.length; i++) {
        int value = tuples.get(t, i);
        if (value != Tuples.STAR) {
          agrees &= cells[length + slots[i]] == Tuples.STAR || cells[length + slots[i]] == value;
          cells[length + slots[i]] = value;
        }
      }
      length += agrees ? distinct.length : 0;
    }
    return Tuples.of(distinct.length, Arrays.copyOf(cells, length));
  }

  private boolean isBetterAsClauses(Tuples conflicts, int[] scope) {
    double space = Odometer.length(builder.variables().indexings(scope), -1);
    if (conflicts.hasStars()) {
      return space > MOST_COMPLEMENTED;
    }
    return conflicts.count() <= 1 && (scope.length > 2 || Double.isInfinite(space));
  }

  private void forbidEach(Tuples conflicts, int[] scope) {
    for (int t = 0; t < conflicts.count(); t++) {
      int[] variables = new int[scope.length];
      long[] values = new long[scope.length];
      int length = 0;
      for (int i = 0; i < scope.length; i++) {
        if (conflicts.get(t, i) != Tuples.STAR) {
          variables[length] = scope[i];
          values[length++] = conflicts.get(t, i);
        }
      }
      int[] clause = Arrays.copyOf(variables, length);
      builder.post(store -> ForbiddenTuple.of(store, clause, values));
    }
  }

  /**
   * For a wide variable: one that equals it on the listed values, and has one value for the rest.
   */
  private int standIn(int x, Domain column) {
    Expression variable = Expression.variable(x);
    long[] listed = column.intersect(Domain.range(Tuples.STAR + 1L, Integer.MAX_VALUE)).values();
    long[] values = Arrays.copyOf(listed, listed.length + 1);
    values[listed.length] = Integer.MAX_VALUE + 1L;
    List<Expression> membership = new ArrayList<>(List.of(variable));
    for (long value : listed) {
      membership.add(Expression.constant(value));
    }
    int standIn = builder.variables().add(Domain.of(values));
    builder.variables().restrictToListed(standIn, Domain.of(values));
    return builder.define(
        standIn,
        Expression.call(
            Operator.IF,
            new Expression.Call(Operator.IN, membership),
            variable,
            Expression.constant(values[listed.length])));
  }

  private Relation relation(Tuples tuples, Use use) {
    if (tuples.arity() == 2 && Relation.fitsMatrix(use.indexings())) {
      builder.meter().charge(10L * tuples.count());
      return Relation.of(
          PairMatrix.of(tuples, use.supports(), use.indexings().get(0), use.indexings().get(1)));
    }
    IndexTuples indexes = new IndexTuples(use.indexings());
    double space = Odometer.length(use.indexings(), -1);
    boolean dense =
        space <= Math.min(MOST_COMPLEMENTED, Math.max(Long.SIZE, 16.0 * tuples.count()));
    if (!use.supports()
        && (tuples.hasStars() || (dense && !IndexedTable.fitsPlanes(use.indexings())))) {
      Odometer odometer = new Odometer(use.indexings(), -1);
      do {
        builder.meter().charge(tuples.hasStars() ? 2L * tuples.count() : 50);
        if (!tuples.matches(odometer.values())) {
          indexes.add(odometer.values(), false);
        }
      } while (odometer.advance());
      return Relation.of(indexes.build(), true, use.indexings());
    }
    long[] values = new long[tuples.arity()];
    for (int t = 0; t < tuples.count(); t++) {
      for (int i = 0; i < values.length; i++) {
        values[i] = tuples.get(t, i);
      }
      indexes.add(values, true);
    }
    builder.meter().charge(10L * tuples.count() * tuples.arity());
    return Relation.of(indexes.build(), use.supports(), use.indexings());
  }
}
