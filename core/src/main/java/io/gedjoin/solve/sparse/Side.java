package io.gedjoin.solve.sparse;

/** One graph of the pair: its structure, and what the search has done with each vertex so far. */
final class Side {
  /** The partner of a vertex that is still to be decided. */
  static final int FREE = -2;

  final Shape shape = new Shape();
  final Pendants pendants = new Pendants(shape);
  final Twins twins = new Twins(shape, pendants);

  /** Per vertex: its partner on the other side, or {@code FREE}, or -1 if it is deleted. */
  int[] partner = {};

  /** Per vertex that is not free: 1 for an anchor, 0 if all its edges are accounted for. */
  int[] anchor = {};

  /**
   * Per free vertex: the number of its edges to free vertices, and the sum of their hashes. Both
   * stand still while the vertex is not free.
   */
  int[] degree = {};

  int[] fan = {};

  /** Per anchor: the number of its uncut edges to free vertices, and their kinds in byte lanes. */
  int[] open = {};

  long[] openKinds = {};

  void reset() {
    int size = shape.size;
    partner = Scratch.filled(partner, size, FREE);
    anchor = Scratch.filled(anchor, size, 0);
    degree = Scratch.atLeast(degree, size);
    fan = Scratch.atLeast(fan, size);
    open = Scratch.atLeast(open, size);
    openKinds = Scratch.atLeast(openKinds, size);
    System.arraycopy(shape.fan, 0, fan, 0, size);
    for (int v = 0; v < size; v++) {
      degree[v] = shape.degree(v);
    }
  }

  boolean isFree(int vertex) {
    return partner[vertex] == FREE;
  }

  /** A hash of a free vertex's kind and of its edges to free vertices. */
  int branch(int vertex) {
    return fan[vertex] + Shape.vertexHash(shape.vertexKind[vertex]);
  }

  /** Adds an edge to an anchor's open ones (1), or takes one away (-1). */
  void shiftOpen(int vertex, int kind, int step) {
    open[vertex] += step;
    openKinds[vertex] += (long) step << 8 * (kind & 7);
  }
}
