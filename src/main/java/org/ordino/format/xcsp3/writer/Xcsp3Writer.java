package org.ordino.format.xcsp3.writer;

import java.io.IOException;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ordino.format.xcsp3.Objectives;
import org.ordino.problem.ConstraintGroup;
import org.ordino.problem.Expression;
import org.ordino.problem.Goal;
import org.ordino.problem.Problem;

/** Writes a problem as XCSP3. The text is ASCII with LF line ends, the same on every machine. */
public final class Xcsp3Writer {
  private Xcsp3Writer() {}

  /**
   * Writes one whole instance.
   *
   * @param note any text, such as a generator's parameters and seed; left out when empty
   */
  public static void write(Problem problem, String note, Appendable out) throws IOException {
    out.append(
        "<instance format=\"XCSP3\" type=\""
            + (problem.objective().isPresent() ? "COP" : "CSP")
            + "\"");
    if (!note.isEmpty()) {
      out.append(" note=\"").append(escape(note)).append('"');
    }
    out.append(">\n  <variables>\n");
    VariableWriter.write(problem, out);
    out.append("  </variables>\n  <constraints>\n");
    ConstraintWriter writer = new ConstraintWriter(problem.variables(), out);
    writer.writeEmptyDomains();
    constraints(problem, writer, out);
    out.append("  </constraints>\n");
    if (problem.objective().isPresent()) {
      out.append(objective(problem.objective().get(), writer::term));
    }
    if (!problem.decision().isEmpty()) {
      out.append("  <annotations>\n    <decision>");
      for (int x : problem.decision()) {
        out.append(' ').append(problem.variables().get(x).name());
      }
      out.append(" </decision>\n  </annotations>\n");
    }
    out.append("</instance>\n");
  }

  /** A named group that lies in no other becomes a block, with the name as its note. */
  private static void constraints(Problem problem, ConstraintWriter writer, Appendable out)
      throws IOException {
    int written = 0;
    for (ConstraintGroup group : problem.groups()) {
      if (!group.name().isEmpty() && group.from() >= written && group.to() > group.from()) {
        writer.write(problem.constraints().subList(written, group.from()));
        out.append("    <block note=\"").append(escape(group.name())).append("\">\n");
        writer.write(problem.constraints().subList(group.from(), group.to()));
        out.append("    </block>\n");
        written = group.to();
      }
    }
    writer.write(problem.constraints().subList(written, problem.constraints().size()));
  }

  private static String objective(Goal goal, Function<Expression, String> spelling) {
    String tag = goal.minimises() ? "minimize" : "maximize";
    boolean alone = goal.terms().size() == 1 && goal.aggregate() == Goal.Aggregate.SUM;
    String type =
        Objectives.TYPES.keySet().stream()
            .filter(name -> Objectives.TYPES.get(name) == goal.aggregate())
            .findAny()
            .orElseThrow();
    String terms = goal.terms().stream().map(spelling).collect(Collectors.joining(" "));
    return "  <objectives>\n    <"
        + tag
        + (alone ? "" : " type=\"" + type + "\"")
        + "> "
        + terms
        + " </"
        + tag
        + ">\n  </objectives>\n";
  }

  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      if (c >= ' ' && c <= '~' && "<>&\"".indexOf(c) < 0) {
        escaped.append((char) c);
      } else {
        escaped.append("&#").append(isAllowedInXml(c) ? c : 0xFFFD).append(';');
      }
    }
    return escaped.toString();
  }

  private static boolean isAllowedInXml(int c) {
    if (c < ' ') {
      return c == '\t' || c == '\n' || c == '\r';
    }
    return c < 0xD800 || (c >= 0xE000 && c <= 0xFFFD) || c > 0xFFFF;
  }
}
