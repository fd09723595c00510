package io.gedjoin.solve.small;

import java.util.Arrays;

/**
 * Up to 64 parts of the left graph that the right one lacks, so that every edit path damages a
 * vertex of each, or an edge between two of its vertices. A set of parts is one word.
 */
final class Evidence {
  static final int MOST = 64;

  /** Per part, its vertices. */
  final long[] vertices = new long[MOST];

  /** Per vertex, the parts that hold it. */
  final long[] at = new long[MaskGraph.MAX_VERTICES];

  /** Per part, itself and the later parts that share a vertex with it. */
  private final long[] overlapping = new long[MOST];

  long all;

  void set(long[] parts, int count, int graphSize) {
    Arrays.fill(at, 0, graphSize, 0);
    all = count == MOST ? -1L : (1L << count) - 1;
    for (int part = count - 1; part >= 0; part--) {
      vertices[part] = parts[part];
      long touching = 0;
      for (long rest = parts[part]; rest != 0; rest &= rest - 1) {
        int v = Long.numberOfTrailingZeros(rest);
        at[v] |= 1L << part;
        touching |= at[v];
      }
      overlapping[part] = touching;
    }
  }

  /** A lower bound on the damages that some of the parts need: a greedy choice of disjoint ones. */
  int leastDamage(long parts) {
    int count = 0;
    for (long rest = parts; rest != 0; count++) {
      rest &= ~overlapping[Long.numberOfTrailingZeros(rest)];
    }
    return count;
  }
}
