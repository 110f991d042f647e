package org.ordino.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ordino.engine.binary.ArcReviser;
import org.ordino.engine.binary.Arcs;
import org.ordino.engine.binary.BitwiseReviser;
import org.ordino.engine.binary.CheckingReviser;
import org.ordino.engine.binary.DenseFixpoint;
import org.ordino.engine.binary.DenseRows;
import org.ordino.engine.binary.MaxRpcReviser;
import org.ordino.engine.compile.Posting;
import org.ordino.engine.propagator.Propagator;
import org.ordino.engine.revision.OrderedFixpoint;
import org.ordino.engine.revision.RevisionOrder;
import org.ordino.engine.revision.RevisionWeights;
import org.ordino.engine.revision.Steps;
import org.ordino.engine.store.Blame;
import org.ordino.engine.store.Fixpoint;
import org.ordino.engine.store.Meter;
import org.ordino.engine.store.Store;

/** The propagation of one search over a network. */
public final class Engine {
  private final Network network;
  private final Store store;
  private final Propagator[] propagators;
  private final int[] owners;
  private final @Nullable MaxRpcReviser maxRpc;
  private final List<IntConsumer> furtherFailureListeners = new ArrayList<>();
  private @Nullable RevisionOrder revisionOrder;
  private Supplier<RevisionWeights> revisionWeights = () -> RevisionWeights.EQUAL;
  private @Nullable Fixpoint fixpoint;
  private @Nullable PickLog picks;
  private boolean costConfined;
  private long leastCost;
  private long greatestCost;

  public Engine(Network network, Consistency consistency, Meter meter) {
    this.network = network;
    store = new Store(network.compiled().layout(), meter, consistency == Consistency.AC3);
    List<Posting> postings = network.compiled().postings();
    propagators = new Propagator[postings.size()];
    owners = new int[propagators.length];
    for (int p = 0; p < propagators.length; p++) {
      propagators[p] = postings.get(p).factory().apply(store);
      owners[p] = postings.get(p).constraint();
      meter.charge(100 + 10L * propagators[p].scope().length);
    }
    maxRpc =
        consistency == Consistency.MAX_RPC
            ? new MaxRpcReviser(network.arcs(), network.graph().constraintCount(), store)
            : null;
  }

  /**
   * Replaces the consistency's own order. Call it before the first propagation, which asks for the
   * weights.
   */
  public void orderRevisions(RevisionOrder order, Supplier<RevisionWeights> weights) {
    revisionOrder = order;
    revisionWeights = weights;
  }

  /**
   * Makes each failed propagation finish the revisions that were waiting, and tells the listener
   * which other constraints fail. Call it before the first propagation.
   */
  public void onFurtherFailure(IntConsumer listener) {
    furtherFailureListeners.add(listener);
  }

  /** Call it before the first propagation. */
  public PickLog logPicks() {
    if (picks == null) {
      picks = new PickLog(propagators.length);
    }
    return picks;
  }

  /** For the start of a node. */
  public void forgetPicks() {
    if (picks != null) {
      picks.clear();
    }
  }

  private Fixpoint chooseFixpoint() {
    if (revisionOrder != null) {
      return ordered(revisionOrder);
    }
    if (maxRpc != null || !furtherFailureListeners.isEmpty()) {
      return ordered(
          maxRpc != null || store.countsChecks() ? RevisionOrder.A_FIFO : RevisionOrder.DOM);
    }
    if (store.countsChecks()) {
      return new ArcFixpoint(network.arcs(), propagators, owners, store);
    }
    DenseRows denseRows = network.denseRows();
    return denseRows != null
        ? new DenseFixpoint(denseRows, store)
        : new VariableFixpoint(network.arcs(), propagators, owners, store, picks);
  }

  private Fixpoint ordered(RevisionOrder order) {
    Arcs arcs = network.arcs();
    ArcReviser reviser = maxRpc;
    if (reviser == null) {
      reviser =
          store.countsChecks() ? new CheckingReviser(arcs, store) : new BitwiseReviser(arcs, store);
    }
    return new OrderedFixpoint(
        new Steps(arcs, reviser, propagators, owners, store),
        order,
        revisionWeights.get(),
        network.graph().constraintCount(),
        furtherFailureListeners);
  }

  /** Marks the variables beyond its own on which a constraint's prunings may rest. */
  public void markWitnesses(int constraint, boolean[] variables) {
    if (maxRpc != null) {
      maxRpc.markWitnesses(constraint, variables);
    }
  }

  public Network network() {
    return network;
  }

  public Store store() {
    return store;
  }

  /** The first propagation, of every constraint. */
  public boolean propagateRoot() {
    if (network.compiled().contradictory()) {
      return false;
    }
    for (int x = 0; x < store.domains().variableCount(); x++) {
      store.domains().touch(x);
    }
    return propagate();
  }

  /** False on a wipe-out, which the store's blame then describes. */
  public boolean propagate() {
    if (fixpoint == null) {
      fixpoint = chooseFixpoint();
    }
    return (!costConfined || applyCostBounds()) && fixpoint.reach();
  }

  /** From now on, every propagation keeps the objective within these bounds. */
  public void confineCost(long least, long greatest) {
    costConfined = true;
    leastCost = least;
    greatestCost = greatest;
  }

  private boolean applyCostBounds() {
    store.blame().set(Blame.LEARNED, -1);
    boolean consistent = store.domains().narrowTo(network.costVariable(), leastCost, greatestCost);
    if (!consistent) {
      store.domains().changes().clear();
    }
    return consistent;
  }

  public int propagatorCount() {
    return propagators.length;
  }

  public Propagator propagator(int p) {
    return propagators[p];
  }

  /** The constraint on whose behalf a propagator works. */
  public int constraintOf(int p) {
    return owners[p];
  }
}
