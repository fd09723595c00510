package io.gedjoin.block;

/** Square matrices of bits, as 64 longs. */
final class BitMatrix {
  private BitMatrix() {}

  /** Makes bit j of word i what bit i of word j was, by swapping ever smaller squares. */
  static void transpose(long[] words, int offset) {
    swap(words, offset, 32, 0x00000000FFFFFFFFL);
    swap(words, offset, 16, 0x0000FFFF0000FFFFL);
    swap(words, offset, 8, 0x00FF00FF00FF00FFL);
    swap(words, offset, 4, 0x0F0F0F0F0F0F0F0FL);
    swap(words, offset, 2, 0x3333333333333333L);
    swap(words, offset, 1, 0x5555555555555555L);
  }

  private static void swap(long[] words, int offset, int side, long mask) {
    for (int pair = 0; pair < 32; pair++) {
      int row = offset + pair + (pair & -side);
      long low = words[row];
      long high = words[row + side];
      long swapped = (low >>> side ^ high) & mask;
      words[row] = low ^ swapped << side;
      words[row + side] = high ^ swapped;
    }
  }
}
