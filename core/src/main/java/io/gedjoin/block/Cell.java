package io.gedjoin.block;

import io.gedjoin.bound.Lanes;
import java.io.Serializable;
import java.util.Arrays;

/**
 * A run of a block's graphs that have one shape.
 *
 * @param least each label's least count among them, as the first words of a signature
 * @param most each label's greatest count
 */
public record Cell(Shape shape, int from, int to, long[] least, long[] most)
    implements Serializable {

  static Cell of(Shape shape, int from, int to, long[] signatures) {
    int words = Signature.DEGREES;
    long[] least =
        Arrays.copyOfRange(signatures, from * Signature.WORDS, from * Signature.WORDS + words);
    long[] most = least.clone();
    for (int graph = from + 1; graph < to; graph++) {
      for (int word = 0; word < words; word++) {
        long counts = signatures[graph * Signature.WORDS + word];
        least[word] -= Lanes.positive(least[word] - counts);
        most[word] += Lanes.positive(counts - most[word]);
      }
    }
    return new Cell(shape, from, to, least, most);
  }

  /**
   * A set of graphs has one bit for each, by its index in the block; these are the cell's words.
   */
  int firstWord() {
    return from >> 6;
  }

  int wordCount() {
    return (to - 1 >> 6) - firstWord() + 1;
  }

  /** The cell's own graphs in one of the block's words. */
  long graphsIn(int word) {
    return (word == from >> 6 ? -1L << from : -1L) & (word == to - 1 >> 6 ? -1L >>> -to : -1L);
  }
}
