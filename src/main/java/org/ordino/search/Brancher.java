package org.ordino.search;

import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ordino.engine.store.Domains;

/** Makes decisions from a plan's stages, orders and branching scheme. */
final class Brancher {
  private final Search search;
  private final Domains domains;
  private final Branch branch;
  private final @Nullable StagedOrder staged;
  private final ValueOrder values;
  private final boolean stagesChooseValues;
  private final Branching branching;
  private final @Nullable Bisection bisection;
  private VariableOrder order;
  private long @Nullable [] hint;

  Brancher(Search search, Plan plan) {
    this.search = search;
    domains = search.domains();
    branch = search.branch();
    VariableOrder own = plan.order().apply(search);
    Stages stages = plan.stages().apply(search);
    staged = stages == Stages.NONE ? null : new StagedOrder(search, stages, own);
    order = staged == null ? own : staged;
    if (plan.lastConflict() > 0) {
      order = new LastConflict(search, order, plan.lastConflict());
    }
    values = plan.values().apply(search);
    stagesChooseValues = plan.stagesChooseValues();
    branching = plan.branching().apply(search);
    branching.consult(own, values);
    bisection = hasWideVariable(search) ? Bisection.of(search) : null;
  }

  private static boolean hasWideVariable(Search search) {
    for (int x = 0; x < search.graph().variableCount(); x++) {
      if (search.domains().isWide(x)) {
        return true;
      }
    }
    return false;
  }

  /** Puts another choice of variable in front of the present one. */
  void wrapOrder(UnaryOperator<VariableOrder> wrapper) {
    order = wrapper.apply(order);
  }

  /** Until the search has a solution to follow, these values come first wherever they are left. */
  void hint(long[] preferred) {
    hint = preferred;
  }

  void decide(Decision decision) {
    split(chooseVariable(), decision);
  }

  private int chooseVariable() {
    Decision last = branch.length() == 0 ? null : branch.get(branch.length() - 1);
    if (last == null
        || !last.isRefuted()
        || last.variable() >= search.graph().variableCount()
        || domains.isFixed(last.variable())) {
      return order.select();
    }
    int x = branching.afterRefuting(last.variable(), order);
    search.counts().variableChanges += x == last.variable() ? 0 : 1;
    return x;
  }

  void split(int x, Decision decision) {
    ValueOrder chosen = staged == null || !stagesChooseValues ? values : staged.valuesOf(x, values);
    if (hint != null && !search.isGuided() && Search.isLeft(domains, x, hint[x])) {
      chosen = new HintedValue(domains, hint[x]);
    }
    if (domains.isWide(x)) {
      Objects.requireNonNull(bisection).split(x, chosen.target(x), decision);
    } else {
      branching.split(x, chosen, decision);
    }
  }

  private record HintedValue(Domains domains, long value) implements ValueOrder {
    @Override
    public int select(int x) {
      return domains.indexing(x).index(value);
    }

    @Override
    public long target(int x) {
      return value;
    }
  }
}
