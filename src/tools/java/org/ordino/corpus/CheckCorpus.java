package org.ordino.corpus;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ordino.Ordino;
import org.ordino.corpus.Outcome.Verdict;
import org.ordino.format.InstanceFiles;
import org.ordino.format.xcsp3.writer.LegalNames;
import org.ordino.format.xcsp3.writer.Xcsp3Writer;
import org.ordino.io.TextFiles;
import org.ordino.problem.InputException;
import org.ordino.problem.Problem;
import org.ordino.strategy.Strategy;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Solves a corpus in one JVM and checks it against its answers.tsv. */
@Command(name = "scripts/check-corpus", showDefaultValues = true, sortOptions = false)
public final class CheckCorpus implements Callable<Integer> {
  /** Under --quick, the time for a file that is not in awkward/ or conformance/. */
  private static final int SAMPLE_SECONDS = 2;

  @Option(
      names = "--corpus",
      paramLabel = "DIR",
      description = "The folder that holds answers.tsv.")
  Path corpus = Path.of(System.getProperty("ordino.corpus", "corpus"));

  @Option(
      names = "--strategy",
      paramLabel = "STRATEGY",
      description = "A strategy or model to check beside the default one. May be repeated.")
  List<String> others = new ArrayList<>();

  @Option(names = "--quick", description = "Of families/ and frb/, only one file from each folder.")
  boolean quick;

  @Option(names = "--only", paramLabel = "REGEX", description = "Only the files whose paths match.")
  Pattern only;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "The time for each run, reading included.")
  int seconds = 10;

  @Option(
      names = "--round-trip",
      description = "Also convert each file to XCSP3, and expect the same answer.")
  boolean roundTrip;

  @Option(names = "--witness", description = "Have xcsp3-tools' checker confirm each solution.")
  boolean witness;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  private final PrintStream out;
  private final Tally tally = new Tally();
  private final Map<String, Strategy> strategies = new LinkedHashMap<>();
  private final Map<Witness.Word, Integer> testimonies = new TreeMap<>();

  CheckCorpus(PrintStream out) {
    this.out = out;
  }

  public static void main(String[] args) {
    System.exit(new CommandLine(new CheckCorpus(System.out)).execute(args));
  }

  @Override
  public Integer call() throws IOException {
    try {
      Stream.concat(Stream.of("default"), others.stream())
          .forEach(line -> strategies.put(line, Ordino.strategy(line)));
      for (Map.Entry<String, String> row : chosenAnswers().entrySet()) {
        boolean sampled = quick && !row.getKey().matches("(awkward|conformance)/.*");
        Duration timeout =
            Duration.ofSeconds(sampled ? Math.min(seconds, SAMPLE_SECONDS) : seconds);
        check(row.getKey(), new Judge(row.getValue(), timeout));
      }
    } catch (InputException e) {
      System.err.println("check-corpus: " + e.getMessage());
      return 2;
    }
    tally.print(out);
    testimonies.forEach(
        (word, count) ->
            out.println("xcsp3-tools: " + count + " " + word.name().toLowerCase(Locale.ROOT)));
    return tally.passes() ? 0 : 1;
  }

  private Map<String, String> chosenAnswers() {
    Map<String, String> answers = new LinkedHashMap<>();
    TextFiles.read(corpus.resolve("answers.tsv"))
        .lines()
        .skip(1)
        .filter(line -> !line.isBlank())
        .map(line -> (line + "\t").split("\t", -1))
        .filter(row -> only == null || only.matcher(row[0]).find())
        .forEach(row -> answers.put(row[0], row[1]));
    if (quick) {
      List<String> large =
          answers.keySet().stream().filter(file -> file.matches("(families|frb)/.*")).toList();
      // The first of each folder, or the first that has a stated answer.
      Map<Path, String> samples = new HashMap<>();
      for (String file : large) {
        samples.merge(
            Path.of(file).getParent(),
            file,
            (kept, next) ->
                answers.get(kept).isEmpty() && !answers.get(next).isEmpty() ? next : kept);
      }
      large.stream().filter(file -> !samples.containsValue(file)).forEach(answers::remove);
    }
    return answers;
  }

  private void check(String file, Judge judge) throws IOException {
    long start = System.nanoTime();
    String text;
    Problem problem;
    try {
      text = InstanceFiles.text(corpus.resolve(file));
      problem = InstanceFiles.parse(text, file);
    } catch (RuntimeException e) {
      report(file, "(reading)", judge.refusal(e), judge);
      return;
    }
    Duration reading = Duration.ofNanos(System.nanoTime() - start);
    Map<String, Outcome> outcomes = new LinkedHashMap<>();
    for (Map.Entry<String, Strategy> strategy : strategies.entrySet()) {
      Judge.Run run = judge.solve(problem, strategy.getValue(), reading);
      outcomes.put(strategy.getKey(), witnessed(file, text, problem, run));
    }
    if (roundTrip) {
      outcomes.put("(converted)", converted(file, problem, judge));
    }
    boolean disagree = disagree(outcomes.values());
    outcomes.forEach(
        (name, outcome) -> {
          boolean refuted = disagree && outcome.verdict() == Verdict.UNCONFIRMED;
          report(
              file,
              name,
              refuted
                  ? Outcome.failure(Verdict.WRONG, outcome.answer() + ", unlike another run")
                  : outcome,
              judge);
        });
  }

  /** Where no answer is stated, the runs on one file check each other. */
  private static boolean disagree(Collection<Outcome> outcomes) {
    Set<String> claims =
        outcomes.stream()
            .filter(outcome -> outcome.verdict() == Verdict.UNCONFIRMED)
            .map(Outcome::answer)
            .collect(Collectors.toSet());
    return claims.size() > 1
        || (claims.contains("UNSAT") && outcomes.stream().anyMatch(Outcome::satisfiable));
  }

  private Outcome converted(String file, Problem problem, Judge judge) throws IOException {
    String text;
    Problem copy;
    try {
      text = asXcsp3(LegalNames.of(problem).problem());
      copy = InstanceFiles.parse(text, file);
    } catch (RuntimeException e) {
      return Outcome.failure(Verdict.ERROR, e.toString());
    }
    Judge.Run run = judge.solve(copy, strategies.get("default"), Duration.ZERO);
    if (run.solution().isPresent()
        && !problem.isSolution(run.solution().get().stream().mapToLong(v -> v).toArray())) {
      return Outcome.failure(Verdict.WRONG, "a solution that the original file refuses");
    }
    return witnessed(file + " (converted)", text, copy, run);
  }

  private Outcome witnessed(String file, String text, Problem problem, Judge.Run run)
      throws IOException {
    if (!witness || run.solution().isEmpty()) {
      return run.outcome();
    }
    // The checker reads only XCSP3, so it sees other formats through Ordino's writer.
    boolean isXcsp3 = text.contains("XCSP3");
    Problem seen = isXcsp3 ? problem : LegalNames.of(problem).problem();
    Witness.Testimony testimony =
        Witness.ask(isXcsp3 ? text : asXcsp3(seen), seen, run.solution().get());
    testimonies.merge(testimony.word(), 1, Integer::sum);
    if (testimony.word() != Witness.Word.CONFIRMED) {
      out.printf(
          Locale.ROOT, "%-11s %s  xcsp3-tools: %s%n", testimony.word(), file, testimony.detail());
    }
    // awkward/ is made of what that library misreads, such as not(eq(x,y,z)).
    boolean fails = testimony.word() == Witness.Word.DISPUTED && !file.startsWith("awkward/");
    return fails
        ? Outcome.failure(Verdict.WRONG, "a solution that xcsp3-tools disputes")
        : run.outcome();
  }

  private static String asXcsp3(Problem problem) throws IOException {
    StringBuilder text = new StringBuilder();
    Xcsp3Writer.write(problem, "", text);
    return text.toString();
  }

  private void report(String file, String run, Outcome outcome, Judge judge) {
    tally.add(file, outcome);
    boolean contrast = outcome.verdict() == Verdict.WRONG && !judge.expected().isEmpty();
    out.printf(
        Locale.ROOT,
        "%-11s %s  %s  %s%s%n",
        outcome.verdict(),
        file,
        run,
        outcome.answer(),
        contrast ? ", expected " + judge.expected() : "");
  }
}
