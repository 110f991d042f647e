package org.ordino.format.solution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ordino.format.text.ReadFault;
import org.ordino.format.text.ReadLimits;
import org.ordino.format.text.StarredValues;
import org.ordino.format.text.Symbols;
import org.ordino.format.text.TextScanner;
import org.ordino.io.Json;
import org.ordino.problem.Problem;

/**
 * What a solver claims, from its output in any of the usual forms.
 *
 * @param status the text of the last {@code s} line; empty if there is none
 * @param names the last solution's variables, compact as written; absent for a bare list of values
 * @param values its values, one for each variable; absent if there is no solution
 * @param costs each statement of that solution's cost
 */
record SolverOutput(
    String status,
    Optional<List<String>> names,
    Optional<List<String>> values,
    List<String> costs) {
  /** A star in place of a value. */
  static final String ANY = "*";

  private static final Pattern COLOUR = Pattern.compile("\\e\\[[0-9;?]*[A-Za-z]");
  private static final Pattern STATUS =
      Pattern.compile("s\\s+(SAT|UNSAT|OPTIMUM|UNKNOWN|UNSUPPORTED).*");
  private static final Pattern COST = Pattern.compile("\\scost\\s*=\\s*[\"']([^\"']*)[\"']");
  private static final String OPENING = "<instantiation";

  static SolverOutput parse(String output, Problem problem, String source) {
    String text = COLOUR.matcher(output).replaceAll("").strip();
    if (text.isEmpty()) {
      throw malformed("the file is empty. Did the solver run?");
    }
    if (text.startsWith("{")) {
      return fromJson(Json.parse(text, source));
    }
    List<String> lines = text.lines().map(String::strip).toList();
    List<String> statuses = lines.stream().filter(line -> STATUS.matcher(line).matches()).toList();
    String status = statuses.isEmpty() ? "" : last(statuses).substring(1).strip();
    List<String> bounds = payloads(lines, 'o');
    List<String> costs = new ArrayList<>();
    if (!bounds.isEmpty() && !bounds.get(bounds.size() - 1).isEmpty()) {
      // Some solvers put the time after the cost.
      costs.add(words(last(bounds)).get(0));
    }
    Set<String> symbols = Symbols.of(problem.variables()).all();
    if (!symbols.isEmpty() && areValues(lines, symbols)) {
      // Symbols named c, o or v must not be taken for the competition's prefixes.
      if (words(text).size() == problem.variables().size()) {
        return new SolverOutput("", Optional.empty(), Optional.of(expand(text)), List.of());
      }
    }
    List<String> solution = payloads(lines, 'v');
    boolean prefixed = !solution.isEmpty();
    if (!prefixed) {
      solution =
          lines.stream()
              .filter(line -> !line.isEmpty() && !line.matches("[csod](\\s.*)?"))
              .toList();
    }
    String joined = String.join(" ", solution);
    if (joined.contains(OPENING)) {
      return fromInstantiation(status, joined.substring(joined.lastIndexOf(OPENING)), costs);
    }
    if (!solution.isEmpty() && areValues(solution, symbols)) {
      return new SolverOutput(
          status,
          Optional.empty(),
          Optional.of(lastList(solution, problem.variables().size())),
          costs);
    }
    if (prefixed || (status.isEmpty() && !solution.isEmpty())) {
      throw malformed(
          "not a solution. Expected v lines, an <instantiation>, a list of values, or the JSON of solve.");
    }
    return new SolverOutput(status, Optional.empty(), Optional.empty(), costs);
  }

  private static List<String> payloads(List<String> lines, char prefix) {
    return lines.stream()
        .filter(
            line ->
                line.indexOf(prefix) == 0
                    && (line.length() == 1 || TextScanner.isSpace(line.charAt(1))))
        .map(line -> line.substring(1).strip())
        .toList();
  }

  private static SolverOutput fromJson(Json answer) {
    Json solution = answer.get("solution");
    List<Json> all = answer.find("allSolutions").map(Json::elements).orElse(List.of());
    if (solution.isNull() && !all.isEmpty()) {
      solution = last(all);
    }
    String status = answer.find("status").map(Json::asString).orElse("");
    if (solution.isNull()) {
      return new SolverOutput(status, Optional.empty(), Optional.empty(), List.of());
    }
    Map<String, Json> members = solution.members();
    return new SolverOutput(
        status,
        Optional.of(List.copyOf(members.keySet())),
        Optional.of(members.values().stream().map(SolverOutput::spelling).toList()),
        answer.find("objective").filter(cost -> !cost.isNull()).map(SolverOutput::spelling).stream()
            .toList());
  }

  private static String spelling(Json value) {
    return value.isString() ? value.asString() : value.oneLine();
  }

  private static SolverOutput fromInstantiation(String status, String xml, List<String> costs) {
    int end = xml.indexOf("</instantiation");
    if (end < 0) {
      throw malformed("the last <instantiation> does not end. Was the output cut short?");
    }
    String body = xml.substring(0, end).replaceAll("(?s)<!--.*?(-->|$)", "");
    Matcher cost = COST.matcher(body.substring(0, body.indexOf('>') + 1));
    if (cost.find()) {
      costs.add(0, cost.group(1).strip());
    }
    String names = content(body, "list").replace("&lt;", "<").replace("&amp;", "&");
    return new SolverOutput(
        status, Optional.of(words(names)), Optional.of(expand(content(body, "values"))), costs);
  }

  private static String content(String xml, String tag) {
    Matcher element =
        Pattern.compile("<" + tag + "\\s*(?:/>|>([^<]*)</" + tag + "\\s*>)").matcher(xml);
    if (!element.find()) {
      throw malformed("the <instantiation> needs a <" + tag + ">.");
    }
    return Objects.requireNonNullElse(element.group(1), "");
  }

  private static boolean areValues(List<String> lines, Set<String> symbols) {
    Pattern number = Pattern.compile("(\\*|[-+]?\\d+)(x\\d+|\\.\\.[-+]?\\d+)?");
    return lines.stream()
        .flatMap(line -> words(line).stream())
        .allMatch(word -> number.matcher(word).matches() || symbols.contains(word));
  }

  /** A solution may run over several lines. The line after a full one begins the next. */
  private static List<String> lastList(List<String> lines, int length) {
    List<String> values = new ArrayList<>();
    for (String line : lines) {
      if (values.size() > length) {
        break;
      }
      if (values.size() == length && !line.isEmpty()) {
        values.clear();
      }
      values.addAll(expand(line));
    }
    return values;
  }

  private static List<String> expand(String text) {
    Pattern compact = Pattern.compile("[-+*\\d]+(x|\\.\\.).*");
    List<String> values = new ArrayList<>();
    for (String word : words(text)) {
      if (!compact.matcher(word).matches()) {
        values.add(word);
        continue;
      }
      List<OptionalLong> run = StarredValues.read(new TextScanner(word, ReadFault.NO_LINE));
      if (run.size() > ReadLimits.VARIABLES - values.size()) {
        throw ReadLimits.exceeded(ReadFault.NO_LINE, ReadLimits.VARIABLES, "values");
      }
      run.forEach(value -> values.add(value.isPresent() ? Long.toString(value.getAsLong()) : ANY));
    }
    return values;
  }

  private static List<String> words(String text) {
    return Arrays.stream(text.split("[\\s\\xA0]+", -1)).filter(word -> !word.isEmpty()).toList();
  }

  private static <T> T last(List<T> items) {
    return items.get(items.size() - 1);
  }

  private static ReadFault malformed(String reason) {
    return ReadFault.malformed(ReadFault.NO_LINE, reason);
  }
}
