package io.gedjoin.block;

import static java.lang.Long.numberOfTrailingZeros;

/**
 * Screens pairs that can afford one damage or none, which at a low threshold are nearly all that
 * are scanned. Not thread-safe.
 *
 * <p>One of the probe's two halves is then whole in the target, with all its {@link Parts}. A few
 * large parts of each half usually refute that for all 64 graphs of a word. For a graph that is
 * left, all missing parts must meet in one place.
 */
final class OneDamageScreen {
  /** Parts that were listed one after the other overlap, and say much the same. */
  private static final int STRIDE = 13;

  private final Parts parts;

  /** The columns of the parts within each half, and of all parts with their vertices. */
  private int[] firstHalf = {};

  private int[] secondHalf = {};
  private int[] every = {};
  private long[] vertices = {};
  private int firstCount;
  private int secondCount;
  private int count;

  OneDamageScreen(Parts parts) {
    this.parts = parts;
  }

  /** Takes the parts of a new graph of at most 64 vertices. */
  void build(int size) {
    count = parts.count;
    if (every.length <= count) {
      firstHalf = new int[2 * count + 1];
      secondHalf = new int[2 * count + 1];
      every = new int[2 * count + 1];
      vertices = new long[2 * count + 1];
    }
    long half = count == 0 ? 0 : half(size);
    firstCount = 0;
    secondCount = 0;
    int at = 0;
    for (int start = 1; start <= STRIDE; start++) {
      for (int part = count - start; part >= 0; part -= STRIDE) {
        int column = parts.bit[part] * BlockColumns.PRINT_STRIDE;
        long own = parts.vertices[part];
        every[at] = column;
        vertices[at++] = own;
        firstHalf[firstCount] = column;
        firstCount += isZero(own & ~half);
        secondHalf[secondCount] = column;
        secondCount += isZero(own & half);
      }
    }
  }

  /** The vertices nearest to one that lies far out, so that both halves hang together. */
  private long half(int size) {
    long outermost = 1;
    for (long seen = 1, next = 1; next != 0; next = parts.around(next) & ~seen, seen |= next) {
      outermost = next;
    }
    long half = 0;
    for (long next = Long.lowestOneBit(outermost);
        2 * Long.bitCount(half) + Long.bitCount(next) <= size; ) {
      half |= next;
      next = parts.around(next) & ~half;
      next = next != 0 ? next : Long.lowestOneBit(~half);
    }
    return half;
  }

  private static int isZero(long value) {
    return (int) ((value - 1 & ~value) >>> 63);
  }

  /**
   * Returns those of the graphs for which that much damage can reach all missing parts.
   *
   * @param offset of the graphs' word in the columns
   * @param limit 0 or 1
   * @param leastVertices that the missing parts must share: 2 if only an edge may be damaged
   */
  long within(long[] columns, int offset, long graphs, int limit, int leastVertices) {
    if (limit == 0) {
      return having(every, count, columns, offset, graphs);
    }
    long left = having(firstHalf, firstCount, columns, offset, graphs);
    left |= having(secondHalf, secondCount, columns, offset, graphs & ~left);
    for (long rest = left; rest != 0; rest &= rest - 1) {
      int graph = numberOfTrailingZeros(rest);
      long shared = -1L;
      for (int at = 0; at != count && Long.bitCount(shared) >= leastVertices; at++) {
        shared &= vertices[at] | -(columns[offset + every[at]] >>> graph & 1);
      }
      left &= Long.bitCount(shared) >= leastVertices ? -1L : ~(1L << graph);
    }
    return left;
  }

  private static long having(int[] wanted, int count, long[] columns, int offset, long graphs) {
    long left = graphs;
    int at = 0;
    // Eight parts mostly leave no graph, so the branch is foreseen while their columns load.
    for (; count - at >= 8 && left != 0; at += 8) {
      left &= havingFour(wanted, at + 4, columns, offset) & havingFour(wanted, at, columns, offset);
    }
    for (; at != count && left != 0; at++) {
      left &= columns[offset + wanted[at]];
    }
    return left;
  }

  private static long havingFour(int[] wanted, int at, long[] columns, int offset) {
    return columns[offset + wanted[at + 3]]
        & columns[offset + wanted[at]]
        & columns[offset + wanted[at + 1]]
        & columns[offset + wanted[at + 2]];
  }
}
