package org.ordino.cli;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ordino.io.Json;
import org.ordino.problem.Problem;
import org.ordino.problem.Variable;
import org.ordino.search.Result;
import org.ordino.strategy.Strategy;

/**
 * One JSON object. A list of all solutions comes first in it, so that it need not fit in memory.
 */
final class JsonOutput implements SolveOutput {
  private final PrintWriter out;
  private final PrintWriter err;
  private List<Variable> variables = List.of();
  private boolean listing;

  JsonOutput(PrintWriter out, PrintWriter err) {
    this.err = err;
    this.out = out;
  }

  @Override
  public void start(Problem problem, List<Strategy> strategies) {
    variables = problem.variables();
  }

  @Override
  public boolean solution(long[] values) {
    out.print((listing ? ",\n " : "{\"allSolutions\": [\n ") + json(values).oneLine());
    listing = true;
    return !out.checkError();
  }

  @Override
  public void wonBy(Strategy strategy) {}

  @Override
  public void improved(long cost) {}

  @Override
  public void comment(String text) {}

  @Override
  public void notice(String text) {
    err.println("ordino: " + text);
  }

  @Override
  public void finish(Answer answer) {
    Result counts = answer.counts();
    String object =
        Json.object()
            .with("status", answer.status())
            .with("solution", answer.solution().map(this::json).orElse(Json.NULL))
            .with("solutions", counts.solutions())
            .with(
                "objective",
                counts.objective().isPresent()
                    ? Json.of(counts.objective().getAsLong())
                    : Json.NULL)
            .with("complete", counts.complete())
            .with("nodes", counts.nodes())
            .with("failures", counts.failures())
            .with("restarts", counts.restarts())
            .with("variableChanges", counts.variableChanges())
            .with(
                "checks",
                counts.checks().isPresent() ? Json.of(counts.checks().getAsLong()) : Json.NULL)
            .with("work", counts.work())
            .with("readSeconds", Json.of(answer.readSeconds()))
            .with("searchSeconds", Json.of(answer.searchSeconds()))
            .oneLine();
    out.println(listing ? "],\n " + object.substring(1) : object);
    out.flush();
  }

  private Json json(long[] values) {
    Map<String, Json> members = new LinkedHashMap<>();
    for (int x = 0; x < values.length; x++) {
      Variable variable = variables.get(x);
      long value = values[x];
      members.put(
          variable.name(), variable.isSymbolic() ? Json.of(variable.spell(value)) : Json.of(value));
    }
    return Json.object(members);
  }
}
