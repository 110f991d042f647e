package org.ordino.benchmark;

import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import org.ordino.engine.Network;
import org.ordino.format.InstanceFiles;
import org.ordino.search.Limits;
import org.ordino.search.Result;
import org.ordino.search.Solver;
import org.ordino.strategy.Strategy;

/**
 * Runs {@code default} on a file until its first solution. Takes the file and a limit in seconds.
 */
public final class FirstSolution {
  private FirstSolution() {}

  public static void main(String[] args) {
    AtomicBoolean found = new AtomicBoolean();
    Limits limits =
        Limits.NONE.withTimeout(Duration.ofSeconds(Long.parseLong(args[1]))).orWhen(found::get);
    Network network = Network.compile(InstanceFiles.read(Path.of(args[0])));
    Result result =
        Solver.solve(
            network,
            Strategy.parse("default").on(network).plan(),
            limits,
            0,
            solution -> found.set(true));
    System.out.println("s " + result.status().label());
    System.out.println(
        "d WORK "
            + (result.trace().steps().isEmpty()
                ? result.work()
                : result.trace().steps().get(0).work()));
  }
}
