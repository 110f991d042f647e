package org.ordino.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.ordino.engine.Engine;
import org.ordino.engine.binary.Arcs;

/**
 * Conflict-directed backjumping that stays complete under propagation (after Prosser 1995). It logs
 * who reduced which domain, and at a dead end walks the log back to the decisions to blame.
 */
final class Backjumping {
  private final Search search;
  private final Branch branch;

  /** By constraint: every variable that it reads, auxiliary ones included. */
  private final int[][] inputs;

  private final boolean[] involved;

  /** By position of a refutation: the earlier open decisions that it follows from. */
  private final List<BitSet> reasons = new ArrayList<>();

  private final BitSet culprits = new BitSet();

  /** Pairs of a variable and the constraint that reduced it. */
  private int[] log = new int[256];

  private int logLength;
  private int[] logStarts = new int[32];

  Backjumping(Search search) {
    this.search = search;
    branch = search.branch();
    inputs = inputsByConstraint(search.engine());
    involved = new boolean[search.domains().variableCount()];
    search
        .events()
        .onPruning((constraint, trigger, variable, removed) -> record(variable, constraint));
    search.events().onRestart(() -> logLength = 0);
    search.hooks().onExtend(this::extended);
    search.hooks().backtrackBy(this::retreat);
  }

  private static int[][] inputsByConstraint(Engine engine) {
    List<Set<Integer>> found = new ArrayList<>();
    for (int c = 0; c < engine.network().graph().constraintCount(); c++) {
      found.add(new TreeSet<>());
    }
    Arcs arcs = engine.network().arcs();
    for (int arc = 0; arc < arcs.count(); arc++) {
      found.get(arcs.constraint(arc)).add(arcs.source(arc));
    }
    for (int p = 0; p < engine.propagatorCount(); p++) {
      for (int x : engine.propagator(p).scope()) {
        found.get(engine.constraintOf(p)).add(x);
      }
    }
    return found.stream()
        .map(set -> set.stream().mapToInt(Integer::intValue).toArray())
        .toArray(int[][]::new);
  }

  private void record(int variable, int constraint) {
    if (logLength == log.length) {
      log = Arrays.copyOf(log, 2 * logLength);
    }
    log[logLength++] = variable;
    log[logLength++] = constraint;
  }

  private void extended() {
    if (branch.length() > logStarts.length) {
      logStarts = Arrays.copyOf(logStarts, 2 * branch.length());
    }
    logStarts[branch.length() - 1] = logLength;
  }

  /**
   * The position of the decision to refute, or -1. After a solution, every decision is to blame.
   */
  private int retreat(boolean failed) {
    culprits.clear();
    if (!failed || !traceFailure()) {
      for (int position = 0; position < branch.length(); position++) {
        culprits.set(position, !branch.get(position).isRefuted());
      }
    }
    int target = culprits.length() - 1;
    if (target >= 0) {
      while (reasons.size() <= target) {
        reasons.add(new BitSet());
      }
      culprits.clear(target);
      reasons.get(target).clear();
      reasons.get(target).or(culprits);
      logLength = logStarts[target];
    }
    return target;
  }

  /** False if the failure rests on something learned, whose inputs are not known. */
  private boolean traceFailure() {
    Arrays.fill(involved, false);
    search.meter().charge(involved.length / 16 + logLength + 4L * branch.length());
    boolean known = involve(search.engine().store().blame().constraint());
    int entry = logLength;
    for (int position = branch.length() - 1; position >= 0 && known; position--) {
      for (; entry > logStarts[position] && known; entry -= 2) {
        known = !involved[log[entry - 2]] || involve(log[entry - 1]);
      }
      Decision decision = branch.get(position);
      if (involved[decision.variable()] && decision.isRefuted()) {
        culprits.or(reasons.get(position));
      } else if (involved[decision.variable()]) {
        culprits.set(position);
        // An assignment alone explains its variable's domain, whatever was removed before.
        involved[decision.variable()] = decision.index() < 0;
      }
    }
    return known;
  }

  private boolean involve(int constraint) {
    if (constraint < 0) {
      return false;
    }
    for (int x : inputs[constraint]) {
      involved[x] = true;
    }
    search.engine().markWitnesses(constraint, involved);
    return true;
  }
}
