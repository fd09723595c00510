package io.gedjoin.bound;

import io.gedjoin.edit.Costs;
import io.gedjoin.graph.Graph;

/**
 * The count bound of Zeng et al.: every edit path inserts or deletes the vertices and the edges by
 * which the two graphs differ in number. It takes constant time a pair.
 */
public final class CountBound implements LowerBound<CountBound.Counts> {
  /** A graph's sizes. */
  public record Counts(int vertices, int edges) {}

  private final Costs costs;

  public CountBound(Costs costs) {
    this.costs = costs;
  }

  @Override
  public Counts summarize(Graph graph) {
    return new Counts(graph.vertexCount(), graph.edgeCount());
  }

  @Override
  public long between(Counts left, Counts right, long threshold) {
    int vertices = Math.min(left.vertices(), right.vertices());
    int edges = Math.min(left.edges(), right.edges());
    return costs.ofVertices(left.vertices(), right.vertices(), vertices)
        + costs.ofEdges(left.edges(), right.edges(), edges);
  }
}
