package org.ordino.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ordino.engine.store.Domains;
import org.ordino.problem.Problem;

/** Depth-first search that maintains consistency at every node. */
final class MacLoop {
  private static final int NO_VARIABLE = -1;

  private final Search search;
  private final Domains domains;
  private final Branch branch;
  private final VariableOrder order;
  private final ValueOrder values;
  private final Branching branching;
  private final RestartPolicy restartPolicy;
  private final @Nullable Backjumping backjumping;
  private final @Nullable LastConflict lastConflict;
  private final @Nullable Nogoods nogoods;
  private final SolutionCheck check;
  private final boolean all;
  private final Consumer<long[]> consumer;
  private final @Nullable Improvements improvements;
  private long @Nullable [] lastSolution;
  private final List<Trace.Step> steps = new ArrayList<>();
  private long solutions;
  private long restarts;
  private long variableChanges;
  private long restartAtFailure;

  /** The variable of a refutation that has not been propagated, which must be decided next. */
  private int pending = NO_VARIABLE;

  MacLoop(Search search, Plan plan, boolean all, Consumer<long[]> consumer) {
    this.search = search;
    this.all = all;
    this.consumer = consumer;
    Problem problem = search.engine().network().problem();
    improvements =
        all || problem.objective().isEmpty()
            ? null
            : new Improvements(problem.objective().get(), search.engine());
    domains = search.domains();
    branch = search.branch();
    for (Consumer<Search> extension : plan.extensions()) {
      extension.accept(search);
    }
    Hindsight hindsight = plan.hindsight();
    nogoods = hindsight.nogoods() ? search.keepNogoods() : null;
    VariableOrder own = plan.order().apply(search);
    lastConflict =
        hindsight.lastConflict() == 0
            ? null
            : new LastConflict(search, own, hindsight.lastConflict());
    order = afterProbes(hindsight.probing().runs(), lastConflict == null ? own : lastConflict);
    values = plan.values().apply(search);
    branching = plan.branching().apply(search);
    branching.consult(own, values);
    restartPolicy =
        hindsight.probing().before(plan.restarts().sizedFor(search.graph().variableCount()));
    restartAtFailure = restartPolicy.cutoff(0);
    backjumping = plan.backjumping() ? new Backjumping(search) : null;
    check = new SolutionCheck(problem);
  }

  /** A count stops restarting at its first solution, and so stops probing too. */
  private VariableOrder afterProbes(int probes, VariableOrder steering) {
    return probes == 0
        ? steering
        : () ->
            restarts < probes && !(all && solutions > 0)
                ? Probing.anyUnfixed(search)
                : steering.select();
  }

  void run() {
    boolean going =
        search.counted(search.engine().propagateRoot()) && search.events().fireStarted();
    while (going) {
      if (pending == NO_VARIABLE && domains.nextUnfixed(0) < 0) {
        acceptSolution();
        going = improvements != null ? seekBetter(improvements) : all && retreat(false);
      } else {
        going = descend() || retreat(true);
      }
    }
  }

  private boolean descend() {
    int x = chooseVariable();
    Decision decision = branch.next();
    if (domains.isWide(x)) {
      // Only bounds can be refuted, and halving reaches the least value in few steps.
      decision.atMost(x, Math.floorDiv(domains.min(x) + domains.max(x), 2));
    } else {
      branching.split(x, values, decision);
    }
    return take(decision);
  }

  private boolean take(Decision decision) {
    branch.extend();
    if (backjumping != null) {
      backjumping.extended();
    }
    return search.visit(decision);
  }

  private int chooseVariable() {
    if (pending != NO_VARIABLE) {
      int x = pending;
      pending = NO_VARIABLE;
      return x;
    }
    Decision last = branch.length() == 0 ? null : branch.get(branch.length() - 1);
    if (last == null
        || !last.isRefuted()
        || last.variable() >= search.graph().variableCount()
        || domains.isFixed(last.variable())) {
      return order.select();
    }
    int x = branching.afterRefuting(last.variable(), order);
    variableChanges += x == last.variable() ? 0 : 1;
    return x;
  }

  private boolean seekBetter(Improvements bound) {
    if (!bound.wantsToLeap() || branch.lastOpen() < 0) {
      return retreat(false);
    }
    if (!restart(-1)) {
      return false;
    }
    if (!bound.leap(branch.next())) {
      bound.stall();
      return true;
    }
    return take(branch.next()) || retreat(true);
  }

  /** Leaves a dead end or a solution for the next node to expand. False if there is none. */
  private boolean retreat(boolean fromFailure) {
    for (boolean failed = fromFailure; ; failed = true) {
      int position = backjumping == null ? branch.lastOpen() : backjumping.retreat(failed);
      if (position < 0) {
        return false;
      }
      boolean restartDue = search.failures() >= restartAtFailure;
      if (improvements != null && (restartDue || position == 0)) {
        improvements.stall();
      }
      if (restartDue) {
        return restart(position);
      }
      if (lastConflict != null && failed) {
        lastConflict.failedOn(branch.get(position).variable());
      }
      if (refute(branch.refuteAt(position))) {
        return true;
      }
    }
  }

  private boolean refute(Decision refutation) {
    int x = refutation.variable();
    if (refutation.endsSeries()) {
      domains.touch(x);
    }
    // The last of several branches is a node whichever way the others were refuted.
    if (refutation.propagatesRefutation() || domains.size(x) == 2) {
      return search.visit(refutation);
    }
    search.apply(refutation);
    domains.touch(x);
    pending = x;
    return true;
  }

  /** Takes the position of the decision that was about to be refuted, or -1. */
  private boolean restart(int exhausted) {
    if (nogoods != null) {
      nogoods.record(branch, exhausted);
    }
    Decision first = branch.get(0);
    int refutedAtRoot = 0;
    while (branch.get(refutedAtRoot).isRefuted()) {
      first = branch.get(refutedAtRoot++);
    }
    branch.returnToRoot();
    if (first.isRefuted() && !first.propagatesRefutation()) {
      domains.touch(first.variable());
    }
    restarts++;
    restartAtFailure =
        search.failures()
            + Math.min(restartPolicy.cutoff(restarts), Long.MAX_VALUE - search.failures());
    search.events().fireRestarted();
    return (nogoods == null || search.counted(nogoods.watchRecorded())) && search.propagate();
  }

  private void acceptSolution() {
    long[] solution = new long[search.graph().variableCount()];
    for (int x = 0; x < solution.length; x++) {
      solution[x] = domains.min(x);
    }
    check.accept(solution);
    lastSolution = solution;
    solutions++;
    if (improvements != null) {
      improvements.accept(solution);
      values.improved();
      steps.add(
          new Trace.Step(
              search.meter().work(), search.nodes(), improvements.best().getAsLong(), 0));
    } else {
      restartAtFailure = Long.MAX_VALUE;
    }
    consumer.accept(solution.clone());
  }

  Result result(boolean complete, OptionalLong checks) {
    OptionalLong objective = improvements == null ? OptionalLong.empty() : improvements.best();
    Status ifSolved = complete && objective.isPresent() ? Status.OPTIMUM : Status.SATISFIABLE;
    Status status = solutions > 0 ? ifSolved : complete ? Status.UNSATISFIABLE : Status.UNKNOWN;
    Optional<List<Long>> solution =
        Optional.ofNullable(lastSolution).map(found -> Arrays.stream(found).boxed().toList());
    return new Result(
        status,
        solution,
        solutions,
        complete,
        search.nodes(),
        search.failures(),
        restarts,
        checks,
        search.meter().work(),
        objective,
        variableChanges,
        new Trace(
            steps,
            search
                .engine()
                .network()
                .problem()
                .objective()
                .filter(goal -> !goal.minimises())
                .isPresent(),
            0));
  }
}
