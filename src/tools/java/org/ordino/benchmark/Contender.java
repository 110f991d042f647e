package org.ordino.benchmark;

import java.nio.file.Path;
import java.util.List;

/** A solver, as a process to start and a way to read what it prints. */
record Contender(String name, Launch launch, Reading reading) {
  /** The command for a file and a time limit. */
  interface Launch {
    List<String> command(Path file, int seconds);
  }

  /** What the output of a run with a time limit claims. */
  interface Reading {
    Claim read(String output, int seconds);
  }

  /** One that prints the lines of the XCSP3 competition. */
  static Contender competing(String name, Launch launch) {
    return new Contender(name, launch, (output, seconds) -> Claim.ofCompetition(output));
  }

  /** The path reaches the shell as an argument, so nothing in it is interpreted. */
  static Contender ofShell(String name, String command) {
    String script = command.replace("'{}'", "{}").replace("\"{}\"", "{}").replace("{}", "\"$1\"");
    return competing(name, (file, seconds) -> List.of("sh", "-c", script, name, file.toString()));
  }
}
