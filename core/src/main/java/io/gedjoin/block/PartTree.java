package io.gedjoin.block;

import io.gedjoin.graph.Graph;
import java.util.Arrays;

/**
 * Counts disjoint missing {@link Parts} for 64 graphs at a time, one in each bit of a word.
 *
 * <p>It keeps the parts that are connected in a spanning forest of the probe, each at its topmost
 * vertex, and goes up the forest. A vertex is <em>taken</em> if a part at it is missing and holds
 * no taken vertex. Two such parts are disjoint, since the later could reach the earlier only
 * through its taken top. No other choice among those parts finds more.
 */
final class PartTree {
  private static final int MAX_VERTICES = 64;

  /** The most vertices of a short part and of a long one. */
  private static final int SHORT = 4;

  private static final int LONG = 6;

  /** Under a lower limit the short parts remove nearly as many graphs, in half the time. */
  static final int LONG_FROM = 3;

  /** Children before their parents. */
  private final int[] order = new int[MAX_VERTICES];

  /** Both have a place for vertex 64, which pads lists: it has no child and is never taken. */
  private final long[] children = new long[MAX_VERTICES + 1];

  private final long[] taken = new long[2 * MAX_VERTICES];
  private int size;
  private boolean hasLongParts;

  /**
   * Per vertex, its parts of up to four vertices and its larger ones. Each is a long: the part's
   * bit in the low 16 bits, and then a byte for each vertex below the top.
   */
  private final long[][] shortParts = new long[MAX_VERTICES][16];

  private final long[][] longParts = new long[MAX_VERTICES][16];
  private final int[] shortCount = new int[MAX_VERTICES];
  private final int[] longCount = new int[MAX_VERTICES];

  static boolean covers(Shape shape) {
    return shape.vertices() <= MAX_VERTICES;
  }

  void build(Graph graph, Parts parts) {
    size = graph.vertexCount();
    span(graph);
    Arrays.fill(shortCount, 0, size, 0);
    add(parts, 0, parts.shortCount, SHORT, shortParts, shortCount);
    hasLongParts = false;
  }

  private void add(Parts parts, int from, int to, int places, long[][] lists, int[] counts) {
    for (int part = from; part < to; part++) {
      long vertices = parts.vertices[part];
      long below = 0;
      long rest = vertices;
      for (int place = 0; place < places; place++, rest &= rest - 1) {
        below |= children[Long.numberOfTrailingZeros(rest)];
      }
      long tops = vertices & ~below;
      long packed = parts.bit[part];
      rest = vertices & below;
      for (int place = 1; place < places; place++, rest &= rest - 1) {
        packed |= (long) Long.numberOfTrailingZeros(rest) << 8 * place + 8;
      }
      int top = Long.numberOfTrailingZeros(tops);
      if (counts[top] == lists[top].length) {
        lists[top] = Arrays.copyOf(lists[top], 2 * counts[top]);
      }
      lists[top][counts[top]] = packed;
      counts[top] += Long.bitCount(tops) - 2 >>> 31; // with two tops it is not connected
    }
  }

  /** Breadth first, which cuts each ring far from where it is entered. */
  private void span(Graph graph) {
    long seen = 0;
    int head = size;
    int tail = size;
    for (int root = 0; root < size; root++) {
      if ((seen >>> root & 1) == 0) {
        seen |= 1L << root;
        order[--tail] = root;
      }
      while (head > tail) {
        int v = order[--head];
        children[v] = 0;
        for (int slot = graph.firstSlot(v); slot < graph.firstSlot(v + 1); slot++) {
          int child = graph.neighbor(slot);
          if ((seen >>> child & 1) == 0) {
            seen |= 1L << child;
            children[v] |= 1L << child;
            order[--tail] = child;
          }
        }
      }
    }
  }

  /**
   * Returns those of the graphs that lack at most {@code limit} disjoint parts.
   *
   * @param columns per bit of the fingerprint, the graphs that have it
   * @param limit below 8
   */
  long within(Parts all, long[] columns, long graphs, int limit) {
    // A binary counter in three words, which overflows at limit + 1.
    int start = 7 - limit;
    long ones = -(start & 1);
    long twos = -(start >> 1 & 1);
    long fours = -(start >> 2 & 1);
    long alive = graphs;
    boolean withLongParts = limit >= LONG_FROM;
    if (withLongParts && !hasLongParts) {
      Arrays.fill(longCount, 0, size, 0);
      add(all, all.shortCount, all.count, LONG, longParts, longCount);
      hasLongParts = true;
    }
    for (int step = 0; step < size && alive != 0; step++) {
      int v = order[step];
      long intact = -1L;
      long[] parts = shortParts[v];
      for (int left = shortCount[v]; left != 0; ) {
        long part = parts[--left];
        intact &= columns[(char) part] | taken(part, 16) | taken(part, 24) | taken(part, 32);
      }
      parts = longParts[v];
      for (int left = withLongParts ? longCount[v] : 0; left != 0; ) {
        long part = parts[--left];
        intact &=
            columns[(char) part]
                | taken(part, 16)
                | taken(part, 24)
                | taken(part, 32)
                | taken(part, 40)
                | taken(part, 48);
      }
      long carry = ~intact;
      taken[v] = carry;
      ones ^= carry;
      carry &= ~ones;
      twos ^= carry;
      carry &= ~twos;
      fours ^= carry;
      alive &= ~(carry & ~fours);
    }
    return alive;
  }

  private long taken(long part, int shift) {
    return taken[(int) (part >>> shift) & 127];
  }
}
