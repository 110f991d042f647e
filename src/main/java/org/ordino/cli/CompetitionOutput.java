package org.ordino.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.StringJoiner;
import org.ordino.problem.Problem;
import org.ordino.problem.Variable;
import org.ordino.search.Result;
import org.ordino.strategy.Strategy;

/** The lines of the XCSP3 competition. */
final class CompetitionOutput implements SolveOutput {
  private final PrintWriter out;
  private List<Variable> variables = List.of();

  CompetitionOutput(PrintWriter out) {
    this.out = out;
  }

  @Override
  public void start(Problem problem, List<Strategy> strategies) {
    variables = problem.variables();
    out.println(
        "c variables "
            + problem.variables().size()
            + ", constraints "
            + problem.constraints().size());
    for (Strategy strategy : strategies) {
      out.println("c strategy " + strategy);
    }
  }

  @Override
  public void wonBy(Strategy strategy) {
    out.println("c figures of " + strategy);
  }

  @Override
  public boolean solution(long[] values) {
    out.println(instantiation(values));
    return !out.checkError();
  }

  @Override
  public void improved(long cost) {
    out.println("o " + cost);
    out.flush();
  }

  @Override
  public void comment(String text) {
    out.println("c " + text);
  }

  @Override
  public void notice(String text) {
    comment(text.replaceAll("\\R", " "));
  }

  @Override
  public void finish(Answer answer) {
    Result counts = answer.counts();
    out.println("s " + answer.status());
    answer.solution().ifPresent(values -> out.println(instantiation(values)));
    out.println("d SOLUTIONS " + counts.solutions());
    out.println("d COMPLETE " + counts.complete());
    out.println("d NODES " + counts.nodes());
    out.println("d FAILURES " + counts.failures());
    out.println("d RESTARTS " + counts.restarts());
    out.println("d VARIABLE_CHANGES " + counts.variableChanges());
    counts.checks().ifPresent(checks -> out.println("d CHECKS " + checks));
    out.println("d WORK " + counts.work());
    out.println("d READ_SECONDS " + answer.readSeconds().toPlainString());
    out.println("d SEARCH_SECONDS " + answer.searchSeconds().toPlainString());
    out.flush();
  }

  private String instantiation(long[] values) {
    StringJoiner names = new StringJoiner(" ");
    StringJoiner numbers = new StringJoiner(" ");
    for (int x = 0; x < values.length; x++) {
      names.add(variables.get(x).name());
      numbers.add(variables.get(x).spell(values[x]));
    }
    return "v <instantiation type=\"solution\"> <list> "
        + names.toString().replace("&", "&amp;").replace("<", "&lt;").replace('\n', ' ')
        + " </list> <values> "
        + numbers
        + " </values> </instantiation>";
  }
}
