package org.ordino.cli;

import java.nio.file.Path;
import java.util.List;
import org.ordino.format.InstanceFiles;
import org.ordino.format.solution.StartSolution;
import org.ordino.problem.Problem;
import org.ordino.search.Plan;

/** The file of {@code solve --start}. It is read before the instance, so that it fails at once. */
record SolveStart(String source, String text) {
  /** What the file gives the search, and what the user is told of it. */
  record Applied(StartSolution solution) {
    Plan startOf(Plan plan) {
      return plan.withStart(values());
    }

    private long[] values() {
      return solution.values().stream().mapToLong(value -> value.orElse(Plan.NO_VALUE)).toArray();
    }

    /** One that is a solution is the answer from now on, even if compiling uses up the time. */
    void tell(SolveProgress progress, Problem problem) {
      List<String> unknown = solution.unknown();
      if (!unknown.isEmpty()) {
        progress.notice(
            "the start names "
                + (unknown.size() == 1 ? "a variable" : unknown.size() + " variables")
                + " that this instance lacks: "
                + unknown.get(0)
                + (unknown.size() == 1 ? "" : " and others"));
      }
      if (solution.flaw().isPresent()) {
        progress.notice(
            "the start no longer fits, so it only guides the values: " + solution.flaw().get());
      } else {
        progress.comment("the start is a solution");
        progress.improved(problem, values());
      }
    }
  }

  static SolveStart read(Path file) {
    return new SolveStart(InstanceFiles.name(file), InstanceFiles.text(file));
  }

  Applied over(Problem problem) {
    return new Applied(StartSolution.read(text, source, problem));
  }
}
