package org.ordino;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ordino.problem.AllDifferent;
import org.ordino.problem.CellNames;
import org.ordino.problem.Condition;
import org.ordino.problem.Constraint;
import org.ordino.problem.Cumulative;
import org.ordino.problem.Domain;
import org.ordino.problem.Element;
import org.ordino.problem.Expression;
import org.ordino.problem.Goal;
import org.ordino.problem.InputException;
import org.ordino.problem.Intension;
import org.ordino.problem.Operator;
import org.ordino.problem.Problem;
import org.ordino.problem.Table;
import org.ordino.problem.Tuples;
import org.ordino.problem.Variable;

/**
 * Builds a problem in memory. Get one from {@link Ordino#problem}; it is for one thread.
 *
 * <pre>{@code
 * ProblemBuilder builder = Ordino.problem();
 * List<Expr> x = builder.variables("x", 3, 1, 9);
 * builder.allDifferent(x).require(builder.sum(x).eq(20)).minimise(x.get(0));
 * Problem problem = builder.build();
 * }</pre>
 *
 * <p>A method that is given something wrong throws {@link InputException} and changes nothing.
 */
public final class ProblemBuilder {
  private final List<Variable> variables = new ArrayList<>();
  private final Set<String> names = new HashSet<>();
  private final List<Constraint> constraints = new ArrayList<>();
  private Optional<Goal> objective = Optional.empty();

  ProblemBuilder() {}

  /** Declares a variable with the values from least to greatest, both included. */
  public Expr variable(String name, int least, int greatest) {
    return declare(List.of(name), Domain.range(least, greatest)).get(0);
  }

  /** Declares a variable with the given values, in any order. */
  public Expr variable(String name, int[] values) {
    return declare(List.of(name), Domain.of(Arrays.stream(values).asLongStream().toArray())).get(0);
  }

  /** Declares an array, {@code name[0]} to {@code name[count - 1]}, each from least to greatest. */
  public List<Expr> variables(String name, int count, int least, int greatest) {
    if (count < 1) {
      throw new InputException(name + " needs at least 1 variable, not " + count + ".");
    }
    return declare(
        IntStream.range(0, count).mapToObj(i -> name + "[" + i + "]").toList(),
        Domain.range(least, greatest));
  }

  private List<Expr> declare(List<String> declared, Domain domain) {
    for (String name : declared) {
      if (name.isBlank() || names.contains(name)) {
        throw new InputException(
            "each variable needs a name of its own, and '" + name + "' is blank or taken.");
      }
    }
    if (domain.isEmpty() || domain.min() == Integer.MIN_VALUE) {
      throw new InputException(
          declared.get(0)
              + (domain.isEmpty() ? " has no values." : " cannot take Integer.MIN_VALUE."));
    }
    List<Expr> made = new ArrayList<>();
    for (String name : declared) {
      made.add(new Expr(this, Expression.variable(variables.size())));
      variables.add(new Variable(name, domain));
      names.add(name);
    }
    return List.copyOf(made);
  }

  /** A number as an expression. It must lie within 2^61 of 0. */
  public Expr constant(long number) {
    if (number > Domain.MAX_MAGNITUDE || number < -Domain.MAX_MAGNITUDE) {
      throw new InputException(number + " is too large: a number must lie within 2^61 of 0.");
    }
    return new Expr(this, Expression.constant(number));
  }

  /** The sum of the terms; 0 if there are none. For weights, give {@code x.times(3)}. */
  public Expr sum(List<Expr> terms) {
    return terms.isEmpty() ? constant(0) : Expr.call(this, Operator.ADD, terms);
  }

  /** The least of one or more terms. */
  public Expr min(List<Expr> terms) {
    return Expr.call(this, Operator.MIN, terms);
  }

  /** The greatest of one or more terms. */
  public Expr max(List<Expr> terms) {
    return Expr.call(this, Operator.MAX, terms);
  }

  /** Requires that an expression be true. */
  public ProblemBuilder require(Expr condition) {
    return add(new Intension(condition.within(this)));
  }

  /** Requires that no two terms be equal. */
  public ProblemBuilder allDifferent(List<Expr> terms) {
    return add(new AllDifferent(own(terms)));
  }

  /** Requires that the terms form one of the tuples. */
  public ProblemBuilder allow(List<Expr> terms, int[][] tuples) {
    return table(terms, tuples, true);
  }

  /** Requires that the terms form none of the tuples. */
  public ProblemBuilder forbid(List<Expr> terms, int[][] tuples) {
    return table(terms, tuples, false);
  }

  private ProblemBuilder table(List<Expr> terms, int[][] tuples, boolean allowed) {
    if (terms.isEmpty()) {
      throw new InputException("a table needs at least one term.");
    }
    for (int[] tuple : tuples) {
      if (tuple.length != terms.size()) {
        throw new InputException(
            "a table on " + terms.size() + " terms has the tuple " + Arrays.toString(tuple) + ".");
      }
    }
    int[] cells = Arrays.stream(tuples).flatMapToInt(Arrays::stream).toArray();
    if (Arrays.stream(cells).anyMatch(cell -> cell == Tuples.STAR)) {
      throw new InputException("a table cannot hold Integer.MIN_VALUE.");
    }
    return add(new Table(own(terms), Tuples.of(terms.size(), cells), allowed));
  }

  /** Requires that the item of the list at the index, counted from 0, equal the value. */
  public ProblemBuilder element(List<Expr> list, Expr index, Expr value) {
    if (list.isEmpty()) {
      throw new InputException("an element needs a list of at least one item.");
    }
    return add(
        new Element(
            own(list),
            0,
            index.within(this),
            new Condition.Comparison(Operator.EQ, value.within(this))));
  }

  /**
   * Requires that the heights of the tasks that run at any one time sum to the capacity at most.
   */
  public ProblemBuilder cumulative(
      List<Expr> starts, List<Expr> lengths, List<Expr> heights, Expr capacity) {
    return add(
        new Cumulative(
            own(starts),
            own(lengths),
            own(heights),
            new Condition.Comparison(Operator.LE, capacity.within(this))));
  }

  /** Asks for a solution of least cost. A problem has one objective at most. */
  public ProblemBuilder minimise(Expr cost) {
    return optimise(true, cost.within(this));
  }

  /** Asks for a solution of greatest gain. A problem has one objective at most. */
  public ProblemBuilder maximise(Expr gain) {
    return optimise(false, gain.within(this));
  }

  private ProblemBuilder optimise(boolean minimises, Expression total) {
    if (objective.isPresent()) {
      throw new InputException("the problem already has an objective, and can have only one.");
    }
    List<Expression> terms =
        total instanceof Expression.Call call && call.operator() == Operator.ADD
            ? call.operands()
            : List.of(total);
    objective = Optional.of(new Goal(minimises, Goal.Aggregate.SUM, terms));
    return this;
  }

  /** The problem so far, which later calls do not change. It needs at least one variable. */
  public Problem build() {
    if (variables.isEmpty()) {
      throw new InputException("the problem has no variables. Declare at least one.");
    }
    return new Problem(variables, constraints, objective).withArrays(CellNames.arraysOf(variables));
  }

  private ProblemBuilder add(Constraint constraint) {
    constraints.add(constraint);
    return this;
  }

  private List<Expression> own(List<Expr> terms) {
    return terms.stream().map(term -> term.within(this)).toList();
  }
}
