package org.ordino.search;

import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;

/**
 * Where parts steer the search loop. Unlike {@link Events}, which orders only listen to, these can
 * change what it does next. A hook that no part uses costs an empty loop.
 */
public final class Hooks {
  /** Takes a decision in the place of the variable and value orders. */
  @FunctionalInterface
  public interface Decider {
    /** Called at a fixpoint with a variable unfixed. False if it leaves the choice to others. */
    boolean decide(Decision decision);
  }

  /** Chooses the decision to refute. */
  @FunctionalInterface
  interface Backtracker {
    /** Its position in the branch, or -1 if the tree is exhausted. */
    int retreat(boolean failed);
  }

  /** Says what to do after a failure or a solution. */
  @FunctionalInterface
  public interface DeadEnd {
    /** The decision at the position is the one to refute. */
    Turn reached(int position, boolean failed);
  }

  /** Hears of a decision just before it is refuted. */
  @FunctionalInterface
  public interface Refuting {
    void refuting(Decision decision, boolean failed);
  }

  private Backtracker backtracker;
  private Decider[] deciders = {};
  private Runnable[] onExtend = {};
  private DeadEnd[] onDeadEnd = {};
  private Refuting[] beforeRefuting = {};
  private IntConsumer[] beforeRestart = {};
  private BooleanSupplier[] afterRestart = {};
  private BooleanSupplier[] onSolution = {};

  Hooks(Branch branch) {
    backtracker = failed -> branch.lastOpen();
  }

  /** Deciders are asked in the order in which they were added. */
  public void addDecider(Decider decider) {
    deciders = Events.append(deciders, decider);
  }

  void backtrackBy(Backtracker other) {
    backtracker = other;
  }

  /** Heard when a decision has joined the branch, before it is applied. */
  void onExtend(Runnable part) {
    onExtend = Events.append(onExtend, part);
  }

  public void onDeadEnd(DeadEnd part) {
    onDeadEnd = Events.append(onDeadEnd, part);
  }

  public void beforeRefuting(Refuting part) {
    beforeRefuting = Events.append(beforeRefuting, part);
  }

  /** Told the position of the exhausted decision, while the branch is still there. */
  void beforeRestart(IntConsumer part) {
    beforeRestart = Events.append(beforeRestart, part);
  }

  /** Heard back at the root. Returns false if it has refuted the root. */
  void afterRestart(BooleanSupplier part) {
    afterRestart = Events.append(afterRestart, part);
  }

  /** Heard when every variable is fixed. Returns false to end the search. */
  void onSolution(BooleanSupplier part) {
    onSolution = Events.append(onSolution, part);
  }

  boolean fireDeciding(Decision decision) {
    for (Decider decider : deciders) {
      if (decider.decide(decision)) {
        return true;
      }
    }
    return false;
  }

  int backtrack(boolean failed) {
    return backtracker.retreat(failed);
  }

  void fireExtended() {
    for (Runnable part : onExtend) {
      part.run();
    }
  }

  Turn fireDeadEnd(int position, boolean failed) {
    Turn turn = Turn.REFUTE;
    for (DeadEnd part : onDeadEnd) {
      Turn asked = part.reached(position, failed);
      turn = asked.compareTo(turn) > 0 ? asked : turn;
    }
    return turn;
  }

  void fireRefuting(Decision decision, boolean failed) {
    for (Refuting part : beforeRefuting) {
      part.refuting(decision, failed);
    }
  }

  void fireLeaving(int position) {
    for (IntConsumer part : beforeRestart) {
      part.accept(position);
    }
  }

  boolean fireResuming() {
    return Events.allAgree(afterRestart);
  }

  boolean fireSolved() {
    return Events.allAgree(onSolution);
  }
}
