package io.gedjoin.block;

import static java.lang.Long.bitCount;
import static java.lang.Long.numberOfTrailingZeros;

import io.gedjoin.graph.Graph;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lays one skeleton over another of the same {@link Shape}, vertex on vertex, by depth-first
 * search. Labels play no part. Both graphs are simple and have at most 64 vertices.
 */
final class Alignments {
  /** An isomorphism that takes longer to find would cost more than it saves. */
  private static final long ISOMORPHISM_STEPS = 4_000;

  /**
   * @param image for each vertex of the first skeleton, its place in the second
   * @param deletions the edges of the first that lie on no edge; as many must be inserted
   */
  record Alignment(byte[] image, int deletions) {}

  private final long[] left;
  private final long[] right;
  private final int[] order;
  private final byte[] image;
  private final int mostDeletions;
  private final int mostFound;
  private final List<Alignment> found = new ArrayList<>();
  private long stepsLeft;

  private Alignments(Graph from, Graph to, int mostDeletions, int mostFound, long steps) {
    left = neighbors(from);
    right = neighbors(to);
    order = breadthFirst(left);
    image = new byte[left.length];
    this.mostDeletions = mostDeletions;
    this.mostFound = mostFound;
    stepsLeft = steps;
    extend(0, 0, 0, 0, 0);
  }

  /**
   * The image of each vertex under an isomorphism; null if none is found quickly, or if a graph is
   * not simple.
   */
  static byte @Nullable [] isomorphism(Graph from, Graph to) {
    if (!from.isSimple() || !to.isSimple()) {
      return null;
    }
    List<Alignment> found = new Alignments(from, to, 0, 1, ISOMORPHISM_STEPS).found;
    return found.isEmpty() ? null : found.get(0).image;
  }

  /**
   * Every alignment of a skeleton with itself that deletes at most that many edges, or null if they
   * are more than may be listed or found in that many steps.
   */
  static @Nullable List<Alignment> withItself(
      Graph graph, int mostDeletions, int mostListed, long steps) {
    Alignments search = new Alignments(graph, graph, mostDeletions, mostListed + 1, steps);
    return search.goesOn() ? search.found : null;
  }

  private boolean goesOn() {
    return stepsLeft > 0 && found.size() < mostFound;
  }

  private void extend(int depth, long mapped, long taken, int deleted, int inserted) {
    if (depth == order.length) {
      found.add(new Alignment(image.clone(), deleted));
      return;
    }
    int vertex = order[depth];
    long neighborImages = 0;
    long places = ~taken & -1L >>> 64 - order.length;
    for (long rest = left[vertex] & mapped; rest != 0; rest &= rest - 1) {
      int place = image[numberOfTrailingZeros(rest)];
      neighborImages |= 1L << place;
      places &= deleted < mostDeletions ? -1L : right[place];
    }
    for (; places != 0 && goesOn(); places &= places - 1) {
      int place = numberOfTrailingZeros(places);
      int nowDeleted = deleted + bitCount(neighborImages & ~right[place]);
      int nowInserted = inserted + bitCount(right[place] & taken & ~neighborImages);
      image[vertex] = (byte) place;
      stepsLeft--;
      // While no edge is lost or gained, the gaps at the earlier vertices stay closed.
      if (mostDeletions == 0
          ? nowInserted == 0 && bitCount(left[vertex]) == bitCount(right[place])
          : mayComplete(mapped | 1L << vertex, taken | 1L << place, nowDeleted, nowInserted)) {
        extend(depth + 1, mapped | 1L << vertex, taken | 1L << place, nowDeleted, nowInserted);
      }
    }
  }

  /** A mapped vertex with more open edges than its image loses the difference, and vice versa. */
  private boolean mayComplete(long mapped, long taken, int deleted, int inserted) {
    int deletions = deleted;
    int insertions = inserted;
    for (long rest = mapped; rest != 0; rest &= rest - 1) {
      int vertex = numberOfTrailingZeros(rest);
      int gap = bitCount(left[vertex] & ~mapped) - bitCount(right[image[vertex]] & ~taken);
      deletions += Math.max(0, gap);
      insertions += Math.max(0, -gap);
    }
    return Math.max(deletions, insertions) <= mostDeletions;
  }

  private static long[] neighbors(Graph graph) {
    long[] neighbors = new long[graph.vertexCount()];
    for (int e = 0; e < graph.edgeCount(); e++) {
      neighbors[graph.source(e)] |= 1L << graph.target(e);
      neighbors[graph.target(e)] |= 1L << graph.source(e);
    }
    return neighbors;
  }

  private static int[] breadthFirst(long[] neighbors) {
    int[] order = new int[neighbors.length];
    long listed = 0;
    for (int done = 0, count = 0; count < order.length; ) {
      long fresh = done < count ? neighbors[order[done++]] & ~listed : Long.lowestOneBit(~listed);
      for (listed |= fresh; fresh != 0; fresh &= fresh - 1) {
        order[count++] = numberOfTrailingZeros(fresh);
      }
    }
    return order;
  }
}
