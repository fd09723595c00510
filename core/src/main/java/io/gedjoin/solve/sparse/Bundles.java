package io.gedjoin.solve.sparse;

import io.gedjoin.edit.Costs;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;

/**
 * Numbers multisets of edges, so that all edges between two vertices can pass for one labelled
 * edge, and a vertex with its loops for one labelled vertex. The numbers are the nodes of a trie.
 * Its roots are the codes of the alphabet and hold no edge; a vertex starts from its label's root.
 */
final class Bundles {
  private final Long2IntOpenHashMap children = new Long2IntOpenHashMap();
  private final IntArrayList parent = new IntArrayList();
  private final IntArrayList lastEdge = new IntArrayList();
  private final IntArrayList size = new IntArrayList();
  private final IntArrayList incoming = new IntArrayList();
  private final IntArrayList root = new IntArrayList();

  void reset(int roots) {
    children.clear();
    parent.clear();
    lastEdge.clear();
    size.clear();
    incoming.clear();
    root.clear();
    for (int code = 0; code < roots; code++) {
      add(-1, -1, 0, 0, code);
    }
  }

  /**
   * The bundle with one more edge. Edges must come in ascending order.
   *
   * @param edge twice the label, plus 1 if the edge is incoming
   */
  int with(int bundle, int edge) {
    int fresh = count();
    int known = children.putIfAbsent((long) bundle << 32 | edge, fresh);
    if (known != 0) {
      return known;
    }
    add(bundle, edge, size(bundle) + 1, incoming.getInt(bundle) + (edge & 1), label(bundle));
    return fresh;
  }

  private void add(int shorter, int edge, int edges, int incomingEdges, int label) {
    parent.add(shorter);
    lastEdge.add(edge);
    size.add(edges);
    incoming.add(incomingEdges);
    root.add(label);
  }

  int count() {
    return parent.size();
  }

  int size(int bundle) {
    return size.getInt(bundle);
  }

  int label(int bundle) {
    return root.getInt(bundle);
  }

  /** The price of turning the edges of one bundle into those of another. */
  long price(int from, int to, Costs costs) {
    int commonOut = 0;
    int commonIn = 0;
    for (int a = from, b = to; size(a) > 0 && size(b) > 0; ) {
      int edgeOfA = lastEdge.getInt(a);
      int edgeOfB = lastEdge.getInt(b);
      if (edgeOfA == edgeOfB) {
        commonIn += edgeOfA & 1;
        commonOut += ~edgeOfA & 1;
      }
      a = edgeOfA >= edgeOfB ? parent.getInt(a) : a;
      b = edgeOfB >= edgeOfA ? parent.getInt(b) : b;
    }
    int fromIn = incoming.getInt(from);
    int toIn = incoming.getInt(to);
    return costs.ofEdges(fromIn, toIn, commonIn)
        + costs.ofEdges(size(from) - fromIn, size(to) - toIn, commonOut);
  }
}
