package org.ordino.engine.propagator.arithmetic;

import org.ordino.engine.expression.Box;
import org.ordino.engine.expression.Narrowing;
import org.ordino.engine.expression.Span;
import org.ordino.engine.propagator.Propagator;
import org.ordino.engine.store.Store;
import org.ordino.problem.Expression;

/** Bounds reasoning on an expression that must be true and is known not to overflow. */
public final class ExpressionBounds extends Propagator implements Box {
  private final Span root;
  private final Narrowing narrowing;
  private final int work;

  /** The predicate is over engine variables. */
  public ExpressionBounds(Store store, int[] scope, Expression predicate) {
    super(store, scope);
    root = new Span(predicate);
    narrowing = new Narrowing(domains);
    work = 18 * root.nodeCount();
  }

  @Override
  public boolean propagate() {
    meter.charge(work);
    root.update(this);
    return narrowing.require(root, true);
  }

  @Override
  public long min(int x) {
    return domains.min(x);
  }

  @Override
  public long max(int x) {
    return domains.max(x);
  }

  @Override
  public boolean contains(int x, long value) {
    return domains.contains(x, value);
  }
}
