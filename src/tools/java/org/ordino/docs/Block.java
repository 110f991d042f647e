package org.ordino.docs;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ordino.problem.InputException;

/**
 * A shell block of a Markdown page. docs/checks.md explains the markers.
 *
 * @param script with its marker's replacements made
 */
record Block(int line, Mode mode, String script) {
  enum Mode {
    RUN,
    SMALLER,
    PARSE,
    SYNTAX
  }

  private static final Pattern FENCE = Pattern.compile("\\s*(`{3,}|~{3,})\\s*([^`\\s]*)[^`]*");
  private static final Pattern MARKER = Pattern.compile("\\s*<!--\\s*check:(.*)-->\\s*");
  private static final Pattern WITH_REASON = Pattern.compile("(parse|syntax), \\S.*");
  private static final Pattern REPLACEMENT = Pattern.compile("\"([^\"]+)\" as \"([^\"]*)\"");
  private static final Pattern REPLACEMENTS =
      Pattern.compile("run " + REPLACEMENT + "(, " + REPLACEMENT + ")*");
  private static final List<String> SHELLS = List.of("sh", "bash", "shell", "zsh", "console");

  /** So that leaving the language out does not hide a block. */
  private static final Pattern COMMAND =
      Pattern.compile(
          "^\\s*(\\$ )?((\\./)?scripts/|\\.ci/|(ordino|mvn|java|git) )", Pattern.MULTILINE);

  static List<Block> in(List<String> page) {
    List<Block> blocks = new ArrayList<>();
    String marker = null;
    for (int i = 0; i < page.size(); i++) {
      Matcher marked = MARKER.matcher(page.get(i));
      Matcher fence = FENCE.matcher(page.get(i));
      if (marker == null && marked.matches()) {
        marker = marked.group(1).strip();
        continue;
      }
      if (fence.matches()) {
        int start = i + 1;
        i = closing(page, start, fence.group(1));
        String script = String.join("\n", page.subList(start, i)) + "\n";
        String language = fence.group(2);
        if (SHELLS.contains(language) || (language.isEmpty() && COMMAND.matcher(script).find())) {
          blocks.add(marked(start, script, marker));
          marker = null;
        }
      }
      if (marker != null && !page.get(i).isBlank()) {
        throw new InputException("line " + (i + 1) + ": a marker must stand before a shell block.");
      }
    }
    return blocks;
  }

  private static int closing(List<String> page, int start, String fence) {
    for (int i = start; i < page.size(); i++) {
      if (page.get(i).strip().startsWith(fence)) {
        return i;
      }
    }
    throw new InputException("line " + start + ": the block is not closed.");
  }

  private static Block marked(int line, String script, String marker) {
    if (marker == null) {
      return new Block(line, Mode.RUN, script);
    }
    if (WITH_REASON.matcher(marker).matches()) {
      return new Block(line, marker.startsWith("parse") ? Mode.PARSE : Mode.SYNTAX, script);
    }
    if (!REPLACEMENTS.matcher(marker).matches()) {
      throw new InputException(
          "line " + line + ": write 'run \"OLD\" as \"NEW\"', 'parse, WHY' or 'syntax, WHY'.");
    }
    String smaller = script;
    for (Matcher each = REPLACEMENT.matcher(marker); each.find(); ) {
      if (!smaller.contains(each.group(1))) {
        throw new InputException("line " + line + ": the block has no \"" + each.group(1) + "\".");
      }
      smaller = smaller.replace(each.group(1), each.group(2));
    }
    return new Block(line, Mode.SMALLER, smaller);
  }
}
