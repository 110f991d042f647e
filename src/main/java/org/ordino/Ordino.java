package org.ordino;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ordino.engine.Network;
import org.ordino.engine.store.LimitReached;
import org.ordino.format.InstanceFiles;
import org.ordino.format.xcsp3.writer.Xcsp3Writer;
import org.ordino.generator.Generator;
import org.ordino.generator.Recipe;
import org.ordino.generator.Split;
import org.ordino.io.AtomicFile;
import org.ordino.io.Json;
import org.ordino.io.Spelling;
import org.ordino.problem.InputException;
import org.ordino.problem.Problem;
import org.ordino.problem.UnsupportedException;
import org.ordino.search.Limits;
import org.ordino.search.Result;
import org.ordino.search.Solver;
import org.ordino.search.Status;
import org.ordino.strategy.Strategy;
import org.ordino.strategy.modelfile.ModelFile;

/**
 * The Java API: build, read or generate problems, train on them, and solve.
 *
 * <pre>{@code
 * Problem problem = Ordino.read(Path.of("queens.xml"));
 * Result result = Ordino.solve(problem, Ordino.strategy("model.json"));
 * }</pre>
 *
 * <p>Later releases keep this package, {@code org.ordino.extension}, and the members of other types
 * that docs/java-api.md lists. Everything else is internal, public or not. This class is safe to
 * use from several threads.
 */
public final class Ordino {
  private Ordino() {}

  /** Starts a problem with no variables. */
  public static ProblemBuilder problem() {
    return new ProblemBuilder();
  }

  /**
   * Writes a problem as XCSP3, in one step.
   *
   * @throws InputException if the file cannot be written
   */
  public static void write(Problem problem, Path file) {
    AtomicFile.write(file, out -> Xcsp3Writer.write(problem, "", out));
  }

  /**
   * The problems of {@code ordino generate}. Problem i depends on the seed and i alone.
   *
   * @param model such as {@code "rb"} or {@code "jobshop"}
   * @param parameters the command's options without their dashes, as in {@code Map.of("n",
   *     "20..30", "forced", "true")}
   * @throws InputException if the parameters are wrong
   */
  public static List<Problem> generate(
      String model, Map<String, String> parameters, int count, long seed) {
    Generator generator = Generator.of(model, parameters);
    if (count < 1 || count > Generator.MAX_COUNT) {
      throw new InputException(
          "the count must be from 1 to " + Generator.MAX_COUNT + ", not " + count + ".");
    }
    return IntStream.range(0, count).mapToObj(i -> generator.instance(seed, i)).toList();
  }

  /**
   * The problems of one split of a recipe: {@code "train"}, {@code "validation"} or {@code "test"}.
   *
   * @throws InputException if the recipe or the split is wrong
   */
  public static List<Problem> generate(Path recipe, String split) {
    List<String> labels = Arrays.stream(Split.values()).map(Split::label).toList();
    if (!labels.contains(split)) {
      throw new InputException("unknown split '" + split + "'. " + Spelling.hint(split, labels));
    }
    Split part = Split.valueOf(split.toUpperCase(Locale.ROOT));
    Recipe read = Recipe.read(recipe);
    return IntStream.range(0, read.count(part)).mapToObj(i -> read.instance(part, i)).toList();
  }

  /** Starts the settings of a training, all at their defaults. */
  public static Learning learning() {
    return new Learning();
  }

  /**
   * Reads the strategy of a model file.
   *
   * @throws InputException if the model is wrong, or names an extension that is missing
   */
  public static Strategy load(Path model) {
    return Strategy.load(model);
  }

  /**
   * Writes any strategy as a model file with no record of training, in one step.
   *
   * @throws InputException if the file cannot be written
   */
  public static void save(Strategy strategy, Path model) {
    ModelFile.write(model, strategy.tree(), Json.object());
  }

  /**
   * Reads an instance file.
   *
   * @throws InputException if it is missing or malformed
   * @throws UnsupportedException if it is legal, but uses something that Ordino does not handle
   */
  public static Problem read(Path file) {
    return InstanceFiles.read(file);
  }

  /**
   * Reads a strategy line, which may be the path of a model file.
   *
   * @throws InputException if the line or the model is wrong
   */
  public static Strategy strategy(String line) {
    return Strategy.parse(line);
  }

  /**
   * Finds one solution, the best if there is an objective, or proves that there is none, however
   * long that takes.
   */
  public static Result solve(Problem problem, Strategy strategy) {
    return solve(problem, strategy, Limits.NONE, 0);
  }

  /** Looks for one solution within the limits. The same seed gives the same search. */
  public static Result solve(Problem problem, Strategy strategy, Limits limits, long seed) {
    return search(
        problem,
        limits,
        network -> Solver.solve(network, strategy.on(network).plan(), limits, seed));
  }

  /**
   * The same, from one value for each variable, as an earlier result's {@code solution()} has them.
   * If they are a solution, only better ones are looked for; if not, they guide the choice of
   * values.
   *
   * @throws InputException if there are more or fewer values than variables
   */
  public static Result solve(
      Problem problem, Strategy strategy, Limits limits, long seed, List<Long> start) {
    if (start.size() != problem.variables().size()) {
      throw new InputException(
          "the start has %s values, but the problem has %s variables. Give one value for each."
              .formatted(start.size(), problem.variables().size()));
    }
    long[] values = start.stream().mapToLong(Long::longValue).toArray();
    return search(
        problem,
        limits,
        network ->
            Solver.solve(network, strategy.on(network).plan().withStart(values), limits, seed));
  }

  /** Counts solutions within the limits. The count is exact if the result is complete. */
  public static Result count(Problem problem, Strategy strategy, Limits limits, long seed) {
    return search(
        problem,
        limits,
        network ->
            Solver.enumerate(network, strategy.on(network).plan(), limits, seed, values -> {}));
  }

  private static Result search(Problem problem, Limits limits, Function<Network, Result> search) {
    try {
      return search.apply(Network.compile(problem, limits.stopRequested()));
    } catch (LimitReached e) {
      return new Result(
          Status.UNKNOWN, Optional.empty(), 0, false, 0, 0, 0, OptionalLong.empty(), 0);
    }
  }
}
