package org.ordino.problem;

import java.util.List;

/** At least one literal is true, as under {@code or}. */
public record Clause(List<Expression> literals) implements Constraint {
  public Clause {
    literals = List.copyOf(literals);
  }

  @Override
  public <E extends Exception> void accept(Visitor<E> visitor) throws E {
    visitor.visit(this);
  }

  @Override
  public List<Expression> operands() {
    return literals;
  }

  @Override
  public boolean isSatisfiedBy(long[] assignment) {
    for (Expression literal : literals) {
      if (literal.isTrue(assignment)) {
        return true;
      }
    }
    return false;
  }
}
