package org.ordino.evaluation.checkpoint;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.function.Consumer;
import org.ordino.io.FileErrors;
import org.ordino.problem.InputException;

/** Copies a checkpoint to another name before it is replaced. */
final class OldCopies {
  private OldCopies() {}

  static void forFreshStart(Path file, Journal journal, Consumer<String> notes) throws IOException {
    boolean finished = false;
    try {
      Optional<Contents> old = Contents.of(journal, file).filter(Contents::holdsAnything);
      if (old.isEmpty()) {
        return;
      }
      finished = old.get().finished();
    } catch (InputException unreadable) {
      // It may be of value to another release, so it is kept as an unfinished one is.
    }
    Path aside = Path.of(file + (finished ? ".old" : ".1"));
    for (int number = 2; !finished && Files.exists(aside); number++) {
      aside = Path.of(file + "." + number);
    }
    journal.copyTo(aside);
    notes.accept(
        finished
            ? "starting afresh: the last run's checkpoint is now " + aside
            : "starting afresh: an unfinished run's checkpoint is now %s. To go on with that run instead, rename it to %s and add --resume."
                .formatted(aside, file));
  }

  /** Never over another file; a copy that an interrupted migration left is used again. */
  static Path forMigration(Path file, Journal old, Path temporary) {
    old.copyTo(temporary);
    Path aside = Path.of(file + ".earlier");
    try {
      for (int number = 2; isTakenByAnother(aside, temporary); number++) {
        aside = Path.of(file + ".earlier." + number);
      }
      Files.move(temporary, aside, StandardCopyOption.ATOMIC_MOVE);
      return aside;
    } catch (IOException e) {
      throw FileErrors.cannotWrite(aside, e);
    }
  }

  private static boolean isTakenByAnother(Path name, Path copy) throws IOException {
    return Files.exists(name) && !(Files.isRegularFile(name) && Files.mismatch(name, copy) < 0);
  }
}
