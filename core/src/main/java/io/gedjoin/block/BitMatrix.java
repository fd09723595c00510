package io.gedjoin.block;

/** Square matrices of bits, as 64 longs. */
final class BitMatrix {
  private BitMatrix() {}

  /** Makes bit j of word i what bit i of word j was, by swapping ever smaller squares. */
  static void transpose(long[] words, int offset) {
    long mask = 0xFFFFFFFFL;
    for (int side = 32; side != 0; side >>= 1, mask ^= mask << side) {
      for (int pair = 0; pair < 32; pair++) {
        int row = offset + pair + (pair & -side);
        long swapped = (words[row] >>> side ^ words[row + side]) & mask;
        words[row] ^= swapped << side;
        words[row + side] ^= swapped;
      }
    }
  }
}
