package org.ordino.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.ordino.problem.InputException;
import org.ordino.strategy.Strategy;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The real command line, for the programs behind scripts/. */
public final class InProcess {
  private static final List<String> STRATEGY_OPTIONS = List.of("--strategy", "--arm");

  private InProcess() {}

  /** Runs a command, and throws what it printed if it fails. */
  public static void run(List<String> args) {
    StringWriter text = new StringWriter();
    PrintWriter printed = new PrintWriter(text);
    if (Main.run(args.toArray(String[]::new), printed, printed) != 0) {
      throw new InputException("ordino " + String.join(" ", args) + " failed:\n" + text);
    }
  }

  /** Throws if an option or a strategy is wrong. Nothing runs, and no file need exist. */
  public static void parse(List<String> args) {
    String[] words = args.toArray(String[]::new);
    ParseResult command = Commands.commandLine(words).parseArgs(words).subcommand();
    if (command == null) {
      return;
    }
    for (OptionSpec option : command.matchedOptions()) {
      if (List.of(option.names()).stream().anyMatch(STRATEGY_OPTIONS::contains)) {
        for (String line : option.originalStringValues()) {
          // A model may stand wherever a variable order does.
          Strategy.parse(line.replaceAll("[\\w./-]+\\.json", "dom"));
        }
      }
    }
    for (var mixin : command.commandSpec().mixins().values()) {
      if (mixin.userObject() instanceof LearnerOptions options) {
        options.choice().terms(options.choice().learner());
      }
    }
  }
}
