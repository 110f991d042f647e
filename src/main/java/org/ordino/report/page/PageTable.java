package org.ordino.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Rows of plain text under a header. The first column holds names, and the rest figures. */
public final class PageTable {
  private record Row(List<String> cells, List<Integer> bold) {}

  private final Row header;
  private final List<Row> rows = new ArrayList<>();
  private int nameColumns = 1;

  public PageTable(String... header) {
    this(List.of(header));
  }

  public PageTable(List<String> header) {
    this.header = new Row(List.copyOf(header), List.of());
  }

  /** Makes the first {@code count} columns text, which is set left and may wrap. */
  public PageTable nameColumns(int count) {
    nameColumns = count;
    return this;
  }

  public PageTable row(String... cells) {
    return row(List.of(cells));
  }

  public PageTable row(List<String> cells) {
    return row(cells, List.of());
  }

  /** A row whose cells at the indices {@code bold} stand out. */
  public PageTable row(List<String> cells, List<Integer> bold) {
    if (cells.size() != header.cells().size()) {
      throw new IllegalArgumentException(cells + " does not fit under " + header.cells());
    }
    rows.add(new Row(List.copyOf(cells), List.copyOf(bold)));
    return this;
  }

  /** Aligned for a terminal. */
  public String text() {
    List<Row> all = new ArrayList<>(List.of(header));
    all.addAll(rows);
    int[] widths =
        IntStream.range(0, header.cells().size())
            .map(i -> all.stream().mapToInt(row -> row.cells().get(i).length()).max().orElse(0))
            .toArray();
    StringBuilder text = new StringBuilder();
    for (Row row : all) {
      String line = columns("  ", i -> padded(row.cells().get(i), widths[i], i < nameColumns));
      text.append(line.stripTrailing()).append('\n');
    }
    return text.toString();
  }

  public String html() {
    StringBuilder html = new StringBuilder("<table>\n<thead>" + htmlRow(header, "th"));
    html.append("</thead>\n<tbody>\n");
    rows.forEach(row -> html.append(htmlRow(row, "td")));
    return html.append("</tbody>\n</table>\n").toString();
  }

  public String markdown() {
    StringBuilder text = new StringBuilder(markdownRow(header));
    text.append("|").append(columns("|", i -> i < nameColumns ? "---" : "--:")).append("|\n");
    rows.forEach(row -> text.append(markdownRow(row)));
    return text.toString();
  }

  /** A {@code tabular} that needs no package. */
  public String latex() {
    StringBuilder text = new StringBuilder("\\begin{tabular}{");
    text.append(columns("", i -> i < nameColumns ? "l" : "r")).append("}\n\\hline\n");
    text.append(latexRow(header)).append("\\hline\n");
    rows.forEach(row -> text.append(latexRow(row)));
    return text.append("\\hline\n\\end{tabular}\n").toString();
  }

  private String htmlRow(Row row, String tag) {
    IntFunction<String> cell =
        i ->
            "<%s%s>%s</%1$s>"
                .formatted(
                    tag,
                    i < nameColumns ? " class=\"name\"" : "",
                    marked(row, i, Escape.xml(row.cells().get(i)), "<b>", "</b>"));
    return "<tr>" + columns("", cell) + "</tr>\n";
  }

  private String markdownRow(Row row) {
    return "| "
        + columns(" | ", i -> marked(row, i, Escape.markdown(row.cells().get(i)), "**", "**"))
        + " |\n";
  }

  private String latexRow(Row row) {
    return columns(" & ", i -> marked(row, i, Escape.latex(row.cells().get(i)), "\\textbf{", "}"))
        + " \\\\\n";
  }

  private String columns(String separator, IntFunction<String> cell) {
    return IntStream.range(0, header.cells().size())
        .mapToObj(cell)
        .collect(Collectors.joining(separator));
  }

  private static String marked(Row row, int column, String cell, String open, String close) {
    return row.bold().contains(column) ? open + cell + close : cell;
  }

  private static String padded(String cell, int width, boolean left) {
    String padding = " ".repeat(width - cell.length());
    return left ? cell + padding : padding + cell;
  }
}
