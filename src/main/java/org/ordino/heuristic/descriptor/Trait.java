package org.ordino.heuristic.descriptor;

/**
 * What a learner must know of a descriptor, or of a name in the catalogue, before it draws it. One
 * without traits is cheap, and has a meaning on every instance, random tables included.
 */
public enum Trait {
  /** It looks at many values or neighbours at each node, or has a long start-up. */
  COSTLY,
  /** It has no meaning without an objective. */
  NEEDS_OBJECTIVE,
  /** It has no meaning without tasks, which scheduling constraints define. */
  NEEDS_TASKS,
  /**
   * It has no meaning without a modeller's arrays, in which indexes and values stand for things.
   */
  NEEDS_ARRAYS,
  /** The descriptor learns from what a search finds. It is no reason not to draw it. */
  LEARNS,
  /** Learners never draw it: it is there for a paper's sake, or for strategies written by hand. */
  UNDRAWN
}
