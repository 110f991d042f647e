package org.ordino.search;

import java.util.List;
import java.util.Objects;

/** Chooses within the first stage that has an unfixed variable. */
final class StagedOrder implements VariableOrder {
  private final Search search;
  private final Stages stages;
  private final VariableOrder own;

  StagedOrder(Search search, Stages stages, VariableOrder own) {
    this.search = search;
    this.stages = stages;
    this.own = own;
  }

  @Override
  public int select() {
    Focus focus = search.focus();
    List<Stage> current = stages.current();
    for (int i = 0; i < current.size(); i++) {
      Stage stage = current.get(i);
      search.meter().charge(4L + focus.wordCount());
      if (focus.narrowTo(stage.variables)) {
        return (stage.order == null ? own : stage.order).select();
      }
    }
    focus.widen();
    return own.select();
  }

  /** The value order of the first stage that holds x. */
  ValueOrder valuesOf(int x, ValueOrder otherwise) {
    List<Stage> current = stages.current();
    for (int i = 0; i < current.size(); i++) {
      if (current.get(i).holds(x)) {
        return Objects.requireNonNullElse(current.get(i).values, otherwise);
      }
    }
    return otherwise;
  }
}
