package io.gedjoin.block;

import io.gedjoin.graph.Graph;
import java.io.Serializable;

/** The sizes of a graph, which rule out most pairs before any label is looked at. */
public record Shape(int vertices, int edges, int components)
    implements Comparable<Shape>, Serializable {

  public static Shape of(Graph graph) {
    int components = growsFromItsFirstVertex(graph) ? 1 : countComponents(graph);
    return new Shape(graph.vertexCount(), graph.edgeCount(), components);
  }

  /** Whether each later vertex has an earlier neighbour, as in most files. It takes no branch. */
  private static boolean growsFromItsFirstVertex(Graph graph) {
    long reached = 1;
    for (int e = 0; e < graph.edgeCount(); e++) {
      int source = graph.source(e);
      int target = graph.target(e);
      reached |=
          (long) (target - source >>> 31) << source | (long) (source - target >>> 31) << target;
    }
    return graph.vertexCount() <= Long.SIZE && Long.bitCount(reached) == graph.vertexCount();
  }

  private static int countComponents(Graph graph) {
    int[] parent = new int[graph.vertexCount()];
    for (int v = 0; v < parent.length; v++) {
      parent[v] = v;
    }
    int components = parent.length;
    for (int e = 0; e < graph.edgeCount(); e++) {
      int a = root(parent, graph.source(e));
      int b = root(parent, graph.target(e));
      parent[Math.max(a, b)] = Math.min(a, b);
      components -= a == b ? 0 : 1;
    }
    return components;
  }

  /** The size by which a relative threshold grows. */
  public long items() {
    return (long) vertices + edges;
  }

  private static int root(int[] parent, int vertex) {
    int v = vertex;
    while (parent[v] != v) {
      parent[v] = parent[parent[v]];
      v = parent[v];
    }
    return v;
  }

  /**
   * The fewest edges that any path to a graph of the other shape deletes. A deletion takes away one
   * edge, opens at most one ring and makes at most one component.
   */
  public int leastDeletions(Shape other) {
    int dn = other.vertices - vertices;
    int dm = other.edges - edges;
    int dc = other.components - components;
    int ringsLost = dn - dm - dc;
    return Math.max(Math.max(0, -dm), Math.max(ringsLost, dc - dn));
  }

  @Override
  public int compareTo(Shape other) {
    if (vertices != other.vertices) {
      return Integer.compare(vertices, other.vertices);
    }
    return edges != other.edges
        ? Integer.compare(edges, other.edges)
        : Integer.compare(components, other.components);
  }
}
