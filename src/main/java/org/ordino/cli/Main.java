package org.ordino.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.ordino.heuristic.custom.Extensions;
import org.ordino.problem.InputException;
import org.ordino.strategy.parts.CustomNames;

/** The entry point. It names no class of picocli's, so that a plain {@code solve} loads none. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.exit(run(args, utf8(FileDescriptor.out), utf8(FileDescriptor.err)));
  }

  /** Runs a command in this process, and returns its exit status. */
  static int run(String[] args, PrintWriter out, PrintWriter err) {
    try {
      if (System.getenv(Extensions.VARIABLE) != null) {
        // Now, or a clashing name would silently mean Ordino's own.
        CustomNames.check();
      }
      SolveCommand plain = PlainSolveLine.parse(args);
      int status = plain != null ? plain.run(out, err) : Commands.execute(args, out, err);
      if (out.checkError()) {
        throw new InputException(
            "standard output cannot be written: it is closed, or the disk is full.");
      }
      return status;
    } catch (InterruptedException | RuntimeException | Error e) {
      return Failures.report(e, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static PrintWriter utf8(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
  }
}
