package org.ordino.format.xcsp3.writer;

import static org.ordino.format.xcsp3.writer.ConstraintWriter.child;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.ordino.problem.BinConditions;
import org.ordino.problem.BinPacking;
import org.ordino.problem.Circuit;
import org.ordino.problem.Condition;
import org.ordino.problem.Cumulative;
import org.ordino.problem.Expression;
import org.ordino.problem.NoOverlap;
import org.ordino.problem.Operator;

/** Writes the constraints on tasks, boxes, bins and circuits. */
final class PackingWriter {
  private final ConstraintWriter out;

  PackingWriter(ConstraintWriter out) {
    this.out = out;
  }

  void write(Cumulative tasks) throws IOException {
    out.element(
        "cumulative",
        child("origins", out.terms(tasks.origins())),
        child("lengths", out.terms(tasks.lengths())),
        child("heights", out.terms(tasks.heights())),
        child("condition", out.condition(tasks.condition())));
  }

  void write(NoOverlap boxes) throws IOException {
    out.elementWith(
        "noOverlap",
        boxes.zeroIgnored() ? "" : " zeroIgnored=\"false\"",
        child("origins", rows(boxes.origins())),
        child("lengths", rows(boxes.lengths())));
  }

  void write(BinPacking bins) throws IOException {
    binPacking(bins.items(), bins.sizes(), child("condition", out.condition(bins.condition())));
  }

  void write(BinConditions bins) throws IOException {
    binPacking(bins.items(), bins.sizes(), conditions(bins));
  }

  private String rows(List<List<Expression>> rows) {
    if (rows.isEmpty() || rows.get(0).size() == 1) {
      return out.terms(rows.stream().map(row -> row.get(0)).toList());
    }
    return rows.stream()
        .map(row -> row.stream().map(out::term).collect(Collectors.joining(",", "(", ")")))
        .collect(Collectors.joining());
  }

  private void binPacking(List<Expression> items, List<Long> sizes, String bins)
      throws IOException {
    String sizeText = sizes.stream().map(String::valueOf).collect(Collectors.joining(" "));
    out.element("binPacking", child("list", out.terms(items)), child("sizes", sizeText), bins);
  }

  /** Limits or loads where they say the same, as more solvers read those. */
  private String conditions(BinConditions bins) {
    for (Operator operator : List.of(Operator.LE, Operator.EQ)) {
      List<Expression> operands = new ArrayList<>();
      for (Condition condition : bins.conditions()) {
        if (condition instanceof Condition.Comparison comparison
            && comparison.operator() == operator) {
          operands.add(comparison.operand());
        }
      }
      if (bins.firstBin() == 0 && operands.size() == bins.conditions().size()) {
        return child(operator == Operator.LE ? "limits" : "loads", out.terms(operands));
      }
    }
    String text = bins.conditions().stream().map(out::condition).collect(Collectors.joining());
    return numbered("conditions", bins.firstBin(), text);
  }

  void write(Circuit circuit) throws IOException {
    String list = numbered("list", circuit.firstNode(), out.terms(circuit.successors()));
    Expression size = circuit.size();
    if (size == null) {
      out.element("circuit", list);
    } else {
      out.element("circuit", list, child("size", out.term(size)));
    }
  }

  private static String numbered(String name, int startIndex, String text) {
    return startIndex == 0
        ? child(name, text)
        : "<" + name + " startIndex=\"" + startIndex + "\"> " + text + " </" + name + ">";
  }
}
