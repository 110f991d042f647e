package org.ordino.format.text;

import java.util.Locale;

/** Sizes past which a file is refused. docs/formats.md states them. */
public final class ReadLimits {
  public static final int BYTES = 1 << 30;

  /** Past this size, an absurd ratio shows a bomb without the seconds that unpacking it takes. */
  public static final int BYTES_AT_ANY_RATIO = 128 << 20;

  public static final int RATIO = 2000;
  public static final int DICTIONARY_KIB = 200 << 10;
  public static final int VARIABLES = 4_000_000;
  public static final int DIMENSIONS = 32;
  public static final int ARRAY_ID_LENGTH = 256;
  public static final int LIST_LENGTH = 16_000_000;
  static final int EXPANDED_TERMS = 50_000_000;
  public static final int XML_DEPTH = 64;
  public static final int EXPRESSION_DEPTH = 500;

  private ReadLimits() {}

  public static ReadFault exceeded(int line, int limit, String what) {
    return ReadFault.unsupported(
        line, String.format(Locale.ROOT, "more than %d %s are past Ordino's limit.", limit, what));
  }

  public static ReadFault outOfHeap() {
    return ReadFault.unsupported(
        ReadFault.NO_LINE,
        "out of memory: too large to read with a heap of "
            + (Runtime.getRuntime().maxMemory() >> 20)
            + " MB. Give Java more, for example with ORDINO_JAVA_OPTS=-Xmx8g.");
  }
}
