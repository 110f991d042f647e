package org.ordino.search;

import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ordino.engine.Consistency;
import org.ordino.engine.ConstraintGraph;
import org.ordino.engine.Engine;
import org.ordino.engine.store.Blame;
import org.ordino.engine.store.Domains;
import org.ordino.engine.store.LimitReached;
import org.ordino.engine.store.Meter;
import org.ordino.engine.store.Store;

/**
 * One search as its orders see it: the state to read, the events to hear, and the counts so far.
 */
public final class Search {
  private final Engine engine;
  private final Store store;
  private final Events events;
  private final Branch branch;
  private final SplittableRandom random;
  private final Hooks hooks;
  private final Focus focus;
  private final Counts counts;
  private final Map<Class<?>, Object> shared = new HashMap<>();
  private BooleanSupplier fixpoint;
  private long @Nullable [] guide;
  private long solutionsFollowed;
  private long failures;
  private long restarts;

  Search(Engine engine, long nodeLimit, long seed) {
    this(engine, new Counts(nodeLimit), new SplittableRandom(seed));
  }

  private Search(Engine engine, Counts counts, SplittableRandom random) {
    this.engine = engine;
    this.counts = counts;
    this.random = random;
    store = engine.store();
    events = new Events(store.blame());
    branch = new Branch(store);
    hooks = new Hooks(branch);
    focus = new Focus(store.domains());
    fixpoint = engine::propagate;
  }

  /** A search of the same network from its root, under the same counts and limits. */
  Search beside(Consistency consistency) {
    return new Search(
        new Engine(engine.network().withoutTaskOrders(), consistency, meter()),
        counts,
        random.split());
  }

  public Hooks hooks() {
    return hooks;
  }

  public Focus focus() {
    return focus;
  }

  Counts counts() {
    return counts;
  }

  /** Whether there is a solution to follow: the best so far, or in a neighbourhood, its centre. */
  public boolean isGuided() {
    return guide != null;
  }

  /**
   * The value of x in the solution to follow if that is still in its domain, or else {@link
   * Plan#NO_VALUE}.
   */
  public long guideOf(int x) {
    return guide != null && isLeft(domains(), x, guide[x]) ? guide[x] : Plan.NO_VALUE;
  }

  /** The same, whether or not the value is left. An auxiliary variable has none. */
  public long guideValue(int x) {
    return guide != null && x < guide.length ? guide[x] : Plan.NO_VALUE;
  }

  static boolean isLeft(Domains domains, int x, long value) {
    return value != Plan.NO_VALUE && domains.contains(x, value);
  }

  /** Keeps the array. A variable whose value is {@link Plan#NO_VALUE} is not guided. */
  public void follow(long[] solution) {
    solutionsFollowed += solution == guide ? 0 : 1;
    guide = solution;
  }

  public long solutionsFollowed() {
    return solutionsFollowed;
  }

  /** The least value of each declared variable, which at a solution is its value. */
  public long[] assignment() {
    long[] values = new long[graph().variableCount()];
    for (int x = 0; x < values.length; x++) {
      values[x] = domains().min(x);
    }
    return values;
  }

  /** The least loss that is still possible. A loss is a cost, negated in a maximisation. */
  public long leastLoss() {
    int cost = engine.network().costVariable();
    return minimises() ? domains().min(cost) : -domains().max(cost);
  }

  /** From now on, every propagation keeps the loss at most this. */
  public void confineLoss(long most) {
    engine.confineCost(minimises() ? Long.MIN_VALUE : -most, minimises() ? most : Long.MAX_VALUE);
  }

  private boolean minimises() {
    return engine.network().problem().objective().orElseThrow().minimises();
  }

  public Engine engine() {
    return engine;
  }

  public Domains domains() {
    return store.domains();
  }

  public ConstraintGraph graph() {
    return engine.network().graph();
  }

  /** Orders charge their own steps here, so that a learner pays for what it computes. */
  public Meter meter() {
    return store.meter();
  }

  public Events events() {
    return events;
  }

  public Branch branch() {
    return branch;
  }

  public SplittableRandom random() {
    return random;
  }

  /** Changes whenever the domains may have, so it also serves to date what is cached. */
  public long nodes() {
    return counts.nodes;
  }

  /** Those of this search alone. */
  public long failures() {
    return failures;
  }

  long restarts() {
    return restarts;
  }

  /**
   * The first propagation, and whatever the orders do before the search. False if the root fails.
   */
  boolean start() {
    return counted(engine.propagateRoot()) && events.fireStarted();
  }

  void countRestart() {
    restarts++;
    engine.forgetPicks();
    events.fireRestarted();
  }

  /** The one instance of a statistic that several parts may want, made when the first asks. */
  public <T> T shared(Class<T> type, Function<Search, T> factory) {
    Object instance = shared.get(type);
    if (instance == null) {
      instance = factory.apply(this);
      shared.put(type, instance);
    }
    return type.cast(instance);
  }

  /** Applies a decision or a refutation and propagates it: one node. */
  boolean visit(Decision decision) {
    countNode();
    engine.forgetPicks();
    boolean announced = decision.variable() < graph().variableCount();
    if (announced) {
      events.fireDeciding(decision);
    }
    boolean consistent = counted(apply(decision) && reachFixpoint());
    if (announced) {
      events.firePropagated(decision, consistent);
    }
    return consistent;
  }

  void countNode() {
    if (counts.nodes >= counts.nodeLimit) {
      throw new LimitReached();
    }
    counts.nodes++;
    meter().charge(60);
  }

  /** Propagates what is pending, as part of the current node. */
  boolean propagate() {
    return counted(reachFixpoint());
  }

  boolean reachFixpoint() {
    return fixpoint.getAsBoolean();
  }

  /** For a part with constraints of its own, which it propagates in turns with the engine's. */
  public void propagateBy(BooleanSupplier both) {
    fixpoint = both;
  }

  boolean apply(Decision decision) {
    store.blame().set(Blame.DECISION, -1);
    boolean consistent = decision.apply(domains());
    if (!consistent) {
      domains().changes().clear();
    }
    return consistent;
  }

  /** Passes on the outcome of a propagation, having counted and announced it if it failed. */
  boolean counted(boolean consistent) {
    if (!consistent) {
      failures++;
      counts.failures++;
      events.fireFailed();
    }
    return consistent;
  }
}
