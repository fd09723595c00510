package io.gedjoin.bound;

/** Eight counts of at most 127 in one long, a byte each, compared all at once. */
public final class Lanes {
  public static final int MAX = 127;

  /** A count of 1 in every lane. */
  public static final long ONES = 0x0101010101010101L;

  private static final long HIGH_BITS = 0x8080808080808080L;

  private Lanes() {}

  /** A count of 1 in one lane. */
  public static long one(int lane) {
    return 1L << 8 * lane;
  }

  /** A count of 1 in each lane whose bit is set. */
  public static long ofBits(byte bits) {
    return (((bits & 0xFF) * ONES & 0x8040201008040201L) + ONES * MAX & HIGH_BITS) >>> 7;
  }

  public static int get(long lanes, int lane) {
    return (int) (lanes >>> 8 * lane) & 0xFF;
  }

  /** The positive lanes of a difference of counts, with 0 in the others. */
  public static long positive(long difference) {
    long biased = difference + HIGH_BITS;
    long notNegative = biased & HIGH_BITS;
    return biased & notNegative - (notNegative >>> 7);
  }

  /** The sum of all lanes if it is below 256, and otherwise something less than the sum. */
  public static int sum(long lanes) {
    return (int) (lanes * ONES >>> 56);
  }

  /** At most the number of items that the left counts have and the right ones lack. */
  public static int surplus(long left, long right) {
    return sum(positive(left - right));
  }
}
