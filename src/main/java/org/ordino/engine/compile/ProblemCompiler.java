package org.ordino.engine.compile;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordino.engine.store.Meter;
import org.ordino.problem.AllDifferent;
import org.ordino.problem.Condition;
import org.ordino.problem.Constraint;
import org.ordino.problem.Domain;
import org.ordino.problem.Goal;
import org.ordino.problem.Problem;
import org.ordino.problem.Sum;
import org.ordino.problem.Variable;

/** Compiles a whole problem, and numbers its constraints as heuristics will see them. */
public final class ProblemCompiler {

  private final NetworkBuilder builder;

  private final List<int[]> scopes = new ArrayList<>();
  private final List<Constraint> definitions = new ArrayList<>();
  private final Map<Long, Integer> numbersByPair = new HashMap<>();
  private final BitSet constrained = new BitSet();
  private final Equalities equalities = new Equalities();
  private final Equalities noEqualities = new Equalities();

  private ProblemCompiler(Problem problem, Meter meter) {
    builder = new NetworkBuilder(meter);

    for (Variable variable : problem.variables()) {
      builder.variables().add(variable.domain());
    }
  }

  public static Compiled compile(Problem problem, Meter meter) {
    return new ProblemCompiler(problem, meter)
        .compileAll(problem.constraints(), problem.objective().orElse(null));
  }

  private Compiled compileAll(List<Constraint> constraints, @Nullable Goal goal) {
    // Domains are narrowed first, so that a variable declared wide may turn out not to be.
    List<int[]> declaredScopes = new ArrayList<>(constraints.size());
    BitSet absorbed = new BitSet();
    BitSet equating = new BitSet();
    for (Constraint constraint : constraints) {
      builder.meter().charge(1000);
      int[] scope = constraint.scope();
      absorbed.set(declaredScopes.size(), RootFilter.absorbs(constraint, scope, builder));
      equating.set(declaredScopes.size(), equalities.takeIn(constraint, builder.variables()));
      if (constraint instanceof AllDifferent) {
        IntStream.of(scope).forEach(x -> builder.variables().expectHoles(x, scope.length));
      }
      declaredScopes.add(scope);
      for (int x : scope) {
        constrained.set(x);
      }
    }
    for (int c = absorbed.nextClearBit(0);
        c < constraints.size();
        c = absorbed.nextClearBit(c + 1)) {
      builder.unifyBy(equating.get(c) ? noEqualities : equalities);
      compileOne(constraints.get(c), declaredScopes.get(c));
    }
    builder.unifyBy(equalities);
    return builder.build(constrained, scopes, definitions, goal == null ? -1 : compileGoal(goal));
  }

  /** Heuristics see the objective as one more constraint, which forbids nothing at first. */
  private int compileGoal(Goal goal) {
    Constraint defined = new Sum(goal.terms(), new Condition.Membership(Domain.EMPTY, false));
    int[] scope = defined.scope();
    for (int x : scope) {
      constrained.set(x);
    }
    builder.workFor(numberFor(defined, scope));
    return GoalCompiler.costVariable(goal, builder);
  }

  private void compileOne(Constraint constraint, int[] scope) {
    builder.workFor(numberFor(constraint, scope));
    try {
      builder.add(constraint);
    } catch (ArithmeticException pastLongs) {
      ExactFallback.compile(constraint, scope, builder);
    }
  }

  private int numberFor(Constraint constraint, int[] scope) {
    int[] ordered = scope;
    if (scope.length == 2) {
      ordered = scope[0] < scope[1] ? scope : new int[] {scope[1], scope[0]};
      Integer earlier =
          numbersByPair.putIfAbsent(NetworkBuilder.pairKey(ordered[0], ordered[1]), scopes.size());
      if (earlier != null) {
        return earlier;
      }
    }
    scopes.add(ordered);
    definitions.add(constraint);
    return scopes.size() - 1;
  }
}
