package io.gedjoin.solve.small;

import java.util.Arrays;

/**
 * Numbers the labels of the left graph from 1, by first appearance, and gives 0 to all others. That
 * keeps the search's tables small and its course independent of the dictionary.
 */
final class LocalLabels {
  private byte[] numberOfLabel = new byte[0];
  private final int[] labels = new int[Byte.MAX_VALUE + 1];
  private int count;

  void clear() {
    for (; count > 0; count--) {
      numberOfLabel[labels[count]] = 0;
    }
  }

  int add(int label) {
    if (label >= numberOfLabel.length) {
      numberOfLabel = Arrays.copyOf(numberOfLabel, 2 * label + 64);
    }
    if (numberOfLabel[label] == 0) {
      labels[++count] = label;
      numberOfLabel[label] = (byte) count;
    }
    return numberOfLabel[label];
  }

  int get(int label) {
    return label < numberOfLabel.length ? numberOfLabel[label] : 0;
  }

  /** The greatest number given out. */
  int count() {
    return count;
  }
}
