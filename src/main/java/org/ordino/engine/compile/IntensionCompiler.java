package org.ordino.engine.compile;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ordino.engine.expression.LongEvaluator;
import org.ordino.engine.expression.Span;
import org.ordino.engine.propagator.arithmetic.ExpressionBounds;
import org.ordino.engine.propagator.arithmetic.ForwardCheck;
import org.ordino.engine.propagator.arithmetic.WordDistance;
import org.ordino.engine.store.Indexing;
import org.ordino.problem.Domain;
import org.ordino.problem.Expression;
import org.ordino.problem.Intension;
import org.ordino.problem.Operator;

/**
 * Compiles a predicate to a table where its space is small, which gives arc consistency, and to
 * bounds reasoning otherwise.
 */
final class IntensionCompiler {
  private static final int MOST_PAIRS_TABULATED = 1 << 20;
  private static final int MOST_TUPLES_TABULATED = 1 << 14;

  /** Across the whole problem, so that many different large predicates do not stall the start. */
  private static final long MOST_EVALUATIONS = 30_000_000;

  /** Spaces this small are tabulated whatever has been spent. */
  private static final int ALWAYS_TABULATED = 1 << 10;

  /** A table over a space of this size is as quick as any other propagator. */
  private static final int SMALL_TABLE = 1 << 9;

  /** Over a larger space, the holes that a table finds in a sum do not repay its cost. */
  private static final int LARGE_SUM = 1 << 16;

  private record Form(Expression shape, List<Indexing> indexings) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Form that
          && shape.equals(that.shape)
          && indexings.equals(that.indexings);
    }

    @Override
    public int hashCode() {
      return 31 * shape.hashCode() + indexings.hashCode();
    }
  }

  private final NetworkBuilder builder;
  private final Map<Form, Relation> tabulated = new HashMap<>();
  private final LogicCompiler logic;
  private double evaluations;

  IntensionCompiler(NetworkBuilder builder) {
    this.builder = builder;
    logic = new LogicCompiler(builder);
  }

  void compile(Expression stated) {
    Expression predicate = builder.equalities().unified(stated);
    int[] scope = Expression.variablesOf(List.of(predicate));
    if (RootFilter.absorbs(new Intension(predicate), scope, builder)) {
      return;
    }
    Form form = new Form(Shapes.byPosition(predicate, scope), builder.variables().indexings(scope));
    if (!tabulated.containsKey(form) && compileBetterThanTable(predicate, form)) {
      return;
    }
    Relation relation = tabulated.get(form);
    if (relation == null && scope.length > 1) {
      relation = tabulate(form);
    }
    if (relation != null) {
      relation.applyTo(scope, builder);
    } else if (predicate instanceof Expression.Call call && call.operator() == Operator.AND) {
      call.operands().forEach(builder::require);
    } else if (!SumCompiler.compileIfLinear(predicate, builder)
        && !ExtremumCompiler.compileIfStated(predicate, builder)) {
      postBounds(predicate, form.shape(), scope);
    }
  }

  /** False, having done nothing, where a table is small or no propagator of its own would serve. */
  private boolean compileBetterThanTable(Expression predicate, Form form) {
    List<Indexing> indexings = form.indexings();
    if (indexings.stream().anyMatch(each -> !each.isNarrow())
        && ((SumCompiler.losesNothing(predicate, builder)
                && SumCompiler.compileIfLinear(predicate, builder))
            || SchedulingCompiler.compileIfDisjunction(predicate, builder))) {
      return true;
    }
    double tuples = Odometer.length(indexings, -1);
    double most = indexings.size() == 2 ? MOST_PAIRS_TABULATED : MOST_TUPLES_TABULATED;
    if (indexings.size() < 2 || tuples <= (indexings.size() == 2 ? most : SMALL_TABLE)) {
      return false;
    }
    if (predicate instanceof Expression.Call call
        && call.operator() == Operator.AND
        && tuples > most) {
      return false;
    }
    return postIfDistance(predicate)
        || logic.compile(predicate, tuples <= most)
        || (tuples > LARGE_SUM && SumCompiler.compileIfLinear(predicate, builder));
  }

  private boolean postIfDistance(Expression predicate) {
    Definition definition = Definition.in(predicate);
    if (definition == null
        || !(definition.function() instanceof Expression.Call call
            && call.operator() == Operator.DIST
            && call.operands().get(0) instanceof Expression.Var x
            && call.operands().get(1) instanceof Expression.Var y)) {
      return false;
    }
    List<Indexing> all =
        builder.variables().indexings(new int[] {x.index(), y.index(), definition.position()});
    Domain first = all.get(0).domain();
    Domain second = all.get(1).domain();
    boolean fits =
        x.index() != y.index()
            && all.stream().allMatch(each -> each.isNarrow() && each.isByOffset())
            && Math.max(first.max(), second.max()) - Math.min(first.min(), second.min())
                < Long.SIZE;
    if (fits) {
      builder.post(store -> new WordDistance(store, x.index(), y.index(), definition.position()));
    }
    return fits;
  }

  private void postBounds(Expression predicate, Expression shape, int[] scope) {
    Span span = new Span(predicate);
    span.update(builder.variables());
    int work = 9 * span.nodeCount();
    builder.post(store -> new ExpressionBounds(store, scope, predicate));
    builder.post(
        store ->
            new ForwardCheck(store, scope, values -> LongEvaluator.isTrue(shape, values), work));
  }

  private @Nullable Relation tabulate(Form form) {
    List<Indexing> indexings = form.indexings();
    Definition definition = Definition.in(form.shape());
    double length = Odometer.length(indexings, definition == null ? -1 : definition.position());
    int most = indexings.size() == 2 ? MOST_PAIRS_TABULATED : MOST_TUPLES_TABULATED;
    boolean affordable =
        length <= ALWAYS_TABULATED || (length <= most && evaluations + length <= MOST_EVALUATIONS);
    if (!affordable || !fitsInLongs(form)) {
      return null;
    }
    evaluations += length;
    Relation relation =
        definition == null && indexings.size() == 2 && Relation.fitsMatrix(indexings)
            ? Relation.of(
                PairMatrix.of(form.shape(), indexings.get(0), indexings.get(1), builder.meter()))
            : byTuples(form, definition);
    tabulated.put(form, relation);
    return relation;
  }

  private Relation byTuples(Form form, @Nullable Definition definition) {
    List<Indexing> indexings = form.indexings();
    IndexTuples supports = new IndexTuples(indexings);
    Odometer odometer = new Odometer(indexings, definition == null ? -1 : definition.position());
    long[] values = odometer.values();
    do {
      builder.meter().charge(100);
      if (definition == null
          ? LongEvaluator.isTrue(form.shape(), values)
          : definition.fillIn(values)) {
        supports.add(values, false);
      }
    } while (odometer.advance());
    return Relation.of(supports.build(), true, indexings);
  }

  /** Over the indexed domains, which may be wider than the root's. */
  private static boolean fitsInLongs(Form form) {
    Variables box = new Variables();
    for (Indexing indexing : form.indexings()) {
      box.add(indexing.domain());
    }
    try {
      new Span(form.shape()).update(box);
      return true;
    } catch (ArithmeticException pastLongs) {
      return false;
    }
  }

  /** {@code eq(x, f)} where f does not read x: x can be computed, and need not be tried. */
  private record Definition(int position, Expression function) {
    static @Nullable Definition in(Expression shape) {
      if (shape instanceof Expression.Call call
          && call.operator() == Operator.EQ
          && call.operands().size() == 2) {
        for (int side = 0; side < 2; side++) {
          Expression function = call.operands().get(1 - side);
          if (call.operands().get(side) instanceof Expression.Var variable
              && !Expression.variables(Expression.variablesOf(List.of(function)))
                  .contains(variable)) {
            return new Definition(variable.index(), function);
          }
        }
      }
      return null;
    }

    boolean fillIn(long[] values) {
      values[position] = LongEvaluator.evaluate(function, values);
      return values[position] != LongEvaluator.UNDEFINED;
    }
  }
}
