package org.ordino.report.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ordino.engine.Network;
import org.ordino.search.Limits;
import org.ordino.search.Result;
import org.ordino.strategy.Strategy;
import org.ordino.strategy.parts.Stagings;
import org.ordino.strategy.words.PlainWords;
import org.ordino.strategy.words.SwitchSide;

/** What a strategy does in its own searches of some instances. */
public final class Behaviour {
  private final Strategy strategy;
  private final Map<Strategy, Observation> byLeaf = new LinkedHashMap<>();
  private final Map<String, Integer> lacking = new LinkedHashMap<>();

  public Behaviour(Strategy strategy) {
    this.strategy = strategy;
    strategy.leaves().forEach(leaf -> byLeaf.put(leaf, new Observation(leaf)));
  }

  public Result watch(Network network, Limits limits, long seed) {
    strategy
        .missingArrays(network.problem())
        .forEach(array -> lacking.merge(array, 1, Integer::sum));
    return Objects.requireNonNull(byLeaf.get(strategy.on(network))).search(network, limits, seed);
  }

  /** How many searches met their limit. */
  public int cutShort() {
    return byLeaf.values().stream().mapToInt(Observation::cutShort).sum();
  }

  /** The findings, as indented lines. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    byLeaf.forEach(
        (leaf, seen) -> {
          lines.add("");
          lines.add(
              (strategy.isTree() ? PlainWords.leafName(strategy.leaves(), leaf) + ", on " : "On ")
                  + seen.searches()
                  + (seen.searches() == 1 ? " instance" : " instances")
                  + (seen.cutShort() > 0
                      ? " (" + seen.cutShort() + " cut short by --work-limit)"
                      : ""));
          lines.addAll(seen.improvements().lines());
          if (seen.searches() > 0 && !Stagings.within(leaf.term(Stagings.PART)).isEmpty()) {
            lines.add("  Choices that a stage makes by an order of its own are not counted below.");
          }
          if (seen.searches() > 0 && seen.variables().total() == 0) {
            lines.add("  The variable order had no choice to make.");
          }
          addChoices("variable", seen.variables(), lines);
          addChoices("value", seen.values(), lines);
        });
    lacking.forEach(
        (array, count) ->
            lines.add(
                "The strategy names the array %s, which is missing from %s of these instances."
                    .formatted(array, count)));
    return lines;
  }

  private static void addChoices(String noun, Choices choices, List<String> lines) {
    if (choices.total() == 0) {
      return;
    }
    lines.add(String.format(Locale.ROOT, "  Choices of a %s: %,d", noun, choices.total()));
    List<SwitchSide> stages = choices.stages();
    for (int s = 0; stages.size() > 1 && s < stages.size(); s++) {
      double share = (double) choices.countOf(s) / (double) choices.total();
      lines.add(
          "    %6s by %s, with %s"
              .formatted(percent(share), stages.get(s).name(), stages.get(s).when()));
    }
    for (int s = 0; s < stages.size(); s++) {
      Influence influence = choices.influences().get(s);
      if (choices.countOf(s) > 0 && !influence.descriptors().isEmpty()) {
        lines.add("");
        addInfluence(
            stages.size() > 1 ? "With " + stages.get(s).when() : "Descriptor", influence, lines);
      }
    }
    lines.add("");
    lines.add(row("Hand-made order", "agrees", "by chance"));
    choices.agreements().stream()
        .sorted(Comparator.comparingDouble(Agreement::share).reversed())
        .forEachOrdered(
            each -> lines.add(row(each.order(), percent(each.share()), percent(each.chance()))));
    lines.add("");
  }

  private static void addInfluence(String heading, Influence influence, List<String> lines) {
    lines.add(row(heading, "of spread", "changed without"));
    IntStream.range(0, influence.descriptors().size())
        .boxed()
        .sorted(Comparator.comparingDouble(influence::spreadShare).reversed())
        .forEachOrdered(
            d ->
                lines.add(
                    row(
                        influence.descriptors().get(d),
                        percent(influence.spreadShare(d)),
                        percent(influence.changeShare(d)))));
  }

  private static String row(String name, String first, String second) {
    return "    %-26s %10s %16s".formatted(name, first, second);
  }

  private static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f%%", 100 * share);
  }
}
