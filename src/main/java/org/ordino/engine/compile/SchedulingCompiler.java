package org.ordino.engine.compile;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ordino.engine.propagator.packing.AllowedLoads;
import org.ordino.engine.propagator.packing.DisjointBoxes;
import org.ordino.engine.propagator.packing.DisjointTasks;
import org.ordino.engine.propagator.packing.Disjunction;
import org.ordino.engine.propagator.packing.EdgeFinder;
import org.ordino.engine.propagator.packing.Tasks;
import org.ordino.engine.propagator.packing.TimeTable;
import org.ordino.problem.Condition;
import org.ordino.problem.Cumulative;
import org.ordino.problem.Domain;
import org.ordino.problem.Expression;
import org.ordino.problem.NoOverlap;
import org.ordino.problem.Operator;
import org.ordino.problem.Sum;

/** Compiles cumulative and noOverlap. Nothing here grows with the time horizon. */
final class SchedulingCompiler {
  /** Edge finding is quadratic at every call, which stops paying on more tasks than this. */
  private static final int MOST_TASKS_FOR_EDGE_FINDING = 200;

  /** Up to this many, trying every pair with a task that has moved costs less than sorting. */
  private static final int MOST_TASKS_BY_PAIRS = 40;

  private SchedulingCompiler() {}

  static void compile(Cumulative constraint, NetworkBuilder builder) {
    Condition condition = constraint.condition();
    builder.add(new Sum(List.of(), condition));
    int[] origins = boundedVariablesFor(constraint.origins(), builder);
    int[] lengths = boundedVariablesFor(constraint.lengths(), builder);
    int[] heights = boundedVariablesFor(constraint.heights(), builder);
    int operand = operandOf(condition, builder);
    Domain allowed = allowedDifferences(condition);
    Variables variables = builder.variables();
    long least = IntStream.of(heights).mapToLong(h -> Math.min(0, variables.min(h))).sum();
    long most = IntStream.of(heights).mapToLong(h -> Math.max(0, variables.max(h))).sum();
    Domain reach = Domain.range(least - variables.max(operand), most - variables.min(operand));
    Domain reached = allowed.intersect(reach);
    if (reached.isEmpty()) {
      variables.contradict();
      return;
    }
    // As a load of 0 is allowed, only heights of the right sign can break a limit.
    if (most > 0 && reached.max() < reach.max()) {
      limit(origins, lengths, heights, operand, reached.max(), builder);
    }
    if (least < 0 && reached.min() > reach.min()) {
      int[] depths = IntStream.of(heights).map(h -> negated(h, builder)).toArray();
      limit(origins, lengths, depths, negated(operand, builder), -reached.min(), builder);
    }
    if (reached.rangeCount() > 1) {
      Tasks tasks = new Tasks(origins, lengths, heights);
      builder.post(store -> new AllowedLoads(store, tasks, operand, reached, true));
    }
  }

  static void compile(NoOverlap constraint, NetworkBuilder builder) {
    int dimensions = constraint.dimensions();
    int[] origins = boundedVariablesFor(flatten(constraint.origins()), builder);
    int[] lengths = boundedVariablesFor(flatten(constraint.lengths()), builder);
    int[] scope = union(origins, lengths);
    boolean zeroIgnored = constraint.zeroIgnored();
    builder.post(
        dimensions == 1 && origins.length > MOST_TASKS_BY_PAIRS
            ? store -> new DisjointTasks(store, scope, origins, lengths, zeroIgnored)
            : store -> new DisjointBoxes(store, scope, origins, lengths, dimensions, zeroIgnored));
    if (dimensions == 1) {
      int[] lasting =
          IntStream.range(0, origins.length)
              .filter(task -> builder.variables().min(lengths[task]) > 0)
              .toArray();
      builder.addMachine(
          pick(origins, lasting), pick(lengths, lasting), lasting.length == origins.length);
      findEdges(origins, lengths, task -> true, builder);
    } else if (dimensions == 2
        && origins.length > 4
        && IntStream.of(lengths).allMatch(x -> builder.variables().min(x) >= 0)) {
      project(origins, lengths, 0, builder);
      project(origins, lengths, 1, builder);
    }
  }

  /** The rectangles that cross one line fit, side by side, in the room along that line. */
  private static void project(int[] origins, int[] lengths, int axis, NetworkBuilder builder) {
    Variables variables = builder.variables();
    long low = Long.MAX_VALUE;
    long high = Long.MIN_VALUE;
    for (int side = 1 - axis; side < origins.length; side += 2) {
      low = Math.min(low, variables.min(origins[side]));
      high = Math.max(high, variables.max(origins[side]) + variables.max(lengths[side]));
    }
    int zero = builder.variableFor(Expression.constant(0));
    limit(
        column(origins, axis),
        column(lengths, axis),
        column(lengths, 1 - axis),
        zero,
        high - low,
        builder);
  }

  private static int[] column(int[] pairs, int axis) {
    return IntStream.range(0, pairs.length / 2).map(i -> pairs[2 * i + axis]).toArray();
  }

  /** The load is never above {@code capacity + offset}. */
  private static void limit(
      int[] origins,
      int[] lengths,
      int[] heights,
      int capacity,
      long offset,
      NetworkBuilder builder) {
    Tasks tasks = new Tasks(origins, lengths, heights);
    int[] scope = tasks.scopeWith(capacity);
    builder.post(store -> new TimeTable(store, scope, tasks, capacity, offset));
    Variables variables = builder.variables();
    if (IntStream.of(heights).allMatch(h -> variables.min(h) >= 0)) {
      long room = variables.max(capacity) + offset;
      IntPredicate runsAlone = task -> 2 * variables.min(heights[task]) > room;
      int[] using =
          IntStream.range(0, origins.length)
              .filter(task -> variables.max(heights[task]) > 0)
              .toArray();
      if (IntStream.of(using)
          .allMatch(
              task ->
                  runsAlone.test(task)
                      && variables.min(heights[task]) > 0
                      && variables.min(lengths[task]) > 0)) {
        builder.addMachine(pick(origins, using), pick(lengths, using), false);
      }
      findEdges(origins, lengths, runsAlone, builder);
    }
  }

  private static void findEdges(
      int[] origins, int[] lengths, IntPredicate runsAlone, NetworkBuilder builder) {
    int[] chosen =
        IntStream.range(0, origins.length)
            .filter(task -> runsAlone.test(task) && builder.variables().min(lengths[task]) > 0)
            .toArray();
    if (chosen.length > 2 && chosen.length <= MOST_TASKS_FOR_EDGE_FINDING) {
      int[] chosenOrigins = pick(origins, chosen);
      int[] chosenLengths = pick(lengths, chosen);
      int[] scope = union(chosenOrigins, chosenLengths);
      builder.post(store -> new EdgeFinder(store, scope, chosenOrigins, chosenLengths));
    }
  }

  private static int[] pick(int[] variables, int[] tasks) {
    return IntStream.of(tasks).map(task -> variables[task]).toArray();
  }

  /** For "this task ends first, or that one does". Returns false for any other predicate. */
  static boolean compileIfDisjunction(Expression predicate, NetworkBuilder builder) {
    if (!(predicate instanceof Expression.Call call
        && call.operator() == Operator.OR
        && call.operands().size() == 2)) {
      return false;
    }
    Difference one = Difference.of(call.operands().get(0), builder);
    Difference other = Difference.of(call.operands().get(1), builder);
    if (one == null
        || other == null
        || one.earlier() != other.later()
        || one.later() != other.earlier()
        || one.gap() <= 0
        || other.gap() <= 0) {
      return false;
    }
    int[] lengths =
        builder.variablesFor(
            List.of(Expression.constant(one.gap()), Expression.constant(other.gap())));
    builder.post(
        store -> new Disjunction(store, one.earlier(), one.gap(), other.earlier(), other.gap()));
    builder.addMachine(new int[] {one.earlier(), other.earlier()}, lengths, true);
    return true;
  }

  /** The variable that a condition compares with; 0 for a membership. */
  static int operandOf(Condition condition, NetworkBuilder builder) {
    Expression operand =
        condition instanceof Condition.Comparison comparison
            ? comparison.operand()
            : Expression.constant(0);
    return boundedVariablesFor(List.of(operand), builder)[0];
  }

  /** What a condition allows of a number minus {@link #operandOf}. */
  static Domain allowedDifferences(Condition condition) {
    if (condition instanceof Condition.Membership membership) {
      return membership.inside() ? membership.set() : membership.set().complement();
    }
    return RootFilter.satisfying(((Condition.Comparison) condition).operator(), 0);
  }

  /** Variables whose bounds are small enough for a few such lists to be summed within 2^60. */
  static int[] boundedVariablesFor(List<Expression> terms, NetworkBuilder builder) {
    int[] found = builder.variablesFor(terms);
    long magnitude = 0;
    for (int x : found) {
      magnitude += Math.max(-builder.variables().min(x), builder.variables().max(x));
      if (magnitude >= 1L << 57) {
        throw new ArithmeticException("past 2^57");
      }
    }
    return found;
  }

  static int[] union(int[] some, int[] others) {
    return IntStream.concat(IntStream.of(some), IntStream.of(others)).distinct().toArray();
  }

  private static int negated(int x, NetworkBuilder builder) {
    Domain domain = builder.variables().domain(x);
    return builder.variableFor(
        domain.size() == 1
            ? Expression.constant(-domain.min())
            : Expression.call(Operator.NEG, Expression.variable(x)));
  }

  private static List<Expression> flatten(List<List<Expression>> rows) {
    return rows.stream().flatMap(List::stream).toList();
  }
}
