package org.ordino.benchmark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ordino.generator.Generator;

/** Instances that need no corpus: random models, and structured kinds as XCSP3 text. */
final class Generated {
  private Generated() {}

  /** With the parameters of Xu's frb series, which is forced. */
  static Generator modelRb(int variables, boolean forced) {
    return Generator.of(
        "rb",
        Map.of(
            "n",
            "" + variables,
            "alpha",
            "0.8",
            "r",
            "2.7808",
            "tightness",
            "0.25",
            "forced",
            "" + forced));
  }

  static Generator ternary(int variables) {
    return Generator.of(
        "rb",
        Map.of(
            "n", "" + variables, "alpha", "0.7", "r", "1", "arity", "3", "tightness", "critical"));
  }

  static Generator modelB(int variables, int values, int constraints, String tightness) {
    return Generator.of(
        "b",
        Map.of(
            "n",
            "" + variables,
            "d",
            "" + values,
            "constraints",
            "" + constraints,
            "tightness",
            tightness));
  }

  static String queens(int size) {
    StringBuilder constraints = new StringBuilder("<allDifferent> x[] </allDifferent>\n");
    for (int i = 0; i < size; i++) {
      for (int j = i + 1; j < size; j++) {
        constraints.append(intension("ne(dist(" + x(i) + "," + x(j) + ")," + (j - i) + ")"));
      }
    }
    return instance(size, size, constraints);
  }

  /** A cyclic Latin square, shuffled, with holes to fill. */
  static String quasigroup(int order, int holes, long seed) {
    Random random = new Random(seed);
    List<Integer> rows = shuffled(order, random);
    List<Integer> columns = shuffled(order, random);
    StringBuilder constraints = new StringBuilder();
    for (int line = 0; line < order; line++) {
      constraints.append("<allDifferent>" + cells(line * order, 1, order) + "</allDifferent>\n");
      constraints.append("<allDifferent>" + cells(line, order, order) + "</allDifferent>\n");
    }
    for (int cell : shuffled(order * order, random).subList(holes, order * order)) {
      int value = (rows.get(cell / order) + columns.get(cell % order)) % order;
      constraints.append(intension("eq(" + x(cell) + "," + value + ")"));
    }
    return instance(order * order, order, constraints);
  }

  static String colouring(int vertices, int colours, int edges, long seed) {
    StringBuilder constraints = new StringBuilder();
    for (String pair : pairs(vertices, edges, new Random(seed))) {
      constraints.append(intension("ne(" + pair + ")"));
    }
    return instance(vertices, colours, constraints);
  }

  /** Links that interfere must lie some way apart, among 40 frequencies. */
  static String frequencies(int links, int interferences, long seed) {
    Random random = new Random(seed);
    StringBuilder constraints = new StringBuilder();
    for (String pair : pairs(links, interferences, random)) {
      constraints.append(intension("gt(dist(" + pair + ")," + (2 + random.nextInt(12)) + ")"));
    }
    return instance(links, 40, constraints);
  }

  /** Global and arithmetic constraints on sliding windows: the degree is the same at any length. */
  static String roster(int days) {
    StringBuilder constraints = new StringBuilder();
    for (int day = 0; day + 7 <= days; day++) {
      constraints.append("<allDifferent>" + cells(day, 1, 4) + "</allDifferent>\n");
      constraints.append(
          "<sum><list>" + cells(day, 1, 7) + "</list><condition>(le,40)</condition></sum>\n");
      constraints.append(intension("ne(dist(" + x(day) + "," + x(day + 5) + "),3)"));
    }
    return instance(days, 10, constraints);
  }

  private static Set<String> pairs(int variables, int count, Random random) {
    Set<String> pairs = new LinkedHashSet<>();
    while (pairs.size() < count) {
      int first = random.nextInt(variables);
      int second = random.nextInt(variables);
      if (first < second) {
        pairs.add(x(first) + "," + x(second));
      }
    }
    return pairs;
  }

  private static List<Integer> shuffled(int count, Random random) {
    List<Integer> numbers = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    Collections.shuffle(numbers, random);
    return numbers;
  }

  private static String cells(int first, int step, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> x(first + i * step))
        .collect(Collectors.joining(" "));
  }

  private static String x(int index) {
    return "x[" + index + "]";
  }

  private static String intension(String expression) {
    return "<intension>" + expression + "</intension>\n";
  }

  private static String instance(int variables, int values, CharSequence constraints) {
    return String.format(
        Locale.ROOT,
        """
        <instance format="XCSP3" type="CSP">
        <variables><array id="x" size="[%d]"> 0..%d </array></variables>
        <constraints>
        %s</constraints>
        </instance>
        """,
        variables,
        values - 1,
        constraints);
  }
}
