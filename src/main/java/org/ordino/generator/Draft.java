package org.ordino.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.ordino.problem.CellNames;
import org.ordino.problem.Condition;
import org.ordino.problem.Constraint;
import org.ordino.problem.ConstraintGroup;
import org.ordino.problem.Domain;
import org.ordino.problem.Expression;
import org.ordino.problem.Goal;
import org.ordino.problem.Operator;
import org.ordino.problem.Problem;
import org.ordino.problem.Variable;

/**
 * A structured instance in the making: arrays of variables, and groups of constraints with notes.
 */
final class Draft {
  private final List<Variable> variables = new ArrayList<>();
  private final List<Constraint> constraints = new ArrayList<>();
  private final List<ConstraintGroup> groups = new ArrayList<>();

  /** A variable from 0 to the greatest value. */
  Expression variable(String name, long greatest) {
    variables.add(new Variable(name, Domain.range(0, greatest)));
    return Expression.variable(variables.size() - 1);
  }

  /** An array, or a row of one if the name ends in an index. */
  List<Expression> array(String name, int size, IntToLongFunction greatest) {
    return each(size, i -> variable(name + "[" + i + "]", greatest.applyAsLong(i)));
  }

  /** A group of constraints, one for each index below the count. */
  void require(String note, int count, IntFunction<Constraint> constraint) {
    groups.add(new ConstraintGroup(note, constraints.size(), constraints.size() + count));
    constraints.addAll(each(count, constraint));
  }

  Problem optimising(boolean minimises, List<Expression> summed) {
    Goal goal = new Goal(minimises, Goal.Aggregate.SUM, summed);
    return new Problem(
        variables,
        constraints,
        Optional.of(goal),
        CellNames.arraysOf(variables),
        groups,
        List.of());
  }

  static Condition compared(Operator operator, long number) {
    return new Condition.Comparison(operator, Expression.constant(number));
  }

  /** Made in the order of the indexes. */
  static <T> List<T> each(int count, IntFunction<T> maker) {
    return IntStream.range(0, count).mapToObj(maker).toList();
  }
}
