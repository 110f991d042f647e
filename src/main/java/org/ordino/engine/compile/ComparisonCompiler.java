package org.ordino.engine.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.ordino.engine.propagator.Exceptions;
import org.ordino.engine.propagator.comparison.EqualValues;
import org.ordino.engine.propagator.comparison.LexPair;
import org.ordino.engine.propagator.comparison.ValueChain;
import org.ordino.problem.AllEqual;
import org.ordino.problem.Condition;
import org.ordino.problem.Expression;
import org.ordino.problem.Lex;
import org.ordino.problem.Ordered;
import org.ordino.problem.Precedence;
import org.ordino.problem.Sum;

/** Compiles allEqual, ordered, lex and precedence. */
final class ComparisonCompiler {
  private ComparisonCompiler() {}

  static void compile(AllEqual constraint, NetworkBuilder builder) {
    int[] scope = Arrays.stream(builder.variablesFor(constraint.terms())).distinct().toArray();
    Exceptions exceptions =
        new Exceptions(constraint.except(), builder.variables().indexings(scope));
    builder.post(store -> new EqualValues(store, scope, exceptions));
  }

  /** A chain of inequalities has no cycle, so bounds on each link give arc consistency on all. */
  static void compile(Ordered constraint, NetworkBuilder builder) {
    List<Expression> terms = Expression.variables(builder.variablesFor(constraint.terms()));
    for (int i = 0; i + 1 < terms.size(); i++) {
      builder.add(
          new Sum(
              List.of(terms.get(i), constraint.lengths().get(i)),
              new Condition.Comparison(constraint.operator(), terms.get(i + 1))));
    }
  }

  static void compile(Lex constraint, NetworkBuilder builder) {
    List<int[]> lists = new ArrayList<>();
    for (List<Expression> list : constraint.lists()) {
      lists.add(builder.variablesFor(list));
    }
    if (constraint.operator().holdsForSign(1)) {
      Collections.reverse(lists);
    }
    for (int k = 0; k + 1 < lists.size(); k++) {
      postPair(lists.get(k), lists.get(k + 1), !constraint.operator().holdsForSign(0), builder);
    }
  }

  private static void postPair(
      int[] smaller, int[] greater, boolean strict, NetworkBuilder builder) {
    List<Expression> inTurn = new ArrayList<>();
    for (int i = 0; i < smaller.length; i++) {
      if (smaller[i] != greater[i]) {
        inTurn.addAll(Expression.variables(smaller[i], greater[i]));
      }
    }
    int[] scope = builder.distinctVariablesFor(inTurn);
    if (scope.length > 0) {
      builder.post(store -> new LexPair(store, scope, strict));
    } else if (strict) {
      builder.variables().contradict();
    }
  }

  static void compile(Precedence constraint, NetworkBuilder builder) {
    // Only first occurrences matter, and a repeated variable cannot be one.
    int[] scope = Arrays.stream(builder.variablesFor(constraint.terms())).distinct().toArray();
    long[] chain = constraint.values().stream().mapToLong(Long::longValue).toArray();
    builder.post(store -> new ValueChain(store, scope, chain, constraint.covered()));
  }
}
