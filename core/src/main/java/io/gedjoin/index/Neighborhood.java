package io.gedjoin.index;

import io.gedjoin.graph.Graph;
import io.gedjoin.graph.Hashing;
import java.util.Arrays;

/** A star or a branch: the label of one vertex and the multiset of the edge ends at it. */
final class Neighborhood {
  /** What an end tells besides its edge's label and direction. */
  enum Form {
    /** Also the label of the vertex at the far end. The paper calls such an end a leaf. */
    STAR,
    BRANCH
  }

  /** Outgoing or undirected, incoming, and of a loop. No mapping turns one kind into another. */
  static final int KINDS = 3;

  private static final int LABEL_BITS = 31;

  final int root;

  /** The distinct ends in ascending order: kind, edge label and far label, from the top bit. */
  final long[] ends;

  final int[] counts;
  final int[] degreeOfKind = new int[KINDS];
  final int degree;
  private final int hash;

  Neighborhood(Graph graph, int vertex, Form form) {
    root = graph.vertexLabel(vertex);
    degree = graph.degree(vertex);
    long[] all = new long[degree];
    for (int at = 0, slot = graph.firstSlot(vertex); at < degree; at++, slot++) {
      int far = graph.neighbor(slot);
      int kind = far == vertex ? 2 : graph.isDirected() && graph.isIncoming(slot) ? 1 : 0;
      degreeOfKind[kind]++;
      all[at] =
          ((long) kind << LABEL_BITS | graph.labelAt(slot)) << LABEL_BITS
              | (form == Form.STAR ? graph.vertexLabel(far) : 0);
    }
    Arrays.sort(all);
    int[] repeats = new int[degree];
    int distinct = 0;
    for (long end : all) {
      if (distinct == 0 || all[distinct - 1] != end) {
        all[distinct++] = end;
      }
      repeats[distinct - 1]++;
    }
    ends = Arrays.copyOf(all, distinct);
    counts = Arrays.copyOf(repeats, distinct);
    long mixed = root;
    for (int at = 0; at < distinct; at++) {
      mixed = Hashing.mix(mixed + counts[at]) + ends[at];
    }
    hash = Long.hashCode(mixed);
  }

  /** The size of the intersection of the two multisets of ends. */
  int commonEnds(Neighborhood other) {
    int common = 0;
    for (int i = 0, j = 0; i < ends.length && j < other.ends.length; ) {
      long a = ends[i];
      long b = other.ends[j];
      common += a == b ? Math.min(counts[i], other.counts[j]) : 0;
      i += a <= b ? 1 : 0;
      j += a >= b ? 1 : 0;
    }
    return common;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Neighborhood that
        && root == that.root
        && Arrays.equals(ends, that.ends)
        && Arrays.equals(counts, that.counts);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
