package org.ordino.format.text;

import org.ordino.problem.InputException;
import org.ordino.problem.UnsupportedException;

/** Why a text cannot be read, and on which line. {@link InstanceFiles} adds the file's name. */
public final class ReadFault extends RuntimeException {
  public static final int NO_LINE = 0;

  private static final long serialVersionUID = 1;

  private final int line;
  private final String reason;
  private final boolean legal;

  private ReadFault(int line, String reason, boolean legal) {
    super(reason);
    this.line = line;
    this.reason = reason;
    this.legal = legal;
  }

  public static ReadFault malformed(int line, String reason) {
    return new ReadFault(line, reason, false);
  }

  public static ReadFault unsupported(int line, String reason) {
    return new ReadFault(line, reason, true);
  }

  /** Gives a line to a refusal from the problem package, which knows nothing of files. */
  public static ReadFault at(int line, RuntimeException refusal) {
    return new ReadFault(line, refusal.getMessage() + ".", refusal instanceof UnsupportedException);
  }

  /** The same fault, met while filling a template with the arguments on another line. */
  public ReadFault withArgumentsOf(int argumentsLine) {
    return legal || argumentsLine == line
        ? this
        : new ReadFault(line, reason + " The arguments are on line " + argumentsLine + ".", legal);
  }

  public RuntimeException in(String source) {
    String message = source + (line == NO_LINE ? "" : ": line " + line) + ": " + reason;
    return legal ? new UnsupportedException(message) : new InputException(message);
  }
}
