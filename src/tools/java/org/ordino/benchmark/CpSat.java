package org.ordino.benchmark;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ordino.format.InstanceFiles;
import org.ordino.problem.Condition;
import org.ordino.problem.Constraint;
import org.ordino.problem.Cumulative;
import org.ordino.problem.Expression;
import org.ordino.problem.Goal;
import org.ordino.problem.Intension;
import org.ordino.problem.NoOverlap;
import org.ordino.problem.Operator;
import org.ordino.problem.Ordered;
import org.ordino.problem.Problem;
import org.ordino.problem.UnsupportedException;
import org.ordino.problem.Variable;

/**
 * Solves a job shop or a project with CP-SAT on one worker, and prints the competition's lines.
 * Takes the file and a limit in seconds.
 */
public final class CpSat {
  private final CpModel model = new CpModel();
  private final List<IntVar> variables = new ArrayList<>();

  private CpSat(Problem problem) {
    for (Variable variable : problem.variables()) {
      refuseUnless(variable.domain().rangeCount() == 1, "a domain with holes");
      variables.add(
          model.newIntVar(variable.domain().min(), variable.domain().max(), variable.name()));
    }
    problem.constraints().forEach(this::post);
    refuseUnless(
        problem.objective().filter(Goal::minimises).isPresent(), "anything but a minimisation");
    model.minimize(linear(problem.objective().orElseThrow().asExpression()));
  }

  public static void main(String[] args) {
    Loader.loadNativeLibraries();
    CpModel model = new CpSat(InstanceFiles.read(Path.of(args[0]))).model;
    CpSolver solver = new CpSolver();
    solver.getParameters().setNumWorkers(1).setMaxTimeInSeconds(Double.parseDouble(args[1]));
    CpSolverStatus status = solver.solve(model);
    if (status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE) {
      System.out.println("o " + Math.round(solver.objectiveValue()));
      System.out.println(status == CpSolverStatus.OPTIMAL ? "s OPTIMUM FOUND" : "s SATISFIABLE");
    } else {
      System.out.println(status == CpSolverStatus.INFEASIBLE ? "s UNSATISFIABLE" : "s UNKNOWN");
    }
  }

  private void post(Constraint constraint) {
    if (constraint instanceof Ordered chain && chain.operator() == Operator.LE) {
      for (int i = 0; i + 1 < chain.terms().size(); i++) {
        Expression end =
            Expression.call(Operator.ADD, chain.terms().get(i), chain.lengths().get(i));
        model.addLessOrEqual(linear(end), linear(chain.terms().get(i + 1)));
      }
    } else if (constraint instanceof Intension intension
        && intension.predicate() instanceof Expression.Call call
        && (call.operator() == Operator.LE || call.operator() == Operator.EQ)
        && call.operands().size() == 2) {
      LinearArgument left = linear(call.operands().get(0));
      LinearArgument right = linear(call.operands().get(1));
      model.addLinearConstraint(
          LinearExpr.newBuilder().add(right).addTerm(left, -1),
          0,
          call.operator() == Operator.EQ ? 0 : Integer.MAX_VALUE);
    } else if (constraint instanceof Intension intension
        && intension.predicate() instanceof Expression.Call call
        && call.operator() == Operator.OR) {
      model.addBoolOr(call.operands().stream().map(this::enforcing).toList());
    } else if (constraint instanceof NoOverlap machine && machine.dimensions() == 1) {
      model.addNoOverlap(
          IntStream.range(0, machine.origins().size())
              .mapToObj(i -> task(machine.origins().get(i).get(0), machine.lengths().get(i).get(0)))
              .toList());
    } else if (constraint instanceof Cumulative resource
        && resource.condition() instanceof Condition.Comparison limit
        && limit.operator() == Operator.LE) {
      CumulativeConstraint posted = model.addCumulative(linear(limit.operand()));
      for (int i = 0; i < resource.origins().size(); i++) {
        posted.addDemand(
            task(resource.origins().get(i), resource.lengths().get(i)),
            linear(resource.heights().get(i)));
      }
    } else {
      refuseUnless(false, "this " + constraint.getClass().getSimpleName());
    }
  }

  private Literal enforcing(Expression side) {
    refuseUnless(
        side instanceof Expression.Call call && call.operator() == Operator.LE, "this disjunction");
    List<Expression> sides = ((Expression.Call) side).operands();
    Literal chosen = model.newBoolVar("");
    model.addLessOrEqual(linear(sides.get(0)), linear(sides.get(1))).onlyEnforceIf(chosen);
    return chosen;
  }

  private IntervalVar task(Expression origin, Expression length) {
    refuseUnless(length instanceof Expression.Constant, "a variable length");
    return model.newFixedSizeIntervalVar(
        linear(origin), ((Expression.Constant) length).value(), "");
  }

  private LinearArgument linear(Expression term) {
    if (term instanceof Expression.Var variable) {
      return variables.get(variable.index());
    }
    if (term instanceof Expression.Constant constant) {
      return LinearExpr.constant(constant.value());
    }
    Expression.Call call = (Expression.Call) term;
    LinearArgument[] operands =
        call.operands().stream().map(this::linear).toArray(LinearArgument[]::new);
    if (call.operator() == Operator.ADD) {
      return LinearExpr.sum(operands);
    }
    refuseUnless(call.operator() == Operator.MAX, call.operator().symbol());
    IntVar greatest = model.newIntVar(Integer.MIN_VALUE, Integer.MAX_VALUE, "");
    model.addMaxEquality(greatest, operands);
    return greatest;
  }

  private static void refuseUnless(boolean translated, String what) {
    if (!translated) {
      throw new UnsupportedException("the translation to CP-SAT does not cover " + what);
    }
  }
}
