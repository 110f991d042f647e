package org.ordino.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.ordino.learning.budget.Progress;

/**
 * Progress on standard error: a bar that redraws itself on a terminal, and plain lines elsewhere.
 */
final class ProgressBar implements Progress, AutoCloseable {
  private static final int WIDTH = 20;
  private static final int LINES_PER_BATCH = 10;
  private static final int MOST_SHOWN_REGARDLESS = 30;
  private static final long NANOS_BETWEEN_LINES = 2_000_000_000;
  private static final long MOST_NANOS_OF_SILENCE = 4_000_000_000L;
  private static final long MILLIS_BETWEEN_PULSES = 300;
  private static final String CLEAR_LINE = "\r\u001b[K";

  private final PrintWriter err;
  private final boolean terminal;
  private final long start = System.nanoTime();
  private long shownAt;
  private long writtenAt = start;
  private String activity = "";
  private @Nullable Timer pulse;

  ProgressBar(PrintWriter err, boolean terminal) {
    this.err = err;
    this.terminal = terminal;
  }

  /** {@code System.console()} would tell of standard output, not of standard error. */
  static ProgressBar on(PrintWriter err) {
    try {
      String device = Path.of("/dev/fd/2").toRealPath().toString();
      boolean terminal = device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
      return new ProgressBar(err, terminal && !"dumb".equals(System.getenv("TERM")));
    } catch (IOException e) {
      return new ProgressBar(err, false);
    }
  }

  @Override
  public synchronized void note(String message) {
    err.println((terminal ? CLEAR_LINE : "") + message);
    err.flush();
    writtenAt = System.nanoTime();
  }

  /** Shown if nothing else has been within the first moment, or for a few seconds since. */
  @Override
  public synchronized void activity(String doing) {
    activity = doing;
    if (pulse == null) {
      pulse = new Timer("ordino-progress", true);
      pulse.schedule(
          new TimerTask() {
            @Override
            public void run() {
              breakSilence();
            }
          },
          MILLIS_BETWEEN_PULSES,
          MILLIS_BETWEEN_PULSES);
    }
  }

  private synchronized void breakSilence() {
    try {
      boolean silent = writtenAt == start || System.nanoTime() - writtenAt > MOST_NANOS_OF_SILENCE;
      if (pulse != null && silent) {
        showWithoutBar(
            TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start) + " s: " + activity);
      }
    } catch (OutOfMemoryError e) {
      // A run has filled the heap, and will say so itself.
    }
  }

  @Override
  public void generation(int finished, int planned, String standing) {
    // Generations on easy instances take milliseconds, and a budget allows thousands.
    if (finished <= MOST_SHOWN_REGARDLESS
        || finished == planned
        || System.nanoTime() - shownAt > NANOS_BETWEEN_LINES) {
      shownAt = System.nanoTime();
      if (planned == UNPLANNED) {
        showWithoutBar("generation " + finished + ": " + standing);
      } else {
        show(finished, planned, "generation " + finished + "/" + planned + ": " + standing);
      }
    }
  }

  void runs(int finished, int planned) {
    long steps = terminal ? 100 : LINES_PER_BATCH;
    if (steps * finished / planned != steps * (finished - 1) / planned) {
      show(finished, planned, finished + "/" + planned + " runs");
    }
  }

  private void show(int finished, int planned, String text) {
    int filled = (int) ((long) WIDTH * finished / planned);
    showWithoutBar(
        terminal ? "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + text : text);
  }

  private synchronized void showWithoutBar(String text) {
    writtenAt = System.nanoTime();
    if (terminal) {
      err.print(CLEAR_LINE + text);
    } else {
      err.println(text);
    }
    err.flush();
  }

  @Override
  public synchronized void close() {
    if (pulse != null) {
      pulse.cancel();
      pulse = null;
    }
    if (terminal) {
      err.print(CLEAR_LINE);
      err.flush();
    }
  }
}
