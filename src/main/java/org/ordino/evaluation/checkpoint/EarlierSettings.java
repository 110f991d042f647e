package org.ordino.evaluation.checkpoint;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ordino.io.Json;
import org.ordino.problem.InputException;
import org.ordino.strategy.Strategy;

/**
 * What a command's words meant when its checkpoint was begun, so that the same command resumes it
 * after a release has changed a default. Ask before locking the file: reading gives a lock up.
 */
public final class EarlierSettings {
  private final Header header;

  private EarlierSettings(Header header) {
    this.header = header;
  }

  /** Empty if they cannot be had. Resuming then says why. */
  public static Optional<EarlierSettings> in(Path file) {
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      return Header.read(in, file).map(stored -> new EarlierSettings(stored.header()));
    } catch (IOException | InputException unreadable) {
      return Optional.empty();
    }
  }

  public boolean had(String key, String value) {
    return header.settings().find(key).equals(Optional.of(Json.of(value)));
  }

  /** A setting's value, or values, as they would be typed; none if the user chose it. */
  public List<String> defaultOf(String key) {
    return header.settings().find(key).filter(value -> header.defaulted().contains(key)).stream()
        .flatMap(value -> value.isArray() ? value.elements().stream() : Stream.of(value))
        .map(value -> value.isString() ? value.asString() : value.oneLine())
        .toList();
  }

  /**
   * A comparison's strategies, with {@code default} as it was. Its runs to come must be of the
   * strategy that made those it keeps.
   *
   * @param named by the lines that the user gave, with " (2)" after a repeated one
   */
  public static Map<String, Strategy> strategies(
      Path file, Map<String, Strategy> named, Consumer<String> notes) {
    Optional<Header> header = in(file).map(earlier -> earlier.header);
    List<String> lines = header.map(Header::compared).orElse(List.of());
    if (lines.size() != named.size()) {
      return named;
    }
    Map<String, Strategy> asBegun = new LinkedHashMap<>();
    named.forEach(
        (name, now) -> {
          Strategy then = Header.parsed(lines.get(asBegun.size())).orElse(now);
          boolean hasMoved =
              !then.equals(now) && meant(header.orElseThrow().release(), name, now, then);
          if (hasMoved) {
            notes.accept(
                "'%s' keeps the meaning that it had when this comparison began: %s"
                    .formatted(name, then));
          }
          asBegun.put(name, hasMoved ? then : now);
        });
    return asBegun;
  }

  private static boolean meant(Release release, String name, Strategy now, Strategy then) {
    // A model file may say no more than "default".
    String line =
        now.equals(Strategy.parse("default")) ? "default" : name.replaceFirst(" \\(\\d+\\)$", "");
    return Header.parsed(release.spellOut(line)).filter(then::equals).isPresent();
  }
}
