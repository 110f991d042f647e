package org.ordino.problem;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/** The arrays of a problem that has lone variables only. As a view, it takes no room. */
final class LoneVariables extends AbstractList<VariableArray> implements RandomAccess {
  private final List<Variable> variables;

  LoneVariables(List<Variable> variables) {
    this.variables = variables;
  }

  @Override
  public VariableArray get(int x) {
    return VariableArray.lone(variables.get(x).name(), x);
  }

  @Override
  public int size() {
    return variables.size();
  }
}
