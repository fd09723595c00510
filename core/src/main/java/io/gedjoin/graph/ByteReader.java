package io.gedjoin.graph;

import java.util.Arrays;

/** Reads what a {@link ByteWriter} wrote. */
public final class ByteReader {
  private final byte[] bytes;
  private int position;

  public ByteReader(byte[] bytes) {
    this(bytes, 0);
  }

  public ByteReader(byte[] bytes, int position) {
    this.bytes = bytes;
    this.position = position;
  }

  public long readLong() {
    byte next = bytes[position++];
    long value = next & 0x7F;
    for (int shift = 7; next < 0; shift += 7) {
      next = bytes[position++];
      value |= (next & 0x7FL) << shift;
    }
    return value;
  }

  public int readInt() {
    byte first = bytes[position];
    if (first < 0) {
      return (int) readLong();
    }
    position++;
    return first;
  }

  public byte[] readBytes() {
    int length = readInt();
    position += length;
    return Arrays.copyOfRange(bytes, position - length, position);
  }

  public void skipNumbers(int count) {
    int at = position;
    for (int left = count; left > 0; at++) {
      left -= ~bytes[at] >>> 31;
    }
    position = at;
  }

  public int position() {
    return position;
  }

  public void moveTo(int newPosition) {
    position = newPosition;
  }

  public boolean hasMore() {
    return position < bytes.length;
  }
}
