package org.ordino.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ordino.problem.Condition;
import org.ordino.problem.Constraint;
import org.ordino.problem.Cumulative;
import org.ordino.problem.Domain;
import org.ordino.problem.Expression;
import org.ordino.problem.Goal;
import org.ordino.problem.Intension;
import org.ordino.problem.NoOverlap;
import org.ordino.problem.Operator;
import org.ordino.problem.Problem;
import org.ordino.problem.Variable;
import org.ordino.problem.VariableArray;

/** Tiny scheduling problems of every kind that a neighbourhood can keep the order of. */
public final class RandomSchedules {
  private static final int HORIZON = 7;

  private RandomSchedules() {}

  /** Four tasks in an array s, and in an array m two variables that serve as lengths or rows. */
  public static Problem any(long seed) {
    Draw draw = new Draw(seed);
    List<Variable> variables = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      variables.add(
          i < 4
              ? new Variable("s[" + i + "]", Domain.range(0, HORIZON))
              : new Variable("m[" + (i - 4) + "]", Domain.range(draw.between(0, 1), 2)));
    }
    List<Expression> starts = Expression.variables(0, 1, 2, 3);
    Supplier<Expression> amount =
        () ->
            draw.chance(0.25)
                ? Expression.variable(draw.between(4, 5))
                : Expression.constant(draw.between(1, 2));
    List<Expression> lengths = draw.listOf(4, amount);
    List<Constraint> constraints = new ArrayList<>();
    constraints.add(resource(draw, starts, lengths, amount));
    constraints.add(
        new Intension(precedes(starts.get(0), lengths.get(0), starts.get(draw.between(1, 3)))));
    Expression two = Expression.constant(2);
    constraints.add(
        new Intension(
            Expression.call(
                Operator.OR,
                precedes(starts.get(1), two, starts.get(2)),
                precedes(starts.get(2), two, starts.get(1)))));
    if (draw.chance(0.4)) {
      constraints.add(
          new Intension(
              Expression.call(Operator.NE, starts.get(draw.between(0, 3)), amount.get())));
    }
    List<Expression> ends =
        IntStream.range(0, 4)
            .mapToObj(i -> Expression.call(Operator.ADD, starts.get(i), lengths.get(i)))
            .toList();
    Goal goal =
        new Goal(
            draw.chance(0.8), draw.chance(0.5) ? Goal.Aggregate.MAXIMUM : Goal.Aggregate.SUM, ends);
    List<VariableArray> arrays =
        List.of(VariableArray.full("s", List.of(2, 2), 0), VariableArray.full("m", List.of(2), 4));
    return new Problem(variables, constraints, Optional.of(goal), arrays, List.of(), List.of());
  }

  private static Constraint resource(
      Draw draw, List<Expression> starts, List<Expression> lengths, Supplier<Expression> amount) {
    int kind = draw.between(0, 2);
    if (kind == 0) {
      return new Cumulative(
          starts,
          lengths,
          draw.listOf(4, amount),
          new Condition.Comparison(Operator.LE, Expression.constant(3)));
    }
    return new NoOverlap(
        starts.stream()
            .map(start -> kind == 1 ? List.of(start) : List.of(start, amount.get()))
            .toList(),
        lengths.stream()
            .map(length -> kind == 1 ? List.of(length) : List.of(length, Expression.constant(1)))
            .toList(),
        draw.chance(0.5));
  }

  private static Expression precedes(Expression start, Expression length, Expression next) {
    return Expression.call(Operator.LE, Expression.call(Operator.ADD, start, length), next);
  }
}
