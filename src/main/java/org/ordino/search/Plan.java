package org.ordino.search;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordino.engine.Consistency;

/**
 * The parts of a search, each as a way to make it afresh, so that one plan serves many searches.
 * Immutable: a field is written only on a copy that no one has seen yet.
 */
public final class Plan implements Cloneable {
  /** In a start, for a variable that it gives no value. */
  public static final long NO_VALUE = Long.MIN_VALUE;

  private Function<Search, VariableOrder> order;
  private Function<Search, ValueOrder> values = search -> search.domains()::firstIndex;
  private Function<Search, Branching> branching = TwoWayBranching::new;
  private Function<Search, Stages> stages = Stages::annotated;
  private RestartPolicy restarts = RestartPolicy.NONE;
  private Consistency consistency = Consistency.AC;
  private boolean stagesChooseValues = true;
  private boolean cliques;
  private boolean backjumping;
  private int lastConflict;
  private boolean nogoods;
  private Probing probing = Probing.NONE;
  private Improver improver = Improver.NONE;
  private @Nullable Consumer<Search> sequencing;
  private List<Consumer<Search>> extensions = List.of();
  private long @Nullable [] start;

  private Plan(Function<Search, VariableOrder> order) {
    this.order = order;
  }

  /** Plain search: smallest value first, 2-way branching, arc consistency and no restarts. */
  public static Plan of(Function<Search, VariableOrder> order) {
    return new Plan(order);
  }

  private Plan copy() {
    try {
      return (Plan) clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError("a plan is cloneable", e);
    }
  }

  public Plan withOrder(Function<Search, VariableOrder> other) {
    Plan plan = copy();
    plan.order = other;
    return plan;
  }

  public Plan withValues(Function<Search, ValueOrder> other) {
    Plan plan = copy();
    plan.values = other;
    return plan;
  }

  public Plan withBranching(Function<Search, Branching> other) {
    Plan plan = copy();
    plan.branching = other;
    return plan;
  }

  public Plan withStages(Function<Search, Stages> other) {
    Plan plan = copy();
    plan.stages = other;
    return plan;
  }

  public Plan withRestarts(RestartPolicy other) {
    Plan plan = copy();
    plan.restarts = other;
    return plan;
  }

  public Plan withConsistency(Consistency other) {
    Plan plan = copy();
    plan.consistency = other;
    return plan;
  }

  public Plan withCliques(boolean other) {
    Plan plan = copy();
    plan.cliques = other;
    return plan;
  }

  public Plan withBackjumping(boolean other) {
    Plan plan = copy();
    plan.backjumping = other;
    return plan;
  }

  public Plan withLastConflict(int other) {
    Plan plan = copy();
    plan.lastConflict = other;
    return plan;
  }

  public Plan withNogoods(boolean other) {
    Plan plan = copy();
    plan.nogoods = other;
    return plan;
  }

  public Plan withProbing(Probing other) {
    Plan plan = copy();
    plan.probing = other;
    return plan;
  }

  public Plan withImprover(Improver other) {
    Plan plan = copy();
    plan.improver = other;
    return plan;
  }

  /** A part that branches on the order of tasks, for which the network then gets its variables. */
  public Plan withSequencing(Optional<Consumer<Search>> other) {
    Plan plan = copy();
    plan.sequencing = other.orElse(null);
    return plan;
  }

  @Nullable Consumer<Search> sequencing() {
    return sequencing;
  }

  /** A value order for every variable, in place of the stages' own too. */
  public Plan withValuesThroughout(Function<Search, ValueOrder> other) {
    Plan plan = withValues(other);
    plan.stagesChooseValues = false;
    return plan;
  }

  boolean stagesChooseValues() {
    return stagesChooseValues;
  }

  /** Adds a part that attaches itself to each search, before the orders are made. */
  public Plan withExtension(Consumer<Search> extension) {
    Plan plan = copy();
    plan.extensions = Stream.concat(extensions.stream(), Stream.of(extension)).toList();
    return plan;
  }

  /**
   * Starts from one value for each declared variable, or {@link #NO_VALUE}. If they are a solution,
   * it is the search's first. Otherwise each is tried first until the search has one.
   */
  public Plan withStart(long[] assignment) {
    Plan plan = copy();
    plan.start = assignment.clone();
    return plan;
  }

  void extend(Search search) {
    for (Consumer<Search> extension : extensions) {
      extension.accept(search);
    }
  }

  long @Nullable [] start() {
    return start;
  }

  public Function<Search, VariableOrder> order() {
    return order;
  }

  public Function<Search, ValueOrder> values() {
    return values;
  }

  public Function<Search, Branching> branching() {
    return branching;
  }

  public Function<Search, Stages> stages() {
    return stages;
  }

  public RestartPolicy restarts() {
    return restarts;
  }

  public Consistency consistency() {
    return consistency;
  }

  public boolean cliques() {
    return cliques;
  }

  public boolean backjumping() {
    return backjumping;
  }

  public int lastConflict() {
    return lastConflict;
  }

  public boolean nogoods() {
    return nogoods;
  }

  public Probing probing() {
    return probing;
  }

  public Improver improver() {
    return improver;
  }
}
