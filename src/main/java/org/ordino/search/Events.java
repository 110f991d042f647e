package org.ordino.search;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.ordino.engine.store.Blame;
import org.ordino.engine.store.PruningListener;

/** What orders can listen to. An event that nobody listens to costs an empty loop. */
public final class Events {
  /** Hears a decision or a refutation just before it is applied. */
  @FunctionalInterface
  public interface BeforeDecision {
    void deciding(Decision decision);
  }

  /** Hears how the propagation of a decision or a refutation ended. */
  @FunctionalInterface
  public interface AfterPropagation {
    void propagated(Decision decision, boolean consistent);
  }

  /** Hears a wipe-out, while the domains are still as it left them. */
  @FunctionalInterface
  public interface Failure {
    /**
     * Called as it happens.
     *
     * @param constraint negative if the cause was something learned
     * @param variable the one wiped out, perhaps auxiliary, or -1 if the constraint failed whole
     */
    void failed(int constraint, int variable);
  }

  private final Blame blame;
  private BeforeDecision[] beforeDecision = {};
  private AfterPropagation[] afterPropagation = {};
  private Failure[] onFailure = {};
  private Runnable[] onRestart = {};
  private BooleanSupplier[] onStart = {};

  Events(Blame blame) {
    this.blame = blame;
  }

  /** Heard once, after the root is propagated. Returns false if it has refuted the root. */
  public void onStart(BooleanSupplier listener) {
    onStart = append(onStart, listener);
  }

  public void beforeDecision(BeforeDecision listener) {
    beforeDecision = append(beforeDecision, listener);
  }

  public void onPruning(PruningListener listener) {
    blame.listen(listener);
  }

  public void onFailure(Failure listener) {
    onFailure = append(onFailure, listener);
  }

  /** Comes after the failure event, if there was one. */
  public void afterPropagation(AfterPropagation listener) {
    afterPropagation = append(afterPropagation, listener);
  }

  /** Heard back at the root, before the next run. */
  public void onRestart(Runnable listener) {
    onRestart = append(onRestart, listener);
  }

  static boolean allAgree(BooleanSupplier[] listeners) {
    for (BooleanSupplier listener : listeners) {
      if (!listener.getAsBoolean()) {
        return false;
      }
    }
    return true;
  }

  static <T> T[] append(T[] listeners, T listener) {
    T[] longer = Arrays.copyOf(listeners, listeners.length + 1);
    longer[listeners.length] = listener;
    return longer;
  }

  boolean fireStarted() {
    return allAgree(onStart);
  }

  void fireDeciding(Decision decision) {
    for (BeforeDecision listener : beforeDecision) {
      listener.deciding(decision);
    }
  }

  void fireFailed() {
    for (Failure listener : onFailure) {
      listener.failed(blame.constraint(), blame.wipedOut());
    }
  }

  void firePropagated(Decision decision, boolean consistent) {
    for (AfterPropagation listener : afterPropagation) {
      listener.propagated(decision, consistent);
    }
  }

  void fireRestarted() {
    for (Runnable listener : onRestart) {
      listener.run();
    }
  }
}
