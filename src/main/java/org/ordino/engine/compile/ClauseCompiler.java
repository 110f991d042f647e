package org.ordino.engine.compile;

import java.util.LinkedHashMap;
import java.util.Map;
import org.ordino.engine.propagator.table.ForbiddenTuple;
import org.ordino.problem.Clause;
import org.ordino.problem.Domain;
import org.ordino.problem.Expression;
import org.ordino.problem.Operator;

/** Compiles a clause to unit propagation, or to a relation if it has two variables or fewer. */
final class ClauseCompiler {
  private ClauseCompiler() {}

  static void compile(Clause clause, NetworkBuilder builder) {
    if (clause.scope().length <= 2) {
      builder.require(new Expression.Call(Operator.OR, clause.literals()));
      return;
    }
    Map<Integer, Long> wanted = new LinkedHashMap<>();
    for (Expression literal : clause.literals()) {
      Expression atom = literal;
      long value = 1;
      while (atom instanceof Expression.Call call && call.operator() == Operator.NOT) {
        atom = call.operands().get(0);
        value = 1 - value;
      }
      Long earlier = wanted.put(truthOf(atom, builder), value);
      if (earlier != null && earlier != value) {
        return;
      }
    }
    int[] scope = wanted.keySet().stream().mapToInt(Integer::intValue).toArray();
    long[] falsifying = wanted.values().stream().mapToLong(value -> 1 - value).toArray();
    if (scope.length == 1) {
      builder.variables().restrict(scope[0], Domain.of(1 - falsifying[0]));
    } else {
      builder.post(store -> ForbiddenTuple.of(store, scope, falsifying));
    }
  }

  private static int truthOf(Expression atom, NetworkBuilder builder) {
    if (atom instanceof Expression.Var variable
        && builder.variables().min(variable.index()) >= 0
        && builder.variables().max(variable.index()) <= 1) {
      return variable.index();
    }
    return builder.variableFor(Expression.call(Operator.NE, atom, Expression.constant(0)));
  }
}
