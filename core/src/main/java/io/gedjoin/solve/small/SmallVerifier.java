package io.gedjoin.solve.small;

import io.gedjoin.bound.DamagePrices;
import io.gedjoin.bound.Lanes;
import io.gedjoin.edit.Costs;
import io.gedjoin.graph.ByteReader;
import io.gedjoin.graph.Graph;
import io.gedjoin.solve.Outcome;
import java.util.Arrays;

/**
 * Verifies one left graph against many encoded right ones, under any costs, and allocates nothing
 * for a pair. Call {@link #setLeft}, then for each pair {@link #setRight}, and {@link #search} if
 * that leaves the pair open. {@link #lower} and {@link #upper} hold what was proved.
 *
 * <p>The search deepens from the lower bound: a tight limit prunes best, and most matches are found
 * under the first one.
 */
public final class SmallVerifier {
  private final DamagePrices prices;
  private final LocalLabels vertexLabels = new LocalLabels();
  private final LocalLabels edgeLabels = new LocalLabels();
  private final MaskGraph left = new MaskGraph();
  private final MaskGraph right = new MaskGraph();
  private final Evidence evidence = new Evidence();
  private final MaskSearch search;
  private final DamageCover cover;
  private long sizePrice;
  private long threshold;
  private long lower;
  private long upper;

  public SmallVerifier(Costs costs) {
    prices = new DamagePrices(costs);
    search = new MaskSearch(costs, left, right, evidence);
    cover = new DamageCover(prices, left, evidence, search.labelGap);
  }

  public static boolean serves(Graph graph) {
    return graph.isSimple()
        && graph.vertexCount() <= MaskGraph.MAX_VERTICES
        && graph.edgeCount() <= MaskGraph.MAX_EDGES;
  }

  /** The graph must be one that this verifier {@link #serves}. */
  public void setLeft(Graph graph) {
    vertexLabels.clear();
    edgeLabels.clear();
    left.clear(graph.vertexCount());
    for (int v = 0; v < graph.vertexCount(); v++) {
      left.addVertex(vertexLabels.add(graph.vertexLabel(v)));
    }
    for (int e = 0; e < graph.edgeCount(); e++) {
      left.addEdge(graph.source(e), graph.target(e), edgeLabels.add(graph.edgeLabel(e)));
    }
    findTwins();
    rankSeeds();
  }

  private void findTwins() {
    for (int v = 0; v < left.size; v++) {
      search.twins[v] = 0;
      if (MaskGraph.total(left.fan[v]) == 1) {
        long siblings = left.neighbors[Long.numberOfTrailingZeros(left.neighbors[v])];
        for (; siblings != 0; siblings &= siblings - 1) {
          int other = Long.numberOfTrailingZeros(siblings);
          search.twins[v] |= other != v && left.areTwins(v, other) ? 1L << other : 0;
        }
      }
    }
  }

  /** Vertices with rare labels and many edges have the fewest cheap images, so they come first. */
  private void rankSeeds() {
    int[] seeds = search.seeds;
    for (int v = 0; v < left.size; v++) {
      int degree = MaskGraph.total(left.fan[v]);
      int equals = Long.bitCount(left.labelled[left.label[v]]);
      int rank = Math.max(0, 2 - degree) * 1000 + equals * 8 - Math.min(7, degree);
      seeds[v] = rank << 6 | v;
    }
    Arrays.sort(seeds, 0, left.size);
    for (int v = 0; v < left.size; v++) {
      seeds[v] &= 63;
    }
  }

  /**
   * Takes a right graph and what is known of the pair. Returns false if that proves it too far.
   *
   * @param encoded stands at a graph that this verifier {@link #serves}
   * @param deletions the fewest left edges that any edit path deletes
   * @param missingParts at most 64 vertex sets of the left graph in each of which any edit path
   *     damages a vertex or an edge
   */
  public boolean setRight(
      ByteReader encoded, long threshold, int deletions, long[] missingParts, int partCount) {
    int size = encoded.readInt() >> 1;
    int edgeCount = encoded.readInt();
    right.clear(vertexLabels.count());
    for (int v = 0; v < size; v++) {
      right.addVertex(vertexLabels.get(encoded.readInt()));
    }
    for (int e = 0; e < edgeCount; e++) {
      right.addEdge(encoded.readInt(), encoded.readInt(), edgeLabels.get(encoded.readInt()));
    }
    evidence.set(missingParts, partCount, left.size);
    this.threshold = threshold;
    sizePrice = prices.ofSizes(size - left.size, edgeCount - left.edgeCount);
    lower = sizePrice + search.start(vertexLabels.count(), deletions);
    upper = Outcome.UNBOUNDED;
    if (lower <= threshold && !damageCanCover(deletions)) {
      lower = threshold + 1;
    }
    return lower <= threshold;
  }

  private boolean damageCanCover(int knownDeletions) {
    long edgeSurplus = Lanes.positive(left.allEdges - right.allEdges);
    int deletions = Math.max(knownDeletions, MaskGraph.total(edgeSurplus));
    int changed = search.vertexSurplus() - Math.max(0, left.size - right.size);
    long paid = sizePrice + prices.of(changed, MaskGraph.byLabel(edgeSurplus), deletions);
    return cover.mayExist(search.vertexSurplus(), edgeSurplus, deletions, threshold - paid);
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
      boolean finished = search.run(lower - sizePrice, limit - sizePrice, lastNode);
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
      limit = Math.min(threshold, limit + step);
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
