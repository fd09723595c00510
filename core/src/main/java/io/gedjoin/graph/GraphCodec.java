package io.gedjoin.graph;

import java.util.function.IntUnaryOperator;

/**
 * A graph as numbers: twice the vertex count plus 1 if directed, the edge count, the vertex labels,
 * and each edge's source, target and label. A drug-sized molecule takes about 120 bytes.
 */
public final class GraphCodec {
  private GraphCodec() {}

  public static void write(Graph graph, ByteWriter out) {
    out.writeNumber(2L * graph.vertexCount() + (graph.isDirected() ? 1 : 0));
    out.writeNumber(graph.edgeCount());
    for (int v = 0; v < graph.vertexCount(); v++) {
      out.writeNumber(graph.vertexLabel(v));
    }
    for (int e = 0; e < graph.edgeCount(); e++) {
      out.writeNumber(graph.source(e));
      out.writeNumber(graph.target(e));
      out.writeNumber(graph.edgeLabel(e));
    }
  }

  public static Graph read(ByteReader in) {
    return read(in, IntUnaryOperator.identity());
  }

  /** Moves past one graph. */
  public static void skip(ByteReader in) {
    int vertexCount = in.readInt() >> 1;
    in.skipNumbers(vertexCount + 3 * in.readInt());
  }

  public static byte[] toBytes(Graph graph) {
    ByteWriter out = new ByteWriter();
    write(graph, out);
    return out.toArray();
  }

  /** Reads a graph and moves its labels to another dictionary's codes. */
  public static Graph read(ByteReader in, IntUnaryOperator newCode) {
    int head = in.readInt();
    int[] vertexLabels = new int[head >> 1];
    int[] edges = new int[3 * in.readInt()];
    for (int v = 0; v < vertexLabels.length; v++) {
      vertexLabels[v] = newCode.applyAsInt(in.readInt());
    }
    for (int at = 0; at < edges.length; at += 3) {
      edges[at] = in.readInt();
      edges[at + 1] = in.readInt();
      edges[at + 2] = newCode.applyAsInt(in.readInt());
    }
    return new Graph((head & 1) != 0, vertexLabels, edges);
  }
}
