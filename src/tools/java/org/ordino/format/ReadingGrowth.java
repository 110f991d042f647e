package org.ordino.format;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * Measures how reading grows with a file, for each way in which a file can grow. Prints the table
 * in docs/formats.md, which gives the command.
 */
public final class ReadingGrowth {
  private static final int SMALL = 50_000;
  private static final int ROUNDS = 3;
  private static final String PAIR = "<array id='x' size='[2]'> 0..999999 </array>";
  private static final String RELATION = "<relation name='R' semantics='supports'>%s</relation>";

  private record Cost(long characters, long nanos, long bytes) {}

  private ReadingGrowth() {}

  public static void main(String[] args) throws IOException {
    Path file = Files.createTempFile("growth", ".txt");
    System.out.println(
        "| What grows | Larger file | Its CPU time | Time ratio | Allocation ratio |");
    System.out.println("|---|---|---|---|---|");
    try {
      for (var shape : shapes().entrySet()) {
        Cost large = cost(file, shape.getValue().apply(10 * SMALL));
        Cost small = cost(file, shape.getValue().apply(SMALL));
        System.out.printf(
            Locale.ROOT,
            "| %s | %.0f MB | %d ms | %.1f | %.1f |%n",
            shape.getKey(),
            large.characters / 1e6,
            large.nanos / 1_000_000,
            (double) large.nanos / small.nanos,
            (double) large.bytes / small.bytes);
      }
    } finally {
      Files.delete(file);
    }
  }

  private static Cost cost(Path file, String text) throws IOException {
    Files.writeString(file, text);
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long nanos = Long.MAX_VALUE;
    long bytes = Long.MAX_VALUE;
    for (int round = 0; round < ROUNDS; round++) {
      long startNanos = thread.getCurrentThreadCpuTime();
      long startBytes = thread.getCurrentThreadAllocatedBytes();
      InstanceFiles.read(file);
      nanos = Math.min(nanos, thread.getCurrentThreadCpuTime() - startNanos);
      bytes = Math.min(bytes, thread.getCurrentThreadAllocatedBytes() - startBytes);
    }
    return new Cost(text.length(), nanos, bytes);
  }

  private static Map<String, IntFunction<String>> shapes() {
    Map<String, IntFunction<String>> shapes = new LinkedHashMap<>();
    shapes.put("XCSP3 variables", n -> xcsp3(each(n, "<var id='v#'> 0..# </var>\n"), ""));
    shapes.put(
        "XCSP3 domains of cells",
        n ->
            xcsp3(
                "<array id='x' size='["
                    + n
                    + "]'>"
                    + each(n, "<domain for='x[#]'>#</domain>\n")
                    + "</array>",
                ""));
    shapes.put(
        "XCSP3 constraints, on one line",
        n -> xcsp3(PAIR, each(n, "<intension> ne(x[0],#) </intension>")));
    shapes.put(
        "XCSP3 unsorted table",
        n ->
            xcsp3(
                PAIR,
                "<extension><list>x[]</list><supports>"
                    + each(n, "(#,#)")
                    + "</supports></extension>"));
    shapes.put(
        "XCSP3 group",
        n ->
            xcsp3(
                PAIR,
                "<group><intension> ne(%0,%1) </intension>"
                    + each(n, "<args> x[0] # </args>\n")
                    + "</group>"));
    shapes.put(
        "XCSP3 expression",
        n -> xcsp3(PAIR, "<intension> or(" + each(n, "eq(x[0],#),") + "0) </intension>"));
    shapes.put(
        "XCSP 2 variables",
        n -> xcsp2(each(n, "<variable name='V#' domain='D'/>\n"), "0 0", "", ""));
    shapes.put(
        "XCSP 2 constraints, on one line",
        n ->
            xcsp2(
                "",
                "0 0",
                "",
                each(
                    n,
                    "<constraint scope='A' reference='P'><parameters>A #</parameters></constraint>")));
    shapes.put("XCSP 2 unsorted relation", n -> xcsp2("", each(n, "# #|"), "", ""));
    shapes.put("XCSP 2 expression", n -> xcsp2("", "0 0", each(n, "eq(X,#),"), ""));
    shapes.put("frb variables and lines", n -> each(n, "0 #: (0 1) (2 1)\n"));
    shapes.put("frb pairs, on one line", n -> "0 1:" + each(n, " (# #)") + "\n");
    return shapes;
  }

  /** The pattern n times, with # standing for each number below n in a scattered order. */
  private static String each(int n, String pattern) {
    StringBuilder text = new StringBuilder();
    for (long i = 0; i < n; i++) {
      text.append(pattern.replace("#", Long.toString(i * 7919 % n)));
    }
    return text.toString();
  }

  private static String xcsp2(String variables, String tuples, String terms, String constraints) {
    return "<instance><domains><domain name='D'>0..999999</domain></domains><variables>"
        + "<variable name='A' domain='D'/>"
        + variables
        + "</variables><relations>"
        + RELATION.formatted(tuples)
        + "</relations><predicates><predicate name='P'><parameters>int X int Y</parameters>"
        + "<expression><functional>or("
        + terms
        + "ne(X,Y))</functional></expression></predicate></predicates><constraints>"
        + constraints
        + "</constraints></instance>";
  }

  private static String xcsp3(String variables, String constraints) {
    return "<instance format='XCSP3' type='CSP'>\n<variables>%s</variables>\n<constraints>\n%s\n</constraints>\n</instance>\n"
        .formatted(variables, constraints);
  }
}
