package org.ordino.problem;

import java.util.List;

/** An expression that must be true. */
public record Intension(Expression predicate) implements Constraint {
  @Override
  public <E extends Exception> void accept(Visitor<E> visitor) throws E {
    visitor.visit(this);
  }

  @Override
  public List<Expression> operands() {
    return List.of(predicate);
  }

  @Override
  public boolean isSatisfiedBy(long[] assignment) {
    return predicate.isTrue(assignment);
  }
}
