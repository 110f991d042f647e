package org.ordino.reproduction;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ordino.reproduction.Contest.Count;

/** Who meets whom in each paper, and under what setting. */
final class Papers {
  private final Size size;

  /** A start-up phase gets a fifth of the limit. Its usual budget would leave none for search. */
  private final String startUp;

  private Papers(Size size) {
    this.size = size;
    this.startUp = "(budget=" + Math.max(1, size.work() / 5_000_000) + ")";
  }

  static Map<String, List<Contest>> contests(Size size) {
    Papers papers = new Papers(size);
    Map<String, List<Contest>> contests = new LinkedHashMap<>();
    contests.put("chs", List.of(papers.conflictHistory()));
    contests.put("correlation", List.of(papers.correlation()));
    contests.put(
        "pareto", Stream.of("scaled(3,1.1)", "scaled(3,2)", "none").map(papers::pareto).toList());
    contests.put("weighting", List.of(papers.weighting()));
    contests.put("revision", List.of(papers.revision()));
    contests.put("branching", List.of(papers.branching()));
    contests.put("set-branching", List.of(papers.setBranching()));
    return contests;
  }

  /** Habet and Terrioux 2019, tables 2 and 3. */
  private Contest conflictHistory() {
    return byNodes(
        "%s; restarts=geometric(100,1.1)",
        "dom/wdeg",
        "chs",
        "chs(smoothing=off,reset=off)",
        "dom/wdeg-smoothed",
        "abs" + startUp,
        "chb");
  }

  /** Wang, Xia and Yap 2017, table I. */
  private Contest correlation() {
    return byNodes(
        "%s; restarts=cumulative(10,1.1)",
        "dom/wdeg", "crbs-sum", "crbs-max", "abs" + startUp, "impact" + startUp);
  }

  /** Li and Li 2018, table 1. Ties are broken at random, and only dom/wdeg takes least values. */
  private Contest pareto(String restarts) {
    String abs = "abs" + startUp;
    String values = "; values=least-activity" + startUp;
    return new Contest(
        "%s; restarts=" + restarts,
        List.of(
            "pareto(" + abs + ",dom/wdeg)" + values,
            "then(" + abs + ",random)" + values,
            "then(dom/wdeg,random)",
            "then(" + abs + ",dom/wdeg,random)" + values,
            "then(dom/wdeg," + abs + ",random)" + values,
            "then(product(" + abs + ",dom/wdeg),random)" + values),
        Count.NODES,
        size.work(),
        size.seeds());
  }

  /** Balafoutis 2011, section 4.2. */
  private Contest weighting() {
    return byNodes(
        "%s; branching=d-way; restarts=geometric(10,1.5); revision=fifo",
        "dom/wdeg",
        "dom/wdeg-h1",
        "dom/wdeg-h2",
        "dom/wdeg-h3",
        "dom/wdeg-aging",
        "fully-assigned",
        "alldel");
  }

  /**
   * Balafoutis 2011, section 5.4, which names no branching or restarts: they are those of section
   * 4.2. AC-3 is slow, so the limit is higher.
   */
  private Contest revision() {
    return new Contest(
        "dom/wdeg; branching=d-way; restarts=geometric(10,1.5); consistency=ac3; revision=%s",
        List.of("dom", "fifo", "v-wdeg", "v-dom/wdeg", "a-wcon", "a-dom/wdeg"),
        Count.CHECKS,
        4 * size.work(),
        1);
  }

  /** Balafoutis 2011, tables 6.4 and 6.12. */
  private Contest branching() {
    return byNodes(
        "dom/wdeg; revision=fifo; branching=%s",
        "2-way", "restricted-2-way", "d-way", "sdiff(0.1)", "cadv(wdeg)");
  }

  /** Balafoutis 2011, tables 7.2 and 7.3. */
  private Contest setBranching() {
    return byNodes(
        "dom/wdeg; values=promise; branching=%s",
        "2-way",
        "d-way",
        "split",
        "ties(d-way)",
        "ties(2-way)",
        "clusters(d-way)",
        "clusters(2-way)");
  }

  private Contest byNodes(String setting, String... rivals) {
    return new Contest(setting, List.of(rivals), Count.NODES, size.work(), 1);
  }
}
