package org.ordino.cli;

import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.ordino.format.InstanceFiles;
import org.ordino.format.solution.OutputCheck;
import org.ordino.problem.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ordino check}. */
@Command(
    name = "check",
    description = "Check any solver's solution against an instance.",
    footer =
        "%nExit status: 0 valid, 4 invalid, 5 no solution to check, 2 bad input, 3 unsupported.")
final class CheckCommand implements Callable<Integer> {
  private static final int INVALID = 4;
  private static final int NO_SOLUTION = 5;

  @Spec @Nullable CommandSpec spec;

  @Parameters(index = "0", paramLabel = "INSTANCE", description = "Any instance that solve reads.")
  @Nullable Path instance;

  @Parameters(
      index = "1",
      paramLabel = "SOLUTION",
      description =
          "Competition lines, an <instantiation>, a list of values, or the JSON of solve; - for standard input.")
  @Nullable Path solution;

  @Override
  public Integer call() {
    Path problem = Objects.requireNonNull(instance);
    Path output = Objects.requireNonNull(solution);
    if (InstanceFiles.isStandardInput(problem) && InstanceFiles.isStandardInput(output)) {
      throw new InputException(
          "only one of INSTANCE and SOLUTION can be standard input. Name a file for the other.");
    }
    OutputCheck.Finding finding =
        new OutputCheck(InstanceFiles.text(problem), InstanceFiles.name(problem))
            .check(InstanceFiles.text(output), InstanceFiles.name(output));
    Objects.requireNonNull(spec)
        .commandLine()
        .getOut()
        .println(finding.verdict().name().replace('_', ' ') + ": " + finding.reason());
    return switch (finding.verdict()) {
      case VALID -> 0;
      case INVALID -> INVALID;
      case NO_SOLUTION -> NO_SOLUTION;
    };
  }
}
