package org.stylotrim.corpus.annotate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** Writes integers in as few bytes as they need, and strings; its static methods read them. */
public final class Packer {
  private byte[] bytes = new byte[64];
  private int size;

  /** Seven bits a byte, lowest first. A negative value takes five bytes. */
  public void putInt(int value) {
    reserve(5);
    for (; (value & ~0x7f) != 0; value >>>= 7) {
      bytes[size++] = (byte) (value | 0x80);
    }
    bytes[size++] = (byte) value;
  }

  public static int getInt(ByteBuffer in) {
    int value = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = in.get();
      value |= (next & 0x7f) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }

  /** Their number, and then each as by {@link #putInt}. */
  public void putInts(int[] values) {
    putInt(values.length);
    reserve(2 * values.length);
    for (int value : values) {
      if (value >>> 14 != 0 || size + 2 > bytes.length) {
        putInt(value);
      } else {
        // Without a branch between one byte and two, which cannot be predicted.
        int more = (0x7f - value) >>> 31;
        bytes[size] = (byte) (value | more << 7);
        bytes[size + 1] = (byte) (value >>> 7);
        size += 1 + more;
      }
    }
  }

  /** Reads from a buffer that has an array. */
  public static int[] getInts(ByteBuffer in) {
    int[] values = new int[getInt(in)];
    byte[] bytes = in.array();
    int at = in.arrayOffset() + in.position();
    for (int count = 0, value = 0, shift = 0; count < values.length; at++) {
      int more = bytes[at] >> 7;
      value |= (bytes[at] & 0x7f) << shift;
      values[count] = value;
      count += 1 + more;
      value &= more;
      shift = (shift + 7) & more;
    }
    in.position(at - in.arrayOffset());
    return values;
  }

  /** Four bytes each, which are copied whole. */
  public void putArray(int[] values) {
    putInt(values.length);
    reserve(Integer.BYTES * values.length);
    ByteBuffer.wrap(bytes).position(size).asIntBuffer().put(values);
    size += Integer.BYTES * values.length;
  }

  public static int[] getArray(ByteBuffer in) {
    int[] values = new int[getInt(in)];
    in.asIntBuffer().get(values);
    in.position(in.position() + Integer.BYTES * values.length);
    return values;
  }

  public void putString(String text) {
    byte[] encoded = text.getBytes(UTF_8);
    putInt(encoded.length);
    putBytes(encoded, 0, encoded.length);
  }

  /** Reads from a buffer that has an array. */
  public static String getString(ByteBuffer in) {
    int length = getInt(in);
    int start = in.position();
    in.position(start + length);
    return new String(in.array(), in.arrayOffset() + start, length, UTF_8);
  }

  public void putBytes(byte[] more, int from, int length) {
    reserve(length);
    System.arraycopy(more, from, bytes, size, length);
    size += length;
  }

  public byte[] toBytes() {
    return Arrays.copyOf(bytes, size);
  }

  private void reserve(int more) {
    if (more > bytes.length - size) {
      bytes = Arrays.copyOf(bytes, Math.max(size + more, size + size / 2));
    }
  }
}
