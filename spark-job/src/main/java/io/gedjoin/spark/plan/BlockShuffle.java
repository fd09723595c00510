package io.gedjoin.spark.plan;

import io.gedjoin.block.GraphTable;
import io.gedjoin.block.LabelLayout;
import io.gedjoin.graph.ByteReader;
import io.gedjoin.graph.ByteWriter;
import io.gedjoin.graph.Graph;
import io.gedjoin.graph.GraphCodec;
import io.gedjoin.join.TableAssembler;
import io.gedjoin.spark.read.RecordBatch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import scala.Tuple2;

/**
 * Packs graphs into one array of bytes for each block, so that the shuffle moves a few large
 * records and not one for each graph. Not thread-safe.
 */
public final class BlockShuffle {
  private static final int MOST_BYTES_HELD = 8 << 20;

  private final Encoding encoding;
  private final long[] borders;
  private final RangeKey rangeKey;
  private final ByteWriter encoded = new ByteWriter();

  /** Without borders all graphs go to block 0. */
  public BlockShuffle(Encoding encoding, LabelLayout layout, long[] borders) {
    this.encoding = encoding;
    this.borders = borders;
    rangeKey = new RangeKey(layout.hashes());
  }

  /** The graphs of a sample, which is small enough to be one table. */
  public static GraphTable tableOf(
      Iterator<RecordBatch> sample, Encoding encoding, LabelLayout layout) {
    BlockShuffle shuffle = new BlockShuffle(encoding, layout, new long[0]);
    TableAssembler table = new TableAssembler(layout);
    while (sample.hasNext()) {
      shuffle.pack(sample).forEach(buffer -> unpack(buffer._2(), table));
    }
    return table.build();
  }

  /** Takes batches until they end or some megabytes are held. Returns block numbers and buffers. */
  public List<Tuple2<Integer, byte[]>> pack(Iterator<RecordBatch> batches) {
    ByteWriter[] buffers = new ByteWriter[borders.length + 1];
    Arrays.setAll(buffers, block -> new ByteWriter());
    for (long held = 0; held < MOST_BYTES_HELD && batches.hasNext(); ) {
      RecordBatch batch = batches.next();
      held += batch.graphs().length + batch.ids().length;
      pack(batch, buffers);
    }
    List<Tuple2<Integer, byte[]>> packed = new ArrayList<>();
    for (int block = 0; block < buffers.length; block++) {
      if (buffers[block].size() > 0) {
        packed.add(new Tuple2<>(block, buffers[block].toArray()));
      }
    }
    return packed;
  }

  private void pack(RecordBatch batch, ByteWriter[] buffers) {
    Function<ByteReader, Graph> decoder = encoding.decoder(batch);
    ByteReader graphs = new ByteReader(batch.graphs());
    ByteReader ids = new ByteReader(batch.ids());
    while (graphs.hasMore()) {
      Graph graph = decoder.apply(graphs);
      byte[] id = ids.readBytes();
      int found = Arrays.binarySearch(borders, rangeKey.of(graph, id));
      ByteWriter buffer = buffers[found >= 0 ? found + 1 : ~found];
      encoded.clear();
      GraphCodec.write(graph, encoded);
      buffer.writeBytes(id);
      buffer.writeBytes(encoded.toArray());
      buffer.writeNumber(rangeKey.invariant >>> 29);
    }
  }

  public static void unpack(byte[] buffer, TableAssembler table) {
    ByteReader in = new ByteReader(buffer);
    while (in.hasMore()) {
      table.add(in.readBytes(), in.readBytes(), in.readLong());
    }
  }
}
