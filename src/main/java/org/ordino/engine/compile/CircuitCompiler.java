package org.ordino.engine.compile;

import org.ordino.engine.propagator.circuit.CircuitChains;
import org.ordino.engine.propagator.circuit.CircuitEntries;
import org.ordino.engine.propagator.circuit.CircuitReach;
import org.ordino.engine.store.Indexing;
import org.ordino.problem.AllDifferent;
import org.ordino.problem.Circuit;
import org.ordino.problem.Domain;
import org.ordino.problem.Expression;

/** Compiles circuit to allDifferent, with reasoning on chains and on connectivity. */
final class CircuitCompiler {
  /** Successors need holes in their domains, and keep them while a bit per arc is affordable. */
  private static final int MOST_NODES_LISTED = 10_000;

  private CircuitCompiler() {}

  static void compile(Circuit constraint, NetworkBuilder builder) {
    Variables variables = builder.variables();
    int count = constraint.successors().size();
    long first = constraint.firstNode();
    int[] successors = builder.distinctVariablesFor(constraint.successors());
    Domain nodes = Domain.range(first, first + count - 1);
    for (int x : successors) {
      if (count <= MOST_NODES_LISTED) {
        variables.restrictToListed(x, nodes);
      } else {
        variables.restrict(x, nodes);
      }
    }
    Domain sizes = Domain.range(2, count);
    Expression stated = constraint.size();
    int size = stated == null ? variables.add(sizes) : builder.variableFor(stated);
    variables.restrict(size, sizes);
    if (variables.isContradictory()) {
      return;
    }
    builder.add(new AllDifferent(Expression.variables(successors)));
    int[] scope = SchedulingCompiler.union(successors, new int[] {size});
    builder.post(store -> new CircuitChains(store, scope, successors, first, size));
    if (variables.indexings(successors).stream().noneMatch(Indexing::isWide)) {
      builder.post(store -> new CircuitEntries(store, successors, first));
      builder.post(store -> new CircuitReach(store, successors, first));
    }
  }
}
