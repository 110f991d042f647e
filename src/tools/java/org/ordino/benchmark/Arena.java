package org.ordino.benchmark;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.apache.commons.csv.CSVFormat;
import org.ordino.io.AtomicFile;

/** Runs solvers in turn, holds their answers against each other, and records every run. */
final class Arena {
  private static final CSVFormat CSV = CSVFormat.DEFAULT;
  private static final int LONGEST_QUOTE = 200;

  private final Stopwatch stopwatch;
  private final Path csv;
  private final PrintStream out;
  private final List<String> rows = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();

  Arena(Stopwatch stopwatch, Path csv, PrintStream out) {
    this.stopwatch = stopwatch;
    this.csv = csv;
    this.out = out;
    AtomicFile.checkWritable(csv);
  }

  /**
   * Gives each solver a time limit of its own, and stops its process after that and an allowance.
   */
  List<Heat> race(
      String suite, List<Sample> samples, List<Contender> solvers, int seconds, int allowance)
      throws IOException, InterruptedException {
    List<Heat> heats = new ArrayList<>();
    for (Sample sample : samples) {
      List<Attempt> attempts = new ArrayList<>();
      for (Contender solver : solvers) {
        attempts.add(attempt(solver, sample, seconds, allowance));
      }
      Heat heat = new Heat(sample, attempts);
      record(suite, heat);
      heats.add(heat);
    }
    for (int s = 1; s < solvers.size(); s++) {
      int column = s;
      if (heats.stream().allMatch(heat -> heat.attempts().get(column).failed())) {
        fault(solvers.get(s).name() + " gave no answer on any file of " + suite);
      }
    }
    return heats;
  }

  private Attempt attempt(Contender solver, Sample sample, int seconds, int allowance)
      throws IOException, InterruptedException {
    Stopwatch.Timing timing =
        stopwatch.time(
            solver.launch().command(sample.file(), seconds),
            Duration.ofSeconds((long) seconds + allowance));
    Claim claim = solver.reading().read(timing.output(), seconds);
    if (claim.verdict() == Claim.Verdict.ERROR && timing.stopped()) {
      claim = claim.with(Claim.Verdict.UNKNOWN);
    } else if (claim.verdict() == Claim.Verdict.ERROR) {
      String said = timing.output().strip().replaceAll("\\s+", " ");
      out.println(
          solver.name()
              + " gave no answer on "
              + sample.name()
              + ": "
              + said.substring(0, Math.min(said.length(), LONGEST_QUOTE)));
    }
    boolean solved = claim.settles(sample) && !timing.stopped();
    return new Attempt(solver.name(), claim, solved, timing.seconds(), timing.megabytes());
  }

  private void record(String suite, Heat heat) {
    Sample sample = heat.sample();
    StringJoiner line = new StringJoiner(", ", sample.name() + ": ", "");
    for (Attempt attempt : heat.attempts()) {
      Claim claim = attempt.claim();
      line.add(
          attempt.solver()
              + " "
              + claim.summary()
              + " "
              + Figures.fixed(attempt.seconds(), 2)
              + " s");
      rows.add(
          CSV.format(
              suite,
              asText(sample.family()),
              asText(sample.name()),
              asText(attempt.solver()),
              claim.verdict(),
              claim.cost().isPresent() ? Long.toString(claim.cost().getAsLong()) : "",
              attempt.solved(),
              cell(attempt.seconds(), 3),
              cell(attempt.megabytes(), 1),
              cell(claim.failures(), 0),
              cell(claim.searchSeconds(), 3)));
    }
    out.println("  " + line);
    if (heat.disagrees()) {
      fault("THE ANSWERS DISAGREE on " + line);
    }
    if (heat.ours().failed()) {
      fault(heat.ours().solver() + " gave no answer on " + sample.name());
    }
    // After each instance, so that an interrupted benchmark keeps its runs.
    AtomicFile.write(
        csv,
        "suite,family,instance,solver,status,cost,solved,seconds,megabytes,failures,searchSeconds\n"
            + String.join("\n", rows)
            + "\n");
  }

  /** A spreadsheet would take some names for formulas. */
  private static String asText(String name) {
    return name.matches("(?s)[=+@\\t\\r-].*") ? "'" + name : name;
  }

  private static String cell(double value, int decimals) {
    return Double.isNaN(value) ? "" : Figures.fixed(value, decimals);
  }

  /** Something that makes the figures worthless: said now, again at the end, and in the status. */
  void fault(String description) {
    faults.add(description);
    out.println("FAULT: " + description);
  }

  List<String> faults() {
    return faults;
  }

  boolean hasRuns() {
    return !rows.isEmpty();
  }
}
