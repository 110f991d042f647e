package org.ordino.engine;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ordino.engine.binary.Arcs;
import org.ordino.engine.binary.DenseRows;
import org.ordino.engine.clique.Cliques;
import org.ordino.engine.compile.AllDifferentCompiler;
import org.ordino.engine.compile.Compiled;
import org.ordino.engine.compile.ProblemCompiler;
import org.ordino.engine.compile.TaskOrderCompiler;
import org.ordino.engine.compile.TaskPair;
import org.ordino.engine.store.Indexing;
import org.ordino.engine.store.LimitReached;
import org.ordino.engine.store.Meter;
import org.ordino.problem.Constraint;
import org.ordino.problem.Problem;

/** A compiled problem. Immutable, so that any number of searches can share it. */
public final class Network {
  private final Map<Class<?>, Object> derived = new ConcurrentHashMap<>();
  private final Problem problem;
  private final Compiled compiled;
  private final ConstraintGraph graph;
  private final Arcs arcs;
  private final @Nullable DenseRows denseRows;
  private final SampledTightness sampledTightness;
  private @Nullable Network withCliques;
  private @Nullable Network withTaskOrders;
  private Network withoutTaskOrders = this;

  private Network(Problem problem, Compiled compiled, Arcs arcs) {
    this.problem = problem;
    this.compiled = compiled;
    graph = new ConstraintGraph(problem.variables().size(), compiled.scopes());
    this.arcs = arcs;
    boolean binaryOnly =
        compiled.postings().isEmpty() && compiled.layout().variableCount() == graph.variableCount();
    denseRows = binaryOnly ? DenseRows.of(compiled.layout(), arcs) : null;
    sampledTightness = new SampledTightness(problem, compiled);
  }

  public static Network compile(Problem problem) {
    return compile(problem, () -> false);
  }

  /** Throws {@link LimitReached} if a stop is requested meanwhile. */
  public static Network compile(Problem problem, BooleanSupplier stopRequested) {
    Compiled compiled = ProblemCompiler.compile(problem, Meter.stoppingWhen(stopRequested));
    return new Network(problem, compiled, new Arcs(compiled.layout(), compiled.edges()));
  }

  /**
   * This network with an allDifferent on each clique of differences that is worth one. They are
   * found once, in time linear in the network's size, and like compiling count as no search's work.
   */
  public synchronized Network withCliques() {
    if (withCliques == null) {
      List<int[]> cliques =
          Cliques.find(
              graph.variableCount(),
              compiled.layout(),
              arcs,
              denseRows != null && graph.variableCount() <= Long.SIZE);
      withCliques =
          cliques.isEmpty()
              ? this
              : new Network(problem, AllDifferentCompiler.withImplied(compiled, cliques), arcs);
    }
    return withCliques;
  }

  /** This network with a variable for the order of each two tasks of a machine, if it has any. */
  public synchronized Network withTaskOrders() {
    if (withTaskOrders == null) {
      Compiled ordered = TaskOrderCompiler.withOrders(compiled);
      withTaskOrders =
          ordered.taskPairs().isEmpty()
              ? this
              : new Network(problem, ordered, new Arcs(ordered.layout(), ordered.edges()));
      withTaskOrders.withoutTaskOrders = this;
    }
    return withTaskOrders;
  }

  public Network withoutTaskOrders() {
    return withoutTaskOrders;
  }

  /** Empty, but for a network from {@link #withTaskOrders}. */
  public List<TaskPair> taskPairs() {
    return compiled.taskPairs();
  }

  public Problem problem() {
    return problem;
  }

  public ConstraintGraph graph() {
    return graph;
  }

  /** The variable, perhaps auxiliary, that equals the objective; -1 if there is none. */
  public int costVariable() {
    return compiled.costVariable();
  }

  public Arcs arcs() {
    return arcs;
  }

  /** The first constraint, as it was read, of those that count as this one. */
  public Constraint definition(int constraint) {
    return compiled.definitions().get(constraint);
  }

  /**
   * The one instance of an immutable structure derived from this network, made when a search first
   * asks. Like compiling, it must count as no search's work.
   */
  public <T> T shared(Class<T> type, Function<Network, T> factory) {
    return type.cast(derived.computeIfAbsent(type, unused -> factory.apply(this)));
  }

  public Indexing indexing(int x) {
    return compiled.layout().indexing(x);
  }

  Compiled compiled() {
    return compiled;
  }

  @Nullable DenseRows denseRows() {
    return denseRows;
  }

  SampledTightness sampledTightness() {
    return sampledTightness;
  }
}
