package io.gedjoin.spark.plan;

import io.gedjoin.block.Block;
import io.gedjoin.block.BlockCodec;
import io.gedjoin.block.GraphTable;
import io.gedjoin.spark.storage.Folder;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import org.apache.commons.io.output.CountingOutputStream;

/** A prepared block in the work folder. */
public record BlockFile(String name, long bytes) implements Serializable {
  static BlockFile write(Block block, Folder folder) throws IOException {
    String name = Folder.freshName("block", ".bin");
    try (OutputStream file = folder.create(name);
        CountingOutputStream out = new CountingOutputStream(file)) {
      BlockCodec.write(block, out);
      return new BlockFile(name, out.getByteCount());
    }
  }

  public Block read(Folder folder) throws IOException {
    try (InputStream in = folder.open(name)) {
      return BlockCodec.read(in, bytes);
    } catch (IOException e) {
      throw named(folder, e);
    }
  }

  public GraphTable readGraphs(Folder folder) throws IOException {
    try (InputStream in = folder.open(name)) {
      return BlockCodec.readGraphs(in, bytes);
    } catch (IOException e) {
      throw named(folder, e);
    }
  }

  private IOException named(Folder folder, IOException cause) {
    return new IOException("cannot read " + folder.child(name) + ": " + cause.getMessage(), cause);
  }
}
