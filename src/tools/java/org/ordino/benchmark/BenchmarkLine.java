package org.ordino.benchmark;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine;

/** For scripts/check-docs, which cannot wait for a benchmark. */
public final class BenchmarkLine {
  private BenchmarkLine() {}

  /** Throws if an option of scripts/benchmark is wrong, and runs nothing. */
  public static void parse(List<String> args) {
    if (args.indexOf("jmh") != 0) {
      Benchmark benchmark = new Benchmark(Path.of(""), Path.of(""), System.out);
      new CommandLine(benchmark).parseArgs(args.toArray(String[]::new));
      benchmark.settings.check();
    }
  }
}
