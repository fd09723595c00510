package io.gedjoin.nearest.beam;

import io.gedjoin.bound.Lanes;
import io.gedjoin.graph.ByteReader;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import java.util.Arrays;

/**
 * A reusable simple graph in which a set of vertices is one word. Edge {@code e} is the two arcs
 * {@code 2e} and {@code 2e + 1}.
 */
final class BeamGraph {
  static final int MOST_VERTICES = 64;
  static final int MOST_EDGES = Lanes.MAX;

  /** An isolated vertex beside the real ones, which is the image of every deleted vertex. */
  static final int NOWHERE = MOST_VERTICES;

  /** A multiset of edges is {@link Lanes}: seven count by label, and the last counts all. */
  private static final int LABEL_LANES = 7;

  private static final int LAYER_BITS = 12;
  private static final int LAYERS = 5;
  private static final int NEAR_ROW = 9;

  int size;
  int edgeCount;
  long allEdges;
  final int[] label = new int[NOWHERE + 1];
  final long[] neighbors = new long[NOWHERE + 1];

  /** Per label, its vertices. */
  final long[] labelled = new long[MOST_VERTICES + 1];

  /** Per vertex its last arc, and per arc the one before it at its vertex; -1 ends the list. */
  final int[] lastArc = new int[NOWHERE + 1];

  final int[] previousArc = new int[2 * MOST_EDGES];
  final int[] head = new int[2 * MOST_EDGES];
  final int[] edgeLabel = new int[MOST_EDGES];

  /** Per edge, itself as a multiset. */
  final long[] edge = new long[MOST_EDGES];

  /**
   * Per arc, what lies ahead: for each number of steps, a layer of bits for the labels and degrees
   * that a walk meets there if it never turns back.
   */
  final long[] outlook = new long[2 * MOST_EDGES];

  /** Per vertex, the union of its arcs' outlooks. */
  final long[] outlookAt = new long[NOWHERE + 1];

  /** Current only between neighbours, so it is never cleared. */
  private final byte[] edgeAt = new byte[(NOWHERE + 1) * (NOWHERE + 1)];

  /**
   * Per vertex, for each of its last few arcs: its head, its edge and its outlook, or else zeros. A
   * loop over a vertex's arcs would end in a mispredicted branch.
   */
  private final long[] nearArcs = new long[NEAR_ROW * (NOWHERE + 1)];

  /** Per vertex, where its list goes on after those. */
  private final int[] farArc = new int[NOWHERE + 1];

  private final long[] seenTwice = new long[MOST_VERTICES];
  private final long[] firstLayer = new long[2 * MOST_EDGES];

  static int total(long edges) {
    return (int) (edges >>> 8 * LABEL_LANES);
  }

  /** The total of a difference of multisets. */
  static int signedTotal(long difference) {
    return (int) (difference + 0x0080808080808080L >> 8 * LABEL_LANES);
  }

  static int byLabel(long edges) {
    return Lanes.sum(edges << 8);
  }

  /** The maps number the left graph's labels from 1, and give 0 to all others. */
  void read(ByteReader in, Int2IntMap vertexLabels, Int2IntMap edgeLabels) {
    size = in.readInt() >> 1;
    edgeCount = in.readInt();
    allEdges = 0;
    Arrays.fill(labelled, 0, vertexLabels.size() + 1, 0);
    farArc[NOWHERE] = -1;
    for (int v = 0; v < size; v++) {
      label[v] = vertexLabels.get(in.readInt());
      labelled[label[v]] |= 1L << v;
      neighbors[v] = 0;
      lastArc[v] = -1;
    }
    for (int e = 0; e < edgeCount; e++) {
      int u = in.readInt();
      int v = in.readInt();
      int own = edgeLabels.get(in.readInt());
      edgeLabel[e] = own;
      edge[e] = Lanes.one(LABEL_LANES) + (own == 0 ? 0 : Lanes.one((own - 1) % LABEL_LANES));
      allEdges += edge[e];
      addArc(2 * e, u, v);
      addArc(2 * e + 1, v, u);
    }
    lookAhead();
    copyNearArcs();
  }

  /** One vertex as a set, which is empty for {@link #NOWHERE}. */
  static long bit(int vertex) {
    return (long) (~vertex >>> 6 & 1) << vertex;
  }

  long vertices() {
    return size == MOST_VERTICES ? -1L : (1L << size) - 1;
  }

  /** As a multiset, which is empty if they are no neighbours. */
  long edgeBetween(int u, int v) {
    return edge[edgeAt[u * (NOWHERE + 1) + v]] & ifAny(neighbors[u] & bit(v));
  }

  /** Any label if they are no neighbours. */
  int labelBetween(int u, int v) {
    return edgeLabel[edgeAt[u * (NOWHERE + 1) + v]];
  }

  /** The multiset of the edges from a vertex into a set. */
  long edges(int vertex, long towards) {
    int row = NEAR_ROW * vertex;
    long sum = near(row, 1, towards) + near(row + 3, 1, towards) + near(row + 6, 1, towards);
    for (int arc = farArc[vertex]; arc >= 0; arc = previousArc[arc]) {
      sum += edge[arc >> 1] & -(towards >>> head[arc] & 1);
    }
    return sum;
  }

  /** Along the arcs from a vertex into a set. */
  long outlook(int vertex, long towards) {
    int row = NEAR_ROW * vertex;
    long union = near(row, 2, towards) | near(row + 3, 2, towards) | near(row + 6, 2, towards);
    for (int arc = farArc[vertex]; arc >= 0; arc = previousArc[arc]) {
      union |= outlook[arc] & -(towards >>> head[arc] & 1);
    }
    return union;
  }

  private long near(int at, int field, long towards) {
    return nearArcs[at + field] & -(towards >>> nearArcs[at] & 1);
  }

  private static long ifAny(long set) {
    return (set | -set) >> 63;
  }

  private void copyNearArcs() {
    Arrays.fill(nearArcs, 0, NEAR_ROW * size, 0);
    for (int v = 0; v < size; v++) {
      int arc = lastArc[v];
      for (int at = NEAR_ROW * v; arc >= 0 && at != NEAR_ROW * (v + 1); at += 3) {
        nearArcs[at] = head[arc];
        nearArcs[at + 1] = edge[arc >> 1];
        nearArcs[at + 2] = outlook[arc];
        arc = previousArc[arc];
      }
      farArc[v] = arc;
    }
  }

  private void addArc(int arc, int from, int to) {
    head[arc] = to;
    edgeAt[from * (NOWHERE + 1) + to] = (byte) (arc >> 1);
    previousArc[arc] = lastArc[from];
    lastArc[from] = arc;
    neighbors[from] |= 1L << to;
  }

  private void lookAhead() {
    int arcs = 2 * edgeCount;
    for (int arc = 0; arc < arcs; arc++) {
      int degree = Math.min(4, Long.bitCount(neighbors[head[arc]]));
      firstLayer[arc] =
          1L << (label[head[arc]] & 3) | 16L << (edgeLabel[arc >> 1] & 3) | 128L << degree;
      outlook[arc] = firstLayer[arc];
    }
    for (int layer = 1; layer < LAYERS; layer++) {
      gather();
      for (int arc = 0; arc < arcs; arc += 2) {
        // What the far vertex sees along any arc but the one that leads back.
        long forward = outlookAt[head[arc]] & ~outlook[arc + 1] | seenTwice[head[arc]];
        long backward = outlookAt[head[arc + 1]] & ~outlook[arc] | seenTwice[head[arc + 1]];
        outlook[arc] = firstLayer[arc] | forward << LAYER_BITS;
        outlook[arc + 1] = firstLayer[arc + 1] | backward << LAYER_BITS;
      }
    }
    gather();
  }

  private void gather() {
    Arrays.fill(outlookAt, 0, size, 0);
    Arrays.fill(seenTwice, 0, size, 0);
    for (int arc = 0; arc < 2 * edgeCount; arc++) {
      int from = head[arc ^ 1];
      seenTwice[from] |= outlookAt[from] & outlook[arc];
      outlookAt[from] |= outlook[arc];
    }
  }
}
