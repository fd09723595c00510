package io.gedjoin.solve.small;

import static io.gedjoin.solve.small.Subtrees.BACK_EDGE;
import static io.gedjoin.solve.small.Subtrees.BRANCHES;
import static io.gedjoin.solve.small.Subtrees.BRANCH_COUNT;
import static io.gedjoin.solve.small.Subtrees.COPIES;
import static io.gedjoin.solve.small.Subtrees.LABEL;
import static io.gedjoin.solve.small.Subtrees.UPPER_EDGE;

/**
 * A lower bound on the damage of a pair, by a dynamic program up the left graph's {@link
 * SpanningForest}. It counts in <em>points</em>: 1 for a changed vertex or a relabelled edge, and 2
 * for a deleted edge.
 *
 * <p>It finds the cheapest way to lay the forest on the right graph if images may repeat, but no
 * edge may go straight back to where its parent's came from. A back edge hangs from its later end,
 * with a far end that matches anything. Every real mapping is such a layout, at its own points.
 *
 * <p>Deleting the edge above a subtree frees it to lie where it is cheapest, so no place costs more
 * than 2 points above that least price. A subtree's prices are therefore its least one and two sets
 * of slots for its upper edge: those that cost nothing more, and those that cost at most 1 more.
 */
final class TreeBound {
  private static final int WORDS = SlotGraph.MOST_WORDS;

  private final SlotGraph right;
  private final LabelSlots vertices;
  private final LabelSlots edges;
  private int[] branchOf = {};

  /** Per branch, what its least price adds to its children's. */
  private final int[] points = new int[MaskGraph.MAX_VERTICES];

  /**
   * Four longs per {@link Subtrees branch} and word, which are the slots at its top that its upper
   * edge can take for 0 and for at most 1 more point, and what {@link SlotGraph#cross} makes of the
   * two sets.
   */
  private final long[] fits = new long[4 * WORDS * (BACK_EDGE + MaskGraph.MAX_EDGES + 1)];

  /** Per word: the slots for the current vertex's upper edge at up to 0, 1, ... 4 points. */
  private final long[] within = new long[5 * WORDS];

  /**
   * Per branch in {@link #hosted}: the right vertices under which it costs 0, and at most 1, more.
   */
  private final long[] hosts = new long[2 * MaskGraph.MAX_VERTICES];

  private long hosted;

  TreeBound(SlotGraph right, LabelSlots vertices, LabelSlots edges) {
    this.right = right;
    this.vertices = vertices;
    this.edges = edges;
  }

  /** The least points of the whole forest. May return early with any value above {@code enough}. */
  int compute(LeftGraph left, int enough) {
    branchOf = left.subtrees.branchOf;
    hosted = 0;
    // A vertex that must be deleted changes no label.
    long present = left.size > right.size ? -1L : vertices.present;
    return right.words == 1
        ? inOneWord(left.subtrees, enough, present)
        : inSeveralWords(left.subtrees, enough, present);
  }

  /** The usual case, in which a path keeps its sets in registers. */
  private int inOneWord(Subtrees left, int enough, long present) {
    long[] table = right.firstTable();
    char[] steps = left.steps;
    long[] sets = fits;
    int at = 0;
    for (; at != left.backLabelCount; at++) {
      store(BACK_EDGE + steps[at], table, edges.alike[steps[at]], edges.allowed[steps[at]]);
    }
    int total = 0;
    while (at != steps.length && total <= enough) {
      int count = steps[at + BRANCH_COUNT];
      int label = steps[at + LABEL];
      long alike = vertices.alike[label];
      long all = vertices.allowed[label];
      // Each is all ones if the least price is above 0, 1 or 2.
      long above0;
      long above1;
      long above2 = 0;
      long kept0;
      long kept1;
      long kept2;
      if (count == 1) {
        int row = 4 * steps[at + BRANCHES];
        kept2 = alike | all & sets[row + 3];
        kept1 = alike & sets[row + 3] | all & sets[row + 2];
        kept0 = alike & sets[row + 2];
        long facing = SlotGraph.farEnds(alike);
        above0 = ifZero(facing & sets[row]);
        above1 = ifZero(facing & sets[row + 1] | SlotGraph.farEnds(all) & sets[row]);
      } else if (count == 0) {
        kept0 = alike;
        kept1 = all;
        kept2 = all;
        above0 = (present >>> label - 1 & 1) - 1;
        above1 = 0;
      } else {
        int least = gather(steps, at, 0, 1);
        kept0 = within[0];
        kept1 = within[1];
        kept2 = within[2];
        above0 = -least >> 31;
        above1 = 1L - least >> 63;
        above2 = 2L - least >> 63;
      }
      int least = (int) -(above0 + above1 + above2);
      points[steps[at]] = least;
      total += least * steps[at + COPIES];
      long atLeast = kept0 | kept1 & above0 | kept2 & above1 | all & above2;
      long oneMore = kept1 | kept2 & above0 | all & above1;
      int upper = steps[at + UPPER_EDGE];
      long same = edges.alike[upper];
      store(steps[at], table, atLeast & same, oneMore & same | atLeast & edges.allowed[upper]);
      at += BRANCHES + count;
    }
    return total;
  }

  private void store(int branch, long[] table, long free, long cheap) {
    long[] sets = fits;
    if (SlotGraph.isWide(table)) {
      sets[4 * branch + 3] = SlotGraph.lookUpWide(table, cheap);
      sets[4 * branch + 2] = SlotGraph.lookUpWide(table, free);
    } else {
      sets[4 * branch + 3] = SlotGraph.lookUp(table, cheap);
      sets[4 * branch + 2] = SlotGraph.lookUp(table, free);
    }
    sets[4 * branch + 1] = cheap;
    sets[4 * branch] = free;
  }

  private int inSeveralWords(Subtrees left, int enough, long present) {
    char[] steps = left.steps;
    int words = right.words;
    int at = 0;
    for (; at != left.backLabelCount; at++) {
      int branch = BACK_EDGE + steps[at];
      for (int word = 0; word != words; word++) {
        fits[4 * (branch * words + word)] = edges.alike[steps[at] * words + word];
        fits[4 * (branch * words + word) + 1] = edges.allowed[steps[at] * words + word];
      }
      right.cross(fits, 4 * branch * words);
    }
    int total = 0;
    for (; at != steps.length && total <= enough; at += BRANCHES + steps[at + BRANCH_COUNT]) {
      int v = steps[at];
      // With all its edges deleted, a vertex needs no slot.
      int least = 2 * steps[at + BRANCH_COUNT] + (int) (~present >>> steps[at + LABEL] - 1 & 1);
      for (int word = 0; word != words; word++) {
        least = Math.min(least, gather(steps, at, word, words));
      }
      points[v] = least;
      total += least * steps[at + COPIES];
      for (int word = 0; word != words; word++) {
        int upper = steps[at + UPPER_EDGE] * words + word;
        int row = 4 * (v * words + word);
        long atLeast = within[5 * word + least];
        fits[row + 1] =
            within[5 * word + least + 1] & edges.alike[upper] | atLeast & edges.allowed[upper];
        fits[row] = atLeast & edges.alike[upper];
      }
      right.cross(fits, 4 * v * words);
    }
    return total;
  }

  /** Adds up a step's label and branches in {@link #within}, and returns their least price. */
  private int gather(char[] steps, int step, int word, int words) {
    int from = step + BRANCHES;
    int to = from + steps[step + BRANCH_COUNT];
    long all = vertices.allowed[steps[step + LABEL] * words + word];
    long alike = vertices.alike[steps[step + LABEL] * words + word];
    // The slots at up to 0, 1 and 2 points: if the upper edge takes them, and if it is deleted.
    long kept0 = alike;
    long kept1 = all;
    long kept2 = all;
    long cut0 = alike;
    long cut1 = all;
    long cut2 = all;
    for (int at = from; at != to; at++) {
      int row = 4 * (steps[at] * words + word);
      long one = fits[row + 3];
      long zero = fits[row + 2];
      kept2 = kept0 | kept1 & one | kept2 & zero;
      kept1 = kept0 & one | kept1 & zero;
      kept0 &= zero;
      zero |= SlotGraph.farEnds(fits[row]);
      one |= SlotGraph.farEnds(fits[row + 1]);
      cut2 = cut0 | cut1 & one | cut2 & zero;
      cut1 = cut0 & one | cut1 & zero;
      cut0 &= zero;
    }
    // An image with too few edges costs a deletion.
    long roomy = right.byDegree[Math.min(SlotGraph.MOST_DEGREE, to - from + 1) * words + word];
    within[5 * word + 4] = all;
    within[5 * word + 3] = all;
    within[5 * word + 2] = kept2 & (roomy | alike);
    within[5 * word + 1] = kept1 & roomy;
    within[5 * word] = kept0 & roomy;
    roomy = right.byDegree[Math.min(SlotGraph.MOST_DEGREE, to - from) * words + word];
    return (int) -(ifZero(cut0 & roomy) + ifZero(cut1 & roomy) + ifZero(cut2 & (roomy | alike)));
  }

  /** What the least price of a vertex's subtree adds to those of its children. */
  int points(int vertex) {
    return points[branchOf[vertex]];
  }

  /**
   * The images of a parent under which its children's surcharges may add up to no more than that.
   */
  long hostsOf(long children, int spare) {
    if (spare > 2 || spare >= 2 * Long.bitCount(children)) {
      return -1L;
    }
    long at0 = -1L;
    long at1 = -1L;
    long at2 = -1L;
    for (long rest = children; rest != 0; rest &= rest - 1) {
      int branch = branchOf[Long.numberOfTrailingZeros(rest)];
      if ((hosted >>> branch & 1) == 0) {
        findHosts(branch);
      }
      at2 = at0 | at1 & hosts[2 * branch + 1] | at2 & hosts[2 * branch];
      at1 = at0 & hosts[2 * branch + 1] | at1 & hosts[2 * branch];
      at0 &= hosts[2 * branch];
    }
    return spare == 2 ? at2 : spare == 1 ? at1 : at0;
  }

  private void findHosts(int branch) {
    long zero = 0;
    long one = 0;
    for (int word = 0; word != right.words; word++) {
      int row = 4 * (branch * right.words + word);
      for (long rest = fits[row + 1]; rest != 0; rest &= rest - 1) {
        int slot = Long.numberOfTrailingZeros(rest);
        int host = right.farVertex(64 * word + slot);
        one |= 1L << host;
        zero |= (fits[row] >>> slot & 1) << host;
      }
    }
    hosts[2 * branch] = zero;
    hosts[2 * branch + 1] = one;
    hosted |= 1L << branch;
  }

  /**
   * How many points more than its least the subtree of a child costs if its parent's image is x.
   *
   * @param taken the slots of all images
   */
  int surcharge(int child, int x, long[] taken) {
    int words = right.words;
    long zero = 0;
    long one = 0;
    int word = 0;
    do {
      long open = SlotGraph.farEnds(right.slots[x * words + word]) & ~taken[word];
      int row = 4 * (branchOf[child] * words + word);
      one |= fits[row + 1] & open;
      zero |= fits[row] & open;
    } while (++word != words);
    return (int) -(ifZero(zero) + ifZero(one));
  }

  /** All ones for 0, and otherwise 0. */
  private static long ifZero(long value) {
    return (value - 1 & ~value) >> 63;
  }
}
