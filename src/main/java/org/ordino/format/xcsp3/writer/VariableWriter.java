package org.ordino.format.xcsp3.writer;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.ordino.problem.Domain;
import org.ordino.problem.InputException;
import org.ordino.problem.Problem;
import org.ordino.problem.Variable;
import org.ordino.problem.VariableArray;

/** Writes XCSP3 declarations. */
public final class VariableWriter {
  private static final Pattern ID = Pattern.compile("[A-Za-z_]\\w*");

  private VariableWriter() {}

  static void write(Problem problem, Appendable out) throws IOException {
    Set<String> ids = new HashSet<>();
    for (VariableArray array : problem.arrays()) {
      List<Variable> cells =
          Arrays.stream(array.variables()).mapToObj(problem.variables()::get).toList();
      if (cells.isEmpty()) {
        continue;
      }
      if (!ID.matcher(array.name()).matches() || !ids.add(array.name())) {
        throw new InputException(
            "the variable name '"
                + cells.get(0).name()
                + "' is repeated, fits no array or is not legal in XCSP3; use distinct names such as y or x[3]");
      }
      declare(array, cells, out);
    }
  }

  private static void declare(VariableArray array, List<Variable> cells, Appendable out)
      throws IOException {
    String id = array.name();
    String type = cells.get(0).isSymbolic() ? "\" type=\"symbolic" : "";
    if (array.isLone()) {
      out.append("    <var id=\"" + id + type + "\"> " + spelling(cells.get(0)) + " </var>\n");
      return;
    }
    out.append("    <array id=\"" + id + type + "\" size=\"");
    for (int size : array.shape()) {
      out.append("[" + size + "]");
    }
    Map<Domain, StringBuilder> namesByDomain = new LinkedHashMap<>();
    Map<Domain, String> spellings = new HashMap<>();
    for (Variable cell : cells) {
      StringBuilder names = namesByDomain.computeIfAbsent(cell.domain(), d -> new StringBuilder());
      spellings.computeIfAbsent(cell.domain(), d -> spelling(cell));
      names.append(names.isEmpty() ? "" : " ").append(cell.name());
    }
    if (namesByDomain.size() == 1 && array.isFull()) {
      out.append("\"> " + spelling(cells.get(0)) + " </array>\n");
      return;
    }
    out.append("\">\n");
    for (Map.Entry<Domain, StringBuilder> entry : namesByDomain.entrySet()) {
      out.append(
          "      <domain for=\""
              + entry.getValue()
              + "\"> "
              + spellings.get(entry.getKey())
              + " </domain>\n");
    }
    out.append("    </array>\n");
  }

  /** Other readers refuse an empty domain, so one value stands in, and a constraint forbids it. */
  public static String spelling(Variable variable) {
    if (variable.isSymbolic()) {
      return String.join(" ", new TreeMap<>(variable.symbols()).values());
    }
    return variable.domain().isEmpty() ? "0" : variable.domain().toString();
  }
}
