package io.gedjoin.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Objects;

/** Collects vertices and edges. After {@link #clear()} it serves for another graph. */
public final class GraphBuilder {
  private final IntArrayList vertexLabels = new IntArrayList();
  private final IntArrayList edges = new IntArrayList();

  /** Returns the new vertex's number. */
  public int addVertex(int label) {
    vertexLabels.add(label);
    return vertexLabels.size() - 1;
  }

  /** Both ends must have been added. */
  public void addEdge(int source, int target, int label) {
    Objects.checkIndex(source, vertexCount());
    Objects.checkIndex(target, vertexCount());
    edges.add(source);
    edges.add(target);
    edges.add(label);
  }

  public int vertexCount() {
    return vertexLabels.size();
  }

  public int edgeCount() {
    return edges.size() / 3;
  }

  public Graph build(boolean directed) {
    return new Graph(directed, vertexLabels.toIntArray(), edges.toIntArray());
  }

  public void clear() {
    vertexLabels.clear();
    edges.clear();
  }
}
