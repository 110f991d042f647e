package org.ordino.report.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ordino.io.Json;
import org.ordino.strategy.Strategy;

/** A model's record of its training, in words. People edit these, so any part may be odd. */
public record TrainingRecord(Json json) {
  private static final Pattern NEEDS_NO_QUOTES = Pattern.compile("[\\w./:=+-]+");

  /** The keys that an option of {@code train} sets, in the order to write them. */
  private static final List<Map.Entry<String, String>> OPTIONS =
      List.of(
          Map.entry("learner", "--learner"),
          Map.entry("preset", "--preset"),
          Map.entry("policy", "--policy"),
          Map.entry("objective", "--objective"),
          Map.entry("solveTime", "--solve-time"),
          Map.entry("from", "--from"),
          Map.entry("population", "--population"),
          Map.entry("generations", "--generations"),
          Map.entry("sample", "--sample"),
          Map.entry("workLimit", "--work-limit"),
          Map.entry("seed", "--seed"),
          Map.entry("cuts", "--cuts"));

  /** Without these, a command would not give the same model. */
  private static final List<String> NEEDED =
      List.of("learner", "objective", "generations", "workLimit", "seed");

  /** Each fact under its name. What is not understood is shown as it stands. */
  public List<Map.Entry<String, String>> facts() {
    if (!json.isObject()) {
      return List.of(Map.entry("record", text(json)));
    }
    List<Map.Entry<String, String>> facts = new ArrayList<>();
    json.members()
        .forEach(
            (key, value) -> {
              if (key.equals("validation") && hasFigures()) {
                addValidation(facts);
              } else if (key.equals("evidence") && evidence().isPresent()) {
                facts.add(Map.entry(key, evidence().get()));
              } else if (!(key.equals("worth") && worth().isPresent())) {
                facts.add(Map.entry(name(key), text(value)));
              }
            });
    return facts;
  }

  public Optional<WorthTable> worth() {
    return find("worth").flatMap(worth -> WorthTable.of(worth, objective().orElse("cost")));
  }

  boolean startedFrom(Strategy strategy) {
    return find("from").equals(Optional.of(Json.of(strategy.toString())));
  }

  private Optional<String> objective() {
    return find("objective").map(TrainingRecord::text);
  }

  private Optional<String> evidence() {
    List<String> words =
        Stream.of("ratio", "against", "instances", "alsoLearnedFrom", "p", "suffices")
            .flatMap(key -> find("evidence", key).stream())
            .map(TrainingRecord::text)
            .toList();
    if (words.size() < 6) {
      return Optional.empty();
    }
    return Optional.of(
        "%s: the challenger cost %s times as much as %s; instances: %s, also learned from: %s; p %s"
            .formatted(
                words.get(5).equals("true") ? "enough" : "not enough",
                words.get(0),
                words.get(1),
                words.get(2),
                words.get(3),
                Json.of(1e-6).oneLine().equals(words.get(4)) ? "< 0.000001" : "= " + words.get(4)));
  }

  private boolean hasFigures() {
    return figure("cost").isPresent() && figure("baselineCost").isPresent();
  }

  private void addValidation(List<Map.Entry<String, String>> facts) {
    double cost = figure("cost").orElseThrow();
    double baselineCost = figure("baselineCost").orElseThrow();
    String ratio =
        baselineCost > 0
            ? String.format(Locale.ROOT, ", %.3f of the baseline's", cost / baselineCost)
            : "";
    facts.add(Map.entry("validation", total(cost, "unsolved") + ratio));
    facts.add(
        Map.entry(
            "baseline",
            total(baselineCost, "baselineUnsolved")
                + find("validation", "baseline").map(name -> ", by " + text(name)).orElse("")));
  }

  private String total(double cost, String unsolvedKey) {
    double unsolved = figure(unsolvedKey).orElse(0.0);
    if (isForQuality()) {
      return String.format(Locale.ROOT, "a mean cost of %.4f", cost / 1e6)
          + (unsolved > 0 ? String.format(Locale.ROOT, " with %.0f unanswered", unsolved) : "");
    }
    return String.format(Locale.ROOT, "%,.0f", cost)
        + find("objective").map(objective -> " " + text(objective)).orElse("")
        + " in all"
        + (unsolved > 0 ? String.format(Locale.ROOT, " with %.0f unsolved", unsolved) : "");
  }

  private boolean isForQuality() {
    return find("objective").equals(Optional.of(Json.of("quality")));
  }

  /** Where the instances came from, as in "recipe frb" or "60 files". */
  public Optional<String> source() {
    return find("instances", "source").map(TrainingRecord::text);
  }

  /** The command, for a POSIX shell, that gives the same model, if the record says enough. */
  public Optional<String> command(List<String> instances, String out) {
    boolean learned = !find("generations").equals(Optional.of(Json.of(0)));
    if (!NEEDED.stream().allMatch(key -> find(key).filter(TrainingRecord::isWord).isPresent())
        || (learned && find("sample").filter(TrainingRecord::isWord).isEmpty())
        || find("starts").isPresent()) {
      return Optional.empty();
    }
    List<String> words = new ArrayList<>(List.of("ordino", "train", "--instances"));
    words.addAll(instances);
    for (Map.Entry<String, String> option : OPTIONS) {
      find(option.getKey())
          .filter(value -> learned || !option.getKey().equals("generations"))
          .ifPresent(value -> words.addAll(List.of(option.getValue(), text(value))));
    }
    for (Json arm : find("arms").filter(Json::isArray).map(Json::elements).orElse(List.of())) {
      words.addAll(List.of("--arm", text(arm)));
    }
    if (isSet("orderOnly")) {
      words.add("--order-only");
    }
    if (isSet("keepLearned") || wasKeptThoughBeaten()) {
      words.add("--keep-learned");
    }
    words.addAll(List.of("--out", out));
    return Optional.of(words.stream().map(TrainingRecord::quoted).collect(Collectors.joining(" ")));
  }

  private boolean isSet(String key) {
    return find(key).filter(Json::isBoolean).filter(Json::asBoolean).isPresent();
  }

  /** A record with no evidence in it is an older one, which does not name that option. */
  private boolean wasKeptThoughBeaten() {
    if (!hasFigures() || find("bestLearned").isPresent() || find("evidence").isPresent()) {
      return false;
    }
    double more = figure("unsolved").orElse(0.0) - figure("baselineUnsolved").orElse(0.0);
    return more != 0
        ? more > 0
        : figure("cost").orElseThrow() >= figure("baselineCost").orElseThrow();
  }

  private Optional<Double> figure(String key) {
    return find("validation", key)
        .filter(Json::isNumber)
        .map(number -> number.asDecimal().doubleValue())
        .filter(Double::isFinite);
  }

  private Optional<Json> find(String... path) {
    Optional<Json> found = Optional.of(json);
    for (String key : path) {
      found = found.filter(Json::isObject).flatMap(object -> object.find(key));
    }
    return found;
  }

  private static boolean isWord(Json value) {
    return value.isString() || value.isNumber();
  }

  /** "workLimit" becomes "work limit". */
  private static String name(String key) {
    return printable(key.replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT));
  }

  private static String text(Json value) {
    if (value.isObject()) {
      return value.members().entrySet().stream()
          .map(member -> name(member.getKey()) + ": " + text(member.getValue()))
          .collect(Collectors.joining(", "));
    }
    return printable(value.isString() ? value.asString() : value.oneLine());
  }

  static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }

  private static String quoted(String word) {
    return NEEDS_NO_QUOTES.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
