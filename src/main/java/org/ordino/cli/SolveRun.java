package org.ordino.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.ordino.search.Limits;
import org.ordino.strategy.Strategy;

/**
 * Reads and solves one file on a thread of its own. A parser cannot be asked to stop, so when time
 * is up the caller answers without it.
 */
final class SolveRun {
  private static final long POLL_MILLIS = 20;

  /** How long a search has, once told to stop, to come back with its counts. */
  private static final long GRACE_MILLIS = 500;

  private static final long STACK_BYTES = 256L << 20;

  private final SolveTask task;
  private final Limits limits;
  private final SolveProgress progress;
  private final FutureTask<List<Strategy>> parsed;

  SolveRun(
      Path file,
      Optional<Path> start,
      Callable<List<Strategy>> parsing,
      SolveTask.Goal goal,
      Limits limits,
      long seed,
      SolveOutput output) {
    this.limits = limits;
    progress = new SolveProgress(output);
    parsed = new FutureTask<>(parsing);
    task = new SolveTask(file, start, goal, limits, seed, parsed, progress);
  }

  /**
   * Parses the strategies while the file is read. Once this returns, the run prints nothing more.
   */
  Answer answer() throws InterruptedException {
    FutureTask<Answer> running = new FutureTask<>(task);
    Thread worker = start(running, "solve");
    // A model may come from a pipe, and stall as an instance can.
    Thread parser = start(parsed, "strategy");
    await(parser, parsed);
    if (!parsed.isDone()) {
      // Even with no time at all, a bad strategy is an error.
      parser.join(GRACE_MILLIS);
    }
    if (!parsed.isDone()) {
      return abandon();
    }
    outcome(parsed);
    await(worker, running);
    if (!running.isDone() && progress.isSearching()) {
      worker.join(GRACE_MILLIS);
    }
    return running.isDone() ? outcome(running) : abandon();
  }

  private static Thread start(Runnable work, String name) {
    Thread thread = new Thread(null, work, name, STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  /** Waiting on the thread allocates nothing, so it cannot fail while the worker fills the heap. */
  private void await(Thread thread, Future<?> work) throws InterruptedException {
    do {
      thread.join(POLL_MILLIS);
    } while (!work.isDone() && !limits.stopRequested().getAsBoolean());
  }

  /** What is known of a run that has failed or not come back. It prints nothing more. */
  Answer abandon() {
    return progress.abandon();
  }

  private static <T> T outcome(Future<T> done) throws InterruptedException {
    try {
      return done.get();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e.getCause());
    }
  }
}
