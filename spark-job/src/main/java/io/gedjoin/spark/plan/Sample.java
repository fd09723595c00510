package io.gedjoin.spark.plan;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import io.gedjoin.block.LabelLayout;
import io.gedjoin.graph.ByteReader;
import io.gedjoin.graph.Graph;
import io.gedjoin.graph.GraphCodec;
import io.gedjoin.graph.Hashing;
import io.gedjoin.spark.read.RecordBatch;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.function.Function;
import java.util.stream.LongStream;

/**
 * Graphs taken at even steps of prepared bytes, for the borders of blocks, and by a hash of their
 * ids, for a layout of labels that does not depend on how the input was split.
 *
 * @param keys one {@link RangeKey} for each step
 * @param onVertices pairs of a label's code and a count of sampled vertices with it. Of many labels
 *     few are met, and a count for each would be megabytes from every task.
 */
@DefaultSerializer(JavaSerializer.class)
record Sample(long[] keys, long[] onVertices, long[] onEdges) implements Serializable {
  /**
   * About what a block takes for any graph, for each byte that encodes it, and for a drug in all.
   */
  private static final int FIXED_BYTES = 340;

  private static final int BYTES_PER_BYTE = 3;
  static final int USUAL_BYTES = 700;

  /** Of the graphs, one in {@code labelStride} has its labels counted. */
  record Rule(Encoding encoding, long[] labelHashes, long stepBytes, long labelStride)
      implements Serializable {}

  /** Each partition starts at another phase, so that many small ones are sampled fairly too. */
  static Sample of(Iterator<RecordBatch> batches, int partition, Rule rule) {
    RangeKey rangeKey = new RangeKey(rule.labelHashes);
    LongArrayList keys = new LongArrayList();
    long[] onVertices = new long[rule.labelHashes.length];
    long[] onEdges = new long[onVertices.length];
    long untilNext = (long) (rule.stepBytes * (partition * 0.6180339887 % 1));
    while (batches.hasNext()) {
      RecordBatch batch = batches.next();
      Function<ByteReader, Graph> decoder = rule.encoding.decoder(batch);
      ByteReader graphs = new ByteReader(batch.graphs());
      ByteReader ids = new ByteReader(batch.ids());
      while (graphs.hasMore()) {
        int start = graphs.position();
        GraphCodec.skip(graphs);
        byte[] id = ids.readBytes();
        untilNext -= FIXED_BYTES + (long) BYTES_PER_BYTE * (graphs.position() - start) + id.length;
        boolean counted = Math.floorMod(Hashing.mix(Arrays.hashCode(id)), rule.labelStride) == 0;
        if (untilNext < 0 || counted) {
          Graph graph = decoder.apply(new ByteReader(batch.graphs(), start));
          for (long key = untilNext < 0 ? rangeKey.of(graph, id) : 0;
              untilNext < 0;
              untilNext += rule.stepBytes) {
            keys.add(key);
          }
          for (int v = 0; counted && v < graph.vertexCount(); v++) {
            onVertices[graph.vertexLabel(v)]++;
          }
          for (int e = 0; counted && e < graph.edgeCount(); e++) {
            onEdges[graph.edgeLabel(e)]++;
          }
        }
      }
    }
    return new Sample(keys.toLongArray(), met(onVertices), met(onEdges));
  }

  Sample plus(Sample other) {
    return new Sample(
        concat(keys, other.keys),
        concat(onVertices, other.onVertices),
        concat(onEdges, other.onEdges));
  }

  /** The first key of each block but the first, with that many steps in a block. */
  long[] borders(int stepsPerBlock) {
    long[] sorted = keys.clone();
    Arrays.sort(sorted);
    int blocks = Math.max(1, Math.round((float) sorted.length / stepsPerBlock));
    return LongStream.range(1, blocks)
        .map(block -> sorted[(int) (block * sorted.length / blocks)])
        .distinct()
        .toArray();
  }

  LabelLayout layout(long[] labelHashes) {
    int labels = labelHashes.length;
    return new LabelLayout(labelHashes, byCode(onVertices, labels), byCode(onEdges, labels));
  }

  private static long[] concat(long[] first, long[] second) {
    return LongStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
  }

  private static long[] met(long[] counts) {
    LongArrayList pairs = new LongArrayList();
    for (int code = 0; code < counts.length; code++) {
      if (counts[code] > 0) {
        pairs.add(code);
        pairs.add(counts[code]);
      }
    }
    return pairs.toLongArray();
  }

  private static long[] byCode(long[] pairs, int labels) {
    long[] counts = new long[labels];
    for (int at = 0; at < pairs.length; at += 2) {
      counts[(int) pairs[at]] += pairs[at + 1];
    }
    return counts;
  }
}
