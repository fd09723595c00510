package io.gedjoin.block;

import io.gedjoin.bound.Lanes;
import io.gedjoin.graph.Graph;
import io.gedjoin.graph.Hashing;
import java.util.Arrays;

/**
 * Writes a graph's multisets as one row of longs: the counts of vertex labels, edge labels and
 * degrees in {@link Lanes}, and its branches as bits. The k-th occurrence of a branch is one hashed
 * bit, so a popcount of {@code a & ~b} never exceeds the branches of a that b lacks.
 */
final class Signature {
  /** Where the parts of a row begin. */
  static final int VERTICES = 0;

  static final int EDGES = 2;

  /** Lane k counts the vertices with more than k edges. */
  static final int DEGREES = 3;

  static final int BRANCHES = 4;
  static final int WORDS = 10;

  private static final int BRANCH_BITS = 64 * (WORDS - BRANCHES);
  private static final int LABEL_LANES = LabelLayout.VERTEX_LANES + LabelLayout.EDGE_LANES;

  private final LabelLayout layout;
  private final int[] counts = new int[8 * BRANCHES];

  /** A small hash table that counts branches; those that collide count as one kind. */
  private final int[] occurrences = new int[1024];

  private int[] usedEntries = new int[0];

  Signature(LabelLayout layout) {
    this.layout = layout;
  }

  /** The count in one of the lanes of a row, which are numbered through its words. */
  static int count(long[] rows, int row, int lane) {
    return Lanes.get(rows[row + (lane >> 3)], lane & 7);
  }

  static int vertexSurplus(long[] left, int leftRow, long[] right, int rightRow) {
    return Lanes.surplus(left[leftRow + VERTICES], right[rightRow + VERTICES])
        + Lanes.surplus(left[leftRow + VERTICES + 1], right[rightRow + VERTICES + 1]);
  }

  static int edgeSurplus(long[] left, int leftRow, long[] right, int rightRow) {
    return Lanes.surplus(left[leftRow + EDGES], right[rightRow + EDGES]);
  }

  void write(Graph graph, long[] rows, int row) {
    Arrays.fill(counts, 0);
    Arrays.fill(rows, row, row + WORDS, 0);
    if (usedEntries.length < graph.vertexCount()) {
      usedEntries = new int[2 * graph.vertexCount()];
    }
    for (int v = 0; v < graph.vertexCount(); v++) {
      counts[layout.vertexLane(graph.vertexLabel(v))]++;
      if (graph.degree(v) > 0) {
        counts[LABEL_LANES + Math.min(8, graph.degree(v)) - 1]++;
      }
      int entry = (int) (branchHash(graph, v) >>> 54);
      usedEntries[v] = entry;
      long key = Hashing.mix((long) ++occurrences[entry] << 32 | entry);
      int bit = (int) ((key >>> 32) * BRANCH_BITS >>> 32);
      rows[row + BRANCHES + (bit >> 6)] |= 1L << bit;
    }
    for (int v = 0; v < graph.vertexCount(); v++) {
      occurrences[usedEntries[v]] = 0;
    }
    for (int e = 0; e < graph.edgeCount(); e++) {
      counts[LabelLayout.VERTEX_LANES + layout.edgeLane(graph.edgeLabel(e))]++;
    }
    for (int lane = counts.length - 2; lane >= LABEL_LANES; lane--) {
      counts[lane] += counts[lane + 1];
    }
    for (int lane = 0; lane < counts.length; lane++) {
      rows[row + (lane >> 3)] += Math.min(Lanes.MAX, counts[lane]) * Lanes.one(lane & 7);
    }
  }

  private long branchHash(Graph graph, int vertex) {
    long hash = Long.rotateLeft(layout.hash(graph.vertexLabel(vertex)), 23);
    for (int slot = graph.firstSlot(vertex); slot < graph.firstSlot(vertex + 1); slot++) {
      long edge = layout.hash(graph.labelAt(slot));
      hash += graph.isDirected() && graph.isIncoming(slot) ? Long.rotateLeft(edge, 41) : edge;
    }
    return hash;
  }
}
