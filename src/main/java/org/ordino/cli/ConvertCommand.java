package org.ordino.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ordino.format.InstanceFiles;
import org.ordino.format.xcsp3.writer.LegalNames;
import org.ordino.format.xcsp3.writer.Xcsp3Writer;
import org.ordino.io.AtomicFile;
import org.ordino.problem.InputException;
import org.ordino.problem.UnsupportedException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ordino convert}. */
@Command(name = "convert", description = "Write an instance as XCSP3.", sortOptions = false)
final class ConvertCommand implements Callable<Integer> {
  private static final int MOST_CHANGES_SHOWN = 5;

  @Spec @Nullable CommandSpec spec;

  @Parameters(
      paramLabel = "FILE",
      description = "Any instance that solve reads, or - for standard input.")
  @Nullable Path file;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "The file to write (default: standard output).")
  @Nullable Path out;

  @Override
  public Integer call() throws IOException {
    Path source = Objects.requireNonNull(file);
    Path target = out == null || out.toString().equals("-") ? null : out;
    if (target != null) {
      checkTarget(source, target);
    }
    LegalNames legal = LegalNames.of(InstanceFiles.read(source));
    var line = Objects.requireNonNull(spec).commandLine();
    if (target == null) {
      // Held back, so that a refusal leaves no half of an instance in a pipe.
      StringWriter whole = new StringWriter();
      write(source, legal, whole);
      line.getOut().print(whole);
    } else {
      AtomicFile.write(target, writer -> write(source, legal, writer));
    }
    sayChanges(legal.changes(), line.getErr());
    return 0;
  }

  private static void checkTarget(Path source, Path target) throws IOException {
    if (target.toString().matches("(?is).*\\.(lzma|xz|gz|bz2)")) {
      throw new InputException(
          target
              + ": convert writes plain XML. Name a .xml file, or pipe the output into a compressor.");
    }
    if (Files.isRegularFile(source) && Files.exists(target) && Files.isSameFile(source, target)) {
      throw new InputException(target + ": is the file to convert. Choose another --out.");
    }
    AtomicFile.checkWritable(target);
  }

  private static void write(Path source, LegalNames legal, Writer writer) throws IOException {
    String note = legal.changes().isEmpty() ? "" : "renamed: " + String.join(", ", legal.changes());
    try {
      Xcsp3Writer.write(legal.problem(), note, writer);
    } catch (UnsupportedException e) {
      throw new UnsupportedException(InstanceFiles.name(source) + ": " + e.getMessage());
    }
  }

  private static void sayChanges(List<String> changes, PrintWriter err) {
    if (changes.isEmpty()) {
      return;
    }
    int more = changes.size() - MOST_CHANGES_SHOWN;
    err.println(
        "Renamed what XCSP3 does not allow: "
            + changes.stream().limit(MOST_CHANGES_SHOWN).collect(Collectors.joining(", "))
            + (more > 0 ? ", and " + more + " more" : "")
            + ". The note of <instance> has the list.");
  }
}
