package org.ordino.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.StringReader;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordino.format.xcsp3.writer.Xcsp3Writer;
import org.ordino.problem.AllDifferent;
import org.ordino.problem.CellNames;
import org.ordino.problem.Condition;
import org.ordino.problem.Constraint;
import org.ordino.problem.Domain;
import org.ordino.problem.Expression;
import org.ordino.problem.InputException;
import org.ordino.problem.Intension;
import org.ordino.problem.Operator;
import org.ordino.problem.Problem;
import org.ordino.problem.Sum;
import org.ordino.problem.Table;
import org.ordino.problem.Tuples;
import org.ordino.problem.Variable;
import org.w3c.dom.Document;
import org.xcsp.parser.XParser;
import org.xml.sax.InputSource;

class Xcsp3WriterTest {
  private static final List<String> NAMES = List.of("y", "x[0]", "x[1]", "m[0][1]", "m[1][0]");

  private static String text(Problem problem, String note) throws IOException {
    StringBuilder text = new StringBuilder();
    Xcsp3Writer.write(problem, note, text);
    return text.toString();
  }

  private static Document document(String text) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(text)));
  }

  /** Quietly: the library prints every value that it discards. */
  private static Set<String> namesByTheLibrary(String text) throws Exception {
    PrintStream out = System.out;
    System.setOut(new PrintStream(OutputStream.nullOutputStream()));
    try {
      return new XParser(document(text)).mapForVars.keySet();
    } finally {
      System.setOut(out);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"0 2|(0,0)(0,2)(2,0)(2,2)", "0..9999|0..9999"})
  void emptySupportsBecomeConflictsForChoco(String domain, String conflicts) throws IOException {
    Problem problem =
        Instances.parse(
            "<array id='x' size='[2]'>" + domain + "</array>",
            "<extension><list> x[] </list><supports/></extension>");
    String text = text(problem, "");
    assertTrue(text.contains("<conflicts> " + conflicts + " </conflicts>"), text);
  }

  @Test
  void randomProblemsKeepTheirSolutionsAndSuitTheLibrary() throws Exception {
    for (int seed = 0; seed < 200; seed++) {
      Problem problem = randomProblem(new SplittableRandom(seed));
      String text = text(problem, "");
      Problem reread = InstanceFiles.parse(text, "seed " + seed);
      assertEquals(problem.variables(), reread.variables(), text);
      assertEquals(Instances.solutions(problem), Instances.solutions(reread), text);
      assertEquals(Set.copyOf(NAMES), namesByTheLibrary(text), text);
    }
  }

  @Test
  void sharedTuplesAreWrittenOnce() throws IOException {
    Problem problem =
        Instances.parse(
            "<array id='x' size='[3]'> 0..1 </array>",
            "<slide><list> x[] </list><extension><list> %0 %1 </list><conflicts> (0,1) </conflicts></extension></slide>");
    String text = text(problem, "");
    assertTrue(text.contains("<array id=\"x\" size=\"[3]\"> 0..1 </array>"), text);
    assertEquals(text.indexOf("(0,1)"), text.lastIndexOf("(0,1)"));
    assertEquals(problem, InstanceFiles.parse(text, "f"));
  }

  @Test
  void theNoteStaysText() throws Exception {
    String note = "rb --seed 7 \"α\" <&> -->\n\uD83D\uDE00";
    String text = text(new Problem(List.of(new Variable("x", Domain.of(1))), List.of()), note);
    assertEquals(note, document(text).getDocumentElement().getAttribute("note"));
  }

  @Test
  void anEmptyDomainStaysUnsatisfiable() throws IOException {
    String text = text(new Problem(List.of(new Variable("x", Domain.EMPTY)), List.of()), "");
    assertEquals(List.of(), Instances.solutions(InstanceFiles.parse(text, "f")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a b", "<x>", "x", "x[0]"})
  void refusesNamesThatXcsp3CannotHold(String name) {
    Problem problem =
        new Problem(
            List.of(new Variable("x", Domain.of(1)), new Variable(name, Domain.of(1))), List.of());
    assertThrows(InputException.class, () -> text(problem, ""));
  }

  private static Problem randomProblem(SplittableRandom random) {
    List<Variable> variables =
        NAMES.stream().map(name -> new Variable(name, randomSet(random, 3))).toList();
    return new Problem(variables, List.of(randomConstraint(random), randomConstraint(random)))
        .withArrays(CellNames.arraysOf(variables));
  }

  private static Domain randomSet(SplittableRandom random, int draws) {
    return Domain.of(random.longs(draws, -2, 3).toArray());
  }

  private static Constraint randomConstraint(SplittableRandom random) {
    int arity = random.nextInt(1, 4);
    List<Expression> terms = Expression.variables(random.ints(arity, 0, NAMES.size()).toArray());
    int[] cells =
        random
            .ints((long) arity * random.nextInt(6), -2, 4)
            .map(v -> v == 3 ? Tuples.STAR : v)
            .toArray();
    Condition condition =
        random.nextBoolean()
            ? new Condition.Comparison(Operator.LE, randomExpression(random, 0))
            : new Condition.Membership(randomSet(random, 2), random.nextBoolean());
    return switch (random.nextInt(4)) {
      case 0 -> new Table(terms, Tuples.of(arity, cells), random.nextBoolean());
      case 1 -> new Intension(randomExpression(random, 2));
      case 2 -> new AllDifferent(terms, randomSet(random, random.nextInt(3)));
      default -> new Sum(terms, random.longs(arity, -1, 3).boxed().toList(), condition);
    };
  }

  private static Expression randomExpression(SplittableRandom random, int depth) {
    if (depth == 0) {
      return random.nextInt(3) == 0
          ? Expression.constant(random.nextInt(-2, 3))
          : Expression.variable(random.nextInt(NAMES.size()));
    }
    List<Operator> operators = List.of(Operator.values());
    Operator operator = operators.get(random.nextInt(operators.size()));
    int count = random.ints(1, 4).filter(operator::accepts).findFirst().orElseThrow();
    return new Expression.Call(
        operator, Stream.generate(() -> randomExpression(random, depth - 1)).limit(count).toList());
  }
}
