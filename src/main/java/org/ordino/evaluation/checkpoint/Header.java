package org.ordino.evaluation.checkpoint;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ordino.evaluation.Instance;
import org.ordino.io.Json;
import org.ordino.problem.InputException;
import org.ordino.strategy.Strategy;

/**
 * The two lines of text that say what run a checkpoint belongs to.
 *
 * @param settings keyed as a message should name them
 * @param defaulted the keys of the settings that the user may have left to their defaults
 * @param starts the strategies that a training took over from an earlier release's checkpoint
 */
record Header(
    int format,
    Release release,
    Json settings,
    List<String> defaulted,
    List<Named> instances,
    List<String> starts) {
  static final int FORMAT = 2;
  private static final String COMPARED = "the list of strategies";
  private static final String MAGIC = "ordino checkpoint ";
  private static final int LONGEST_LINE = 1 << 28;
  private static final int CHECKSUM_DIGITS = 8;

  record Named(String name, String fingerprint) {}

  /** A header as it was read, and the bytes that it took. */
  record Stored(Header header, long length) {}

  static Header of(Json settings, List<String> defaulted, List<Instance> instances) {
    return new Header(
        FORMAT,
        Release.current(),
        settings,
        defaulted,
        instances.stream().map(each -> new Named(each.name(), Fingerprint.of(each))).toList(),
        List.of());
  }

  Header startingFrom(List<String> lines) {
    return new Header(format, release, settings, defaulted, instances, lines);
  }

  /** For a comparison that goes on in this release: its lines keep their spelling and meaning. */
  Header withPresentCounts() {
    Release counted =
        new Release(Release.COUNTS, release.defaultLine(), release.defaultWithoutRestarts());
    return new Header(FORMAT, counted, settings, defaulted, instances, starts);
  }

  /** Whether this release can add to the file as it is. */
  boolean isCurrent() {
    return format == FORMAT && release.counts() == Release.COUNTS;
  }

  /** The lines of a comparison's strategies. */
  List<String> compared() {
    return settings.find(COMPARED).filter(Header::isLines).map(Header::lines).orElse(List.of());
  }

  boolean comparesAnEarlierDefault() {
    return compared().contains(release.defaultLine())
        && !release.defaultLine().equals(Release.current().defaultLine());
  }

  Map<Strategy, String> spellings() {
    Map<Strategy, String> spellings = new HashMap<>();
    compared().forEach(line -> parsed(line).ifPresent(strategy -> spellings.put(strategy, line)));
    return spellings;
  }

  /** Empty if this release cannot read it, as when it names an extension that is gone. */
  static Optional<Strategy> parsed(String line) {
    try {
      return Optional.of(Strategy.parse(line));
    } catch (InputException unreadable) {
      return Optional.empty();
    }
  }

  byte[] bytes() {
    List<Json> named =
        instances.stream().map(each -> array(List.of(each.name(), each.fingerprint()))).toList();
    String json =
        Json.object()
            .with("release", release.json())
            .with("settings", settings)
            .with("defaulted", array(defaulted))
            .with("starts", array(starts))
            .with("instances", Json.array(named))
            .oneLine();
    return (MAGIC + FORMAT + "\n" + checksum(json) + " " + json + "\n")
        .getBytes(StandardCharsets.UTF_8);
  }

  private static Json array(List<String> lines) {
    return Json.array(lines.stream().map(Json::of).toList());
  }

  static boolean isLines(Json json) {
    return json.isArray() && json.elements().stream().allMatch(Json::isString);
  }

  static List<String> lines(Json array) {
    return array.elements().stream().map(Json::asString).toList();
  }

  private static String checksum(String json) {
    return HexFormat.of().toHexDigits(Journal.checksum(json.getBytes(StandardCharsets.UTF_8)));
  }

  /** Empty if the file ends within its header, as a kill in the first moment leaves it. */
  static Optional<Stored> read(InputStream in, Path file) throws IOException {
    String first = line(in, 2 * MAGIC.length()).toString(StandardCharsets.UTF_8);
    int stated = first.startsWith(MAGIC + 1) ? 1 : FORMAT;
    String expected = MAGIC + stated + "\n";
    if (!expected.startsWith(first)) {
      String format = first.matches(MAGIC + "[1-9]\\d*\n") ? first.substring(MAGIC.length()) : "";
      throw new InputException(
          format.isEmpty()
              ? file + ": is not a checkpoint, or is damaged. Leave out --resume to start afresh."
              : "%s: has format %s, and this release reads up to %s. Upgrade Ordino."
                  .formatted(file, format.strip(), FORMAT));
    }
    ByteArrayOutputStream bytes = line(in, LONGEST_LINE);
    String second = bytes.toString(StandardCharsets.UTF_8);
    if (second.chars().allMatch(character -> character >= ' ')) {
      return Optional.empty();
    }
    String json = second.substring(Math.min(CHECKSUM_DIGITS + 1, second.length() - 1));
    json = json.substring(0, json.length() - 1);
    if (!second.equals(checksum(json) + " " + json + "\n")) {
      throw new InputException(
          file + ": its header is damaged. Leave out --resume to start afresh.");
    }
    Header header = of(stated, Json.parse(json, file.toString()));
    return Optional.of(new Stored(header, (long) expected.length() + bytes.size()));
  }

  private static Header of(int format, Json json) {
    List<Named> instances = new ArrayList<>();
    for (Json pair : json.get("instances").elements()) {
      List<Json> parts = pair.elements();
      if (parts.size() != 2) {
        throw pair.error("expected a name and a fingerprint.");
      }
      instances.add(new Named(parts.get(0).asString(), parts.get(1).asString()));
    }
    Json settings = Json.object(json.get("settings").members());
    return format == 1
        ? new Header(
            1, Release.OF_FORMAT_ONE, settings, formatOneDefaults(settings), instances, List.of())
        : new Header(
            format,
            Release.of(json.get("release")),
            settings,
            lines(json.get("defaulted")),
            instances,
            lines(json.get("starts")));
  }

  /** Format 1 does not say which were given. Its default learners were ga and auto. */
  private static List<String> formatOneDefaults(Json settings) {
    List<String> keys =
        new ArrayList<>(
            List.of(
                "objective", "population", "work-limit", "policy", "arms", "the validation count"));
    if (settings
        .find("learner")
        .filter(Set.of(Json.of("ga"), Json.of("auto"))::contains)
        .isPresent()) {
      keys.add("learner");
    }
    return keys;
  }

  private static ByteArrayOutputStream line(InputStream in, int longest) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int next = in.read(); next >= 0; next = in.read()) {
      line.write(next);
      if (next == '\n' || line.size() == longest) {
        break;
      }
    }
    return line;
  }
}
