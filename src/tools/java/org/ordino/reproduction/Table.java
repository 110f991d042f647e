package org.ordino.reproduction;

import java.util.List;

/** A Markdown table: a column of names, then figures. */
final class Table {
  private final StringBuilder text = new StringBuilder();

  Table(String corner, List<String> columns) {
    row(corner, columns);
    text.append("|---|").append("--:|".repeat(columns.size())).append('\n');
  }

  void row(String name, List<String> cells) {
    text.append("| ").append(escaped(name));
    cells.forEach(cell -> text.append(" | ").append(escaped(cell)));
    text.append(" |\n");
  }

  private static String escaped(String cell) {
    return cell.replaceAll("[\\\\|<*`\\[]", "\\\\$0").replaceAll("\\R", " ");
  }

  @Override
  public String toString() {
    return text + "\n";
  }
}
