package org.ordino.evaluation.checkpoint;

/**
 * A training asked for something else than its checkpoint holds next, as when another release's
 * learner wrote it. {@link CheckpointFile#follow} catches it.
 */
final class Diverged extends RuntimeException {
  private static final long serialVersionUID = 1;

  Diverged() {
    super("the checkpoint holds other runs than the training asks for");
  }
}
