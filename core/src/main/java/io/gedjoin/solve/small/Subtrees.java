package io.gedjoin.solve.small;

import static java.lang.Long.numberOfTrailingZeros;

import java.util.Arrays;

/**
 * The steps of the {@link TreeBound} for one left graph, children before their parents.
 *
 * <p>A <em>branch</em> is what hangs from a vertex by one edge. Branch v is the subtree of v, and
 * {@link #BACK_EDGE} plus a label is a back edge. Equal subtrees share the branch of the last of
 * them, and so one step.
 */
final class Subtrees {
  static final int BACK_EDGE = MaskGraph.MAX_VERTICES;

  /**
   * A step is a long with a byte for its vertex, for each of these four numbers, and then for each
   * branch below it. More than three branches spill into further longs.
   */
  private static final int COPIES = 1;

  private static final int LABEL = 2;
  private static final int UPPER_EDGE = 3;
  private static final int BRANCH_COUNT = 4;
  private static final int BRANCHES = 5;

  /** First the labels of the back edges, each once, and then the steps. */
  final long[] steps;

  final int backLabelCount;

  /** Per vertex, the branch of its subtree. */
  final int[] branchOf;

  Subtrees(MaskGraph graph, SpanningForest forest) {
    branchOf = new int[graph.size];
    long[] list = new long[graph.size + 2 * graph.edgeCount + 1];
    backLabelCount = listBackLabels(graph, forest, list);
    int end = backLabelCount;
    for (int v = graph.size - 1; v >= 0; v--) {
      int place = Long.BYTES * end + BRANCHES;
      boolean overRepeats = true;
      for (long rest = forest.children[v]; rest != 0; rest &= rest - 1) {
        int child = numberOfTrailingZeros(rest);
        overRepeats &= branchOf[child] != child;
        put(list, place++, branchOf[child]);
      }
      for (long rest = backEdges(graph, forest, v); rest != 0; rest &= rest - 1) {
        put(list, place++, BACK_EDGE + graph.edgeLabel(v, numberOfTrailingZeros(rest)));
      }
      int parent = forest.parent[v];
      list[end] |=
          v
              | graph.label[v] << 8 * LABEL
              | (parent < 0 ? 0L : graph.edgeLabel(v, parent)) << 8 * UPPER_EDGE
              | (long) (place - Long.BYTES * end - BRANCHES) << 8 * BRANCH_COUNT;
      // Only one that hangs over repeated subtrees can itself be a repeat.
      int equal = overRepeats ? equalStep(list, backLabelCount, end) : end;
      branchOf[v] = vertex(list[equal]);
      list[equal] += 1 << 8 * COPIES;
      end += equal == end ? length(list[end]) : 0;
      list[end] = 0;
    }
    steps = Arrays.copyOf(list, end);
  }

  static int vertex(long step) {
    return (int) step & 255;
  }

  static int copies(long step) {
    return (int) step >>> 8 * COPIES & 255;
  }

  static int label(long step) {
    return (int) step >>> 8 * LABEL & 255;
  }

  static int upperEdge(long step) {
    return (int) step >>> 8 * UPPER_EDGE;
  }

  static int branchCount(long step) {
    return (int) (step >>> 8 * BRANCH_COUNT) & 255;
  }

  /** One of the first three. */
  static int branch(long step, int index) {
    return (int) (step >>> 8 * (BRANCHES + index)) & 255;
  }

  static int branch(long[] steps, int at, int index) {
    return branch(steps[at + (BRANCHES + index >> 3)], index);
  }

  /** How many longs the step takes. */
  static int length(long step) {
    return BRANCHES + branchCount(step) + 7 >> 3;
  }

  private static void put(long[] list, int place, long value) {
    list[place >> 3] |= value << 8 * place;
  }

  private static long backEdges(MaskGraph graph, SpanningForest forest, int v) {
    return forest.parent[v] < 0 ? 0 : graph.neighbors[v] & (1L << forest.parent[v]) - 1;
  }

  private static int listBackLabels(MaskGraph graph, SpanningForest forest, long[] list) {
    int count = 0;
    for (int v = 0; v < graph.size; v++) {
      for (long rest = backEdges(graph, forest, v); rest != 0; rest &= rest - 1) {
        list[count] = graph.edgeLabel(v, numberOfTrailingZeros(rest));
        int first = 0;
        while (list[first] != list[count]) {
          first++;
        }
        count += first == count ? 1 : 0;
      }
    }
    list[count] = 0;
    return count;
  }

  /** An earlier step that equals a new one of one long, or else the new one. */
  private static int equalStep(long[] list, int first, int step) {
    int at = length(list[step]) == 1 ? first : step;
    while ((list[at] ^ list[step]) >>> 8 * LABEL != 0) {
      at += length(list[at]);
    }
    return at;
  }
}
