package io.gedjoin.graph;

import java.util.Arrays;

/** A growing array of bytes that takes numbers in base 128, so that small ones need one byte. */
public final class ByteWriter {
  private byte[] bytes = new byte[64];
  private int size;

  public void writeNumber(long value) {
    reserve(10);
    long rest = value;
    while ((rest & ~0x7FL) != 0) {
      bytes[size++] = (byte) (rest | 0x80);
      rest >>>= 7;
    }
    bytes[size++] = (byte) rest;
  }

  /** Writes the length and then the bytes. */
  public void writeBytes(byte[] value) {
    writeNumber(value.length);
    append(value, 0, value.length);
  }

  /** Copies bytes that are encoded already. */
  public void append(byte[] source, int from, int to) {
    reserve(to - from);
    System.arraycopy(source, from, bytes, size, to - from);
    size += to - from;
  }

  public int size() {
    return size;
  }

  public void clear() {
    size = 0;
  }

  public byte[] toArray() {
    return Arrays.copyOf(bytes, size);
  }

  private void reserve(int more) {
    int needed = Math.addExact(size, more);
    if (needed > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(needed, 2 * bytes.length));
    }
  }
}
