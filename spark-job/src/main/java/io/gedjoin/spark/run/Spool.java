package io.gedjoin.spark.run;

import io.gedjoin.graph.ByteReader;
import io.gedjoin.graph.ByteWriter;
import io.gedjoin.spark.storage.Folder;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.zip.CRC32C;
import org.apache.spark.TaskContext;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;

/**
 * A file of {@link Finding findings} in the work folder, as checksummed chunks. An empty one does
 * not exist.
 *
 * @param pairs the pairs that the findings stand for
 */
record Spool(String name, long findings, long pairs) implements Serializable {
  private static final int CHUNK_BYTES = 1 << 18;

  /** One of several even shares of a spool's pairs. */
  record Share(Spool spool, int index, int count) implements Serializable {}

  Iterator<Finding> read(Folder folder) {
    try {
      DataInputStream in = new DataInputStream(folder.open(name));
      Reader reader = new Reader(in, findings, name);
      TaskContext.get().addTaskCompletionListener((TaskCompletionListener) task -> reader.close());
      return reader;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static int checksum(byte[] bytes) {
    CRC32C checksum = new CRC32C();
    checksum.update(bytes);
    return (int) checksum.getValue();
  }

  private static final class Reader implements Iterator<Finding> {
    private final DataInputStream in;
    private final String name;
    private long left;
    private ByteReader chunk = new ByteReader(Finding.NOTHING);

    Reader(DataInputStream in, long findings, String name) {
      this.in = in;
      this.name = name;
      left = findings;
    }

    @Override
    public boolean hasNext() {
      return left > 0;
    }

    @Override
    public Finding next() {
      if (left == 0) {
        throw new NoSuchElementException();
      }
      if (!chunk.hasMore()) {
        readChunk();
      }
      Finding finding = Finding.read(chunk);
      if (--left == 0) {
        close();
      }
      return finding;
    }

    private void readChunk() {
      try {
        byte[] bytes = in.readNBytes(Math.max(0, in.readInt()));
        if (in.readInt() != checksum(bytes)) {
          throw new IOException("its checksum is wrong");
        }
        chunk = new ByteReader(bytes);
      } catch (IOException e) {
        throw new UncheckedIOException("cannot read the work file " + name, e);
      }
    }

    void close() {
      chunk = new ByteReader(Finding.NOTHING);
      try {
        in.close();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** Writes under a fresh name, so that attempts of one task never meet. */
  static final class Writer implements Closeable {
    private final Folder folder;
    private final String name;
    private final ByteWriter chunk = new ByteWriter();
    private @Nullable DataOutputStream out;
    private long findings;
    private long pairs;

    Writer(Folder folder, String kind) {
      this.folder = folder;
      name = Folder.freshName(kind, ".bin");
    }

    void add(Finding finding, long pairCount) {
      finding.write(chunk);
      findings++;
      pairs += pairCount;
      if (chunk.size() >= CHUNK_BYTES) {
        flush();
      }
    }

    /** The file is whole only once this writer is closed. */
    Spool finish() {
      if (chunk.size() > 0) {
        flush();
      }
      return new Spool(name, findings, pairs);
    }

    private void flush() {
      try {
        if (out == null) {
          out = new DataOutputStream(folder.create(name));
        }
        byte[] bytes = chunk.toArray();
        out.writeInt(bytes.length);
        out.write(bytes);
        out.writeInt(checksum(bytes));
        chunk.clear();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public void close() throws IOException {
      if (out != null) {
        out.close();
      }
    }
  }
}
