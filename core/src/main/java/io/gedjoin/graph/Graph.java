package io.gedjoin.graph;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * An immutable labelled graph in flat arrays. It may be directed and may have loops and parallel
 * edges. Vertices and edges are numbered from 0 in the order in which they were added, and labels
 * are codes of 0 or more.
 *
 * <p>The edges at vertex {@code v} are the slots {@code firstSlot(v)} to {@code firstSlot(v + 1) -
 * 1}. Every edge has a slot at each of its two ends, whatever its direction, so a loop has two at
 * one vertex.
 */
public final class Graph {
  private final boolean directed;
  private final int[] vertexLabels;

  /** Three ints an edge: source, target, label. */
  private final int[] edges;

  private final int[] firstSlot;

  /** Per slot: twice the edge's number, plus 1 at the edge's target. */
  private final int[] slotEnd;

  private final int[] slotNeighbor;

  /** 1 or -1 once {@link #isSimple} was asked. Threads that race for it write the same value. */
  private byte simplicity;

  /** Takes the arrays without copying them. */
  Graph(boolean directed, int[] vertexLabels, int[] edges) {
    this.directed = directed;
    this.vertexLabels = vertexLabels;
    this.edges = edges;
    int vertexCount = vertexLabels.length;
    int edgeCount = edges.length / 3;
    firstSlot = new int[vertexCount + 1];
    slotEnd = new int[2 * edgeCount];
    slotNeighbor = new int[2 * edgeCount];
    for (int e = 0; e < edgeCount; e++) {
      firstSlot[source(e)]++;
      firstSlot[target(e)]++;
    }
    for (int v = 0; v < vertexCount; v++) {
      firstSlot[v + 1] += firstSlot[v];
    }
    for (int e = edgeCount - 1; e >= 0; e--) {
      int atTarget = --firstSlot[target(e)];
      slotEnd[atTarget] = 2 * e + 1;
      slotNeighbor[atTarget] = source(e);
      int atSource = --firstSlot[source(e)];
      slotEnd[atSource] = 2 * e;
      slotNeighbor[atSource] = target(e);
    }
  }

  private boolean repeatsANeighbor() {
    int[] seenFrom = new int[vertexCount()];
    boolean repeats = false;
    for (int slot = 0; slot < slotEnd.length; slot++) {
      int home = edges[3 * edgeAt(slot) + (slotEnd[slot] & 1)];
      repeats |= seenFrom[slotNeighbor[slot]] == home + 1;
      seenFrom[slotNeighbor[slot]] = home + 1;
    }
    return repeats;
  }

  public boolean isDirected() {
    return directed;
  }

  /** Whether no edge is directed, a loop or parallel to another. */
  public boolean isSimple() {
    if (simplicity == 0) {
      simplicity = (byte) ((!directed || edgeCount() == 0) && !repeatsANeighbor() ? 1 : -1);
    }
    return simplicity > 0;
  }

  public int vertexCount() {
    return vertexLabels.length;
  }

  public int edgeCount() {
    return slotEnd.length >> 1;
  }

  public int vertexLabel(int vertex) {
    return vertexLabels[vertex];
  }

  public int source(int edge) {
    return edges[3 * edge];
  }

  public int target(int edge) {
    return edges[3 * edge + 1];
  }

  public int edgeLabel(int edge) {
    return edges[3 * edge + 2];
  }

  /** The number of edge ends at the vertex, incoming and outgoing. */
  public int degree(int vertex) {
    return firstSlot[vertex + 1] - firstSlot[vertex];
  }

  /** Accepts {@code vertexCount()} too, for the end of the last vertex's slots. */
  public int firstSlot(int vertex) {
    return firstSlot[vertex];
  }

  /** The vertex at the other end of the slot's edge. */
  public int neighbor(int slot) {
    return slotNeighbor[slot];
  }

  public int edgeAt(int slot) {
    return slotEnd[slot] >> 1;
  }

  /** Twice the number of the slot's edge, plus 1 at the edge's target. */
  public int endAt(int slot) {
    return slotEnd[slot];
  }

  public int labelAt(int slot) {
    return edgeLabel(edgeAt(slot));
  }

  /** Whether the slot is its edge's target end. It has a meaning only in a directed graph. */
  public boolean isIncoming(int slot) {
    return (slotEnd[slot] & 1) != 0;
  }

  /** The same graph with every label passed through a function. */
  public Graph relabeled(IntUnaryOperator ofVertices, IntUnaryOperator ofEdges) {
    int[] newLabels = new int[vertexLabels.length];
    Arrays.setAll(newLabels, v -> ofVertices.applyAsInt(vertexLabels[v]));
    int[] newEdges = edges.clone();
    for (int at = 2; at < newEdges.length; at += 3) {
      newEdges[at] = ofEdges.applyAsInt(newEdges[at]);
    }
    return new Graph(directed, newLabels, newEdges);
  }

  /** Equal graphs have the same numbering too; this is no test for isomorphism. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Graph graph
        && directed == graph.directed
        && Arrays.equals(vertexLabels, graph.vertexLabels)
        && Arrays.equals(edges, graph.edges);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(vertexLabels) + Arrays.hashCode(edges);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(Arrays.toString(vertexLabels));
    for (int e = 0; e < edgeCount(); e++) {
      text.append(' ').append(source(e)).append(directed ? '>' : '-').append(target(e));
      text.append(':').append(edgeLabel(e));
    }
    return text.toString();
  }
}
