package org.ordino.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.ordino.evaluation.checkpoint.EarlierSettings;
import org.ordino.io.Json;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Keeps a resumed training's defaults as they were, whatever this release's are. */
final class ResumedOptions {
  private static final String LEARNER = "learner";

  /** The settings whose defaults a release may change. */
  private static final List<String> RESTORED =
      List.of(LEARNER, "objective", "population", "work-limit", "policy", "arms");

  private static final List<String> SET_BY_SOLVE_TIME = List.of("objective", "work-limit");

  private final CommandLine root;
  private final ParseResult typed;

  ResumedOptions(CommandSpec train) {
    root = train.root().commandLine();
    typed = train.commandLine().getParseResult();
  }

  /** Reads the command again, with the checkpoint's values for what it leaves out, then as now. */
  void restore(Path checkpoint) {
    Optional<EarlierSettings> earlier = EarlierSettings.in(checkpoint).filter(this::hasSameLearner);
    if (earlier.isEmpty()) {
      return;
    }
    List<String> arguments = new ArrayList<>(root.getParseResult().originalArgs());
    for (String key : RESTORED) {
      if (!isGiven(key) && !(isGiven("solve-time") && SET_BY_SOLVE_TIME.contains(key))) {
        earlier.get().defaultOf(key).forEach(value -> arguments.add(option(key) + "=" + value));
      }
    }
    root.parseArgs(arguments.toArray(String[]::new));
  }

  /** The keys of the settings that the user did not give. */
  List<String> defaulted(Json settings) {
    return settings.members().keySet().stream().filter(key -> !isGiven(key)).toList();
  }

  /** Another learner is refused by name, and not for an option that does not apply to it. */
  private boolean hasSameLearner(EarlierSettings earlier) {
    return isGiven(LEARNER)
        ? earlier.had(LEARNER, typed.matchedOptionValue(option(LEARNER), ""))
        : !earlier.defaultOf(LEARNER).isEmpty();
  }

  private boolean isGiven(String key) {
    return typed.hasMatchedOption(option(key));
  }

  private static String option(String key) {
    return key.equals("arms")
        ? "--arm"
        : "--" + key.replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
  }
}
