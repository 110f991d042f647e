package org.ordino.evaluation.checkpoint;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;

/** Unsigned numbers of seven bits a byte. Reading throws where the bytes are not such a number. */
final class Leb128 {
  private Leb128() {}

  static void put(ByteArrayOutputStream out, long... numbers) {
    for (long number : numbers) {
      long rest = number;
      for (; rest >>> 7 != 0; rest >>>= 7) {
        out.write((int) (rest & 0x7f) | 0x80);
      }
      out.write((int) rest);
    }
  }

  static long number(ByteBuffer in) {
    long number = 0;
    for (int shift = 0; shift < Long.SIZE; shift += 7) {
      byte next = in.get();
      number |= (next & 0x7fL) << shift;
      if (next >= 0) {
        return number;
      }
    }
    throw new IllegalArgumentException("a number of more than 64 bits");
  }

  static long count(ByteBuffer in) {
    return upTo(Long.MAX_VALUE, in);
  }

  static long upTo(long most, ByteBuffer in) {
    return within(most, number(in));
  }

  static long within(long most, long number) {
    if (number < 0 || number > most) {
      throw new IllegalArgumentException("out of range: " + number);
    }
    return number;
  }

  /** Maps 0, -1, 1, -2 to 0, 1, 2, 3, so that a small number is short whatever its sign. */
  static long zigzag(long signed) {
    return (signed << 1) ^ (signed >> 63);
  }

  static long signed(ByteBuffer in) {
    long zigzag = number(in);
    return (zigzag >>> 1) ^ -(zigzag & 1);
  }
}
