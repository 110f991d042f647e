package org.ordino.search;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * The outcome of one search, with its exact counts. Immutable. The constructors are not part of the
 * Java API.
 *
 * @param status what the search established
 * @param solution the last solution found, one value per declared variable
 * @param solutions how many solutions were found
 * @param complete whether no limit cut the run short
 * @param nodes the nodes of the search tree
 * @param failures the propagations that ended in a wipe-out
 * @param restarts how often the search went back to the root
 * @param checks the constraint checks, present under {@code consistency=ac3} only
 * @param work a count of elementary steps, which follows time but is the same on every machine
 * @param objective the cost of the solution, in an optimisation
 * @param variableChanges how often a refutation left its variable unfixed and the next decision was
 *     on another
 * @param trace internal: not part of the Java API
 */
public record Result(
    Status status,
    Optional<List<Long>> solution,
    long solutions,
    boolean complete,
    long nodes,
    long failures,
    long restarts,
    OptionalLong checks,
    long work,
    OptionalLong objective,
    long variableChanges,
    Trace trace) {
  /** For a search that left no trace. */
  public Result(
      Status status,
      Optional<List<Long>> solution,
      long solutions,
      boolean complete,
      long nodes,
      long failures,
      long restarts,
      OptionalLong checks,
      long work,
      OptionalLong objective,
      long variableChanges) {
    this(
        status,
        solution,
        solutions,
        complete,
        nodes,
        failures,
        restarts,
        checks,
        work,
        objective,
        variableChanges,
        Trace.NONE);
  }

  /** For a search that changed no variable. */
  public Result(
      Status status,
      Optional<List<Long>> solution,
      long solutions,
      boolean complete,
      long nodes,
      long failures,
      long restarts,
      OptionalLong checks,
      long work,
      OptionalLong objective) {
    this(
        status, solution, solutions, complete, nodes, failures, restarts, checks, work, objective,
        0);
  }

  /** For a problem without an objective. */
  public Result(
      Status status,
      Optional<List<Long>> solution,
      long solutions,
      boolean complete,
      long nodes,
      long failures,
      long restarts,
      OptionalLong checks,
      long work) {
    this(
        status,
        solution,
        solutions,
        complete,
        nodes,
        failures,
        restarts,
        checks,
        work,
        OptionalLong.empty());
  }
}
