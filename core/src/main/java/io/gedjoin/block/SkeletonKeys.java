package io.gedjoin.block;

import io.gedjoin.graph.Graph;
import io.gedjoin.graph.Hashing;
import java.util.stream.IntStream;

/**
 * Hashes a graph's skeleton (the graph without labels, arrows and isolated vertices), whole and
 * with each one edge left out. Two graphs that are at most one edge deletion and one edge insertion
 * apart therefore share a key. A collision only adds a candidate.
 *
 * <p>The hash is a determinant modulo 2^64, which no renumbering changes. The matrix has an odd
 * function of the degree on its diagonal, 1 for an isolated vertex, and 2 for each edge. Leaving an
 * edge out alters a 2 by 2 minor, so that key follows from three entries of the inverse. Sparse
 * elimination gives those for all edges in about linear time. Pivots stay odd, hence invertible,
 * because all that lies off the diagonal stays even.
 */
final class SkeletonKeys {
  static final int MAX_EDGES = 255;

  static final int MAX_VERTICES = 64;
  static final long EDGE = 2;

  /** By degree. */
  private static final long[] DIAGONAL =
      IntStream.rangeClosed(0, 2 * MAX_EDGES)
          .mapToLong(degree -> Hashing.mix(degree) | 1)
          .toArray();

  /** Each is defined only where {@code linked} has a bit, and on the diagonal. */
  private final long[] matrix = new long[MAX_VERTICES * MAX_VERTICES];

  final long[] inverse = new long[MAX_VERTICES * MAX_VERTICES];

  /** Per vertex: its neighbours with fill-in; once it is eliminated, those that outlasted it. */
  private final long[] linked = new long[MAX_VERTICES];

  private final int[] order = new int[MAX_VERTICES];
  private final long[] keys = new long[MAX_EDGES + 1];

  /** Graphs of other shapes have no keys, and nothing follows from their sharing none. */
  static boolean covers(Shape shape) {
    return shape.vertices() <= MAX_VERTICES && shape.edges() <= MAX_EDGES;
  }

  /** The fewest deletions between graphs that share no key: two, or else two insertions. */
  static int leastDeletionsIfApart(int dm) {
    return dm >= 0 ? Math.max(0, 2 - dm) : Math.max(2, -dm);
  }

  /** Key 0 is the whole skeleton's, and key e + 1 leaves out edge e. Valid until the next call. */
  long[] of(Graph graph) {
    fill(graph);
    long determinant = eliminate(graph.vertexCount());
    invert(graph.vertexCount());
    keys[0] = Hashing.mix(determinant);
    for (int e = 0; e < graph.edgeCount(); e++) {
      keys[e + 1] = Hashing.mix(determinant * ratioWithout(graph, e));
    }
    return keys;
  }

  /** Fills in all of the {@link #inverse}, and returns the determinant. */
  long invertWhole(Graph graph) {
    fill(graph);
    long determinant = eliminate(graph.vertexCount());
    long later = 0;
    for (int step = graph.vertexCount() - 1; step >= 0; later |= 1L << order[step--]) {
      invertRow(order[step], later);
    }
    return determinant;
  }

  private void fill(Graph graph) {
    for (int v = 0; v < graph.vertexCount(); v++) {
      linked[v] = 0;
      matrix[at(v, v)] = DIAGONAL[graph.degree(v)];
    }
    for (int e = 0; e < graph.edgeCount(); e++) {
      int u = graph.source(e);
      int v = graph.target(e);
      if (u != v) {
        add(u, v, EDGE);
        add(v, u, EDGE);
      }
    }
  }

  /** Factors the matrix as L D L^T, least degree first. Row v ends as column v of L. */
  private long eliminate(int size) {
    long determinant = 1;
    long left = size == 64 ? -1L : (1L << size) - 1;
    for (int done = 0, mostLinks = 1; left != 0; mostLinks++) {
      for (int v = size - 1; v >= 0; v--) {
        if ((left >>> v & 1) == 0 || Long.bitCount(linked[v] & left) > mostLinks) {
          continue;
        }
        left &= ~(1L << v);
        linked[v] &= left;
        order[done++] = v;
        determinant *= matrix[at(v, v)];
        long reciprocal = reciprocal(matrix[at(v, v)]);
        inverse[at(v, v)] = reciprocal;
        for (long rows = linked[v]; rows != 0; rows &= rows - 1) {
          int a = Long.numberOfTrailingZeros(rows);
          long factor = matrix[at(v, a)] * reciprocal;
          matrix[at(a, a)] -= factor * matrix[at(v, a)];
          for (long columns = rows & rows - 1; columns != 0; columns &= columns - 1) {
            int b = Long.numberOfTrailingZeros(columns);
            add(a, b, -factor * matrix[at(v, b)]);
            add(b, a, -factor * matrix[at(v, b)]);
          }
          matrix[at(v, a)] = factor;
        }
      }
    }
    return determinant;
  }

  /** Takahashi's recurrence: the inverse at the places that the factors fill, and no others. */
  private void invert(int size) {
    for (int step = size - 1; step >= 0; step--) {
      int v = order[step];
      for (long columns = linked[v]; columns != 0; columns &= columns - 1) {
        int a = Long.numberOfTrailingZeros(columns);
        long entry = 0;
        for (long terms = linked[v]; terms != 0; terms &= terms - 1) {
          int b = Long.numberOfTrailingZeros(terms);
          entry -= matrix[at(v, b)] * inverse[at(b, a)];
        }
        inverse[at(v, a)] = entry;
        inverse[at(a, v)] = entry;
        inverse[at(v, v)] -= matrix[at(v, a)] * entry;
      }
    }
  }

  /** The same recurrence for a vertex and all that were eliminated after it. */
  private void invertRow(int v, long later) {
    int last = inverse.length - 1;
    long kept = 0;
    long terms = linked[v];
    do { // a vertex without links has a row of zeros
      int b = Long.numberOfTrailingZeros(terms) & MAX_VERTICES - 1;
      long factor = terms == 0 ? 0 : matrix[at(v, b)];
      for (long columns = later; columns != 0; columns &= columns - 1) {
        int a = Long.numberOfTrailingZeros(columns);
        long entry = (inverse[at(v, a) & last] & kept) - factor * inverse[at(b, a) & last];
        inverse[at(v, a) & last] = entry;
        inverse[at(a, v) & last] = entry;
      }
      kept = -1L;
      terms &= terms - 1;
    } while (terms != 0);
    for (terms = linked[v]; terms != 0; terms &= terms - 1) {
      int b = Long.numberOfTrailingZeros(terms);
      inverse[at(v, v)] -= matrix[at(v, b)] * inverse[at(v, b)];
    }
  }

  /** The matrix determinant lemma, for the change that leaving out one edge makes. */
  private long ratioWithout(Graph graph, int edge) {
    int u = graph.source(edge);
    int v = graph.target(edge);
    return ratio(
        fall(graph.degree(u), u == v ? 2 : 1),
        u == v ? 0 : fall(graph.degree(v), 1),
        u == v ? 0 : EDGE,
        inverse[at(u, u)],
        inverse[at(u, v)],
        inverse[at(v, v)]);
  }

  /**
   * Takes what an edge's removal adds at its ends and takes between them, and the inverse there.
   */
  static long ratio(long atU, long atV, long between, long uu, long uv, long vv) {
    return 1
        + atU * uu
        + atV * vv
        - 2 * between * uv
        + (atU * atV - between * between) * (uu * vv - uv * uv);
  }

  /** What the diagonal gains where a degree falls. */
  static long fall(int degree, int ends) {
    return DIAGONAL[degree - ends] - DIAGONAL[degree];
  }

  private void add(int row, int column, long value) {
    long before = matrix[at(row, column)] & -(linked[row] >>> column & 1);
    matrix[at(row, column)] = before + value;
    linked[row] |= 1L << column;
  }

  static int at(int row, int column) {
    return row * MAX_VERTICES + column;
  }

  /**
   * Newton's iteration: the first guess has five right bits, and each step doubles them. The error
   * is squared beside the guess, so that no step waits for two products.
   */
  static long reciprocal(long odd) {
    long x = 3 * odd ^ 2;
    long error = 1 - odd * x;
    for (int step = 0; step < 4; step++) {
      x *= 1 + error;
      error *= error;
    }
    return x;
  }
}
