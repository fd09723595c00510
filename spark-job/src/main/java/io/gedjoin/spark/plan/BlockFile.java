package io.gedjoin.spark.plan;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import io.gedjoin.block.Block;
import io.gedjoin.block.BlockCodec;
import io.gedjoin.spark.storage.DamagedWorkException;
import io.gedjoin.spark.storage.Folder;
import io.gedjoin.spark.storage.WorkFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.commons.io.output.CountingOutputStream;

/** A prepared block in the work folder. */
@DefaultSerializer(JavaSerializer.class)
public record BlockFile(String name, long bytes) implements WorkFile {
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
      throw DamagedWorkException.ifDamaged(e, folder, name);
    }
  }
}
