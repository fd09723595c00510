package io.gedjoin.bound;

import io.gedjoin.graph.Graph;
import java.util.Arrays;

/** The branches or the stars of a graph: for each vertex, its label and the edge ends at it. */
public final class Neighborhoods {
  /** An end holds its kind from this bit up, then its edge's label, then its leaf's, if any. */
  static final int KIND_SHIFT = 60;

  /** Outgoing or undirected, incoming, and of a loop. No mapping turns one kind into another. */
  static final int KINDS = 3;

  private static final int EDGE_LABEL_SHIFT = 30;

  /** Per vertex: its label and then its sorted ends. They are in lexicographic order. */
  final long[][] items;

  final int greatestDegree;

  Neighborhoods(Graph graph, boolean withLeafLabels) {
    items = new long[graph.vertexCount()][];
    int greatest = 0;
    for (int v = 0; v < items.length; v++) {
      long[] item = new long[1 + graph.degree(v)];
      item[0] = graph.vertexLabel(v);
      for (int at = 1, slot = graph.firstSlot(v); at < item.length; at++, slot++) {
        int leaf = graph.neighbor(slot);
        long kind = leaf == v ? 2 : graph.isDirected() && graph.isIncoming(slot) ? 1 : 0;
        item[at] =
            kind << KIND_SHIFT
                | (long) graph.labelAt(slot) << EDGE_LABEL_SHIFT
                | (withLeafLabels ? graph.vertexLabel(leaf) : 0);
      }
      Arrays.sort(item, 1, item.length);
      items[v] = item;
      greatest = Math.max(greatest, graph.degree(v));
    }
    Arrays.sort(items, Arrays::compare);
    greatestDegree = greatest;
  }
}
