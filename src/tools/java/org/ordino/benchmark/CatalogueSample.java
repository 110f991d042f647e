package org.ordino.benchmark;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ordino.strategy.DefaultStrategy;
import org.ordino.strategy.words.Reference;

/** The strategies that {@code work} should rank: every variable order, and some of each part. */
final class CatalogueSample {
  /** For the orders that mean nothing without arguments. */
  private static final Map<String, String> ARGUMENTS =
      Map.of(
          "linear", "(log-dom=1,log-tdeg=-0.7,log-wdeg=-0.3,log-promise=0.2)",
          "pareto", "(abs,dom/wdeg)",
          "then", "(dom,wdeg)",
          "product", "(abs,dom/wdeg)",
          "rotate", "(chs,pick/dom); restarts=luby(100)",
          "bandit", "(chs,dom/wdeg,frba,per=node)");

  private static final List<String> PARTS =
      List.of(
          "values=random",
          "values=promise",
          "values=min-conflicts",
          "values=least-impact",
          "branching=d-way",
          "branching=sdiff(0.1)",
          "branching=split",
          "branching=ties(2-way)",
          "branching=clusters(2-way)",
          "revision=fifo",
          "revision=v-dom/wdeg",
          "revision=a-wcon",
          "revision=a-dom/wdeg",
          "revision=c-wcon",
          "consistency=ac3",
          "consistency=maxrpc",
          "backjumping=on",
          "last-conflict=2");

  private CatalogueSample() {}

  static List<String> lines() {
    Stream<String> orders =
        Reference.text()
            .lines()
            .dropWhile(line -> !line.equals("Variable orders"))
            .takeWhile(line -> !line.isEmpty())
            .filter(line -> line.matches(" {2}\\S.*"))
            .map(line -> line.strip().replaceFirst("[ (].*", ""))
            .map(name -> name + ARGUMENTS.getOrDefault(name, ""));
    return Stream.of(
            orders,
            Stream.of(DefaultStrategy.FOR_STRUCTURE),
            PARTS.stream().map(part -> "dom/wdeg; " + part))
        .flatMap(lines -> lines)
        .toList();
  }
}
