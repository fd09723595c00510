package io.gedjoin.solve.small;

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
  private final long[] fits = new long[4 * WORDS * (Subtrees.BACK_EDGE + MaskGraph.MAX_EDGES + 1)];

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

  /** The usual case, in which a step keeps its sets in registers. */
  private int inOneWord(Subtrees left, int enough, long present) {
    long[] steps = left.steps;
    long[] sets = fits;
    long[] onVertices = vertices.sets;
    long[] onEdges = edges.sets;
    int at = 0;
    for (; at != left.backLabelCount; at++) {
      int label = (int) steps[at];
      right.crossFirstWord(
          sets, 4 * (Subtrees.BACK_EDGE + label), onEdges[2 * label], onEdges[2 * label + 1]);
    }
    int total = 0;
    for (; at != steps.length; at++) {
      long step = steps[at];
      int count = Subtrees.branchCount(step);
      long all = onVertices[2 * Subtrees.label(step) + 1];
      long alike = onVertices[2 * Subtrees.label(step)];
      // Each is all ones if the least price is above 0, 1 or 2.
      long above0;
      long above1;
      long above2 = 0;
      long kept0;
      long kept1;
      long kept2;
      if (count == 1) {
        int row = 4 * Subtrees.branch(step, 0);
        long one = sets[row + 3];
        long free = SlotGraph.farEnds(sets[row]);
        long zero = sets[row + 2];
        kept2 = alike | all & one;
        kept1 = alike & one | all & zero;
        kept0 = alike & zero;
        above0 = ifZero(alike & free);
        above1 = ifZero(alike & SlotGraph.farEnds(sets[row + 1]) | all & free);
      } else if (count == 2) {
        int row = 4 * Subtrees.branch(step, 0);
        int other = 4 * Subtrees.branch(step, 1);
        long one = sets[row + 3];
        long zero = sets[row + 2];
        long otherOne = sets[other + 3];
        long otherZero = sets[other + 2];
        long roomy = right.byDegree[3];
        long both0 = zero & otherZero & roomy;
        long both1 = zero & otherOne | one & otherZero;
        kept2 = alike & (zero | otherZero | one & otherOne) | all & both1 & roomy;
        kept1 = alike & both1 & roomy | all & both0;
        kept0 = alike & both0;
        zero |= SlotGraph.farEnds(sets[row]);
        one |= SlotGraph.farEnds(sets[row + 1]);
        otherZero |= SlotGraph.farEnds(sets[other]);
        otherOne |= SlotGraph.farEnds(sets[other + 1]);
        roomy = right.byDegree[2];
        both0 = zero & otherZero & roomy;
        both1 = (zero & otherOne | one & otherZero) & roomy;
        above0 = ifZero(alike & both0);
        above1 = ifZero(alike & both1 | all & both0);
        above2 = ifZero(alike & (zero | otherZero | one & otherOne) | all & both1);
      } else if (count == 0) {
        kept0 = alike;
        kept1 = all;
        kept2 = all;
        above0 = (present >>> Subtrees.label(step) - 1 & 1) - 1;
        above1 = 0;
      } else {
        int least = gather(steps, at, 0, 1);
        at += Subtrees.length(step) - 1;
        kept0 = within[0];
        kept1 = within[1];
        kept2 = within[2];
        above0 = -least >> 31;
        above1 = 1L - least >> 63;
        above2 = 2L - least >> 63;
      }
      int least = (int) -(above0 + above1 + above2);
      points[Subtrees.vertex(step)] = least;
      total += least * Subtrees.copies(step);
      if (total > enough) {
        break;
      }
      long atLeast = kept0 | kept1 & above0 | kept2 & above1 | all & above2;
      long oneMore = kept1 | kept2 & above0 | all & above1;
      int upper = 2 * Subtrees.upperEdge(step);
      long cheap = atLeast & onEdges[upper + 1] | oneMore & onEdges[upper];
      if (total == enough) { // any further point ends the pair, so only the free slots matter
        right.crossFirstSet(sets, 4 * Subtrees.vertex(step), atLeast & onEdges[upper]);
      } else {
        right.crossFirstWord(sets, 4 * Subtrees.vertex(step), atLeast & onEdges[upper], cheap);
      }
    }
    return total;
  }

  private int inSeveralWords(Subtrees left, int enough, long present) {
    long[] steps = left.steps;
    long[] onEdges = edges.sets;
    int words = right.words;
    int at = 0;
    for (; at != left.backLabelCount; at++) {
      int label = (int) steps[at];
      int branch = Subtrees.BACK_EDGE + label;
      for (int word = 0; word != words; word++) {
        fits[4 * (branch * words + word) + 1] = onEdges[2 * (label * words + word) + 1];
        fits[4 * (branch * words + word)] = onEdges[2 * (label * words + word)];
      }
      right.cross(fits, 4 * branch * words);
    }
    int total = 0;
    for (; at != steps.length; at += Subtrees.length(steps[at])) {
      long step = steps[at];
      int v = Subtrees.vertex(step);
      int count = Subtrees.branchCount(step);
      // With all its edges deleted, a vertex needs no slot.
      int least = 2 * count + (int) (~present >>> Subtrees.label(step) - 1 & 1);
      for (int word = 0; word != words; word++) {
        least =
            Math.min(
                least, count == 1 ? follow(step, word, words) : gather(steps, at, word, words));
      }
      points[v] = least;
      total += least * Subtrees.copies(step);
      if (total > enough) {
        break;
      }
      for (int word = 0; word != words; word++) {
        int upper = 2 * (Subtrees.upperEdge(step) * words + word);
        int row = 4 * (v * words + word);
        long atLeast = within[5 * word + least];
        fits[row + 1] =
            atLeast & onEdges[upper + 1] | within[5 * word + least + 1] & onEdges[upper];
        fits[row] = atLeast & onEdges[upper];
      }
      if (total == enough) {
        right.crossOneSet(fits, 4 * v * words);
      } else {
        right.cross(fits, 4 * v * words);
      }
    }
    return total;
  }

  /** What {@link #gather} does, for a step with one branch. */
  private int follow(long step, int word, int words) {
    int label = 2 * (Subtrees.label(step) * words + word);
    long all = vertices.sets[label + 1];
    long alike = vertices.sets[label];
    int row = 4 * (Subtrees.branch(step, 0) * words + word);
    long one = fits[row + 3];
    long free = SlotGraph.farEnds(fits[row]);
    long zero = fits[row + 2];
    within[5 * word + 3] = all;
    within[5 * word] = alike & zero;
    within[5 * word + 1] = alike & one | all & zero;
    within[5 * word + 2] = alike | all & one;
    long cheap = alike & SlotGraph.farEnds(fits[row + 1]) | all & free;
    return (int) -(ifZero(alike & free) + ifZero(cheap));
  }

  /** Adds up a step's label and branches in {@link #within}, and returns their least price. */
  private int gather(long[] steps, int at, int word, int words) {
    int count = Subtrees.branchCount(steps[at]);
    int label = 2 * (Subtrees.label(steps[at]) * words + word);
    long all = vertices.sets[label + 1];
    long alike = vertices.sets[label];
    // The slots at up to 0, 1 and 2 points: if the upper edge takes them, and if it is deleted.
    long kept0 = alike;
    long kept1 = all;
    long kept2 = all;
    long cut0 = alike;
    long cut1 = all;
    long cut2 = all;
    for (int index = 0; index != count; index++) {
      int row = 4 * (Subtrees.branch(steps, at, index) * words + word);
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
    long roomy = right.byDegree[Math.min(SlotGraph.MOST_DEGREE, count + 1) * words + word];
    within[5 * word + 4] = all;
    within[5 * word + 3] = all;
    within[5 * word + 2] = kept2 & (roomy | alike);
    within[5 * word + 1] = kept1 & roomy;
    within[5 * word] = kept0 & roomy;
    roomy = right.byDegree[Math.min(SlotGraph.MOST_DEGREE, count) * words + word];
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
   * Notes for each child how many points more than its least its subtree costs if their parent's
   * image is x, and returns the sum.
   *
   * @param taken the slots of all images
   */
  int surcharges(long children, int x, long[] taken, int[] ofChild) {
    int sum = 0;
    for (long rest = children; rest != 0; rest &= rest - 1) {
      int child = Long.numberOfTrailingZeros(rest);
      int branch = branchOf[child];
      ofChild[child] =
          right.words == 1 ? surchargeInOneWord(branch, x, taken) : surcharge(branch, x, taken);
      sum += ofChild[child];
    }
    return sum;
  }

  private int surchargeInOneWord(int branch, int x, long[] taken) {
    long open = SlotGraph.farEnds(right.slots[x]) & ~taken[0];
    return (int) -(ifZero(fits[4 * branch + 1] & open) + ifZero(fits[4 * branch] & open));
  }

  private int surcharge(int branch, int x, long[] taken) {
    int words = right.words;
    long one = 0;
    long zero = 0;
    for (int word = 0; word != words; word++) {
      long open = SlotGraph.farEnds(right.slots[x * words + word]) & ~taken[word];
      one |= fits[4 * (branch * words + word) + 1] & open;
      zero |= fits[4 * (branch * words + word)] & open;
    }
    return (int) -(ifZero(zero) + ifZero(one));
  }

  /** All ones for 0, and otherwise 0. */
  private static long ifZero(long value) {
    return (value - 1 & ~value) >> 63;
  }
}
