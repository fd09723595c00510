package io.gedjoin.block;

import io.gedjoin.bound.DamagePrices;
import io.gedjoin.bound.Lanes;
import io.gedjoin.graph.Graph;
import java.util.Arrays;

/**
 * Bounds a pair by its <em>fans</em>, which are the multisets of edge labels at its vertices. It
 * counts repeats, which parts and the tree bound do not, and so rules out about half of the pairs
 * that the parts leave.
 *
 * <p>Vertices fall into four kinds: the three most frequent labels, and all others. Edges fall into
 * three likewise. A graph has a word of {@link Lanes} for each kind of vertex, and each lane counts
 * those with at least so many edges of one kind.
 *
 * <p>An insertion lowers no count. A relabelled vertex moves at most 1 in each lane from one word
 * to another, and the label counts say how many may leave and enter each word. What the probe then
 * still has too much of must go with damaged edges, each of which lowers the lanes of its own kind
 * by at most 2. Not thread-safe.
 */
final class FanBound {
  static final int WORDS = 4;

  /** A 1 in the lanes of each kind of edge, which count from one edge up. */
  private static final long[] EDGE_LANES = {0x010101L, 0x010101L << 24, 0x0101L << 48};

  /** With more relabellings beyond the label counts, nearly every pair passes. */
  private static final int MOST_EXTRA = 3;

  /** So that no lane overflows. */
  private static final int MOST_VERTICES = Lanes.MAX - MOST_EXTRA;

  private final LabelLayout layout;
  private final long[] fans = new long[MOST_VERTICES];

  /** The probe's words. */
  final long[] row = new long[WORDS];

  private int size;

  FanBound(LabelLayout layout) {
    this.layout = layout;
  }

  /** Takes the probe. */
  void set(Graph graph) {
    size = graph.vertexCount();
    Arrays.fill(row, 0);
    if (size > MOST_VERTICES) {
      return;
    }
    for (int e = 0; e < graph.edgeCount(); e++) {
      long lanes = EDGE_LANES[Math.min(EDGE_LANES.length - 1, layout.edgeLane(graph.edgeLabel(e)))];
      addEnd(graph.source(e), lanes);
      addEnd(graph.target(e), lanes);
    }
    for (int v = 0; v < size; v++) {
      row[Math.min(WORDS - 1, layout.vertexLane(graph.vertexLabel(v)))] += fans[v];
      fans[v] = 0;
    }
  }

  /** The same for one whose block has its words. */
  void set(Block block, int index) {
    size = block.shape(index).vertices();
    System.arraycopy(block.fans, index * WORDS, row, 0, WORDS);
  }

  private void addEnd(int vertex, long lanes) {
    fans[vertex] |= fans[vertex] << 8 & lanes | Long.lowestOneBit(lanes);
  }

  /**
   * Whether the slack pays for some number of changed vertices with the edges that they leave.
   *
   * @param signature the probe's
   * @param least what the signatures proved of this pair
   */
  boolean allows(long[] signature, Block block, int target, Reach reach, SignatureBounds least) {
    if (block.fans.length == 0 || size + Math.max(0, reach.dn()) > MOST_VERTICES) {
      return true;
    }
    long labelGap =
        signature[Signature.VERTICES]
            - block.signatures[target * Signature.WORDS + Signature.VERTICES];
    int leaving = least.vertices + reach.excess();
    long leave = byKind(Lanes.positive(labelGap), leaving);
    long enter = byKind(Lanes.positive(-labelGap), leaving + reach.dn());
    DamagePrices prices = least.prices;
    for (int extra = 0; extra <= MOST_EXTRA; extra++) {
      int changed = least.vertices + extra;
      long more = extra * Lanes.ONES;
      int edges = damagedEdges(block.fans, target * WORDS, leave + more, enter + more, changed);
      if (prices.of(changed, Math.max(edges, least.edges), least.deletions) <= reach.slack()) {
        return true;
      }
      if (prices.of(changed + 1, least.edges, least.deletions) > reach.slack()) {
        return false;
      }
    }
    return true;
  }

  /** From counts by label and their total, a lane for each kind of vertex. */
  private static long byKind(long byLabel, long total) {
    long frequent = byLabel & Lanes.one(WORDS - 1) - 1;
    return frequent | total - Lanes.sum(frequent) << 8 * (WORDS - 1);
  }

  /** The fewest, if only so many vertices leave each kind, enter each kind, and move in all. */
  private int damagedEdges(long[] rows, int at, long leave, long enter, int moves) {
    long surplus = 0;
    long cannotLeave = 0;
    long cannotEnter = 0;
    for (int kind = 0; kind < WORDS; kind++) {
      long gap = row[kind] - rows[at + kind];
      long more = Lanes.positive(gap);
      surplus += more;
      cannotLeave += Lanes.positive(more - Lanes.get(leave, kind) * Lanes.ONES);
      cannotEnter += gap + Lanes.positive(more - gap - Lanes.get(enter, kind) * Lanes.ONES);
    }
    long lost = cannotLeave + Lanes.positive(cannotEnter - cannotLeave);
    lost += Lanes.positive(Lanes.positive(surplus - moves * Lanes.ONES) - lost);
    return edgesFor(lost, 0) + edgesFor(lost, 1) + edgesFor(lost, 2);
  }

  private static int edgesFor(long lostEnds, int edgeKind) {
    return Lanes.sum(lostEnds & 0xFFFFFFL << 24 * edgeKind) + 1 >> 1;
  }
}
