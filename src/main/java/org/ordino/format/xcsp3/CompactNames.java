package org.ordino.format.xcsp3;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ordino.format.text.ReadFault;
import org.ordino.format.text.TextScanner;
import org.ordino.problem.VariableArray;

/** Spells out names such as {@code x[]} in a solution, undefined cells included. */
public final class CompactNames {
  private final Set<String> variables;
  private final Map<String, ArrayShape> shapes = new HashMap<>();

  public CompactNames(List<VariableArray> arrays, Set<String> variables) {
    this.variables = variables;
    for (VariableArray array : arrays) {
      if (!array.isLone()) {
        shapes.put(array.name(), ArrayShape.of(array.shape()));
      }
    }
  }

  /** The cells that a word names, defined or not; none if it names nothing in the instance. */
  public List<String> expand(String word) {
    if (variables.contains(word)) {
      return List.of(word);
    }
    String id = word.substring(0, Math.max(0, word.indexOf('[')));
    ArrayShape shape = shapes.get(id);
    if (shape == null) {
      return List.of();
    }
    TextScanner in = new TextScanner(word.substring(id.length()), ReadFault.NO_LINE);
    int[] cells = shape.select(id, in).cells;
    in.expectEnd();
    return Arrays.stream(cells).mapToObj(cell -> shape.cellName(id, cell)).toList();
  }

  public boolean isEmptyArray(String word) {
    ArrayShape shape = shapes.get(word.replace("[]", ""));
    return shape != null && shape.cellCount() == 0;
  }
}
