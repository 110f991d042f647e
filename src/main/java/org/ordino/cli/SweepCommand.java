package org.ordino.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordino.evaluation.Evaluator;
import org.ordino.evaluation.Instance;
import org.ordino.evaluation.Objective;
import org.ordino.evaluation.Outcome;
import org.ordino.evaluation.Run;
import org.ordino.evaluation.ThreadEvaluator;
import org.ordino.generator.Generator;
import org.ordino.generator.Threshold;
import org.ordino.io.AtomicFile;
import org.ordino.io.Bounds;
import org.ordino.io.Spelling;
import org.ordino.problem.InputException;
import org.ordino.report.sweep.Point;
import org.ordino.report.sweep.Sweep;
import org.ordino.report.sweep.SweepReport;
import org.ordino.search.Limits;
import org.ordino.strategy.Strategy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "sweep",
    description = "Vary a generator's parameter, and plot the satisfiable share and the cost.",
    sortOptions = false,
    customSynopsis = "ordino sweep MODEL PARAMETERS --vary NAME --at VALUES [--step S] --out DIR",
    footer = {
      "",
      "  ordino sweep b -n 20 -d 8 --density 0.5 --vary tightness --at 0.2..0.5 --step 0.02 --out b20"
    })
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class SweepCommand implements Callable<Integer> {
  private static final int MOST_INSTANCES = 100_000;
  private static final List<String> VARIABLE =
      List.of("n", "d", "constraints", "density", "alpha", "r", "tightness", "arity");
  private static final Map<String, Function<SweepReport, String>> FILES =
      Map.of(
          "sweep.csv",
          SweepReport::csv,
          "satisfiable.svg",
          report -> report.shareChart().svg(),
          "cost.svg",
          report -> report.costChart().svg(),
          "sweep.html",
          SweepReport::html);

  @Spec CommandSpec spec;

  @Parameters(paramLabel = "MODEL", description = "b, d, e, f, rb or rd.")
  String model;

  @Mixin GeneratorOptions parameters;

  @Option(
      names = "--vary",
      required = true,
      paramLabel = "NAME",
      description = "n, d, constraints, density, alpha, r, tightness or arity.")
  String vary;

  @Option(
      names = "--at",
      required = true,
      paramLabel = "VALUES",
      description = "Its values: a list such as 0.2,0.3, or a range such as 0.2..0.4.")
  String at;

  @Option(names = "--step", paramLabel = "S", description = "The step through a range.")
  @Nullable String step;

  @Option(
      names = "--count",
      paramLabel = "N",
      description = "Instances at each value (default ${DEFAULT-VALUE}).")
  int count = 50;

  @Option(
      names = {"--strategy", "--model"},
      paramLabel = "STRATEGY",
      description = "A strategy or a model file; repeat it for more (default dom/wdeg).")
  @Nullable List<String> lines;

  @Option(
      names = "--cost",
      paramLabel = "nodes|checks|work",
      description = "The count to plot (default nodes).")
  Objective cost = Objective.NODES;

  @Option(names = "--timeout", paramLabel = "TIME", description = "For each run, such as 10s.")
  @Nullable Duration timeout;

  @Option(names = "--node-limit", paramLabel = "N", description = "For each run.")
  long nodeLimit = Long.MAX_VALUE;

  @Option(names = "--seed", paramLabel = "S", description = "For instances and runs (default 0).")
  long seed;

  @Option(names = "--threads", paramLabel = "N", description = "Threads (default: all cores).")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for sweep.html, sweep.csv and two SVG files.")
  Path out;

  @Override
  public Integer call() {
    checkOptions();
    List<BigDecimal> values = SweepValues.parse(at, step);
    List<Generator> generators =
        values.stream().map(value -> Generator.ofRandomModel(model, parametersAt(value))).toList();
    List<String> names = Objects.requireNonNullElse(lines, List.of("dom/wdeg"));
    List<Strategy> strategies = names.stream().map(Strategy::parse).map(cost::counting).toList();
    FILES.keySet().stream().sorted().forEach(name -> AtomicFile.checkWritable(out.resolve(name)));
    List<Point> points = new ArrayList<>();
    try (ProgressBar progress = ProgressBar.on(spec.commandLine().getErr())) {
      for (int i = 0; i < values.size(); i++) {
        points.add(
            Point.of(
                values.get(i),
                solve(generators.get(i), strategies, i, values.size(), progress),
                cost));
      }
    }
    return report(
        new Sweep(
            setting(),
            vary,
            names,
            cost,
            points,
            Threshold.of(model, parametersAt(values.get(0)), vary)));
  }

  private void checkOptions() {
    if (cost == Objective.QUALITY) {
      throw new InputException("--cost must be nodes, checks or work: a sweep plots a count.");
    }
    if (!VARIABLE.contains(vary)) {
      throw new InputException("cannot vary '" + vary + "'. " + Spelling.hint(vary, VARIABLE));
    }
    if (parameters.given().containsKey(vary)) {
      throw new InputException(
          vary + " is both given and varied. Give its values with --at alone.");
    }
    Bounds.between("--count", count, 1, MOST_INSTANCES);
    Bounds.between("--threads", threads, 1, Bounds.MOST_THREADS);
    if (nodeLimit < 0) {
      throw new InputException("--node-limit must be at least 0, not " + nodeLimit + ".");
    }
  }

  private Map<String, String> parametersAt(BigDecimal value) {
    Map<String, String> all = new LinkedHashMap<>(parameters.given());
    all.put(vary, value.toPlainString());
    return all;
  }

  /** Gives a row for each strategy. */
  private List<List<Outcome>> solve(
      Generator generator, List<Strategy> strategies, int point, int points, ProgressBar progress) {
    List<Run> runs = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int index = i;
      Instance instance =
          new Instance(generator.instanceName(seed, i), () -> generator.instance(seed, index));
      for (Strategy strategy : strategies) {
        runs.add(
            new Run(
                strategy,
                instance,
                seed,
                Limits.NONE.withNodes(nodeLimit),
                Optional.ofNullable(timeout)));
      }
    }
    int width = strategies.size();
    Evaluator evaluator = new ThreadEvaluator(threads);
    List<Outcome> outcomes =
        evaluator.evaluate(
            runs, done -> progress.runs(point * runs.size() + done, points * runs.size()));
    return IntStream.range(0, width)
        .mapToObj(
            s -> IntStream.range(0, count).mapToObj(i -> outcomes.get(i * width + s)).toList())
        .toList();
  }

  private String setting() {
    StringBuilder text = new StringBuilder("Model " + model);
    parameters
        .given()
        .forEach((name, value) -> text.append(", ").append(name).append(" = ").append(value));
    return text + ". " + count + " instances at each value, from seed " + seed + ".";
  }

  private int report(Sweep sweep) {
    SweepReport report = new SweepReport(sweep);
    PrintWriter text = spec.commandLine().getOut();
    text.println(report.table().text());
    sweep.findings().forEach(text::println);
    text.flush();
    FILES.forEach((name, content) -> AtomicFile.write(out.resolve(name), content.apply(report)));
    PrintWriter err = spec.commandLine().getErr();
    err.println("wrote " + out.resolve("sweep.html") + ", with its table and charts beside it");
    sweep.disagreements().forEach(line -> err.println("ordino: strategies disagree on " + line));
    return sweep.disagreements().isEmpty() ? 0 : Failures.FAULT;
  }
}
