package org.ordino.evaluation.checkpoint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A checkpoint's runs are trusted while {@link Release#COUNTS} stands, so counts must not move. */
class PinnedCountsTest {
  private static final Path PINNED =
      Path.of("src/test/resources/counts/version-" + Release.COUNTS + ".txt");
  private static final Path FOUND = Path.of("target/counts-found.txt");

  private static final String ADVICE =
      """
      A search no longer counts as it did. If you did not mean that, it is a bug. If you did, raise \
      Release.COUNTS in evaluation/checkpoint, and put %s in the place of %s, under the new number. \
      A row that only follows a new or retrained model needs no new number.
      """
          .formatted(FOUND, PINNED);

  @Test
  void searchesCountAsTheyDidWhenThisVersionOfTheCountsBegan() throws IOException {
    List<String> found = PinnedRuns.rows();
    Files.createDirectories(FOUND.getParent());
    Files.write(FOUND, found);
    assertTrue(Files.exists(PINNED), "Release.COUNTS is new: copy " + FOUND + " to " + PINNED);

    List<String> pinned = Files.readAllLines(PINNED);
    assertEquals(without(pinned, found), without(found, pinned), ADVICE);
  }

  private static List<String> without(List<String> rows, List<String> others) {
    List<String> rest = new ArrayList<>(rows);
    rest.removeAll(others);
    return rest;
  }
}
