package org.ordino.engine.compile;

import org.jspecify.annotations.Nullable;
import org.ordino.problem.Expression;

/** A variable plus a constant. It spares a term such as a task's end a variable of its own. */
record Shifted(int variable, long offset) {
  static Shifted of(Expression term, NetworkBuilder builder) {
    if (term instanceof Expression.Call && LinearForm.isLinear(term)) {
      LinearForm form = new LinearForm(builder);
      form.add(1, term);
      if (!form.bounds().isEmpty() && form.variables().length == 1 && form.coefficients()[0] == 1) {
        return new Shifted(form.variables()[0], form.constant());
      }
    }
    return new Shifted(builder.variableFor(term), 0);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Shifted that && variable == that.variable && offset == that.offset;
  }

  @Override
  public int hashCode() {
    return 31 * variable + Long.hashCode(offset);
  }
}
