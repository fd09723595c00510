package io.gedjoin.solve.small;

import io.gedjoin.bound.DamagePrices;
import io.gedjoin.edit.Costs;
import io.gedjoin.graph.ByteReader;
import io.gedjoin.graph.Graph;
import io.gedjoin.graph.GraphBuilder;
import io.gedjoin.solve.Outcome;

/**
 * Verifies small graphs under any costs, and allocates nothing for a pair. Call {@link #setLeft}
 * and {@link #setRight}, either of which may serve many pairs, then {@link #bound}, and {@link
 * #search} if that leaves the pair open. {@link #lower} and {@link #upper} hold what was proved.
 *
 * <p>The search deepens from the lower bound: a tight limit prunes best, and most matches are found
 * under the first one.
 */
public final class SmallVerifier {
  /** The last rounds are one, since a pair that gets so far is seldom a match. */
  private static final int SKIPPED_ROUNDS = 2;

  /** The pairs that repay {@link SlotGraph#widen}. */
  private static final int WIDE_FROM = 8;

  private final DamagePrices prices;
  private final LocalLabels leftVertexLabels = new LocalLabels();
  private final LocalLabels leftEdgeLabels = new LocalLabels();
  private final SlotGraph rightSlots = new SlotGraph();
  private final LabelSlots vertices =
      new LabelSlots(rightSlots.vertexLabels, rightSlots.byVertexLabel);
  private final LabelSlots edges = new LabelSlots(rightSlots.edgeLabels, rightSlots.byEdgeLabel);
  private final TreeBound tree = new TreeBound(rightSlots, vertices, edges);

  /** With the left graph's labels. */
  private final MaskGraph right = new MaskGraph(MaskGraph.MAX_VERTICES);

  private final int[] leftLabelOf = new int[MaskGraph.MAX_EDGES + 1];
  private final MaskSearch search;
  private LeftGraph left;
  private int points;
  private long sizePrice;
  private long threshold;
  private long lower;
  private long upper;

  public SmallVerifier(Costs costs) {
    prices = new DamagePrices(costs);
    left = new LeftGraph(new GraphBuilder().build(false), leftVertexLabels, leftEdgeLabels);
    search = new MaskSearch(costs, left, right, rightSlots, tree);
  }

  public static boolean serves(Graph graph) {
    return graph.isSimple()
        && graph.vertexCount() <= MaskGraph.MAX_VERTICES
        && graph.edgeCount() <= MaskGraph.MAX_EDGES;
  }

  /** The graph must be one that this verifier {@link #serves}. */
  public LeftGraph prepare(Graph graph) {
    return new LeftGraph(graph, leftVertexLabels, leftEdgeLabels);
  }

  public void setLeft(LeftGraph graph) {
    left = graph;
  }

  /** The reader must stand at a graph that this verifier {@link #serves}. */
  public void setRight(ByteReader encoded) {
    rightSlots.read(encoded);
  }

  /** The same for a graph that will meet that many left ones in a row. */
  public void setRight(ByteReader encoded, int pairs) {
    setRight(encoded);
    if (pairs >= WIDE_FROM) {
      rightSlots.widen();
    }
  }

  /**
   * Returns false if the bounds prove the pair too far.
   *
   * @param deletions the fewest left edges that any edit path deletes
   */
  public boolean bound(long threshold, int deletions) {
    this.threshold = threshold;
    sizePrice = prices.ofSizes(rightSlots.size - left.size, rightSlots.edgeCount - left.edgeCount);
    upper = Outcome.UNBOUNDED;
    lower = threshold + 1;
    int changes = vertices.compare(left.vertexLabels) - Math.max(0, left.size - rightSlots.size);
    int damagedEdges = edges.compare(left.edgeLabels);
    long spare = threshold - sizePrice - prices.of(changes, damagedEdges, deletions);
    if (spare < 0) {
      return false;
    }
    vertices.allow(rightSlots, spare >= prices.vertex(), changes > 0);
    edges.allow(rightSlots, spare >= prices.edge(), damagedEdges > deletions);
    int affordable = prices.affordablePoints(threshold - sizePrice);
    points = tree.compute(left, affordable);
    if (points > affordable) {
      return false;
    }
    copyRight();
    long damage = Math.max(prices.ofPoints(points), search.start(left, deletions));
    lower = Math.max(Math.max(0, threshold - spare), sizePrice + damage);
    return lower <= threshold;
  }

  private void copyRight() {
    right.clear(left.vertexLabelCount());
    vertices.translate(leftLabelOf);
    for (int v = 0; v < rightSlots.size; v++) {
      right.addVertex(leftLabelOf[rightSlots.labels[v]]);
    }
    edges.translate(leftLabelOf);
    int[] ends = rightSlots.edges;
    for (int at = 0; at < 3 * rightSlots.edgeCount; at += 3) {
      right.addEdge(ends[at], ends[at + 1], leftLabelOf[ends[at + 2]]);
    }
  }

  /** Spares the search the limits below a distance that the pair is known to have. */
  public void startAt(long least) {
    lower = Math.max(lower, least);
  }

  /** Searches until the pair is exact or beyond the threshold, or the nodes are spent. */
  public void search(long mostNodes) {
    long lastNode = search.nodes + Math.min(mostNodes, Long.MAX_VALUE / 2);
    long step = Math.max(1, prices.cheapest());
    long limit = lower;
    for (int round = 0; lower <= threshold; round++) {
      limit = threshold - limit <= SKIPPED_ROUNDS * step ? threshold : limit;
      boolean finished = search.run(points, lower - sizePrice, limit - sizePrice, lastNode);
      if (search.best != Long.MAX_VALUE) {
        upper = sizePrice + search.best;
        lower = finished ? upper : lower;
        return;
      }
      if (!finished) {
        return;
      }
      lower = limit + 1;
      step *= round < 4 ? 1 : 2; // fine costs must not mean many rounds
      limit += step;
    }
  }

  public long lower() {
    return lower;
  }

  public long upper() {
    return upper;
  }

  /** The search nodes of all pairs so far. */
  public long nodes() {
    return search.nodes;
  }
}
