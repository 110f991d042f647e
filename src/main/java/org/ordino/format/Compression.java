package org.ordino.format;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.ordino.format.text.ReadFault;
import org.ordino.format.text.ReadLimits;
import org.tukaani.xz.LZMAInputStream;
import org.tukaani.xz.MemoryLimitException;
import org.tukaani.xz.XZInputStream;

/** Tells a compression by its first bytes, and undoes it in this process. */
enum Compression {
  NONE,
  LZMA,
  XZ,
  GZIP,
  BZIP2;

  private static final int HEADER_BYTES = 13;

  /** Small enough for the collector to treat as an ordinary object. */
  private static final int CHUNK_BYTES = 1 << 16;

  private interface Reading {
    byte[] from(InputStream in, Source packed) throws IOException;
  }

  /** Leaves the stream open, as does {@link #readStart}. */
  static byte[] readAll(InputStream raw) throws IOException {
    return read(raw, Compression::withinLimit);
  }

  static byte[] readStart(InputStream raw, int mostBytes) throws IOException {
    return read(raw, (in, packed) -> in.readNBytes(mostBytes));
  }

  private static byte[] read(InputStream raw, Reading reading) throws IOException {
    Source packed = new Source(raw);
    InputStream in = new BufferedInputStream(packed);
    in.mark(HEADER_BYTES);
    Compression compression = of(in.readNBytes(HEADER_BYTES));
    in.reset();
    if (compression == NONE) {
      return reading.from(in, packed);
    }
    try (InputStream unpacked = compression.open(new Source(in))) {
      return reading.from(unpacked, packed);
    } catch (IOException e) {
      throw compression.fault(e, in.read() < 0);
    }
  }

  /** Past half the heap the bytes could never be joined, so they are only counted from there. */
  private static byte[] withinLimit(InputStream in, Source packed) throws IOException {
    long room = Runtime.getRuntime().maxMemory() / 2;
    List<byte[]> chunks = new ArrayList<>();
    byte[] chunk = new byte[CHUNK_BYTES];
    int total = 0;
    for (int count = CHUNK_BYTES; count == CHUNK_BYTES; ) {
      count = in.readNBytes(chunk, 0, CHUNK_BYTES);
      total += count;
      if (total > ReadLimits.BYTES) {
        throw ReadLimits.exceeded(ReadFault.NO_LINE, ReadLimits.BYTES, "bytes once decompressed");
      }
      if (total > ReadLimits.BYTES_AT_ANY_RATIO && total > packed.total * ReadLimits.RATIO) {
        throw ReadLimits.exceeded(
            ReadFault.NO_LINE, ReadLimits.RATIO, "bytes once decompressed for each one stored");
      }
      if (total <= room) {
        chunks.add(Arrays.copyOf(chunk, count));
      } else {
        chunks.clear();
      }
    }
    if (total > room) {
      throw ReadLimits.outOfHeap();
    }
    ByteBuffer all = ByteBuffer.allocate(total);
    chunks.forEach(all::put);
    return all.array();
  }

  private ReadFault fault(IOException failure, boolean atEnd) {
    if ((this == LZMA || this == XZ) && Tukaani.wantsTooMuchMemory(failure)) {
      return ReadLimits.exceeded(
          ReadFault.NO_LINE, ReadLimits.DICTIONARY_KIB, "KiB for a compression dictionary");
    }
    // The bzip2 decoder reports an early end as it does any other damage.
    boolean cut = failure instanceof EOFException || (this == BZIP2 && atEnd);
    return ReadFault.malformed(
        ReadFault.NO_LINE,
        "the "
            + name().toLowerCase(Locale.ROOT)
            + " data "
            + (cut ? "is cut short" : "is damaged (" + failure.getMessage() + ")")
            + ". Fetch or compress the file again.");
  }

  private InputStream open(InputStream in) throws IOException {
    return switch (this) {
      case NONE -> in;
      case LZMA -> Tukaani.lzma(in);
      case XZ -> Tukaani.xz(in);
      case GZIP -> new GZIPInputStream(in, CHUNK_BYTES);
      case BZIP2 -> Commons.bzip2(in);
    };
  }

  private static Compression of(byte[] header) {
    if (startsWith(header, 0xFD, '7', 'z', 'X', 'Z')) {
      return XZ;
    }
    if (startsWith(header, 0x1F, 0x8B)) {
      return GZIP;
    }
    if (startsWith(header, 'B', 'Z', 'h')) {
      return BZIP2;
    }
    return isLzma(header) ? LZMA : NONE;
  }

  /** The format has no magic number, but its header holds a dictionary size and a length. */
  private static boolean isLzma(byte[] header) {
    if (header.length < HEADER_BYTES) {
      return startsWith(header, 0x5D, 0, 0);
    }
    ByteBuffer fields = ByteBuffer.wrap(header).order(ByteOrder.LITTLE_ENDIAN);
    int dictionary = fields.getInt(1);
    long length = fields.getLong(5);
    return Byte.toUnsignedInt(header[0]) < 9 * 5 * 5
        && dictionary > 0
        && length >= -1
        && length < 1L << 38;
  }

  private static boolean startsWith(byte[] header, int... magic) {
    for (int i = 0; i < magic.length; i++) {
      if (i == header.length || header[i] != (byte) magic[i]) {
        return false;
      }
    }
    return true;
  }

  /**
   * Stays open, and always claims to have more. Asking a pipe fails or gives 0, which gzip would
   * take for the end of a file of several members.
   */
  private static final class Source extends FilterInputStream {
    private boolean ended;
    private long total;

    Source(InputStream in) {
      super(in);
    }

    @Override
    public int available() {
      return 1;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      // A terminal reports its end only once.
      int count = ended ? -1 : in.read(bytes, offset, length);
      ended = count < 0;
      total += Math.max(0, count);
      return count;
    }

    @Override
    public void close() {}
  }

  /** A class of its own, as {@link Tukaani} is. */
  private static final class Commons {
    static InputStream bzip2(InputStream in) throws IOException {
      return new BZip2CompressorInputStream(in, /* decompressConcatenated= */ true);
    }
  }

  /** A class of its own, so that reading a plain file loads nothing of the library. */
  private static final class Tukaani {
    static boolean wantsTooMuchMemory(IOException failure) {
      return failure instanceof MemoryLimitException;
    }

    static InputStream lzma(InputStream in) throws IOException {
      return new LZMAInputStream(in, ReadLimits.DICTIONARY_KIB);
    }

    static InputStream xz(InputStream in) throws IOException {
      return new XZInputStream(in, ReadLimits.DICTIONARY_KIB);
    }
  }
}
