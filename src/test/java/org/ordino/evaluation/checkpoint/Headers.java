package org.ordino.evaluation.checkpoint;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;

/** Edits a checkpoint's header, so that it seems to come from another release. */
public final class Headers {
  private Headers() {}

  public static void withOtherCounts(Path file) throws IOException {
    replace(file, "\"counts\": " + Release.COUNTS, "\"counts\": 0");
  }

  public static void replace(Path file, String text, String replacement) throws IOException {
    String[] lines = Files.readString(file, ISO_8859_1).split("\n", 3);
    assertTrue(lines[1].contains(text), lines[1]);
    String json = lines[1].substring(lines[1].indexOf(' ') + 1).replace(text, replacement);
    String checksum = HexFormat.of().toHexDigits(Journal.checksum(json.getBytes(ISO_8859_1)));
    Files.writeString(file, lines[0] + "\n" + checksum + " " + json + "\n" + lines[2], ISO_8859_1);
  }
}
