package org.ordino.heuristic.structure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ordino.engine.Network;
import org.ordino.problem.Condition;
import org.ordino.problem.Constraint;
import org.ordino.problem.Expression;
import org.ordino.problem.Extremum;
import org.ordino.problem.Goal;
import org.ordino.problem.Problem;

/**
 * How fast the loss grows with each variable. The loss is the objective, negated in a maximisation.
 * A variable outside the objective takes its slope from the nearest one that it defines or bounds.
 */
public final class Slopes {
  private static final double STEEPEST = 1e18;

  private final Problem problem;
  private final double[] slopes;

  private Slopes(Network network) {
    problem = network.problem();
    slopes = new double[problem.variables().size()];
    Goal goal = problem.objective().orElse(null);
    if (goal != null && goal.aggregate() != Goal.Aggregate.N_VALUES) {
      Map<Integer, Double> direct = new LinkedHashMap<>();
      differentiate(goal.asExpression(), goal.minimises() ? 1 : -1, direct);
      spread(settle(direct));
    }
  }

  public static Slopes of(Network network) {
    return network.shared(Slopes.class, Slopes::new);
  }

  /** Positive where smaller values are better, negative where greater ones are, else 0. */
  public double of(int x) {
    return slopes[x];
  }

  private void differentiate(Expression term, double slope, Map<Integer, Double> found) {
    if (term instanceof Expression.Var variable) {
      found.merge(variable.index(), slope, Double::sum);
    }
    if (!(term instanceof Expression.Call call)) {
      return;
    }
    List<Expression> operands = call.operands();
    switch (call.operator()) {
      case ADD, MIN, MAX, AND, OR -> operands.forEach(each -> differentiate(each, slope, found));
      case NEG, NOT -> differentiate(operands.get(0), -slope, found);
      case SUB, GE, GT -> opposed(operands, slope, found);
      case LE, LT -> opposed(operands, -slope, found);
      case MUL -> {
        double scaled = slope * LinearSum.constantFactor(operands);
        LinearSum.varying(operands).forEach(each -> differentiate(each, scaled, found));
      }
      default -> {}
    }
  }

  private void opposed(List<Expression> pair, double slope, Map<Integer, Double> found) {
    differentiate(pair.get(0), slope, found);
    differentiate(pair.get(1), -slope, found);
  }

  /** Keeps the slopes of the variables that had none, and returns those variables. */
  private List<Integer> settle(Map<Integer, Double> found) {
    List<Integer> reached = new ArrayList<>();
    found.forEach(
        (x, slope) -> {
          if (slopes[x] == 0 && Math.abs(slope) > 0) {
            slopes[x] = Math.max(-STEEPEST, Math.min(STEEPEST, slope));
            reached.add(x);
          }
        });
    return reached;
  }

  /**
   * Breadth first. Each constraint passes on the slope of the first of its variables to get one.
   */
  private void spread(List<Integer> direct) {
    Map<Integer, List<Runnable>> links = new HashMap<>();
    Map<Integer, Double> found = new LinkedHashMap<>();
    List<Inequality> inequalities = Inequality.of(problem);
    boolean[] used = new boolean[inequalities.size()];
    for (int r = 0; r < used.length; r++) {
      Inequality row = inequalities.get(r);
      for (int i = 0; i < row.length(); i++) {
        int number = r;
        int position = i;
        link(
            links,
            row.variables()[i],
            () -> used[number] = used[number] || relieve(row, position, found));
      }
    }
    for (Constraint constraint : problem.constraints()) {
      if (constraint instanceof Extremum extremum
          && extremum.condition() instanceof Condition.Comparison comparison
          && comparison.operand() instanceof Expression.Var result) {
        int z = result.index();
        link(
            links,
            z,
            () -> extremum.terms().forEach(term -> differentiate(term, slopes[z], found)));
      }
    }
    for (List<Integer> level = direct; !level.isEmpty(); level = settle(found)) {
      found.clear();
      level.forEach(x -> links.getOrDefault(x, List.of()).forEach(Runnable::run));
    }
  }

  private static void link(Map<Integer, List<Runnable>> links, int x, Runnable passOn) {
    links.computeIfAbsent(x, unused -> new ArrayList<>()).add(passOn);
  }

  /** If improving one variable uses up the row's room, the others do well to give some back. */
  private boolean relieve(Inequality row, int position, Map<Integer, Double> found) {
    double price = -slopes[row.variables()[position]] / row.coefficients()[position];
    for (int i = 0; price > 0 && i < row.length(); i++) {
      found.merge(row.variables()[i], price * row.coefficients()[i], Double::sum);
    }
    return price > 0;
  }
}
