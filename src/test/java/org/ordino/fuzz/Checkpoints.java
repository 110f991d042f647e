package org.ordino.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.ordino.evaluation.Evaluator;
import org.ordino.evaluation.Instance;
import org.ordino.evaluation.Objective;
import org.ordino.evaluation.Outcome;
import org.ordino.evaluation.SmallInstances;
import org.ordino.evaluation.Splits;
import org.ordino.evaluation.ThreadEvaluator;
import org.ordino.evaluation.checkpoint.CheckpointFile;
import org.ordino.format.InstanceFiles;
import org.ordino.io.Json;
import org.ordino.learning.Silence;
import org.ordino.learning.Training;
import org.ordino.learning.assessment.TrainingTerms;
import org.ordino.learning.cost.CostMeter;
import org.ordino.learning.learners.ga.LogLinearGa;
import org.ordino.problem.Problem;
import org.ordino.report.RunsCsv;
import org.ordino.report.Summary;
import org.ordino.report.experiment.Comparison;
import org.ordino.report.experiment.Experiment;
import org.ordino.search.Result;
import org.ordino.strategy.Strategy;

/**
 * Checkpoints spelled as text, with a record's numbers in brackets and no checksums. Damage to the
 * bytes would seldom get past a checksum, so the text is damaged and then given the right ones.
 */
final class Checkpoints {
  private static final Splits ALL = SmallInstances.splits();
  private static final Splits SPLITS =
      new Splits("few", ALL.training().subList(0, 2), ALL.validation().subList(0, 2));
  private static final Experiment EXPERIMENT =
      new Experiment(
          new TreeMap<>(
              Map.of("a", Strategy.parse("dom"), "b", Strategy.parse("dom; consistency=ac3"))),
          List.of(SPLITS.training().get(0), new Instance("knapsack", Checkpoints::knapsack)),
          List.of(0L),
          Optional.of(Duration.ofSeconds(60)));
  private static final Evaluator SOLVER =
      (runs, onFinished) ->
          new ThreadEvaluator(1).evaluate(runs).stream().map(Checkpoints::withSteadyTimes).toList();
  private static final Pattern NUMBER = Pattern.compile("-?\\d{1,30}");
  private static final int CHECKSUM_AND_SPACE = 9;
  private static final List<String> SAMPLES = samples();

  private Checkpoints() {}

  /** A training and a comparison: as written now, with other counts, and in format 1. */
  private static List<String> samples() {
    return Stream.of(record(true), record(false))
        .flatMap(
            text ->
                Stream.of(
                    text,
                    text.replaceFirst("\"counts\": \\d+", "\"counts\": 0"),
                    inFormatOne(text)))
        .toList();
  }

  /** Its header, with a record of each kind as format 1 laid them out. */
  private static String inFormatOne(String text) {
    return "ordino checkpoint 1\n"
        + text.split("\n", 3)[1]
        + "\n[1, 5, 0]\n[0, 5, 77, 0, 52, 1, 9, 4, 0, 900, 2, 13, 1000]\n[2, 5, 1]\n[3, 5, 0]\n";
  }

  private static Problem knapsack() {
    try (InputStream in = Checkpoints.class.getResourceAsStream("/checkpoints/packs/6.xml")) {
      return InstanceFiles.read(in.readAllBytes(), "knapsack");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Times would make the text, and so each seed's damage, differ from run to run. */
  private static Outcome withSteadyTimes(Outcome outcome) {
    Result result = outcome.result();
    List<Duration> improvedAt =
        result.trace().steps().stream().map(step -> Duration.ofNanos(step.work())).toList();
    return new Outcome(result, Duration.ofNanos(result.work()), false, improvedAt);
  }

  static String sample(Random random) {
    return SAMPLES.get(random.nextInt(SAMPLES.size()));
  }

  /** Of the damaged texts, one in four also has a byte changed, or is cut. */
  static void resume(Path file) throws IOException {
    String text = Files.readString(file, ISO_8859_1);
    byte[] bytes = assembled(text);
    Random random = new Random(text.hashCode());
    int length = bytes.length;
    switch (SAMPLES.contains(text) ? -1 : random.nextInt(8)) {
      case 0 -> bytes[random.nextInt(length)] = (byte) random.nextInt();
      case 1 -> length = random.nextInt(length);
      default -> {}
    }
    Files.write(file, Arrays.copyOf(bytes, length));
    Files.deleteIfExists(Path.of(file + ".earlier"));
    run(file, !text.contains("timeout"));
  }

  private static void run(Path file, boolean trains) {
    try (CheckpointFile checkpoint = CheckpointFile.lock(file, note -> {})) {
      if (trains) {
        List<Instance> instances =
            Stream.concat(SPLITS.training().stream(), SPLITS.validation().stream()).toList();
        checkpoint.begin(
            new CheckpointFile.Job(Json.object().with("seed", 0), instances, false), true);
        CostMeter meter = new CostMeter(SOLVER, Objective.WORK, 0, Training.DEFAULT_WORK_LIMIT);
        LogLinearGa learner = new LogLinearGa(Objective.WORK, 4);
        checkpoint.follow(
            starts ->
                Training.run(
                    learner,
                    SPLITS,
                    meter,
                    TrainingTerms.of(2).withStarts(starts),
                    new Silence(),
                    checkpoint,
                    best -> {}));
      } else {
        checkpoint.begin(EXPERIMENT.job(), true);
        Comparison comparison = EXPERIMENT.run(SOLVER, done -> {}, leftOut -> {}, checkpoint);
        assertFalse(Summary.of(comparison).isEmpty() || RunsCsv.of(comparison).isEmpty());
      }
      checkpoint.finish();
    }
  }

  private static String record(boolean trains) {
    try {
      Path file = Files.createTempFile("fuzz", ".checkpoint");
      run(file, trains);
      byte[] bytes = Files.readAllBytes(file);
      Files.delete(file);
      return spelled(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String spelled(byte[] bytes) {
    String[] lines = new String(bytes, ISO_8859_1).split("\n", 3);
    StringBuilder text =
        new StringBuilder(lines[0] + "\n" + lines[1].substring(CHECKSUM_AND_SPACE) + "\n");
    ByteBuffer records = ByteBuffer.wrap(lines[2].getBytes(ISO_8859_1));
    while (records.hasRemaining()) {
      int end = records.getInt() + records.position();
      List<Long> numbers = new ArrayList<>();
      while (records.position() < end) {
        numbers.add(number(records));
      }
      records.getInt();
      // The milliseconds used.
      numbers.set(1, 5L);
      text.append(numbers).append('\n');
    }
    return text.toString();
  }

  private static long number(ByteBuffer in) {
    byte next = in.get();
    return next >= 0 ? next : (next & 0x7f) | (number(in) << 7);
  }

  private static byte[] assembled(String text) {
    String[] lines = (text + "\n\n").split("\n", 3);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    String checksum = HexFormat.of().toHexDigits(checksum(lines[1].getBytes(ISO_8859_1)));
    out.writeBytes((lines[0] + "\n" + checksum + " " + lines[1] + "\n").getBytes(ISO_8859_1));
    for (String record : lines[2].strip().split("]", -1)) {
      if (record.isEmpty()) {
        continue;
      }
      ByteArrayOutputStream body = new ByteArrayOutputStream();
      NUMBER
          .matcher(record)
          .results()
          .forEach(number -> put(new BigInteger(number.group()).longValue(), body));
      byte[] bytes = body.toByteArray();
      out.writeBytes(
          ByteBuffer.allocate(bytes.length + 2 * Integer.BYTES)
              .putInt(bytes.length)
              .put(bytes)
              .putInt(checksum(bytes))
              .array());
    }
    return out.toByteArray();
  }

  private static void put(long number, ByteArrayOutputStream out) {
    boolean goesOn = number >>> 7 != 0;
    out.write((int) (number & 0x7f) | (goesOn ? 0x80 : 0));
    if (goesOn) {
      put(number >>> 7, out);
    }
  }

  private static int checksum(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes);
    return (int) crc.getValue();
  }
}
