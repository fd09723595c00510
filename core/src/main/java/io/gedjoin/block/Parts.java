package io.gedjoin.block;

import io.gedjoin.graph.Graph;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The small labelled parts of one graph, smallest first: stars of up to three edges, walks of up to
 * five that never turn back, and rings of up to six. A part that no edit damages is also a part of
 * the edited graph. Each part is hashed to one bit of a fingerprint, which can only hide that it is
 * missing.
 *
 * <p>A walk is a pair of {@link Arms} that leave its middle vertex or its middle edge, so it is
 * listed once and its hash, the sum of theirs, has no direction.
 */
final class Parts {
  static final int PRINT_WORDS = 32;

  /** The first words of a fingerprint, which have the short parts. */
  static final int SHORT_WORDS = 14;

  private static final int MOST = Arms.MOST / 2;
  private static final int MOST_STAR_DEGREE = 8;

  /** Added to the hash of a walk whose ends are one vertex, or neighbours. */
  private static final int CLOSED = 0x9E3779B9;

  private static final int CLOSABLE = 0xC2B2AE3D;

  /**
   * The first word of each kind's own stretch of the fingerprint: walks of one and two edges,
   * stars, and walks of three to five. A kind with too many parts to list has all its bits set.
   */
  private static final int[] STRETCH = {0, 2, 6, 8, SHORT_WORDS, 22, PRINT_WORDS};

  private static final int STARS = 2;
  private static final int FIRST_LONG_KIND = 4;

  /**
   * Per part: its bit, and its vertices. Above 64 vertices, neighbours in the order share a bit.
   */
  final int[] bit = new int[MOST];

  final long[] vertices = new long[MOST];
  int count;

  /** How many of the first parts are stars: a vertex with some of its edges and their ends. */
  int starCount;

  /** How many of the first parts have at most four vertices by their kind. */
  int shortCount;

  private final LabelLayout layout;
  private final Arms[] arms = {new Arms(), new Arms(), new Arms()};
  private final Middles edges = new Middles();
  private final Middles angles = new Middles();
  private long[] vertexBit = new long[0];
  private long[] neighborBits = new long[0];

  /** Per slot, the same edge's slot at its other end. */
  private final int[] twin = new int[Arms.MOST];

  private final int[] slotOfEnd = new int[Arms.MOST];

  /** The first kind that is not listed whole. */
  private int kind;

  private boolean starsComplete;

  /** The graph, while its long parts can still be listed. */
  private @Nullable Graph unfinished;

  /**
   * The middles of walks. At each, the arms of one slot are paired with those of a run of others:
   * the twin for an edge, and the later slots of its vertex for an angle.
   */
  private static final class Middles {
    static final int INTS = 4;

    /** The slot, the start and the end of the run, and the hash of the middle vertex. */
    final int[] slots = new int[INTS * Arms.MOST / 2];

    final long[] vertex = new long[Arms.MOST / 2];
    int count;

    /** One with an empty run is overwritten by the next. */
    void add(int slot, int from, int to, int hash, long bit) {
      slots[INTS * count + 3] = hash;
      slots[INTS * count + 2] = to;
      slots[INTS * count + 1] = from;
      slots[INTS * count] = slot;
      vertex[count] = bit;
      count += from - to >>> 31;
    }
  }

  Parts(LabelLayout layout) {
    this.layout = layout;
  }

  /** Lists the short parts: the stars, and the walks of up to three edges. */
  void list(Graph graph) {
    unfinished = null;
    count = 0;
    starCount = 0;
    shortCount = 0;
    kind = 0;
    starsComplete = true;
    if (graph.edgeCount() >= MOST / 2) {
      return;
    }
    load(graph);
    if (addWalks(graph, edges, arms[0], false) && addWalks(graph, angles, arms[0], false)) {
      stars(graph);
      if (arms[1].extend(graph, arms[0], arms[0], twin) && addWalks(graph, edges, arms[1], false)) {
        unfinished = graph;
      }
    }
  }

  /** Adds the walks of four and five edges, unless they are listed already. */
  void listLong() {
    Graph graph = unfinished;
    unfinished = null;
    if (graph != null
        && addWalks(graph, angles, arms[1], false)
        && arms[2].extend(graph, arms[0], arms[1], twin)) {
      addWalks(graph, edges, arms[2], true);
    }
  }

  /**
   * Writes the last graph's fingerprint over zeros: whole, or just after {@link #list} its short
   * words.
   */
  void print(long[] prints, int offset, int words) {
    if (words > SHORT_WORDS) {
      listLong();
    }
    for (int part = 0; part < count; part++) {
      prints[offset + (bit[part] >> 6)] |= 1L << bit[part];
    }
    Arrays.fill(prints, offset + STRETCH[kind], offset + words, -1L);
    if (!starsComplete) {
      Arrays.fill(prints, offset + STRETCH[STARS], offset + STRETCH[STARS + 1], -1L);
    }
  }

  /** The neighbours of some vertices, in a graph of at most 64 that has any part. */
  long around(long some) {
    long neighbors = 0;
    for (long rest = some; rest != 0; rest &= rest - 1) {
      neighbors |= neighborBits[Long.numberOfTrailingZeros(rest)];
    }
    return neighbors;
  }

  private void load(Graph graph) {
    int size = graph.vertexCount();
    if (vertexBit.length < size) {
      vertexBit = new long[2 * size];
      neighborBits = new long[2 * size];
    }
    for (int v = 0; v < size; v++) {
      vertexBit[v] = 1L << (size <= 64 ? v : 64L * v / size);
      neighborBits[v] = 0;
    }
    arms[0].ofSlots(graph, layout, vertexBit);
    for (int slot = 0; slot < arms[0].count; slot++) {
      slotOfEnd[graph.endAt(slot)] = slot;
    }
    edges.count = 0;
    for (int e = 0; e < graph.edgeCount(); e++) {
      int slot = slotOfEnd[2 * e];
      int other = slotOfEnd[2 * e + 1];
      twin[slot] = other;
      twin[other] = slot;
      edges.add(slot, other, other + 1, 0, 0);
      neighborBits[graph.source(e)] |= vertexBit[graph.target(e)];
      neighborBits[graph.target(e)] |= vertexBit[graph.source(e)];
    }
    angles.count = 0;
    for (int slot = 0; slot < arms[0].count; slot++) {
      int v = graph.neighbor(twin[slot]);
      int hash = (int) layout.hash(graph.vertexLabel(v));
      angles.add(slot, slot + 1, graph.firstSlot(v + 1), hash, vertexBit[v]);
    }
  }

  /** Adds the next kind: the walks of the paired arms, and the rings that they close. */
  private boolean addWalks(Graph graph, Middles middles, Arms both, boolean closable) {
    long[] table = both.table;
    int[] first = both.first;
    int[] slots = middles.slots;
    int firstBit = 64 * STRETCH[kind];
    int bits = 64 * STRETCH[kind + 1] - firstBit;
    int part = count;
    for (int middle = 0; middle != middles.count; middle++) {
      int middleHash = slots[Middles.INTS * middle + 3];
      int to = 2 * first[slots[Middles.INTS * middle + 2]];
      int from = 2 * first[slots[Middles.INTS * middle + 1]];
      int slot = slots[Middles.INTS * middle];
      int left = (first[slot + 1] - first[slot]) * (to - from >> 1);
      if (part + 2 * left > MOST) {
        return false;
      }
      long middleBit = middles.vertex[middle];
      // One loop over both sides, since each short loop ends in a mispredicted branch.
      for (int arm = 2 * first[slot], other = from; left != 0; left--) {
        long mask = middleBit | table[arm + 1] | table[other + 1];
        int hash = middleHash + Arms.hash(table[arm]) + Arms.hash(table[other]);
        int end = Arms.end(table[arm]);
        int otherEnd = Arms.end(table[other]);
        bit[part] = bitOf(hash, firstBit, bits);
        vertices[part++] = mask;
        if (end == otherEnd || closable && adjacent(graph, end, otherEnd)) {
          bit[part] = bitOf(hash + (end == otherEnd ? CLOSED : CLOSABLE), firstBit, bits);
          vertices[part++] = mask;
        }
        int wraps = to - other - 3 >> 31;
        other += 2 - (to - from & wraps);
        arm += 2 & wraps;
      }
    }
    count = part;
    shortCount = ++kind <= FIRST_LONG_KIND ? part : shortCount;
    return true;
  }

  private static int bitOf(int hash, int firstBit, int bits) {
    return firstBit + ((hash >>> 12) * bits >>> 20);
  }

  private boolean adjacent(Graph graph, int u, int v) {
    boolean possible = (neighborBits[u] & vertexBit[v]) != 0;
    if (!possible || graph.vertexCount() <= 64) {
      return possible;
    }
    for (int slot = graph.firstSlot(u); slot < graph.firstSlot(u + 1); slot++) {
      if (graph.neighbor(slot) == v) {
        return true;
      }
    }
    return false;
  }

  private void stars(Graph graph) {
    long[] steps = arms[0].table;
    int firstBit = 64 * STRETCH[kind];
    int bits = 64 * STRETCH[++kind] - firstBit;
    for (int v = 0; v < graph.vertexCount(); v++) {
      int degree = graph.degree(v);
      if (degree > MOST_STAR_DEGREE || count + degree * degree > MOST) {
        starsComplete = false;
        continue;
      }
      int middle = (int) layout.hash(graph.vertexLabel(v));
      for (int from = 2 * graph.firstSlot(v), a = from + 4; a < from + 2 * degree; a += 2) {
        for (int b = from + 2; b != a; b += 2) {
          for (int c = from; c != b; c += 2) {
            int hash = middle + Arms.hash(steps[a]) + Arms.hash(steps[b]) + Arms.hash(steps[c]);
            bit[count] = bitOf(hash, firstBit, bits);
            vertices[count++] = vertexBit[v] | steps[a + 1] | steps[b + 1] | steps[c + 1];
          }
        }
      }
    }
    starCount = count;
  }
}
