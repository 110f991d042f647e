package org.ordino.report.explain;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.ordino.evaluation.LearningCurves;
import org.ordino.evaluation.LearningCurves.Scores;
import org.ordino.evaluation.Objective;
import org.ordino.report.page.Axis;
import org.ordino.report.page.Bars;
import org.ordino.report.page.Chart;
import org.ordino.report.page.Page;
import org.ordino.report.page.PageTable;
import org.ordino.report.page.Series;
import org.ordino.strategy.DefaultStrategy;
import org.ordino.strategy.Strategy;
import org.ordino.strategy.words.PlainWords;
import org.ordino.strategy.words.SwitchSide;

/** The page that a training leaves beside its model. */
public final class TrainingPage {
  private static final String TITLE = "Ordino training report: ";
  private static final int FEW_INSTANCES = 10;

  private TrainingPage() {}

  /** Whether a file that starts so is one of these pages. */
  public static boolean starts(String text) {
    return text.contains("<title>" + TITLE);
  }

  public static String html(
      String name,
      String verdict,
      Strategy model,
      Optional<LearningCurves> curves,
      TrainingRecord training,
      Optional<String> command) {
    Page page = new Page(TITLE + name).lead(verdict);
    addModel(page, model);
    training
        .worth()
        .ifPresent(
            worth -> page.heading(WorthTable.TITLE).table(worth.table()).note(worth.caption()));
    curves.ifPresent(found -> addGapsOverTime(page, found, labels(found, training)));
    curves.ifPresent(found -> addCurves(page, found, labels(found, training)));
    page.heading("How it was trained").table(definitions("Setting", "Value", training.facts()));
    command.ifPresent(line -> page.paragraph("This command gives the same model:").code(line));
    return page.html();
  }

  private static void addGapsOverTime(
      Page page, LearningCurves curves, Map<Strategy, String> labels) {
    if (curves.gapsOverTime().isEmpty()) {
      return;
    }
    Chart chart =
        new Chart(
            "In the final race, on the same instances and seeds",
            Axis.linear("% of the solve time").including(0, 100),
            Axis.linear("mean gap (%)").including(0, 0));
    int others = 0;
    for (Map.Entry<Strategy, List<Double>> curve : curves.gapsOverTime().entrySet()) {
      Strategy strategy = curve.getKey();
      String name = labels.get(strategy);
      if (name == null) {
        name = strategy.equals(curves.model()) ? "the saved model" : "other finalist " + ++others;
      }
      Series series = Series.line(name);
      List<Double> gaps = curve.getValue();
      for (int step = 1; step <= gaps.size(); step++) {
        series.add(100.0 * step / LearningCurves.STEPS, 100 * gaps.get(step - 1));
      }
      chart.add(series);
    }
    page.heading("Quality within the solve time")
        .chart(chart)
        .note(
            "A run's gap is how far its best solution is from the best that any run of this"
                + " training found, and 100% while it has none. Where the instances do not"
                + " optimise, the mean gap is the share of runs that have not finished.");
  }

  private static void addCurves(Page page, LearningCurves curves, Map<Strategy, String> labels) {
    page.heading("Learning curves");
    addSplit(page, "training", curves.training(), curves, labels);
    addSplit(page, "validation", curves.validation(), curves, labels);
    page.note(
        "The leader is the strategy that the learner ranked first at that generation. Each chart"
            + " scores every strategy on the same few instances"
            + (curves.objective() == Objective.QUALITY ? ", in short runs" : "")
            + ", so it is noisier than the figure at the top. The model was chosen on the validation instances: use 'ordino compare' on"
            + " others for a figure to publish.");
  }

  private static void addSplit(
      Page page, String split, Scores scores, LearningCurves curves, Map<Strategy, String> labels) {
    if (scores.instances() == 0) {
      page.paragraph(
          "There is no "
              + split
              + " curve: scoring the leaders on even one instance would take too long.");
      return;
    }
    Series leader = Series.line("the learner's leader");
    curves.leaders().forEach((generation, each) -> leader.add(generation, scores.of(each).mean()));
    Chart chart =
        new Chart(
                "On %s %s instance%s"
                    .formatted(scores.instances(), split, scores.instances() == 1 ? "" : "s"),
                Axis.counting("generation"),
                curves.objective() == Objective.QUALITY
                    ? Axis.linear("quality cost (mean)")
                    : Axis.log(curves.objective() + " (geometric mean)"))
            .add(leader)
            .add(
                Series.points("the saved model")
                    .add(curves.leaders().lastKey(), scores.of(curves.model()).mean()));
    labels.forEach((each, label) -> chart.add(Series.horizontal(label, scores.of(each).mean())));
    page.chart(chart);
    List<String> cautions = new ArrayList<>();
    if (scores.instances() < FEW_INSTANCES) {
      cautions.add("So few instances give only a rough curve.");
    }
    int stopped = scores.costs().values().stream().mapToInt(LearningCurves.Cost::stopped).sum();
    if (stopped > 0) {
      cautions.add(
          String.format(
              Locale.ROOT,
              "%,d of %,d runs met their cap, and count as far as they got.",
              stopped,
              scores.instances() * scores.costs().size()));
    }
    if (!cautions.isEmpty()) {
      page.note(String.join(" ", cautions));
    }
  }

  /** What the charts call each baseline. The first hand-made one is the best. */
  private static Map<Strategy, String> labels(LearningCurves curves, TrainingRecord training) {
    Map<Strategy, String> labels = new LinkedHashMap<>();
    String role = "best hand-made: ";
    for (Strategy baseline : curves.baselines()) {
      if (baseline.equals(curves.objective().counting(Strategy.parse("default")))) {
        labels.put(baseline, "default");
      } else if (training.startedFrom(baseline)) {
        labels.put(baseline, "the --from model");
      } else {
        boolean leaf = baseline.equals(Strategy.parse(DefaultStrategy.FOR_STRUCTURE));
        labels.put(baseline, role + (leaf ? "default for structured problems" : baseline));
        role = "";
      }
    }
    return labels;
  }

  private static void addModel(Page page, Strategy model) {
    PlainWords words = PlainWords.of(model);
    page.heading("The model").code(String.join("\n", Lines.wrapped(words.lines())));
    for (Strategy leaf : model.leaves()) {
      String owner = model.isTree() ? PlainWords.leafName(model.leaves(), leaf) + ": " : "";
      addWeights(
          page, owner + "Weights for variables (least sum wins)", SwitchSide.ofVariables(leaf));
      addWeights(page, owner + "Weights for values (greatest sum wins)", SwitchSide.ofValues(leaf));
    }
    if (!words.meanings().isEmpty()) {
      page.table(definitions("Name", "Meaning", words.meanings().entrySet()));
    }
  }

  private static void addWeights(Page page, String title, List<SwitchSide> stages) {
    for (SwitchSide stage : stages) {
      if (!stage.weights().isEmpty()) {
        page.bars(
            new Bars(title + (stages.size() > 1 ? ", " + stage.when() : ""), stage.weights()));
      }
    }
  }

  private static PageTable definitions(
      String name, String text, Iterable<Map.Entry<String, String>> entries) {
    PageTable table = new PageTable(name, text).nameColumns(2);
    entries.forEach(entry -> table.row(entry.getKey(), entry.getValue()));
    return table;
  }
}
