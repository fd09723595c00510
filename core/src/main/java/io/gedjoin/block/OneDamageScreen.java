package io.gedjoin.block;

import static java.lang.Long.numberOfTrailingZeros;

import java.util.Arrays;

/**
 * Screens pairs that can afford one damage or none, which at a low threshold are nearly all that
 * are scanned. Not thread-safe.
 *
 * <p>All short {@link Parts} that the target lacks must then meet in one place. So a bit of the
 * fingerprint may be missing only if the damage lies where all its parts meet. Either half of the
 * probe therefore needs many bits, and a few columns usually refute that for most graphs of a word.
 */
final class OneDamageScreen {
  /** More vertices than any parts share. */
  static final int NO_DAMAGE = Long.SIZE + 1;

  private static final int BITS = 64 * Parts.SHORT_WORDS;

  /** A bit that this many of 255 graphs have is not worth its column. */
  private static final int COMMON_FROM = 240;

  private final Parts parts;

  /** The probe's own fingerprint, and for each of its bits the vertices that all its parts hold. */
  private final long[] print = new long[Parts.SHORT_WORDS];

  private final long[] meeting = new long[BITS];

  /** The bits that a graph must have wherever the damage is, and if one half is whole. */
  private final Needed always = new Needed();

  private final Needed inFirstHalf = new Needed();
  private final Needed inSecondHalf = new Needed();

  /** Columns that a graph must be in. Up to three are left to the test of each graph. */
  private static final class Needed {
    private final int[] columns = new int[BITS + 1];
    private int count;

    /** Takes 1 to add the column, or 0. */
    void add(int column, int wanted) {
      columns[count] = column;
      count += wanted;
    }

    long having(long[] prints, int offset, long graphs) {
      long left = graphs;
      int at = count;
      for (; at >= 4 && left != 0; at -= 4) {
        left &=
            prints[offset + columns[at - 1]]
                & prints[offset + columns[at - 2]]
                & prints[offset + columns[at - 3]]
                & prints[offset + columns[at - 4]];
      }
      return left;
    }
  }

  OneDamageScreen(Parts parts) {
    this.parts = parts;
  }

  /**
   * Takes the parts of a new graph of at most 64 vertices, and {@link BlockColumns#bitFrequency}.
   */
  void build(int size, byte[] frequency) {
    Arrays.fill(print, 0);
    for (int part = 0; part < parts.shortCount; part++) {
      int bit = parts.bit[part];
      meeting[bit] = (meeting[bit] | (print[bit >> 6] >>> bit & 1) - 1) & parts.vertices[part];
      print[bit >> 6] |= 1L << bit;
    }
    long half = parts.shortCount == 0 ? 0 : half(size);
    always.count = 0;
    inFirstHalf.count = 0;
    inSecondHalf.count = 0;
    for (int word = 0; word < print.length; word++) {
      for (long rest = print[word]; rest != 0; rest &= rest - 1) {
        int bit = 64 * word + numberOfTrailingZeros(rest);
        int uncommon = (frequency[bit] & 255) - COMMON_FROM >>> 31;
        int first = isZero(meeting[bit] & ~half) & uncommon;
        int second = isZero(meeting[bit] & half) & uncommon;
        always.add(bit * BlockColumns.PRINT_STRIDE, first & second);
        inFirstHalf.add(bit * BlockColumns.PRINT_STRIDE, first & ~second);
        inSecondHalf.add(bit * BlockColumns.PRINT_STRIDE, second & ~first);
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
   * Returns those of a word's graphs whose missing parts all share some vertices.
   *
   * @param leastShared 1 for a vertex, 2 if only an edge may be damaged, or {@link #NO_DAMAGE}
   */
  long within(Block block, int word, long graphs, int leastShared, Probe probe) {
    int offset = block.columns().printsOf(word, probe);
    long[] columns = block.columns().prints();
    long possible = always.having(columns, offset, graphs);
    long left = inFirstHalf.having(columns, offset, possible);
    left |= inSecondHalf.having(columns, offset, possible & ~left);
    for (long rest = left; rest != 0; rest &= rest - 1) {
      int graph = word << 6 | numberOfTrailingZeros(rest);
      long[] rows = block.prints.holding(graph, print.length, probe);
      if (!meet(rows, block.prints.offset(graph, print.length), leastShared)) {
        left &= ~(1L << graph);
      }
    }
    return left;
  }

  private boolean meet(long[] rows, int row, int leastShared) {
    long shared = -1L;
    for (int word = 0; word < print.length; word++) {
      for (long missing = print[word] & ~rows[row + word]; missing != 0; missing &= missing - 1) {
        shared &= meeting[64 * word + numberOfTrailingZeros(missing)];
        if (Long.bitCount(shared) < leastShared) {
          return false;
        }
      }
    }
    return true;
  }
}
