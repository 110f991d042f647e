package org.ordino.report.experiment;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.ordino.problem.InputException;

/** Reads the rows of a file of best known costs, as an editor or a spreadsheet saves it. */
final class BestKnownTable {
  /** Between columns, in the order to try them. */
  private static final String DELIMITERS = "\t;,| ";

  private static final Pattern FILE = Pattern.compile("file(name)?|instance(name)?|name|path");
  private static final Pattern COST =
      Pattern.compile("(best(known)?)?(cost|objective|value)|best(known)?|optimum");
  private static final Pattern PROVED = Pattern.compile("proved|proven|optimal");
  private static final Pattern YES = Pattern.compile("(?i)yes|y|true|1");
  private static final Pattern UNKNOWN =
      Pattern.compile("(?i)|-|\\?|#?n/?a|nan|-?inf|null|none|unknown");

  /** Three zeros after a mark could be thousands, so 1.000 is not taken for 1. */
  private static final Pattern WHOLE = Pattern.compile("([-+]?\\d{1,19})([.,](0|00|0{4,}))?");

  /** Where the columns are. That of {@code proved} is -1 if there is none. */
  private record Layout(char delimiter, int firstRow, int width, int file, int cost, int proved) {}

  private final List<String> lines;
  private final String source;

  private BestKnownTable(String text, String source) {
    lines = text.lines().toList();
    this.source = source;
  }

  static List<BestKnown.Entry> parse(String text, String source) {
    return new BestKnownTable(text, source).entries();
  }

  private List<BestKnown.Entry> entries() {
    Layout layout = header().or(this::headerless).orElseThrow(this::noCosts);
    Map<String, BestKnown.Entry> entries = new LinkedHashMap<>();
    for (int line = layout.firstRow(); line < lines.size(); line++) {
      List<String> cells = isComment(line) ? List.of() : row(line, layout.delimiter());
      if (cells.stream().allMatch(String::isEmpty) || isHeader(cells)) {
        continue;
      }
      if (cells.size() <= layout.cost() && !cell(cells, layout.file()).matches("\\S+")) {
        throw error(line, "expected a file and its cost, set apart as in the rows above.");
      }
      if (cells.stream().skip(layout.width()).anyMatch(cell -> !cell.isEmpty())) {
        throw error(line, "has more columns than the header. Write a cost as plain digits.");
      }
      if (UNKNOWN.matcher(cell(cells, layout.cost())).matches()) {
        continue;
      }
      BestKnown.Entry entry = entry(line, cells, layout);
      BestKnown.Entry earlier = entries.putIfAbsent(entry.path(), entry);
      if (earlier != null && earlier.cost() != entry.cost()) {
        throw error(
            line,
            "%s is given both %s and %s. Keep one row."
                .formatted(entry.path(), earlier.cost(), entry.cost()));
      }
    }
    if (entries.isEmpty()) {
      throw noCosts();
    }
    return List.copyOf(entries.values());
  }

  private BestKnown.Entry entry(int line, List<String> cells, Layout layout) {
    String path = cell(cells, layout.file()).replace('\\', '/');
    if (path.isEmpty()) {
      throw error(line, "a cost is given for no file.");
    }
    String cost = cell(cells, layout.cost()).replace('\u2212', '-');
    Matcher whole = WHOLE.matcher(cost);
    try {
      return new BestKnown.Entry(
          path,
          Long.parseLong(whole.matches() ? whole.group(1) : cost),
          YES.matcher(cell(cells, layout.proved())).matches());
    } catch (NumberFormatException e) {
      throw error(
          line, "the cost '" + cost + "' is not a whole number. Write plain digits, as in 1234.");
    }
  }

  /** Whatever stands above the header is a title. */
  private Optional<Layout> header() {
    for (int line = 0; line < lines.size(); line++) {
      for (char delimiter : delimitersOn(line)) {
        List<String> cells = cells(line, delimiter).orElse(List.of());
        if (isHeader(cells) && (delimiter != ' ' || !isComment(line))) {
          return Optional.of(
              new Layout(
                  delimiter,
                  line + 1,
                  cells.size(),
                  column(cells, FILE),
                  column(cells, COST),
                  column(cells, PROVED)));
        }
      }
    }
    return Optional.empty();
  }

  /** With no header that is known, the rows begin where a second column holds a number. */
  private Optional<Layout> headerless() {
    for (int line = 0; line < lines.size(); line++) {
      for (char delimiter : delimitersOn(line)) {
        List<String> cells = cells(line, delimiter).orElse(List.of());
        if (!isComment(line) && cell(cells, 1).matches("[-+]?\\d[\\d.,]*")) {
          return Optional.of(new Layout(delimiter, line, Integer.MAX_VALUE, 0, 1, 2));
        }
      }
    }
    return Optional.empty();
  }

  private char[] delimitersOn(int line) {
    StringBuilder found = new StringBuilder();
    DELIMITERS.chars().filter(c -> lines.get(line).indexOf(c) >= 0).forEach(found::appendCodePoint);
    return found.toString().toCharArray();
  }

  private boolean isComment(int line) {
    return lines.get(line).matches("\\s*\"?#.*");
  }

  private static boolean isHeader(List<String> cells) {
    return column(cells, FILE) >= 0 && column(cells, COST) >= 0;
  }

  private static int column(List<String> cells, Pattern title) {
    return IntStream.range(0, cells.size())
        .filter(
            i ->
                title
                    .matcher(cells.get(i).toLowerCase(Locale.ROOT).replaceAll("[#\\s_-]", ""))
                    .matches())
        .findFirst()
        .orElse(-1);
  }

  private List<String> row(int line, char delimiter) {
    return cells(line, delimiter).orElseThrow(() -> error(line, "a quotation does not end."));
  }

  private Optional<List<String>> cells(int line, char delimiter) {
    String text = lines.get(line).replace('\u00a0', ' ').replaceFirst("\\s#(\\s.*)?$", "");
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreSurroundingSpaces(true)
            .setTrim(true)
            .get();
    try (CSVParser parser =
        CSVParser.parse(delimiter == ' ' ? text.strip().replaceAll("\\s+", " ") : text, format)) {
      return Optional.of(parser.stream().flatMap(row -> row.stream()).toList());
    } catch (IOException | UncheckedIOException e) {
      return Optional.empty();
    }
  }

  private static String cell(List<String> cells, int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  private InputException noCosts() {
    return new InputException(
        source
            + ": holds no costs. Expected the columns file and cost, set apart by tabs or commas.");
  }

  private InputException error(int line, String reason) {
    return new InputException(source + ": line " + (line + 1) + ": " + reason);
  }
}
