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

  private static final int SHORT = 4;

  /** Under a lower limit the short parts remove nearly as many graphs, in half the time. */
  private static final int LONG_FROM = 3;

  /** Children before their parents. */
  private final int[] order = new int[MAX_VERTICES];

  private final long[] children = new long[MAX_VERTICES];
  private final long[] taken = new long[2 * MAX_VERTICES];
  private int size;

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
    Arrays.fill(longCount, 0, size, 0);
    for (int part = 0; part < parts.count; part++) {
      long vertices = parts.vertices[part];
      long below = 0;
      for (long rest = vertices; rest != 0; rest &= rest - 1) {
        below |= children[Long.numberOfTrailingZeros(rest)];
      }
      long tops = vertices & ~below;
      if ((tops & tops - 1) != 0) {
        continue;
      }
      int top = Long.numberOfTrailingZeros(tops);
      long packed = parts.bit[part];
      long rest = vertices & below;
      for (int shift = 16; shift < 56; shift += 8, rest &= rest - 1) {
        packed |=
            (long) Long.numberOfTrailingZeros(rest) << shift; // 64, never taken, pads the list
      }
      if (Long.bitCount(vertices) <= SHORT) {
        append(shortParts, shortCount, top, packed);
      } else {
        append(longParts, longCount, top, packed);
      }
    }
  }

  private static void append(long[][] lists, int[] counts, int vertex, long part) {
    if (counts[vertex] == lists[vertex].length) {
      lists[vertex] = Arrays.copyOf(lists[vertex], 2 * counts[vertex]);
    }
    lists[vertex][counts[vertex]++] = part;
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
  long within(long[] columns, long graphs, int limit) {
    // A binary counter in three words, which overflows at limit + 1.
    int start = 7 - limit;
    long ones = -(start & 1);
    long twos = -(start >> 1 & 1);
    long fours = -(start >> 2 & 1);
    long alive = graphs;
    boolean withLongParts = limit >= LONG_FROM;
    for (int step = 0; step < size && alive != 0; step++) {
      int v = order[step];
      long intact = -1L;
      long[] parts = shortParts[v];
      for (int at = 0, count = shortCount[v]; at < count; at++) {
        long part = parts[at];
        intact &= columns[(char) part] | taken(part, 16) | taken(part, 24) | taken(part, 32);
      }
      parts = longParts[v];
      for (int at = 0, count = withLongParts ? longCount[v] : 0; at < count; at++) {
        long part = parts[at];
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
