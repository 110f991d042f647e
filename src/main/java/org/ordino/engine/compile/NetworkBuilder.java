package org.ordino.engine.compile;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.ordino.engine.binary.BitMatrix;
import org.ordino.engine.binary.Edge;
import org.ordino.engine.expression.Span;
import org.ordino.engine.propagator.Propagator;
import org.ordino.engine.store.Meter;
import org.ordino.engine.store.Store;
import org.ordino.problem.Constraint;
import org.ordino.problem.Domain;
import org.ordino.problem.Expression;
import org.ordino.problem.Intension;
import org.ordino.problem.Operator;

/**
 * What a constraint is compiled into: narrower domains, binary relations, propagators, or simpler
 * constraints. An auxiliary variable must be a function of the declared ones that propagation fixes
 * once they are fixed, because the search never branches on it.
 *
 * <p>A method that meets numbers past 2^61 throws ArithmeticException, and the constraint is then
 * also checked in exact arithmetic.
 */
final class NetworkBuilder {

  private final Variables variables = new Variables();
  private final Meter meter;
  private final List<Edge> edges = new ArrayList<>();
  private final Map<Long, Integer> latestEdgeByPair = new HashMap<>();
  private final List<Posting> postings = new ArrayList<>();
  private final List<Machine> machines = new ArrayList<>();
  private final Map<Long, Integer> constants = new HashMap<>();
  private final TableCompiler tables = new TableCompiler(this);
  private final RegularCompiler regulars = new RegularCompiler(this);
  private final IntensionCompiler intensions = new IntensionCompiler(this);
  private Equalities equalities = new Equalities();
  private int owner;

  NetworkBuilder(Meter meter) {
    this.meter = meter;
  }

  Variables variables() {
    return variables;
  }

  /** For long loops to charge, so that compiling can be stopped. */
  Meter meter() {
    return meter;
  }

  TableCompiler tables() {
    return tables;
  }

  RegularCompiler regulars() {
    return regulars;
  }

  IntensionCompiler intensions() {
    return intensions;
  }

  Equalities equalities() {
    return equalities;
  }

  /** Whatever is added from now on is rewritten by these. */
  void unifyBy(Equalities known) {
    equalities = known;
  }

  /** Whatever is added from now on works for this constraint. */
  void workFor(int constraint) {
    owner = constraint;
  }

  /** Compiles a constraint, which may be over auxiliary variables too. */
  void add(Constraint constraint) {
    meter.charge(1000);
    constraint.accept(new CompilerByKind(this));
  }

  void require(Expression predicate) {
    add(new Intension(predicate));
  }

  void post(Function<Store, Propagator> factory) {
    postings.add(new Posting(owner, factory));
  }

  /** Notes tasks that run one at a time. The latest propagator may be one that says just that. */
  void addMachine(int[] origins, int[] lengths, boolean byLatestPropagator) {
    machines.add(
        new Machine(owner, origins, lengths, byLatestPropagator ? postings.size() - 1 : -1));
  }

  /** Relations of one constraint on the same two variables become their intersection. */
  void relate(int source, int target, BitMatrix matrix) {
    if (source > target) {
      relate(target, source, matrix.transpose());
      return;
    }
    Integer earlier = latestEdgeByPair.get(pairKey(source, target));
    if (earlier != null && edges.get(earlier).constraint() == owner) {
      edges.set(earlier, new Edge(owner, source, target, matrix.and(edges.get(earlier).matrix())));
    } else {
      latestEdgeByPair.put(pairKey(source, target), edges.size());
      edges.add(new Edge(owner, source, target, matrix));
    }
  }

  /** A different number for each pair; the odd factor spreads their hash codes. */
  static long pairKey(int first, int second) {
    return ((long) first << 32 | second) * 0x9E3779B97F4A7C15L;
  }

  /** The bounds of an expression over the root domains. */
  Domain boundsOf(Expression expression) {
    if (expression instanceof Expression.Var variable) {
      return variables.domain(variable.index());
    }
    Span span = new Span(expression);
    span.update(variables);
    return Domain.range(span.min(), span.max());
  }

  /** A variable that equals the expression, which is thereby required to be defined. */
  int variableFor(Expression expression) {
    if (expression instanceof Expression.Var variable) {
      return variable.index();
    }
    if (expression instanceof Expression.Constant constant) {
      return constants.computeIfAbsent(
          constant.value(), value -> variables.add(boundsOf(constant)));
    }
    return define(variables.add(boundsOf(expression)), expression);
  }

  /** Requires a fresh variable to equal an expression, and returns it. */
  int define(int fresh, Expression expression) {
    require(Expression.call(Operator.EQ, Expression.variable(fresh), expression));
    return fresh;
  }

  int[] variablesFor(List<Expression> terms) {
    int[] found = new int[terms.size()];
    for (int i = 0; i < found.length; i++) {
      found[i] = variableFor(terms.get(i));
    }
    return found;
  }

  /** As {@link #variablesFor}, with a copy standing in for each repeat. */
  int[] distinctVariablesFor(List<Expression> terms) {
    int[] found = variablesFor(terms);
    Set<Integer> seen = new HashSet<>();
    for (int i = 0; i < found.length; i++) {
      if (!seen.add(found[i])) {
        found[i] = define(variables.add(variables.domain(found[i])), Expression.variable(found[i]));
      }
    }
    return found;
  }

  Compiled build(
      BitSet decided, List<int[]> scopes, List<Constraint> definitions, int costVariable) {
    return new Compiled(
        variables.layout(decided),
        List.copyOf(scopes),
        List.copyOf(definitions),
        List.copyOf(edges),
        List.copyOf(postings),
        List.copyOf(machines),
        List.of(),
        costVariable,
        variables.isContradictory());
  }
}
