package org.ordino.cli;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads a well-formed {@code solve} line without picocli, whose start-up takes longer than many
 * instances do. Anything else, and so every error, is left to picocli.
 */
final class PlainSolveLine {
  private PlainSolveLine() {}

  static @Nullable SolveCommand parse(String[] args) {
    if (args.length < 2 || !args[0].equals("solve")) {
      return null;
    }
    SolveCommand command = new SolveCommand();
    Set<String> seen = new HashSet<>();
    int next = 1;
    while (next < args.length) {
      String word = args[next];
      String key = !word.startsWith("-") ? "FILE" : word.equals("--model") ? "--strategy" : word;
      int used =
          seen.add(key)
              ? take(command, key, word, next + 1 < args.length ? args[next + 1] : "-")
              : 0;
      if (used == 0) {
        return null;
      }
      next += used;
    }
    return seen.contains("FILE") ? command : null;
  }

  /** How many arguments it used; 0 if it does not know them. */
  private static int take(SolveCommand command, String key, String word, String following) {
    try {
      switch (key) {
        case "FILE" -> command.file = Path.of(word);
        case "--all" -> command.all = true;
        case "--json" -> command.json = true;
        default -> {
          return !following.startsWith("-") && takeValue(command, key, following) ? 2 : 0;
        }
      }
      return 1;
    } catch (RuntimeException malformed) {
      return 0;
    }
  }

  private static boolean takeValue(SolveCommand command, String option, String value) {
    switch (option) {
      case "--strategy" -> command.strategy = value;
      case "--timeout" -> command.timeout = Durations.parse(value);
      case "--node-limit" -> command.nodeLimit = Long.parseLong(value);
      case "--work-limit" -> command.workLimit = Long.parseLong(value);
      case "--start" -> command.start = Path.of(value);
      case "--seed" -> command.seed = Long.parseLong(value);
      case "--threads" -> command.threads = Integer.parseInt(value);
      default -> {
        return false;
      }
    }
    return true;
  }
}
