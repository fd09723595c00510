package io.gedjoin.block;

import static io.gedjoin.block.ArrayOutput.CHUNK_BYTES;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32C;

/** Reads what an {@link ArrayOutput} wrote. */
final class ArrayInput {
  private final InputStream in;
  private final long fileBytes;
  private final ByteBuffer chunk = ByteBuffer.allocate(CHUNK_BYTES).order(ByteOrder.LITTLE_ENDIAN);
  private final CRC32C checksum = new CRC32C();

  /** The file's size keeps a damaged length from asking for the whole heap. */
  ArrayInput(InputStream in, long fileBytes) {
    this.in = in;
    this.fileBytes = fileBytes;
  }

  int readInt() throws IOException {
    fill(chunk.array(), Integer.BYTES);
    return chunk.getInt(0);
  }

  byte[] readBytes() throws IOException {
    byte[] values = new byte[length(1)];
    fill(values, values.length);
    return values;
  }

  int[] readInts() throws IOException {
    int[] values = new int[length(Integer.BYTES)];
    for (int at = 0; at < values.length; at += CHUNK_BYTES / Integer.BYTES) {
      int count = Math.min(values.length - at, CHUNK_BYTES / Integer.BYTES);
      fill(chunk.array(), count * Integer.BYTES);
      chunk.asIntBuffer().get(values, at, count);
    }
    return values;
  }

  long[] readLongs() throws IOException {
    long[] values = new long[length(Long.BYTES)];
    for (int at = 0; at < values.length; at += CHUNK_BYTES / Long.BYTES) {
      int count = Math.min(values.length - at, CHUNK_BYTES / Long.BYTES);
      fill(chunk.array(), count * Long.BYTES);
      chunk.asLongBuffer().get(values, at, count);
    }
    return values;
  }

  void checkSeal() throws IOException {
    int expected = (int) checksum.getValue();
    if (readInt() != expected) {
      throw new DamagedBlockException("its checksum is wrong");
    }
  }

  private int length(int itemBytes) throws IOException {
    int length = readInt();
    if (length < 0 || (long) length * itemBytes > fileBytes) {
      throw new DamagedBlockException("an array is longer than the file");
    }
    return length;
  }

  private void fill(byte[] bytes, int count) throws IOException {
    if (in.readNBytes(bytes, 0, count) < count) {
      throw new DamagedBlockException("it ends early");
    }
    checksum.update(bytes, 0, count);
  }
}
