package io.gedjoin.solve.small;

import java.util.Arrays;

/**
 * For the vertices or the edges of a pair: the right graph's slots that each left label can take
 * within the threshold.
 *
 * <p>The label counts alone force some damage. If that leaves too little for one more relabelling,
 * a label can only change from one that the left graph has too often to one that it has too seldom.
 * Most pairs that pass a screen are that close to its limit.
 */
final class LabelSlots {
  private static final int LABELS = MaskGraph.MAX_EDGES + 1;

  /** Two longs per left label and word: the slots that have it, and those that it can take. */
  final long[] sets = new long[2 * LABELS * SlotGraph.MOST_WORDS];

  /** Bit {@code label - 1} says whether the right graph has one of the first 64 left labels. */
  long present;

  private final LocalLabels rightLabels;
  private final long[] byRightLabel;

  /** Per left label: its number in the right graph, and its count on the left minus that there. */
  private final int[] onRight = new int[LABELS];

  private final int[] gap = new int[LABELS];
  private int count;

  LabelSlots(LocalLabels rightLabels, long[] byRightLabel) {
    this.rightLabels = rightLabels;
    this.byRightLabel = byRightLabel;
  }

  /** Takes {@link LocalLabels#codesAndOccurrences} of the left graph, and returns its surplus. */
  int compare(int[] left) {
    count = left.length >> 1;
    long found = 0;
    int surplus = 0;
    int label = 0;
    while (label != count) {
      int number = rightLabels.get(left[2 * label]);
      int more = left[2 * label + 1] - rightLabels.occurrences(number);
      found |= (long) (-number >>> 31) << label;
      onRight[++label] = number;
      gap[label] = more;
      surplus += more & ~more >> 31;
    }
    present = found;
    return surplus;
  }

  /**
   * Fills in the sets.
   *
   * @param any whether a relabelling beyond the surplus is affordable
   * @param forced whether any of the surplus is relabelled, and not deleted
   */
  void allow(SlotGraph right, boolean any, boolean forced) {
    int words = right.words;
    int word = 0;
    do {
      long all = right.byDegree[word];
      long wanted = forced ? all : 0;
      for (int label = any ? 0 : count; label != 0; label--) {
        wanted &= ~(byRightLabel[onRight[label] * words + word] & ~gap[label] >> 31);
      }
      long always = any ? all : 0;
      for (int label = count; label != 0; label--) {
        long alike = byRightLabel[onRight[label] * words + word];
        int row = 2 * (label * words + word);
        sets[row + 1] = always | alike | wanted & -gap[label] >> 31;
        sets[row] = alike;
      }
    } while (++word != words);
  }

  /** Writes for each right label the left one that equals it, or 0. */
  void translate(int[] leftLabels) {
    Arrays.fill(leftLabels, 0, rightLabels.count() + 1, 0);
    for (int label = count; label != 0; label--) {
      leftLabels[onRight[label]] = label;
    }
  }
}
