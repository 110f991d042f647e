package org.ordino.evaluation.checkpoint;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ordino.io.Json;
import org.ordino.strategy.Strategy;

/**
 * What a checkpoint's runs meant to the release that made them.
 *
 * @param counts the version of its solver's counts
 * @param defaultLine what {@code default} stood for
 * @param defaultWithoutRestarts what {@code default; restarts=none} stood for
 */
record Release(int counts, String defaultLine, String defaultWithoutRestarts) {
  /** Raise this in any release in which some run's counts or trace differ from the last one's. */
  static final int COUNTS = 3;

  /** Format 1 does not say, since one release wrote it. */
  static final Release OF_FORMAT_ONE =
      new Release(
          1,
          "if table-variety <= 0.9 then {rotate(pick/dom,chs); values=rotate(saved,min,belief);"
              + " restarts=geometric(10,1.1); cliques=on; nogoods=on} else {dom/wdeg;"
              + " branching=d-way; restarts=geometric(10,1.5); cliques=on; nogoods=on}",
          "if table-variety <= 0.9 then {pick/dom; values=saved; cliques=on} else {dom/wdeg;"
              + " branching=d-way; cliques=on}");

  /** The word at the head of a line or of a tree's side, and the parts that follow it there. */
  private static final Pattern DEFAULT = Pattern.compile("(^|\\{)\\s*default\\s*(;[^{}]*)?(?=}|$)");

  private static final Pattern NO_RESTARTS = Pattern.compile(";\\s*restarts\\s*=\\s*none\\b");

  static Release current() {
    return new Release(
        COUNTS,
        Strategy.parse("default").toString(),
        Strategy.parse("default; restarts=none").toString());
  }

  static Release of(Json json) {
    return new Release(
        json.get("counts").asInt(),
        json.get("default").asString(),
        json.get("defaultWithoutRestarts").asString());
  }

  Json json() {
    return Json.object()
        .with("counts", counts)
        .with("default", defaultLine)
        .with("defaultWithoutRestarts", defaultWithoutRestarts);
  }

  /** A user's line, with this release's meaning in place of each {@code default}. */
  String spellOut(String line) {
    return DEFAULT
        .matcher(line)
        .replaceAll(
            found -> {
              String parts = found.group(2) == null ? "" : found.group(2);
              String head =
                  NO_RESTARTS.matcher(parts).find() ? defaultWithoutRestarts : defaultLine;
              return Matcher.quoteReplacement(found.group(1) + head + parts);
            });
  }
}
