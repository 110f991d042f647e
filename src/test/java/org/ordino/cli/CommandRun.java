package org.ordino.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** One run of {@code ordino} in this process. */
record CommandRun(int status, String out, String err) {
  /** Each argument is given by its toString, so paths and numbers pass as they are. */
  static CommandRun of(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
    int status = Main.run(words, new PrintWriter(out), new PrintWriter(err));
    return new CommandRun(status, out.toString(), err.toString());
  }

  /** Runs a command that must succeed. */
  static CommandRun ok(Object... args) {
    CommandRun run = of(args);
    assertEquals(0, run.status, run.err);
    return run;
  }

  /** Asserts status 2 and an error of at most two lines that holds each of the phrases. */
  void assertBadInput(String... phrases) {
    assertEquals(2, status, err);
    // A slow machine has time to show what it is doing first.
    assertTrue(err.lines().filter(line -> !line.matches("\\d+ s: .*")).count() <= 2, err);
    for (String phrase : phrases) {
      assertTrue(err.contains(phrase), () -> "no '" + phrase + "' in: " + err);
    }
  }
}
