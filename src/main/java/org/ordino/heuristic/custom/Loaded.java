package org.ordino.heuristic.custom;

import org.ordino.engine.store.LimitReached;
import org.ordino.extension.Extension;
import org.ordino.problem.InputException;

/** An extension with the name and summary that it gave when it was loaded. */
public record Loaded<E extends Extension>(String name, String summary, E extension) {
  /** An error that names the extension. */
  public InputException error(String fault) {
    return new InputException(this + " " + fault);
  }

  /** What to throw in the place of something that the extension threw. */
  RuntimeException blame(Throwable thrown) {
    if (thrown instanceof LimitReached limit) {
      return limit;
    }
    if (thrown instanceof OutOfMemoryError memory) {
      throw memory;
    }
    String place = "";
    for (StackTraceElement frame : thrown.getStackTrace()) {
      if (frame.getClassName().startsWith(extension.getClass().getName())) {
        place = " at " + frame.getFileName() + ":" + frame.getLineNumber();
        break;
      }
    }
    return new InputException(this + " threw " + thrown + place, thrown);
  }

  @Override
  public String toString() {
    return "extension '" + name + "' (" + extension.getClass().getName() + ")";
  }
}
