package org.stylotrim.corpus.tagger;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.TreeMap;

/**
 * A hash table from strings to bytes that is loaded as two arrays. Thread-safe.
 *
 * <p>It is its own length, the binary logarithm of its number of slots, the slots, and the entries.
 * A slot holds the offset of an entry, or 0; collisions take the next slot. An entry is its key,
 * the byte {@link #END}, and its value. A character is one byte, or else {@link #WIDE} and two.
 */
final class PackedMap {
  static final int ABSENT = -1;

  private static final int WIDE = 0xfe;
  private static final int END = 0xff;
  private static final int HEADER_BYTES = 2 * Integer.BYTES;

  /** The whole map, into which {@link #find} points. */
  final byte[] bytes;

  private final int[] slots;
  private final int bits;

  /** Takes the map at a buffer's position, and moves that past it. */
  PackedMap(ByteBuffer in) {
    int start = in.position();
    bits = in.getInt(start + Integer.BYTES);
    slots = new int[1 << bits];
    in.slice(start + HEADER_BYTES, slots.length * Integer.BYTES).asIntBuffer().get(slots);
    bytes = new byte[in.getInt(start)];
    in.get(bytes);
  }

  /** The offset in {@link #bytes} of a key's value, or {@link #ABSENT}. */
  int find(String key) {
    for (int slot = slotOf(key, bits); slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
      int value = afterKey(slots[slot], key);
      if (value != ABSENT) {
        return value;
      }
    }
    return ABSENT;
  }

  /** The int that a key's value begins with, or 0. */
  int intOf(String key) {
    int at = find(key);
    return at == ABSENT ? 0 : intAt(at);
  }

  int intAt(int at) {
    return charAt(at) << Character.SIZE | charAt(at + Character.BYTES);
  }

  private int charAt(int at) {
    return (bytes[at] & 0xff) << Byte.SIZE | (bytes[at + 1] & 0xff);
  }

  private int afterKey(int entry, String key) {
    int at = entry;
    for (int i = 0; i < key.length(); i++) {
      int c = bytes[at++] & 0xff;
      if (c == END) {
        return ABSENT;
      } else if (c == WIDE) {
        c = charAt(at);
        at += Character.BYTES;
      }
      if (c != key.charAt(i)) {
        return ABSENT;
      }
    }
    return (bytes[at] & 0xff) == END ? at + 1 : ABSENT;
  }

  private static int slotOf(String key, int bits) {
    return (key.hashCode() * 0x9e3779b9) >>> (Integer.SIZE - bits);
  }

  /** Writes a map; equal maps give equal bytes. At most two thirds of the slots are used. */
  static void write(Map<String, byte[]> map, DataOutputStream out) throws IOException {
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(map.size() + map.size() / 2 + 1);
    int[] slots = new int[1 << bits];
    int first = HEADER_BYTES + slots.length * Integer.BYTES;
    ByteArrayOutputStream entries = new ByteArrayOutputStream();
    for (Map.Entry<String, byte[]> entry : new TreeMap<>(map).entrySet()) {
      String key = entry.getKey();
      int slot = slotOf(key, bits);
      while (slots[slot] != 0) {
        slot = (slot + 1) & (slots.length - 1);
      }
      slots[slot] = first + entries.size();
      for (int i = 0; i < key.length(); i++) {
        if (key.charAt(i) >= WIDE) {
          entries.write(WIDE);
          entries.write(key.charAt(i) >> Byte.SIZE);
        }
        entries.write(key.charAt(i));
      }
      entries.write(END);
      entries.writeBytes(entry.getValue());
    }
    ByteBuffer head = ByteBuffer.allocate(first).putInt(first + entries.size()).putInt(bits);
    head.asIntBuffer().put(slots);
    out.write(head.array());
    entries.writeTo(out);
  }
}
