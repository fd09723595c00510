package io.gedjoin.format;

import io.gedjoin.graph.Graph;
import io.gedjoin.graph.GraphBuilder;
import java.util.Arrays;

/** Questions and changes that concern the direction in which a graph's edges are listed. */
final class EdgeLists {
  /** How a graph lists its edges, loops aside. */
  enum Mirroring {
    NO_EDGES,
    BOTH_WAYS,
    OTHERWISE
  }

  private EdgeLists() {}

  static Mirroring mirroring(Graph graph) {
    int count = 0;
    long balance = 0;
    for (int e = 0; e < graph.edgeCount(); e++) {
      count += graph.source(e) == graph.target(e) ? 0 : 1;
      balance += graph.source(e) - graph.target(e);
    }
    if (count == 0 || balance != 0) {
      return count == 0 ? Mirroring.NO_EDGES : Mirroring.OTHERWISE;
    }
    // Vertex numbers fit 16 bits under the limit.
    long[] forward = new long[graph.edgeCount()];
    long[] backward = new long[graph.edgeCount()];
    for (int e = 0; e < forward.length; e++) {
      forward[e] = (long) graph.source(e) << 48 | (long) graph.target(e) << 32 | graph.edgeLabel(e);
      backward[e] =
          (long) graph.target(e) << 48 | (long) graph.source(e) << 32 | graph.edgeLabel(e);
    }
    Arrays.sort(forward);
    Arrays.sort(backward);
    return Arrays.equals(forward, backward) ? Mirroring.BOTH_WAYS : Mirroring.OTHERWISE;
  }

  /** Every edge from its lower end to its higher one. */
  static Graph ascending(Graph graph) {
    GraphBuilder builder = verticesOf(graph);
    for (int e = 0; e < graph.edgeCount(); e++) {
      builder.addEdge(
          Math.min(graph.source(e), graph.target(e)),
          Math.max(graph.source(e), graph.target(e)),
          graph.edgeLabel(e));
    }
    return builder.build(false);
  }

  /** A copy; if {@code halved}, without the edges that run from a higher vertex to a lower one. */
  static Graph copy(Graph graph, boolean halved, boolean directed) {
    GraphBuilder builder = verticesOf(graph);
    for (int e = 0; e < graph.edgeCount(); e++) {
      if (!halved || graph.source(e) <= graph.target(e)) {
        builder.addEdge(graph.source(e), graph.target(e), graph.edgeLabel(e));
      }
    }
    return builder.build(directed);
  }

  private static GraphBuilder verticesOf(Graph graph) {
    GraphBuilder builder = new GraphBuilder();
    for (int v = 0; v < graph.vertexCount(); v++) {
      builder.addVertex(graph.vertexLabel(v));
    }
    return builder;
  }
}
