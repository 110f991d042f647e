package org.ordino.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.ordino.problem.InputException;

/** Runs one process at a time, and takes its time and peak memory. */
final class Stopwatch {
  /**
   * How a process went.
   *
   * @param megabytes its peak resident memory; NaN without GNU time
   * @param stopped whether it was still running at the limit
   */
  record Timing(String output, int exitStatus, double seconds, double megabytes, boolean stopped) {}

  private static final long SECONDS_TO_STOP = 2;

  private final Path output;
  private final Path memory;
  private final List<String> measuring;
  private final List<String> pinning;

  Stopwatch(Path scratch, boolean oneCore) throws IOException, InterruptedException {
    output = scratch.resolve("output");
    memory = scratch.resolve("memory");
    List<String> time = List.of();
    for (String name : List.of("time", "gtime")) {
      List<String> candidate = List.of(name, "-f", "%M", "-o", memory.toString());
      if (time.isEmpty() && works(candidate)) {
        time = candidate;
      }
    }
    measuring = time;
    pinning = oneCore ? List.of("taskset", "-c", lastAllowedCore()) : List.of();
    if (oneCore && !works(pinning)) {
      throw new InputException("--one-core needs taskset, which does not run here.");
    }
  }

  /** A container may be denied core 0. */
  private static String lastAllowedCore() throws IOException {
    Path status = Path.of("/proc/self/status");
    return (Files.exists(status) ? Files.readAllLines(status) : List.<String>of())
        .stream()
            .filter(line -> line.startsWith("Cpus_allowed_list"))
            .map(line -> line.replaceAll(".*\\D", ""))
            .findAny()
            .orElse("0");
  }

  private boolean works(List<String> wrapper) throws InterruptedException {
    try {
      return start(Stream.concat(wrapper.stream(), Stream.of("true")).toList()).waitFor() == 0;
    } catch (IOException absent) {
      return false;
    }
  }

  Timing time(List<String> command, Duration limit) throws IOException, InterruptedException {
    Files.writeString(memory, "");
    long start = System.nanoTime();
    Process process = start(Stream.of(measuring, pinning, command).flatMap(List::stream).toList());
    boolean ended = process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS);
    double seconds = (System.nanoTime() - start) / 1e9;
    if (!ended) {
      stop(process);
    }
    String printed = new String(Files.readAllBytes(output), StandardCharsets.UTF_8);
    return new Timing(printed, process.waitFor(), seconds, megabytes(), !ended);
  }

  private Process start(List<String> command) throws IOException {
    Process process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    process.getOutputStream().close();
    return process;
  }

  /** Innermost first: a process's memory is counted only if its parent lives to see it end. */
  private void stop(Process process) throws InterruptedException {
    List<ProcessHandle> family =
        Stream.concat(process.descendants(), Stream.of(process.toHandle())).toList();
    List<ProcessHandle> leaves =
        family.stream().filter(member -> member.children().findAny().isEmpty()).toList();
    leaves.forEach(ProcessHandle::destroy);
    if (!process.waitFor(SECONDS_TO_STOP, TimeUnit.SECONDS)) {
      leaves.forEach(ProcessHandle::destroyForcibly);
      process.waitFor(SECONDS_TO_STOP, TimeUnit.SECONDS);
    }
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    family.forEach(ProcessHandle::destroyForcibly);
  }

  private double megabytes() throws IOException {
    return Files.readAllLines(memory).stream()
        .filter(line -> line.matches("\\d+"))
        .mapToDouble(kilobytes -> Long.parseLong(kilobytes) / 1024.0)
        .findAny()
        .orElse(Double.NaN);
  }
}
