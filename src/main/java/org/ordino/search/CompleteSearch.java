package org.ordino.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ordino.problem.Goal;

/** The search that gives the answer: a loop, with the parts that its plan asks for. */
public final class CompleteSearch {
  private final Search search;
  private final Plan plan;
  private final boolean counting;
  private final @Nullable Goal goal;
  private final Solutions solutions;
  private final Brancher brancher;
  private final Depth depth;

  /** When {@code counting}, it goes on past every solution and ignores the objective. */
  CompleteSearch(Search search, Plan plan, boolean counting, Consumer<long[]> consumer) {
    this.search = search;
    this.plan = plan;
    this.counting = counting;
    goal = counting ? null : search.engine().network().problem().objective().orElse(null);
    solutions = new Solutions(search, goal, consumer);
    plan.extend(search);
    Nogoods nogoods = plan.nogoods() ? new Nogoods(search.engine()) : null;
    brancher = new Brancher(search, plan);
    depth = new Depth(search);
    search.hooks().onSolution(this::acceptSolution);
    addRestarts();
    if (nogoods != null) {
      nogoods.attachTo(search);
    }
    if (plan.backjumping()) {
      new Backjumping(search);
    }
    if (goal != null) {
      new Leaps(search, solutions);
      plan.improver().attach(this);
    }
    Consumer<Search> sequencing = plan.sequencing();
    if (sequencing != null && !search.engine().network().taskPairs().isEmpty()) {
      sequencing.accept(search);
    }
  }

  private void addRestarts() {
    int probes = plan.probing().runs();
    if (probes > 0) {
      // A count stops restarting at its first solution, and so stops probing too.
      brancher.wrapOrder(
          steering ->
              () ->
                  search.restarts() < probes && !(counting && solutions.count() > 0)
                      ? Probing.anyUnfixed(search)
                      : steering.select());
    }
    RestartPolicy policy =
        plan.probing().before(plan.restarts().sizedFor(search.graph().variableCount()));
    if (policy != RestartPolicy.NONE) {
      new Restarts(search, policy, counting);
    }
  }

  public Search search() {
    return search;
  }

  public Plan plan() {
    return plan;
  }

  public Solutions solutions() {
    return solutions;
  }

  private boolean acceptSolution() {
    solutions.accept(search.assignment(), 0);
    return counting || goal != null;
  }

  void run() {
    if (takeStart() && search.start()) {
      new SearchLoop(search, brancher).run();
    }
  }

  /** Returns false if the start is already the answer. */
  private boolean takeStart() {
    long[] start = plan.start();
    if (start == null) {
      return true;
    }
    if (counting || !search.engine().network().problem().isSolution(start)) {
      brancher.hint(start);
      return true;
    }
    solutions.accept(start, 0);
    return goal != null;
  }

  Result result(boolean complete, OptionalLong checks) {
    List<Trace.Step> steps = solutions.steps();
    OptionalLong objective =
        steps.isEmpty()
            ? OptionalLong.empty()
            : OptionalLong.of(steps.get(steps.size() - 1).cost());
    boolean solved = solutions.count() > 0;
    Status ifSolved = complete && objective.isPresent() ? Status.OPTIMUM : Status.SATISFIABLE;
    Counts counts = search.counts();
    return new Result(
        solved ? ifSolved : complete ? Status.UNSATISFIABLE : Status.UNKNOWN,
        solved ? Optional.of(Arrays.stream(solutions.best()).boxed().toList()) : Optional.empty(),
        solutions.count(),
        complete,
        counts.nodes,
        counts.failures,
        search.restarts(),
        checks,
        search.meter().work(),
        objective,
        counts.variableChanges,
        new Trace(steps, !solutions.minimises(), solved ? Trace.WHOLE : depth.progress()));
  }
}
