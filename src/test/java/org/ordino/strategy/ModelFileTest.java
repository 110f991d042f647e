package org.ordino.strategy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ordino.io.Json;
import org.ordino.io.TextFiles;
import org.ordino.problem.InputException;
import org.ordino.strategy.modelfile.ModelFile;

class ModelFileTest {
  /** A file as the first release wrote it. It must open in every later one: never edit it. */
  private static final Path FORMAT_1 = Path.of("src/test/resources/models/format-1.json");

  private static final String LINE =
      "linear(log-dom=1,log-tdeg=-0.875); values=min-conflicts; restarts=geometric(50,1.5)";

  @TempDir Path folder;

  @Test
  void readsFormatOne() {
    assertEquals(Strategy.parse(LINE), Strategy.load(FORMAT_1));
  }

  /** What a model leaves out is at its default, so those defaults are part of the format. */
  @Test
  void readsStagesAndNeighbourhoods() {
    assertEquals(
        Strategy.parse(
            "dom/wdeg; values=best(objective); restarts=geometric(10,1.1); stages=rotate(stage(s[],earliest,best(min)),decision);"
                + " lns=erwa(window(s[],share=0.2,keep=order,estimate=1),random(@each,keep=values),complete=0.2,alpha=0.1,failures=30,sideways=0.2,drift=0)"),
        Strategy.load(Path.of("src/test/resources/models/format-1-stages.json")));
  }

  @Test
  void writesTheSameBytesAsTheFixture() throws IOException {
    Path file = folder.resolve("model.json");
    ModelFile.write(file, Strategy.parse(LINE).tree(), Json.read(FORMAT_1).get("training"));
    assertEquals(TextFiles.read(FORMAT_1), Files.readString(file));
  }

  @Test
  void aModelHeadsALineWhateverItsNameAndEncoding() throws IOException {
    Path file = folder.resolve("my model (a=1); b");
    Files.writeString(
        file, TextFiles.read(FORMAT_1).replace("\n", "\r\n"), StandardCharsets.UTF_16);
    assertEquals(Strategy.parse(LINE), Strategy.parse(file.toString()));
    assertEquals(
        Strategy.parse(LINE).with("restarts", "none"), Strategy.parse(file + "; restarts=none"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "format": 1 | "format": 2, "novelty": 0 | it has format 2
          "format": 1 | "version": 1 | not a model
          "log-dom" | "charm" | at strategy.order: unknown descriptor 'charm'
          -0.875 | "heavy" | 'log-tdeg' in linear must be a number
          -0.875 | null | at strategy.order.weights.log-tdeg
          "weights" | "wieghts" | Did you mean 'weights'?
          "values" | "value" | Did you mean 'values'?
          (50,1.5) | (50, | at strategy.restarts
          """)
  void aDamagedModelIsRefusedByName(String good, String bad, String cause) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("model.json"), TextFiles.read(FORMAT_1).replace(good, bad));
    String message = assertThrows(InputException.class, () -> Strategy.load(file)).getMessage();
    assertTrue(message.startsWith(file + ": ") && message.contains(cause), message);
  }
}
