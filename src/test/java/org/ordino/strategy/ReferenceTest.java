package org.ordino.strategy;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.ordino.io.AtomicFile;
import org.ordino.io.TextFiles;
import org.ordino.strategy.words.Reference;

class ReferenceTest {
  private static final Path PAGE = Path.of("docs/strategies.md");
  private static final String MARK =
      "<!-- The rest is generated: mvn test -Dtest=ReferenceTest -Dordino.updateDocs -->\n\n";

  @Test
  void thePageIsCurrent() {
    String page = TextFiles.read(PAGE);
    String current = page.substring(0, page.indexOf(MARK)) + MARK + Reference.markdown();
    if (System.getProperty("ordino.updateDocs") != null) {
      AtomicFile.write(PAGE, current);
    }
    assertEquals(
        current, TextFiles.read(PAGE), "Run mvn test -Dtest=ReferenceTest -Dordino.updateDocs");
  }
}
