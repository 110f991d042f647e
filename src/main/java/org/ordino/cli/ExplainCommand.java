package org.ordino.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.ordino.evaluation.Instance;
import org.ordino.evaluation.Objective;
import org.ordino.evaluation.Source;
import org.ordino.evaluation.ThreadEvaluator;
import org.ordino.io.Bounds;
import org.ordino.io.Json;
import org.ordino.learning.assessment.AblationStudy;
import org.ordino.learning.cost.CostMeter;
import org.ordino.problem.InputException;
import org.ordino.report.explain.Behaviour;
import org.ordino.report.explain.Lines;
import org.ordino.report.explain.TrainingRecord;
import org.ordino.report.explain.WorthTable;
import org.ordino.search.Limits;
import org.ordino.strategy.Provenance;
import org.ordino.strategy.Strategy;
import org.ordino.strategy.space.Ablations;
import org.ordino.strategy.words.PlainWords;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "explain",
    description = "Say what a model does, how it was trained, and how it chooses on instances.",
    sortOptions = false,
    customSynopsis = "ordino explain MODEL [--instances SOURCE...] [OPTIONS]")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class ExplainCommand implements Runnable {
  private static final int USUAL_COUNT = 30;

  private static final long USUAL_WORK_LIMIT = 200_000_000;

  /** Without --count, watching ends after the work of so many searches that do not finish. */
  private static final double LONGEST_WATCH = 6;

  @Spec CommandSpec spec;

  @Parameters(paramLabel = "MODEL", description = "A model file, a shipped model or any strategy.")
  String model;

  @Option(
      names = "--instances",
      arity = "1..*",
      paramLabel = "SOURCE",
      description = "Watch it search these: files and folders, or one recipe's test split.")
  @Nullable List<Path> instances;

  @Option(
      names = "--count",
      paramLabel = "N",
      description =
          "How many instances to watch, drawn by the seed (default: up to "
              + USUAL_COUNT
              + ", and fewer where searches are long).")
  @Nullable Integer count;

  @Option(
      names = "--work-limit",
      paramLabel = "N",
      description = "The most work on each, the watching included (default ${DEFAULT-VALUE}).")
  long workLimit = USUAL_WORK_LIMIT;

  @Option(
      names = "--worth",
      description = "With --instances, also measure what each part is worth by taking it out.")
  boolean worth;

  @Option(names = "--seed", paramLabel = "S", description = "The random seed (default 0).")
  long seed;

  @Override
  public void run() {
    Strategy strategy = Strategy.parse(model);
    int most = count == null ? USUAL_COUNT : Bounds.between("--count", count, 1, Integer.MAX_VALUE);
    if (workLimit < 1) {
      throw new InputException("--work-limit must be at least 1, not " + workLimit + ".");
    }
    if (worth && instances == null) {
      throw new InputException("--worth measures on instances. Give some with --instances.");
    }
    PlainWords words = PlainWords.of(strategy);
    List<String> lines = new ArrayList<>();
    if (Provenance.of(model).isPresent() && strategy.equals(Strategy.parse("default"))) {
      lines.addAll(List.of("This model is the default strategy, with nothing learned.", ""));
    }
    lines.addAll(Lines.wrapped(words.lines()));
    if (!words.meanings().isEmpty()) {
      lines.addAll(List.of("", "Meanings"));
      lines.addAll(Lines.defined(words.meanings().entrySet()));
    }
    Provenance.of(model).ifPresent(origin -> addTraining(origin, strategy, lines));
    if (instances != null) {
      addFindings(strategy, instances, most, lines);
    }
    PrintWriter out = spec.commandLine().getOut();
    String.join("\n", lines).replaceAll("\n{3,}", "\n\n").lines().forEach(out::println);
  }

  private static void addTraining(Provenance origin, Strategy strategy, List<String> lines) {
    origin
        .training()
        .flatMap(json -> new TrainingRecord(json).worth())
        .filter(table -> origin.saved().equals(strategy))
        .ifPresent(table -> addWorth(WorthTable.TITLE + ", as measured in training", table, lines));
    lines.addAll(List.of("", "Training"));
    Optional<TrainingRecord> found =
        origin
            .training()
            .filter(json -> !json.isNull() && !json.equals(Json.object()))
            .map(TrainingRecord::new);
    if (found.isEmpty()) {
      lines.add("  The model holds no record of it.");
      return;
    }
    TrainingRecord record = found.get();
    if (!origin.saved().equals(strategy)) {
      lines.add("  Of the model as saved, without the parts that this line changes:");
    }
    lines.addAll(Lines.defined(record.facts()));
    String source =
        origin.shipped()
            ? record.source().orElseThrow().replaceFirst("recipe (.*)", "training-sets/$1.json")
            : "SOURCE";
    Optional<String> command = record.command(List.of(source), "again.json");
    if (command.isEmpty()) {
      lines.add("  The record says too little to repeat it.");
      return;
    }
    String given =
        origin.shipped()
            ? ""
            : ", with " + record.source().orElse("the same instances") + " as SOURCE";
    lines.addAll(List.of("  To repeat it" + given + ":", "    " + command.get()));
  }

  private static void addWorth(String title, WorthTable table, List<String> lines) {
    lines.addAll(List.of("", title));
    lines.addAll(table.lines());
  }

  private void addFindings(Strategy strategy, List<Path> paths, int most, List<String> lines) {
    Behaviour behaviour = new Behaviour(strategy);
    try (ProgressBar progress = ProgressBar.on(spec.commandLine().getErr())) {
      List<Instance> all = new ArrayList<>(Source.of(paths, progress::note).testInstances());
      Collections.shuffle(all, new Random(seed));
      int planned = Math.min(most, all.size());
      int watched = 0;
      double workLeft = LONGEST_WATCH * (double) Math.max(workLimit, USUAL_WORK_LIMIT);
      while (watched < planned && (count != null || workLeft > 0)) {
        Limits limits = Limits.NONE.withWork(workLimit);
        workLeft -= (double) behaviour.watch(all.get(watched).network(), limits, seed).work();
        progress.runs(++watched, planned);
      }
      if (watched < all.size()) {
        progress.note("watched " + watched + " of " + all.size() + " instances (--count)");
      }
      lines.addAll(behaviour.lines());
      if (worth) {
        progress.activity("measuring what each part is worth");
        measureWorth(strategy, all.subList(0, watched), behaviour.cutShort() > 0, lines);
      }
    }
  }

  /** Work says nothing of a search that is cut short, nor of how soon good solutions came. */
  private void measureWorth(
      Strategy strategy, List<Instance> some, boolean unfinished, List<String> lines) {
    boolean optimise = some.stream().anyMatch(each -> each.optimises().orElse(false));
    Objective objective = optimise || unfinished ? Objective.QUALITY : Objective.WORK;
    ThreadEvaluator threads = new ThreadEvaluator(Runtime.getRuntime().availableProcessors());
    // A tree has no parts of its own, so the leaf of the first instance stands for it.
    Strategy leaf = strategy.on(some.get(0).network());
    AblationStudy parts =
        new AblationStudy(
            CostMeter.of(threads, objective, seed, workLimit), leaf, Ablations.of(leaf));
    if (!parts.hasParts()) {
      lines.addAll(List.of("", "The strategy has no part that can be taken out."));
      return;
    }
    some.stream()
        .filter(each -> strategy.on(each.network()).equals(leaf))
        .forEach(parts::measureOn);
    String title =
        WorthTable.TITLE
            + (strategy.isTree() ? ", in " + PlainWords.leafName(strategy.leaves(), leaf) : "")
            + ", on these instances";
    parts
        .record()
        .flatMap(json -> WorthTable.of(json, objective.toString()))
        .ifPresent(table -> addWorth(title, table, lines));
  }
}
