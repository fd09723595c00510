package io.gedjoin.frame;

import static io.gedjoin.frame.FrameOutput.CHUNK_BYTES;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32C;

/** Reads what a {@link FrameOutput} wrote. */
public final class FrameInput {
  private final InputStream in;
  private final ByteBuffer chunk = ByteBuffer.allocate(CHUNK_BYTES).order(ByteOrder.LITTLE_ENDIAN);
  private final CRC32C checksum = new CRC32C();
  private final int version;
  private long left;

  /** Checks the header. The file's size keeps a damaged length from asking for the whole heap. */
  public FrameInput(InputStream in, long fileBytes, FileFormat format) throws IOException {
    this.in = in;
    left = fileBytes;
    int magic = readInt();
    version = readInt();
    if (version != FrameOutput.UNSEALED_HEADER) {
      checkSeal();
    }
    format.check(magic, version);
  }

  public int version() {
    return version;
  }

  public boolean hasMore() {
    return left > 0;
  }

  public int readInt() throws IOException {
    fill(chunk.array(), Integer.BYTES);
    return chunk.getInt(0);
  }

  public byte[] readBytes() throws IOException {
    byte[] values = new byte[length(1)];
    fill(values, values.length);
    return values;
  }

  public int[] readInts() throws IOException {
    int[] values = new int[length(Integer.BYTES)];
    for (int at = 0; at < values.length; at += CHUNK_BYTES / Integer.BYTES) {
      int count = Math.min(values.length - at, CHUNK_BYTES / Integer.BYTES);
      fill(chunk.array(), count * Integer.BYTES);
      chunk.asIntBuffer().get(values, at, count);
    }
    return values;
  }

  public long[] readLongs() throws IOException {
    long[] values = new long[length(Long.BYTES)];
    for (int at = 0; at < values.length; at += CHUNK_BYTES / Long.BYTES) {
      int count = Math.min(values.length - at, CHUNK_BYTES / Long.BYTES);
      fill(chunk.array(), count * Long.BYTES);
      chunk.asLongBuffer().get(values, at, count);
    }
    return values;
  }

  public void checkSeal() throws IOException {
    int expected = (int) checksum.getValue();
    if (readInt() != expected) {
      throw FrameException.wrongChecksum();
    }
  }

  private int length(int itemBytes) throws IOException {
    int length = readInt();
    if (length < 0 || (long) length * itemBytes > left) {
      throw FrameException.damaged("an array is longer than the file");
    }
    return length;
  }

  private void fill(byte[] bytes, int count) throws IOException {
    if (in.readNBytes(bytes, 0, count) < count) {
      throw FrameException.damaged("it ends early");
    }
    checksum.update(bytes, 0, count);
    left -= count;
  }
}
