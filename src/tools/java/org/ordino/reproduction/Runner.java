package org.ordino.reproduction;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ordino.evaluation.Evaluator;
import org.ordino.evaluation.Instance;
import org.ordino.evaluation.Outcome;
import org.ordino.evaluation.Run;
import org.ordino.search.Limits;
import org.ordino.search.Result;
import org.ordino.search.Status;
import org.ordino.strategy.Strategy;

/** Makes the runs of one experiment, records them, and holds their answers against each other. */
final class Runner {
  private final Evaluator evaluator;
  private final Map<Instance, Status> answers = new HashMap<>();
  private final StringBuilder csv =
      new StringBuilder("series,instance,strategy,seed,status,nodes,checks,work\n");

  Runner(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  /** Returns the outcomes instance by instance, and within each seed by seed. */
  List<Outcome> run(Strategy strategy, Series series, int seeds, Limits limits) {
    List<Run> runs = new ArrayList<>();
    for (Instance instance : series.instances()) {
      for (int seed = 0; seed < seeds; seed++) {
        runs.add(new Run(strategy, instance, seed, limits));
      }
    }
    List<Outcome> outcomes = evaluator.evaluate(runs);
    for (int i = 0; i < runs.size(); i++) {
      note(series, runs.get(i), outcomes.get(i));
    }
    return outcomes;
  }

  String csv() {
    return csv.toString();
  }

  private void note(Series series, Run run, Outcome outcome) {
    Result result = outcome.result();
    if (outcome.solved()
        && answers.computeIfAbsent(run.instance(), first -> result.status()) != result.status()) {
      throw new IllegalStateException(
          run.strategy() + " disagrees with an earlier strategy on " + run.instance());
    }
    csv.append(
            String.join(
                ",",
                text(series.name()),
                text(run.instance().name()),
                text(run.strategy().toString()),
                Long.toString(run.seed()),
                result.status().name(),
                Long.toString(result.nodes()),
                result.checks().isPresent() ? Long.toString(result.checks().getAsLong()) : "",
                Long.toString(result.work())))
        .append('\n');
  }

  /** The apostrophe keeps a spreadsheet from taking a name for a formula. */
  private static String text(String name) {
    return '"' + name.replaceFirst("^(?=[=+@\\t\\r-])", "'").replace("\"", "\"\"") + '"';
  }
}
