package io.gedjoin.solve.sparse;

/**
 * The free vertices of p that have an uncut edge to an anchor. Those with two such edges come
 * first, since they close a cycle and so have few images; then the order is a fixed one.
 */
final class Frontier {
  private int[] order = {};
  private int[] rank = {};

  /** Per vertex: its uncut edges to anchors. It stands still while the vertex is not free. */
  private int[] ties = {};

  /** Two bits a vertex: its rank if it has several ties, and size plus its rank if it has one. */
  private long[] bits = {};

  private int size;
  private int words;

  /** No earlier word has a bit set. */
  private int firstWord;

  /** Empties the frontier. The order must list every free vertex. */
  void reset(int[] newOrder, int listed, int vertexCount) {
    order = newOrder;
    size = listed;
    rank = Scratch.atLeast(rank, vertexCount);
    ties = Scratch.filled(ties, vertexCount, 0);
    words = (2 * size + 63) >> 6;
    bits = Scratch.zeroed(bits, words);
    firstWord = words;
    for (int place = 0; place < size; place++) {
      rank[order[place]] = place;
    }
  }

  void shiftTies(int vertex, int step) {
    toggle(vertex);
    ties[vertex] += step;
    toggle(vertex);
  }

  /** To be called when a vertex stops being free, and when it is free again. */
  void toggle(int vertex) {
    if (ties[vertex] > 0) {
      int bit = ties[vertex] > 1 ? rank[vertex] : size + rank[vertex];
      bits[bit >> 6] ^= 1L << bit;
      firstWord = Math.min(firstWord, bit >> 6);
    }
  }

  /** The first vertex, or -1 if there is none. */
  int first() {
    while (firstWord < words && bits[firstWord] == 0) {
      firstWord++;
    }
    if (firstWord == words) {
      return -1;
    }
    int bit = (firstWord << 6) + Long.numberOfTrailingZeros(bits[firstWord]);
    return order[bit < size ? bit : bit - size];
  }
}
