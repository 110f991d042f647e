package org.ordino.problem;

import java.util.List;
import java.util.Optional;

/**
 * Variables and constraints. Constraints refer to a variable by its position in the list.
 * Immutable.
 *
 * <p>Get one from {@code Ordino.read}, {@code Ordino.generate} or a {@code ProblemBuilder}. Only
 * {@link #variables} is part of the Java API.
 *
 * @param variables in declared order, which is the order of the values in a solution
 * @param arrays in declared order, lone variables included, so that each variable is in exactly one
 * @param groups in the order in which they open; a constraint may be in none, or in several
 * @param decision the variables that the modeller advises to branch on; empty without such advice
 */
public record Problem(
    List<Variable> variables,
    List<Constraint> constraints,
    Optional<Goal> objective,
    List<VariableArray> arrays,
    List<ConstraintGroup> groups,
    List<Integer> decision) {
  public Problem {
    variables = List.copyOf(variables);
    constraints = List.copyOf(constraints);
    arrays =
        arrays.stream().allMatch(VariableArray::isLone)
            ? new LoneVariables(variables)
            : List.copyOf(arrays);
    groups = List.copyOf(groups);
    decision = List.copyOf(decision);
  }

  /** A problem of lone variables. */
  public Problem(List<Variable> variables, List<Constraint> constraints, Optional<Goal> objective) {
    this(variables, constraints, objective, List.of(), List.of(), List.of());
  }

  public Problem(List<Variable> variables, List<Constraint> constraints) {
    this(variables, constraints, Optional.empty());
  }

  /** The same problem with its variables in these arrays. */
  public Problem withArrays(List<VariableArray> declared) {
    return new Problem(variables, constraints, objective, declared, groups, decision);
  }

  /** Whether every value is in its variable's domain and every constraint holds. */
  public boolean isSolution(long[] assignment) {
    for (int x = 0; x < variables.size(); x++) {
      if (!variables.get(x).domain().contains(assignment[x])) {
        return false;
      }
    }
    for (Constraint constraint : constraints) {
      if (!constraint.isSatisfiedBy(assignment)) {
        return false;
      }
    }
    return objective.isEmpty() || objective.get().evaluate(assignment) != null;
  }
}
