package org.ordino.evaluation.checkpoint;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.CRC32;
import org.ordino.io.FileErrors;
import org.ordino.problem.InputException;

/**
 * A locked file of checksummed records. Everything goes through one channel, since closing any
 * other on the same file would give the lock up.
 */
final class Journal implements AutoCloseable {
  private static final int FRAME = 2 * Integer.BYTES;
  private static final int LONGEST_PIECE = 1 << 20;
  private static final long NANOS_BETWEEN_SYNCS = 10_000_000_000L;

  private final FileChannel channel;
  private long syncedAt = System.nanoTime();

  private Journal(FileChannel channel) {
    this.channel = channel;
  }

  /** The system holds the lock, so it ends with the process, however that ends. */
  static Journal lock(Path file) {
    try {
      Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        throw new InputException(file + ": is in the way of the checkpoint. Move it.");
      }
      FileChannel channel =
          FileChannel.open(
              file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
      // A run that just failed may have deleted the file that was opened.
      if (isTaken(channel) || !Files.exists(file)) {
        channel.close();
        throw new InputException(
            file + ": another run is using this output. Wait for it, or give another --out.");
      }
      return new Journal(channel);
    } catch (IOException e) {
      throw FileErrors.cannotWrite(file, e);
    }
  }

  private static boolean isTaken(FileChannel channel) {
    try {
      // Far past the content, which stays readable where locks are mandatory.
      return channel.tryLock(Long.MAX_VALUE - 1, 1, false) == null;
    } catch (OverlappingFileLockException byThisProcess) {
      return true;
    } catch (IOException noLocksOnThisFileSystem) {
      return false;
    }
  }

  long size() throws IOException {
    return channel.size();
  }

  /** Several may be open at once, and none needs closing. */
  InputStream from(long start) {
    return new BufferedInputStream(
        new InputStream() {
          private long position = start;

          @Override
          public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
          }

          @Override
          public int read(byte[] bytes, int offset, int length) throws IOException {
            int count = channel.read(ByteBuffer.wrap(bytes, offset, length), position);
            position += Math.max(count, 0);
            return count;
          }
        });
  }

  Reader recordsFrom(long position, int format) {
    return new Reader(new DataInputStream(from(position)), position, format);
  }

  /** Reads one record at a time, up to the first that is torn or damaged. */
  static final class Reader {
    private final DataInputStream in;
    private final int format;
    private long position;

    private Reader(DataInputStream in, long position, int format) {
      this.in = in;
      this.position = position;
      this.format = format;
    }

    Optional<JournalEntry> next() throws IOException {
      ByteArrayOutputStream record = new ByteArrayOutputStream();
      long end = position;
      try {
        boolean goesOn = true;
        while (goesOn) {
          int length = in.readInt();
          goesOn = length == -LONGEST_PIECE;
          if (!goesOn && (length < 1 || length > LONGEST_PIECE)) {
            return Optional.empty();
          }
          byte[] piece = in.readNBytes(Math.abs(length));
          if (in.readInt() != checksum(piece)) {
            return Optional.empty();
          }
          record.writeBytes(piece);
          end += FRAME + piece.length;
        }
      } catch (EOFException torn) {
        return Optional.empty();
      }
      Optional<JournalEntry> entry = JournalEntry.of(record.toByteArray(), format);
      position = entry.isPresent() ? end : position;
      return entry;
    }

    /** Where the last whole record ends. */
    long position() {
      return position;
    }
  }

  /** A long record goes in pieces, and all but the last have their length negated. */
  static byte[] framed(byte[] record) {
    int pieces = 1 + (record.length - 1) / LONGEST_PIECE;
    ByteBuffer framed = ByteBuffer.allocate(pieces * FRAME + record.length);
    for (int from = 0; from < record.length; from += LONGEST_PIECE) {
      int to = Math.min(record.length, from + LONGEST_PIECE);
      byte[] piece = Arrays.copyOfRange(record, from, to);
      framed.putInt(to < record.length ? -piece.length : piece.length);
      framed.put(piece).putInt(checksum(piece));
    }
    return framed.array();
  }

  static int checksum(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes);
    return (int) crc.getValue();
  }

  void cutAt(long position) throws IOException {
    channel.truncate(position);
  }

  /** Once this returns the bytes outlive the process, though not yet a power cut. */
  void write(long position, byte[] bytes) throws IOException {
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    while (buffer.hasRemaining()) {
      channel.write(buffer, position + buffer.position());
    }
    if (System.nanoTime() - syncedAt > NANOS_BETWEEN_SYNCS) {
      sync();
    }
  }

  void sync() throws IOException {
    channel.force(false);
    syncedAt = System.nanoTime();
  }

  void copyTo(Path other) {
    try {
      try {
        Files.deleteIfExists(other);
        Files.copy(from(0), other);
        try (FileChannel copy = FileChannel.open(other, StandardOpenOption.WRITE)) {
          copy.force(false);
        }
      } catch (IOException e) {
        Files.deleteIfExists(other);
        throw e;
      }
    } catch (IOException e) {
      throw FileErrors.cannotWrite(other, e);
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
