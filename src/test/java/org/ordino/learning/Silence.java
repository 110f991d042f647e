package org.ordino.learning;

import org.ordino.learning.budget.Progress;

/** Progress that nobody hears. */
public final class Silence implements Progress {
  @Override
  public void note(String message) {}

  @Override
  public void generation(int finished, int planned, String standing) {}
}
