package org.ordino.learning.budget;

/** Hears how training goes. */
public interface Progress {
  /** Stands for the generations planned where only a budget ends them. */
  int UNPLANNED = Integer.MAX_VALUE;

  void note(String message);

  /** Says what is going on now, for whoever must show that a long step is alive. */
  default void activity(String doing) {}

  /** A generation has ended; {@code standing} gives the best cost in a few words. */
  void generation(int finished, int planned, String standing);
}
