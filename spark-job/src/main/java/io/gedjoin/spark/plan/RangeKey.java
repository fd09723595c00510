package io.gedjoin.spark.plan;

import io.gedjoin.block.Invariant;
import io.gedjoin.block.LabelLayout;
import io.gedjoin.graph.Graph;
import io.gedjoin.graph.Hashing;
import java.util.Arrays;

/**
 * Decides which block a graph goes to. Graphs of like size and formula get near keys, so that most
 * pairs of blocks cannot match; any order would be right. Copies of a graph differ only in the last
 * bits, which let a great crowd of them fill several blocks. Not thread-safe.
 */
final class RangeKey {
  private static final int ID_BITS = 8;

  private final long[] labelHashes;
  private final Invariant invariants;
  private final int[] occurrences;

  /** That of the graph whose key was made last. */
  long invariant;

  /** Takes {@link LabelLayout#hashesOf} the labels. */
  RangeKey(long[] labelHashes) {
    this.labelHashes = labelHashes;
    invariants = new Invariant(labelHashes);
    occurrences = new int[labelHashes.length];
  }

  long of(Graph graph, byte[] id) {
    long formula = 0;
    for (int v = 0; v < graph.vertexCount(); v++) {
      occurrences[graph.vertexLabel(v)]++;
      formula += labelHashes[graph.vertexLabel(v)];
    }
    int commonest = 0;
    for (int v = 0; v < graph.vertexCount(); v++) {
      commonest = Math.max(commonest, occurrences[graph.vertexLabel(v)]);
      occurrences[graph.vertexLabel(v)] = 0;
    }
    invariant = invariants.of(graph);
    long key = append(0, graph.vertexCount(), 14);
    key = append(key, graph.edgeCount(), 14);
    key = append(key, graph.vertexCount() - commonest, 5);
    key = append(key, formula >>> 58, 6);
    key = append(key, invariant >>> 48, 16);
    return append(key, Hashing.mix(Arrays.hashCode(id)) >>> (Long.SIZE - ID_BITS), ID_BITS);
  }

  /** The least key that a copy of the same graph can have. */
  static long withoutId(long key) {
    return (key >> ID_BITS) << ID_BITS;
  }

  private static long append(long key, long value, int bits) {
    return key << bits | Math.min(value, (1L << bits) - 1);
  }
}
