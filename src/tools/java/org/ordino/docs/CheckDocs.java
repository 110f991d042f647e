package org.ordino.docs;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.ordino.problem.InputException;

/** The program behind scripts/check-docs, which compiles it without JUnit. */
public record CheckDocs(Path template, Path scratch, Duration patience, PrintStream out) {
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  /** Takes the prepared copy of the checkout, a folder to work in, and the pages. */
  public static void main(String[] args) throws IOException, InterruptedException {
    CheckDocs check = new CheckDocs(Path.of(args[0]), Path.of(args[1]), PATIENCE, System.out);
    int failed = 0;
    for (String page : List.of(args).subList(2, args.length)) {
      failed += check.passes(Path.of(page)) ? 0 : 1;
    }
    System.out.println(failed == 0 ? "Every page passed." : "Pages that failed: " + failed);
    System.exit(failed == 0 ? 0 : 1);
  }

  /** Stops at the first block that fails, since later ones may need its files. */
  boolean passes(Path page) throws IOException, InterruptedException {
    String place = page.toString();
    try {
      List<Block> blocks = Block.in(Files.readAllLines(page));
      if (blocks.isEmpty()) {
        return true;
      }
      Sandbox sandbox = new Sandbox(template, Files.createTempDirectory(scratch, "page"), patience);
      for (Block block : blocks) {
        place = page + ":" + block.line();
        long start = System.nanoTime();
        sandbox.check(block);
        out.printf(
            Locale.ROOT,
            "%-8s %5.1f s  %s%n",
            block.mode().name().toLowerCase(Locale.ROOT),
            (System.nanoTime() - start) / 1e9,
            place);
      }
      return true;
    } catch (InputException e) {
      out.println("FAILED " + place + ": " + e.getMessage());
      return false;
    }
  }
}
