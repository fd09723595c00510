package io.gedjoin.solve.astar;

import java.util.Arrays;

/** Two multisets of labels, with their edit distance kept up in constant time a change. */
final class Tally {
  /** Per label: how many more the source side holds than the target side. */
  private final int[] surplus;

  private int sourceOnly;
  private int targetOnly;

  Tally(int labelCount) {
    surplus = new int[labelCount];
  }

  /** Adds the label to the source side, which is the same as taking it from the target side. */
  void raise(int label) {
    if (surplus[label]++ < 0) {
      targetOnly--;
    } else {
      sourceOnly++;
    }
  }

  /** Adds the label to the target side, or takes it from the source side. */
  void lower(int label) {
    if (surplus[label]-- > 0) {
      sourceOnly--;
    } else {
      targetOnly++;
    }
  }

  /** The paper's Υ: max(|X|, |Y|) - |X ∩ Y|. */
  int distance() {
    return Math.max(sourceOnly, targetOnly);
  }

  /** What the distance would be after {@link #raise}. */
  int distanceIfRaised(int label) {
    return surplus[label] < 0
        ? Math.max(sourceOnly, targetOnly - 1)
        : Math.max(sourceOnly + 1, targetOnly);
  }

  void clear() {
    Arrays.fill(surplus, 0);
    sourceOnly = 0;
    targetOnly = 0;
  }
}
