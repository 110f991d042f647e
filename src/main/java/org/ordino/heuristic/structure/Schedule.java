package org.ordino.heuristic.structure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.ordino.engine.Network;
import org.ordino.heuristic.structure.Resource.Amount;
import org.ordino.problem.Condition;
import org.ordino.problem.Constraint;
import org.ordino.problem.Cumulative;
import org.ordino.problem.Expression;
import org.ordino.problem.Intension;
import org.ordino.problem.NoOverlap;
import org.ordino.problem.Operator;
import org.ordino.problem.Problem;

/**
 * The tasks of a problem: the origins of its cumulative and noOverlap constraints, and the
 * variables that a predicate keeps apart by "this one ends first, or that one does".
 */
public final class Schedule {
  /** One start plus a gap is at most another. */
  public record Lag(int earlier, int later, long gap) {}

  private final List<Resource> resources = new ArrayList<>();
  private final List<Lag> lags = new ArrayList<>();
  private final int[] starts;

  private Schedule(Problem problem) {
    for (Constraint constraint : problem.constraints()) {
      if (constraint instanceof Cumulative cumulative) {
        addCumulative(cumulative);
      } else if (constraint instanceof NoOverlap boxes && boxes.dimensions() <= 2) {
        addBoxes(boxes);
      } else if (constraint instanceof Intension intension) {
        addDisjunction(intension.predicate());
      }
    }
    BitSet tasks = new BitSet();
    resources.forEach(resource -> IntStream.of(resource.starts()).forEach(tasks::set));
    starts = tasks.stream().toArray();
    for (Inequality row : tasks.isEmpty() ? List.<Inequality>of() : Inequality.of(problem)) {
      if (row.isDifference() && tasks.get(row.earlier()) && tasks.get(row.later())) {
        lags.add(new Lag(row.earlier(), row.later(), row.gap()));
      }
    }
  }

  public static Schedule of(Network network) {
    return network.shared(Schedule.class, unused -> new Schedule(network.problem()));
  }

  /** The variables that are starts of tasks, in declared order. Do not write to the array. */
  public int[] starts() {
    return starts;
  }

  public List<Resource> resources() {
    return Collections.unmodifiableList(resources);
  }

  /** Those that the problem states between tasks. */
  public List<Lag> lags() {
    return Collections.unmodifiableList(lags);
  }

  private void addCumulative(Cumulative constraint) {
    if (constraint.condition() instanceof Condition.Comparison limit
        && limit.operator() == Operator.LE) {
      add(
          constraint.origins(),
          constraint.lengths(),
          constraint.heights(),
          limit.operand(),
          List.of());
    }
  }

  private void addBoxes(NoOverlap boxes) {
    List<Expression> origins = column(boxes.origins(), 0);
    boolean flat = boxes.dimensions() == 1;
    Expression one = Expression.constant(1);
    add(
        origins,
        column(boxes.lengths(), 0),
        flat ? Collections.nCopies(origins.size(), one) : column(boxes.lengths(), 1),
        one,
        flat ? List.of() : column(boxes.origins(), 1));
  }

  private static List<Expression> column(List<List<Expression>> rows, int dimension) {
    return rows.stream().map(row -> row.get(dimension)).toList();
  }

  /** A task that is stated by expressions, or has no height, is left out. */
  private void add(
      List<Expression> origins,
      List<Expression> lengths,
      List<Expression> heights,
      Expression limit,
      List<Expression> rows) {
    Amount capacity = Amount.of(limit);
    int[] kept =
        IntStream.range(0, origins.size())
            .filter(i -> origins.get(i) instanceof Expression.Var)
            .filter(i -> Amount.of(lengths.get(i)) != null && Amount.of(heights.get(i)) != null)
            .filter(i -> rows.isEmpty() || Amount.of(rows.get(i)) != null)
            .filter(i -> !heights.get(i).equals(Expression.constant(0)))
            .toArray();
    if (capacity != null && kept.length > 1) {
      resources.add(
          new Resource(
              IntStream.of(kept).map(i -> ((Expression.Var) origins.get(i)).index()).toArray(),
              amounts(lengths, kept),
              amounts(heights, kept),
              capacity,
              rows.isEmpty() ? new Amount[0] : amounts(rows, kept)));
    }
  }

  private static Amount[] amounts(List<Expression> terms, int[] kept) {
    return IntStream.of(kept).mapToObj(i -> Amount.of(terms.get(i))).toArray(Amount[]::new);
  }

  private void addDisjunction(Expression predicate) {
    if (!(predicate instanceof Expression.Call call)
        || call.operator() != Operator.OR
        || call.operands().size() != 2) {
      return;
    }
    List<Inequality> one = Inequality.of(call.operands().get(0));
    List<Inequality> other = Inequality.of(call.operands().get(1));
    if (keepsApart(one)
        && keepsApart(other)
        && one.get(0).earlier() == other.get(0).later()
        && one.get(0).later() == other.get(0).earlier()) {
      resources.add(
          new Resource(
              new int[] {one.get(0).earlier(), other.get(0).earlier()},
              new Amount[] {new Amount(-1, one.get(0).gap()), new Amount(-1, other.get(0).gap())},
              new Amount[] {Amount.ONE, Amount.ONE},
              Amount.ONE,
              new Amount[0]));
    }
  }

  private static boolean keepsApart(List<Inequality> side) {
    return side.size() == 1 && side.get(0).isDifference() && side.get(0).gap() > 0;
  }
}
