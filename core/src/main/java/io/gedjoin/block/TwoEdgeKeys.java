package io.gedjoin.block;

import static io.gedjoin.block.SkeletonKeys.EDGE;
import static io.gedjoin.block.SkeletonKeys.MAX_VERTICES;
import static io.gedjoin.block.SkeletonKeys.at;
import static io.gedjoin.block.SkeletonKeys.fall;
import static io.gedjoin.block.SkeletonKeys.ratio;

import io.gedjoin.graph.Graph;
import io.gedjoin.graph.Hashing;

/**
 * The {@link SkeletonKeys keys} of a graph with each two edges left out. A graph that is at most
 * one deletion and two insertions from it has one of them among its own keys. Not thread-safe.
 *
 * <p>Woodbury's identity gives the inverse without the first edge, and the second follows from that
 * as a single edge does.
 */
final class TwoEdgeKeys {
  /** The keys grow with the square of the edges, and larger graphs are too rare to repay them. */
  static final int MAX_EDGES = 64;

  static final int MOST = MAX_EDGES * (MAX_EDGES - 1) / 2;

  /** What is kept of each vertex while one edge is left out; together, for one range check. */
  private static final int TO_U = 0;

  private static final int TO_V = 1;
  private static final int BY_U = 2;
  private static final int BY_V = 3;
  private static final int DIAGONAL = 4;
  private static final int FALL = 5;
  private static final int IS_LEAF = 6;
  private static final int WIDTH = 8;

  /**
   * Per two edges: the key's {@link SkeletonIndex#print print} in the high half, and in the low one
   * how many vertices at most have no edge without them.
   */
  final long[] keys = new long[MOST];

  int count;

  private final SkeletonKeys whole = new SkeletonKeys();
  private final int[] degrees = new int[MAX_VERTICES];
  private final long[] vertices = new long[WIDTH * MAX_VERTICES];

  /**
   * Two longs an edge: the places of its ends in {@link #vertices}, and the inverse between them.
   */
  private final long[] edges = new long[2 * MAX_EDGES];

  /** Per edge, the least vertex of all later ones. */
  private final int[] leastLater = new int[MAX_EDGES];

  static boolean covers(Shape shape) {
    return SkeletonKeys.covers(shape) && shape.edges() <= MAX_EDGES;
  }

  /** Lists them in the order of the first edge, and then of the second. */
  void list(Graph graph) {
    long determinant = whole.invertWhole(graph);
    int alone = 0;
    for (int v = 0; v < graph.vertexCount(); v++) {
      degrees[v] = graph.degree(v);
      changeDegree(v, 0);
      alone += degrees[v] == 0 ? 1 : 0;
    }
    for (int e = graph.edgeCount() - 1, least = MAX_VERTICES; e >= 0; e--) {
      int u = graph.source(e);
      int v = graph.target(e);
      edges[2 * e] = WIDTH * ((long) u << 32 | v);
      edges[2 * e + 1] = whole.inverse[at(u, v)];
      leastLater[e] = least;
      least = Math.min(least, Math.min(u, v));
    }
    count = 0;
    for (int first = 0; first < graph.edgeCount() - 1; first++) {
      int u = graph.source(first);
      int v = graph.target(first);
      long rest = determinant * leaveOut(u, v, leastLater[first], graph.vertexCount());
      changeDegree(u, -1);
      changeDegree(v, -1);
      addKeys(
          first + 1,
          graph.edgeCount(),
          rest,
          alone + (degrees[u] - 1 >>> 31) + (degrees[v] - 1 >>> 31));
      changeDegree(u, 1);
      changeDegree(v, 1);
    }
  }

  private void changeDegree(int vertex, int change) {
    int degree = degrees[vertex] += change;
    vertices[WIDTH * vertex + IS_LEAF] = degree < 2 ? 1 : 0;
    vertices[WIDTH * vertex + FALL] = fall(degree, -degree >>> 31);
  }

  /** Works out the change for some vertices, and returns the ratio of the determinants. */
  private long leaveOut(int u, int v, int from, int to) {
    long[] inverse = whole.inverse;
    long atU = fall(degrees[u], u == v ? 2 : 1);
    long atV = u == v ? 0 : fall(degrees[v], 1);
    long between = u == v ? 0 : EDGE;
    long uu = inverse[at(u, u)];
    long uv = inverse[at(u, v)];
    long vv = inverse[at(v, v)];
    long ratio = ratio(atU, atV, between, uu, uv, vv);
    long reciprocal = SkeletonKeys.reciprocal(ratio);
    long minor = atU * atV - between * between;
    long weightU = (atU + minor * vv) * reciprocal;
    long weightV = (atV + minor * uu) * reciprocal;
    long weightBoth = -(between + minor * uv) * reciprocal;
    long[] kept = vertices;
    int last = inverse.length - 1;
    for (int w = from; w != to; w++) {
      long toU = inverse[at(u, w) & last];
      long toV = inverse[at(v, w) & last];
      long byU = weightU * toU + weightBoth * toV;
      long byV = weightBoth * toU + weightV * toV;
      kept[WIDTH * w + DIAGONAL] = inverse[at(w, w) & last] - byU * toU - byV * toV;
      kept[WIDTH * w + TO_U] = toU;
      kept[WIDTH * w + TO_V] = toV;
      kept[WIDTH * w + BY_U] = byU;
      kept[WIDTH * w + BY_V] = byV;
    }
    return ratio;
  }

  /** Takes the edges that may be the second, and what the graph has without the first. */
  private void addKeys(int from, int to, long determinant, int alone) {
    long[] kept = vertices;
    int next = count;
    for (int edge = 2 * from; edge != 2 * to; edge += 2) {
      long across = edges[edge + 1];
      int s = (int) (edges[edge] >>> 32);
      int t = (int) edges[edge];
      long isolated = kept[s + IS_LEAF] + kept[t + IS_LEAF];
      across -= kept[t + TO_U] * kept[s + BY_U] + kept[t + TO_V] * kept[s + BY_V];
      long ratio;
      if (s != t) {
        ratio =
            ratio(
                kept[s + FALL],
                kept[t + FALL],
                EDGE,
                kept[s + DIAGONAL],
                across,
                kept[t + DIAGONAL]);
      } else {
        ratio = ratio(fall(degrees[s / WIDTH], 2), 0, 0, across, across, across);
        isolated = 1;
      }
      int print = SkeletonIndex.print(Hashing.mix(determinant * ratio));
      keys[next++] = (long) print << 32 | alone + isolated;
    }
    count = next;
  }
}
