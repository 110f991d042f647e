package org.ordino.evaluation.checkpoint;

import static org.ordino.evaluation.checkpoint.Leb128.count;
import static org.ordino.evaluation.checkpoint.Leb128.number;
import static org.ordino.evaluation.checkpoint.Leb128.put;
import static org.ordino.evaluation.checkpoint.Leb128.signed;
import static org.ordino.evaluation.checkpoint.Leb128.upTo;
import static org.ordino.evaluation.checkpoint.Leb128.within;
import static org.ordino.evaluation.checkpoint.Leb128.zigzag;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.ordino.evaluation.Outcome;
import org.ordino.search.Result;
import org.ordino.search.Status;
import org.ordino.search.Trace;

/** An outcome as a record holds it, without its solution. docs/long-runs.md has the layout. */
final class OutcomeBytes {
  // Stored by position in this list.
  private static final List<Status> STATUSES =
      List.of(Status.SATISFIABLE, Status.UNSATISFIABLE, Status.OPTIMUM, Status.UNKNOWN);
  private static final int STATUS = 3;
  private static final int COMPLETE = 4;
  private static final int HAS_CHECKS = 8;
  private static final int HAS_OBJECTIVE = 16;
  private static final int HAS_TIME = 32;
  private static final int OUT_OF_MEMORY = 64;
  private static final int HAS_TRACE = 128;
  private static final int MAXIMISES = 256;
  private static final int HAS_STEP_TIMES = 512;
  private static final Trace.Step ORIGIN = new Trace.Step(0, 0, 0, 0);

  private OutcomeBytes() {}

  static void write(ByteArrayOutputStream out, Outcome outcome, boolean withTimes) {
    Result result = outcome.result();
    Trace trace = result.trace();
    boolean hasTrace = trace.progress() > 0 || !trace.steps().isEmpty();
    boolean hasStepTimes = withTimes && !outcome.improvedAt().isEmpty();
    int flags =
        STATUSES.indexOf(result.status())
            | (result.complete() ? COMPLETE : 0)
            | (result.checks().isPresent() ? HAS_CHECKS : 0)
            | (result.objective().isPresent() ? HAS_OBJECTIVE : 0)
            | (withTimes ? HAS_TIME : 0)
            | (outcome.outOfMemory() ? OUT_OF_MEMORY : 0)
            | (hasTrace ? HAS_TRACE : 0)
            | (trace.maximises() ? MAXIMISES : 0)
            | (hasStepTimes ? HAS_STEP_TIMES : 0);
    put(out, flags, result.solutions(), result.nodes(), result.failures());
    put(out, result.restarts(), result.work(), result.variableChanges());
    result.checks().ifPresent(checks -> put(out, checks));
    result.objective().ifPresent(objective -> put(out, objective));
    if (withTimes) {
      put(out, outcome.time().toNanos());
    }
    if (hasTrace) {
      put(out, trace.progress());
      writeSteps(out, trace.steps());
    }
    if (hasStepTimes) {
      writeTimes(out, outcome.improvedAt());
    }
  }

  static Outcome read(ByteBuffer in) {
    int flags = (int) upTo(2 * HAS_STEP_TIMES - 1, in);
    long solutions = count(in);
    long nodes = count(in);
    long failures = count(in);
    long restarts = count(in);
    long work = count(in);
    long variableChanges = count(in);
    OptionalLong checks =
        (flags & HAS_CHECKS) != 0 ? OptionalLong.of(count(in)) : OptionalLong.empty();
    OptionalLong objective =
        (flags & HAS_OBJECTIVE) != 0 ? OptionalLong.of(number(in)) : OptionalLong.empty();
    Duration time = Duration.ofNanos((flags & HAS_TIME) != 0 ? count(in) : 0);
    int progress = (flags & HAS_TRACE) != 0 ? (int) upTo(Trace.WHOLE, in) : 0;
    List<Trace.Step> steps = (flags & HAS_TRACE) != 0 ? readSteps(in) : List.of();
    List<Duration> improvedAt = (flags & HAS_STEP_TIMES) != 0 ? readTimes(in) : List.of();
    Result result =
        new Result(
            STATUSES.get(flags & STATUS),
            Optional.empty(),
            solutions,
            (flags & COMPLETE) != 0,
            nodes,
            failures,
            restarts,
            checks,
            work,
            objective,
            variableChanges,
            new Trace(steps, (flags & MAXIMISES) != 0, progress));
    return new Outcome(result, time, (flags & OUT_OF_MEMORY) != 0, improvedAt);
  }

  private static void writeSteps(ByteArrayOutputStream out, List<Trace.Step> steps) {
    put(out, steps.size());
    Trace.Step last = ORIGIN;
    for (Trace.Step step : steps) {
      put(out, step.work() - last.work(), step.nodes() - last.nodes());
      put(out, zigzag(step.cost() - last.cost()), step.source());
      last = step;
    }
  }

  private static List<Trace.Step> readSteps(ByteBuffer in) {
    List<Trace.Step> steps = new ArrayList<>();
    Trace.Step last = ORIGIN;
    for (long left = count(in); left > 0; left--) {
      last =
          new Trace.Step(
              after(last.work(), in),
              after(last.nodes(), in),
              last.cost() + signed(in),
              (int) upTo(Integer.MAX_VALUE, in));
      steps.add(last);
    }
    return steps;
  }

  private static void writeTimes(ByteArrayOutputStream out, List<Duration> times) {
    put(out, times.size());
    long last = 0;
    for (Duration time : times) {
      put(out, time.toNanos() - last);
      last = time.toNanos();
    }
  }

  private static List<Duration> readTimes(ByteBuffer in) {
    List<Duration> times = new ArrayList<>();
    long last = 0;
    for (long left = count(in); left > 0; left--) {
      last = after(last, in);
      times.add(Duration.ofNanos(last));
    }
    return times;
  }

  private static long after(long last, ByteBuffer in) {
    return within(Long.MAX_VALUE, last + number(in));
  }
}
