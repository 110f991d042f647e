package org.ordino.engine.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.ordino.engine.propagator.Exceptions;
import org.ordino.engine.propagator.Propagator;
import org.ordino.engine.propagator.alldifferent.DistinctValues;
import org.ordino.engine.propagator.alldifferent.HallIntervals;
import org.ordino.engine.propagator.alldifferent.ValueMatching;
import org.ordino.engine.propagator.alldifferent.ValueNumbers;
import org.ordino.engine.propagator.alldifferent.WordDistinctValues;
import org.ordino.engine.propagator.alldifferent.WordMatching;
import org.ordino.engine.store.Indexing;
import org.ordino.engine.store.Store;
import org.ordino.problem.AllDifferent;
import org.ordino.problem.Constraint;
import org.ordino.problem.Domain;
import org.ordino.problem.Expression;

/**
 * Compiles allDifferent to the removal of fixed values, with matching where the domains are small
 * enough for it and with Hall intervals otherwise.
 */
public final class AllDifferentCompiler {
  /** Variables times values. The matching takes three bits for each. */
  private static final long LARGEST_MATCHING = 1 << 25;

  private AllDifferentCompiler() {}

  static void compile(AllDifferent constraint, NetworkBuilder builder) {
    if (constraint.except().isEmpty()
        && constraint.terms().stream().map(builder.equalities()::unified).distinct().count()
            < constraint.terms().size()) {
      builder.variables().contradict();
    }
    int[] scope = builder.distinctVariablesFor(constraint.terms());
    Domain except = constraint.except();
    if (scope.length < 2) {
      return;
    }
    if (scope.length == 2) {
      builder.post(store -> new DistinctValues(store, scope, except));
      return;
    }
    List<Indexing> indexings = builder.variables().indexings(scope);
    Domain union = ValueNumbers.union(indexings);
    builder.post(
        fitsInWords(scope, union, except)
            ? store -> new WordDistinctValues(store, scope, union.min())
            : store -> new DistinctValues(store, scope, except));
    builder.post(hallSets(scope, indexings, except));
  }

  private static boolean fitsInWords(int[] scope, Domain union, Domain except) {
    return except.isEmpty() && scope.length <= Long.SIZE && union.max() - union.min() < Long.SIZE;
  }

  /** Adds allDifferent constraints on variables that binary relations already keep apart. */
  public static Compiled withImplied(Compiled base, List<int[]> cliques) {
    List<int[]> scopes = new ArrayList<>(base.scopes());
    List<Constraint> definitions = new ArrayList<>(base.definitions());
    List<Posting> postings = new ArrayList<>(base.postings());
    for (int[] scope : cliques) {
      List<Expression> terms = new ArrayList<>();
      List<Indexing> indexings = new ArrayList<>();
      for (int x : scope) {
        terms.add(Expression.variable(x));
        indexings.add(base.layout().indexing(x));
      }
      postings.add(new Posting(scopes.size(), hallSets(scope, indexings, Domain.EMPTY)));
      scopes.add(scope);
      definitions.add(new AllDifferent(terms, Domain.EMPTY));
    }
    return new Compiled(
        base.layout(),
        List.copyOf(scopes),
        List.copyOf(definitions),
        base.edges(),
        List.copyOf(postings),
        base.machines(),
        base.taskPairs(),
        base.costVariable(),
        base.contradictory());
  }

  /** All but the removal of fixed values. */
  private static Function<Store, Propagator> hallSets(
      int[] scope, List<Indexing> indexings, Domain except) {
    Domain union = ValueNumbers.union(indexings);
    if (fitsInWords(scope, union, except)) {
      return store -> new WordMatching(store, scope, union.min());
    }
    Exceptions exceptions = new Exceptions(except, indexings);
    if (union.size() > LARGEST_MATCHING / scope.length
        || indexings.stream().anyMatch(Indexing::isWide)) {
      return store -> new HallIntervals(store, scope, exceptions);
    }
    ValueNumbers numbers = new ValueNumbers(indexings, union);
    return store -> new ValueMatching(store, scope, numbers, exceptions);
  }
}
