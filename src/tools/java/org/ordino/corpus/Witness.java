package org.ordino.corpus;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ordino.problem.Problem;
import org.ordino.problem.Variable;
import org.xcsp.parser.callbacks.SolutionChecker;

/** Asks xcsp3-tools' checker, which shares no code with Ordino, about a solution. */
final class Witness {
  enum Word {
    CONFIRMED,
    DISPUTED,
    /** The checker could not read the instance. */
    UNCHECKED
  }

  record Testimony(Word word, String detail) {}

  private Witness() {}

  static Testimony ask(String xcsp3, Problem problem, List<Long> solution) throws IOException {
    List<Variable> variables = problem.variables();
    String lines =
        "s SATISFIABLE\nv <instantiation><list> "
            + variables.stream().map(Variable::name).collect(Collectors.joining(" "))
            + " </list><values> "
            + IntStream.range(0, variables.size())
                .mapToObj(x -> variables.get(x).spell(solution.get(x)))
                .collect(Collectors.joining(" "))
            + " </values></instantiation>\n";
    // The checker takes only a path, and would unpack a compressed file through another program.
    Path file = Files.createTempFile("ordino-witness", ".xml");
    String said;
    try {
      Files.writeString(file, xcsp3.replaceFirst("^\\s*<\\?xml[^>]*>", ""));
      said = listen(file, lines);
    } finally {
      Files.delete(file);
    }
    Optional<String> approval = said.lines().filter(line -> line.startsWith("OK\t")).findFirst();
    if (approval.isEmpty()) {
      String detail = said.replaceAll("\\s+", " ").strip();
      return new Testimony(
          said.contains("INVALID") ? Word.DISPUTED : Word.UNCHECKED,
          detail.substring(0, Math.min(200, detail.length())));
    }
    long[] values = solution.stream().mapToLong(v -> v).toArray();
    String cost = problem.objective().map(goal -> goal.evaluate(values).toString()).orElse("");
    String theirs = approval.get().substring("OK".length()).strip();
    return theirs.equals(cost)
        ? new Testimony(Word.CONFIRMED, "")
        : new Testimony(Word.DISPUTED, "its cost is " + theirs + ", not " + cost);
  }

  /** The checker returns nothing: its verdict is in what it prints. */
  private static String listen(Path file, String lines) {
    PrintStream out = System.out;
    PrintStream err = System.err;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
    System.setErr(System.out);
    try {
      var unused =
          new SolutionChecker(
              true,
              file.toString(),
              new ByteArrayInputStream(lines.getBytes(StandardCharsets.UTF_8)));
    } catch (Exception | AssertionError | StackOverflowError e) {
      System.out.println(e);
    } finally {
      System.setOut(out);
      System.setErr(err);
    }
    return printed.toString(StandardCharsets.UTF_8);
  }
}
