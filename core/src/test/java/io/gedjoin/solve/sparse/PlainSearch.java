package io.gedjoin.solve.sparse;

import io.gedjoin.edit.Costs;
import io.gedjoin.graph.Graph;
import java.util.Arrays;

/**
 * The distance of simple graphs of a dozen vertices or so, if it is within a limit. It tries every
 * image for every vertex and prunes by nothing but the price so far and the counts that remain.
 */
final class PlainSearch {
  private static final int NONE = -1;

  private final Graph left;
  private final Graph right;
  private final Costs costs;
  private final int[][] leftEdges;
  private final int[][] rightEdges;
  private final int[] image;
  private final boolean[] used;
  private long best;

  private PlainSearch(Graph left, Graph right, Costs costs, long most) {
    this.left = left;
    this.right = right;
    this.costs = costs;
    leftEdges = matrix(left);
    rightEdges = matrix(right);
    image = new int[left.vertexCount()];
    used = new boolean[right.vertexCount()];
    best = most + 1;
  }

  /** Returns {@code most + 1} for any greater distance. */
  static long distance(Graph left, Graph right, Costs costs, long most) {
    PlainSearch search = new PlainSearch(left, right, costs, most);
    search.map(
        0, 0, left.vertexCount() - right.vertexCount(), left.edgeCount() - right.edgeCount());
    return search.best;
  }

  private static int[][] matrix(Graph graph) {
    int[][] labels = new int[graph.vertexCount()][graph.vertexCount()];
    Arrays.stream(labels).forEach(row -> Arrays.fill(row, NONE));
    for (int e = 0; e < graph.edgeCount(); e++) {
      labels[graph.source(e)][graph.target(e)] = graph.edgeLabel(e);
      labels[graph.target(e)][graph.source(e)] = graph.edgeLabel(e);
    }
    return labels;
  }

  private void map(int vertex, long spent, int vertexGap, int edgeGap) {
    long bound =
        spent
            + Math.max(vertexGap * costs.vertexDelete(), -vertexGap * costs.vertexInsert())
            + Math.max(edgeGap * costs.edgeDelete(), -edgeGap * costs.edgeInsert());
    if (bound >= best || vertex == image.length) {
      best = Math.min(best, bound);
      return;
    }
    for (int to = NONE; to < used.length; to++) {
      if (to == NONE || !used[to]) {
        extend(vertex, to, spent, vertexGap, edgeGap);
      }
    }
  }

  private void extend(int vertex, int to, long spent, int vertexGap, int edgeGap) {
    long price = costs.vertexDelete();
    if (to != NONE) {
      price = left.vertexLabel(vertex) == right.vertexLabel(to) ? 0 : costs.vertexRelabel();
    }
    int gap = edgeGap;
    for (int earlier = 0; earlier < vertex; earlier++) {
      int from = leftEdges[earlier][vertex];
      int into = to == NONE || image[earlier] == NONE ? NONE : rightEdges[image[earlier]][to];
      if (from != NONE && into == NONE) {
        price += costs.edgeDelete();
        gap--;
      } else if (from == NONE && into != NONE) {
        price += costs.edgeInsert();
        gap++;
      } else if (from != into) {
        price += Math.min(costs.edgeRelabel(), costs.edgeDelete() + costs.edgeInsert());
      }
    }
    image[vertex] = to;
    if (to == NONE) {
      map(vertex + 1, spent + price, vertexGap - 1, gap);
    } else {
      used[to] = true;
      map(vertex + 1, spent + price, vertexGap, gap);
      used[to] = false;
    }
  }
}
