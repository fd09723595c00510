package io.gedjoin.testing;

import io.gedjoin.edit.Costs;
import io.gedjoin.graph.Graph;
import java.util.ArrayList;
import java.util.List;

/**
 * The edit distance by its definition: every mapping of vertices, and between each two vertices
 * every mapping of edges. It reads graphs and costs through plain accessors and shares no logic
 * with the product. Quick up to about seven vertices.
 */
public final class BruteForce {
  private final Graph left;
  private final Graph right;
  private final Costs costs;
  private final int[][][] leftEdges;
  private final int[][][] rightEdges;
  private final boolean directed;
  private final int[] image;
  private final boolean[] used;
  private long best = Long.MAX_VALUE;

  private BruteForce(Graph left, Graph right, Costs costs) {
    this.left = left;
    this.right = right;
    this.costs = costs;
    directed = left.isDirected() || right.isDirected();
    leftEdges = labelsBetween(left);
    rightEdges = labelsBetween(right);
    image = new int[left.vertexCount()];
    used = new boolean[right.vertexCount()];
  }

  public static long distance(Graph left, Graph right) {
    return distance(left, right, Costs.UNIT);
  }

  public static long distance(Graph left, Graph right, Costs costs) {
    BruteForce search = new BruteForce(left, right, costs);
    search.map(0, 0);
    return search.best;
  }

  private int[][][] labelsBetween(Graph graph) {
    int size = graph.vertexCount();
    int[][][] labels = new int[size][size][];
    for (int u = 0; u < size; u++) {
      for (int v = 0; v < size; v++) {
        List<Integer> found = new ArrayList<>();
        for (int e = 0; e < graph.edgeCount(); e++) {
          boolean forward = graph.source(e) == u && graph.target(e) == v;
          boolean backward = graph.source(e) == v && graph.target(e) == u;
          if (forward || (backward && !directed)) {
            found.add(graph.edgeLabel(e));
          }
        }
        labels[u][v] = found.stream().mapToInt(label -> label).toArray();
      }
    }
    return labels;
  }

  private void map(int vertex, long spent) {
    if (spent >= best) {
      return;
    }
    if (vertex == image.length) {
      best = Math.min(best, spent + insertions());
      return;
    }
    for (int to = 0; to < used.length; to++) {
      if (!used[to]) {
        used[to] = true;
        image[vertex] = to;
        boolean equal = left.vertexLabel(vertex) == right.vertexLabel(to);
        map(vertex + 1, spent + (equal ? 0 : costs.vertexRelabel()) + edgesUpTo(vertex));
        used[to] = false;
      }
    }
    image[vertex] = -1;
    map(vertex + 1, spent + costs.vertexDelete() + edgesUpTo(vertex));
  }

  private long edgesUpTo(int vertex) {
    long total = 0;
    for (int earlier = 0; earlier <= vertex; earlier++) {
      total += edgesBetween(earlier, vertex);
      if (directed && earlier != vertex) {
        total += edgesBetween(vertex, earlier);
      }
    }
    return total;
  }

  private long edgesBetween(int u, int v) {
    if (image[u] < 0 || image[v] < 0) {
      return leftEdges[u][v].length * costs.edgeDelete();
    }
    return mapEdges(leftEdges[u][v], 0, rightEdges[image[u]][image[v]], 0);
  }

  private long mapEdges(int[] from, int next, int[] to, int taken) {
    if (next == from.length) {
      return (to.length - Integer.bitCount(taken)) * costs.edgeInsert();
    }
    long least = costs.edgeDelete() + mapEdges(from, next + 1, to, taken);
    for (int i = 0; i < to.length; i++) {
      if ((taken >> i & 1) == 0) {
        long own = from[next] == to[i] ? 0 : costs.edgeRelabel();
        least = Math.min(least, own + mapEdges(from, next + 1, to, taken | 1 << i));
      }
    }
    return least;
  }

  private long insertions() {
    long total = 0;
    for (boolean reached : used) {
      total += reached ? 0 : costs.vertexInsert();
    }
    for (int e = 0; e < right.edgeCount(); e++) {
      total += used[right.source(e)] && used[right.target(e)] ? 0 : costs.edgeInsert();
    }
    return total;
  }
}
