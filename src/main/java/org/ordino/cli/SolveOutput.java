package org.ordino.cli;

import java.util.List;
import org.ordino.problem.Problem;
import org.ordino.strategy.Strategy;

/** One of the forms in which {@code solve} prints. Calls come one at a time, and finish is last. */
interface SolveOutput {
  /** The instance has been read. */
  void start(Problem problem, List<Strategy> strategies);

  /** The counts that follow are those of this member of a portfolio. */
  void wonBy(Strategy strategy);

  /** Prints one of many solutions as it is found, and says whether anyone still reads them. */
  boolean solution(long[] values);

  /** A better solution has been found. */
  void improved(long cost);

  /** A remark for whoever reads the output, if its form has a place for one. */
  void comment(String text);

  /** Something that the user should know, whatever the form of the output. */
  void notice(String text);

  void finish(Answer answer);
}
