package org.ordino.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ordino.format.frb.FrbReader;
import org.ordino.format.text.ReadFault;
import org.ordino.format.text.ReadLimits;
import org.ordino.format.text.TextScanner;
import org.ordino.format.xcsp2.Xcsp2Reader;
import org.ordino.format.xcsp3.Xcsp3Reader;
import org.ordino.format.xml.PlainXmlCursor;
import org.ordino.format.xml.StaxCursor;
import org.ordino.format.xml.XmlCursor;
import org.ordino.format.xml.XmlElement;
import org.ordino.io.FileErrors;
import org.ordino.io.TextFiles;
import org.ordino.problem.Problem;

/** Reads instances, telling format and compression by content. Safe from several threads. */
public final class InstanceFiles {
  private static final int SNIFFED_BYTES = 1 << 14;

  private InstanceFiles() {}

  /**
   * Reads an XCSP3, XCSP 2 or frb file, plain or compressed. The path {@code -} is standard input.
   *
   * @throws InputException if the file is missing or malformed
   * @throws UnsupportedException if it is legal, but uses something that Ordino does not handle
   */
  public static Problem read(Path file) {
    return parse(text(file), name(file));
  }

  /** Reads what {@link #stored} gave, perhaps on another machine. */
  public static Problem read(byte[] stored, String source) {
    return parse(naming(source, () -> TextFiles.decode(unpacked(stored))), source);
  }

  /** A file's bytes, still compressed if it is. */
  public static byte[] stored(Path file) {
    return naming(name(file), () -> bytes(file, InputStream::readAllBytes));
  }

  /** The decompressed and decoded text of a file, or of standard input for {@code -}. */
  public static String text(Path file) {
    return naming(name(file), () -> TextFiles.decode(bytes(file, Compression::readAll)));
  }

  public static boolean isStandardInput(Path file) {
    return file.toString().equals("-");
  }

  /** What messages call the file. */
  public static String name(Path file) {
    return isStandardInput(file) ? "standard input" : file.toString();
  }

  /** Reads an instance from its text; the source is what errors call it. */
  public static Problem parse(String text, String source) {
    return naming(source, () -> isXml(text) ? parseXml(text) : parseLines(text));
  }

  private interface Reading {
    byte[] from(InputStream in) throws IOException;
  }

  private static byte[] unpacked(byte[] stored) {
    try {
      return Compression.readAll(new ByteArrayInputStream(stored));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static byte[] bytes(Path file, Reading reading) {
    try {
      if (isStandardInput(file)) {
        return reading.from(System.in);
      }
      try (InputStream in = TextFiles.open(file)) {
        if (Files.size(file) > ReadLimits.BYTES) {
          throw ReadLimits.exceeded(ReadFault.NO_LINE, ReadLimits.BYTES, "bytes");
        }
        return reading.from(in);
      }
    } catch (IOException e) {
      throw FileErrors.cannotRead(file, e);
    }
  }

  private static <T> T naming(String source, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (ReadFault fault) {
      throw fault.in(source);
    } catch (OutOfMemoryError e) {
      // All that the reader built is garbage by now, so there is room to say which file it was.
      RuntimeException refusal = ReadLimits.outOfHeap().in(source);
      refusal.initCause(e);
      throw refusal;
    }
  }

  private static Problem parseXml(String text) {
    try {
      return parseXml(new PlainXmlCursor(text));
    } catch (PlainXmlCursor.NotPlain e) {
      return parseXml(new StaxCursor(text));
    }
  }

  private static Problem parseXml(XmlCursor xml) {
    XmlElement root = xml.nextChild();
    if (root == null || !root.name().equals("instance")) {
      throw ReadFault.malformed(
          root == null ? ReadFault.NO_LINE : root.line(),
          "not an instance: the XML does not begin with <instance>.");
    }
    XmlElement first = xml.nextChild();
    Problem problem =
        first != null && Xcsp2Reader.beginsWith(first)
            ? Xcsp2Reader.read(xml, first)
            : Xcsp3Reader.read(xml, root, first);
    // Reaching the end of the document makes the parser refuse anything after </instance>.
    XmlElement extra = xml.nextChild();
    if (extra != null) {
      throw extra.malformed(extra.tag() + " follows </instance>. Delete it.");
    }
    return problem;
  }

  private static Problem parseLines(String text) {
    if (FrbReader.recognises(text)) {
      return FrbReader.read(text);
    }
    throw ReadFault.malformed(
        ReadFault.NO_LINE,
        text.isBlank()
            ? "the file is empty. Was it cut short?"
            : "not an instance. Expected XCSP3 or XCSP 2 (<instance ...>), or frb lines (0 1: (2 3) ...).");
  }

  /**
   * Whether a file begins like an instance, to pass over a README in a folder. A file that cannot
   * be opened or unpacked counts as one, so that reading it reports the damage.
   */
  public static boolean looksLikeInstance(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = Compression.readStart(in, SNIFFED_BYTES);
      String start = TextFiles.decode(bytes);
      return isXml(start)
          ? mayHaveInstanceRoot(start, bytes.length == SNIFFED_BYTES)
          : FrbReader.recognises(start);
    } catch (IOException | ReadFault e) {
      return true;
    }
  }

  private static boolean isXml(String text) {
    return text.startsWith("<", TextScanner.leadingSpace(text));
  }

  private static boolean mayHaveInstanceRoot(String start, boolean goesOn) {
    String bare = start.replaceAll("(?s)<!--.*?(-->|$)", "").strip();
    if (!isXml(bare)) {
      // Markdown may open with a comment too.
      return goesOn && bare.isEmpty();
    }
    Matcher tag = Pattern.compile("<([A-Za-z][\\w.:-]*)[\\s/>]").matcher(bare);
    return !tag.find() || tag.group(1).equals("instance");
  }
}
