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

  /** Added to the hash of a walk whose ends are one vertex. */
  private static final int CLOSED = 0x9E3779B9;

  /**
   * The first word of each kind's own stretch of the fingerprint: walks of one and two edges,
   * stars, and walks of three to five. A kind with too many parts to list has all its bits set.
   */
  private static final int[] STRETCH = {0, 2, 6, 8, SHORT_WORDS, 22, PRINT_WORDS};

  private static final int STARS = 2;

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
  private final Arms steps = new Arms();
  private @Nullable LongWalks longWalks;
  private long[] vertexBit = new long[0];
  private long[] neighborBits = new long[0];

  /** Per slot, the same edge's slot at its other end. */
  private final int[] twin = new int[Arms.MOST];

  private final int[] slotOfEnd = new int[Arms.MOST];

  /** The first kind that is not listed whole. */
  private int kind;

  /** Its stretch of the fingerprint. */
  private int firstBit;

  private int bits;
  private boolean starsComplete;

  /** The graph, while its long parts can still be listed. */
  private @Nullable Graph unfinished;

  Parts(LabelLayout layout) {
    this.layout = layout;
  }

  /** Lists the short parts: the stars, and the walks of up to three edges. */
  void list(Graph graph) {
    unfinished = null;
    count = 0;
    starCount = 0;
    shortCount = 0;
    begin(0);
    starsComplete = true;
    if (graph.edgeCount() >= MOST / 2) {
      return;
    }
    load(graph);
    addEdges(graph);
    if (addAngles(graph)) {
      addStars(graph);
      unfinished = addWalksOfThree(graph) ? graph : null;
    }
  }

  /** Adds the walks of four and five edges, unless they are listed already. */
  void listLong() {
    Graph graph = unfinished;
    unfinished = null;
    if (graph != null) {
      LongWalks walks = longWalks != null ? longWalks : new LongWalks();
      longWalks = walks;
      walks.list(graph, steps, twin, this);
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
    steps.ofSlots(graph, layout, vertexBit);
    for (int slot = 0; slot < steps.count; slot++) {
      slotOfEnd[graph.endAt(slot)] = slot;
    }
  }

  private void addEdges(Graph graph) {
    long[] arms = steps.table;
    for (int end = 0; end != 2 * graph.edgeCount(); end += 2) {
      int slot = slotOfEnd[end];
      int back = slotOfEnd[end + 1];
      twin[slot] = back;
      twin[back] = slot;
      neighborBits[Arms.end(arms[2 * slot])] |= arms[2 * back + 1];
      neighborBits[Arms.end(arms[2 * back])] |= arms[2 * slot + 1];
      addWalk(0, arms[2 * slot], arms[2 * back], arms[2 * slot + 1] | arms[2 * back + 1]);
    }
    endKind();
  }

  private boolean addAngles(Graph graph) {
    long[] arms = steps.table;
    for (int v = 0; v < graph.vertexCount(); v++) {
      int degree = graph.degree(v);
      if (!hasRoomFor(degree * (degree - 1) / 2)) {
        return false;
      }
      int middle = hashOf(graph, v);
      // One loop over both arms, since each short loop ends in a mispredicted branch.
      for (int from = 2 * graph.firstSlot(v), a = from + 2, b = from; a < from + 2 * degree; ) {
        addWalk(middle, arms[a], arms[b], vertexBit[v] | arms[a + 1] | arms[b + 1]);
        int wraps = a - b - 3 >> 31;
        b += 2 - (a - from & wraps);
        a += 2 & wraps;
      }
    }
    endKind();
    return true;
  }

  /** Each is an edge with one more at either end. */
  private boolean addWalksOfThree(Graph graph) {
    long[] arms = steps.table;
    for (int end = 0; end != 2 * graph.edgeCount(); end += 2) {
      int slot = slotOfEnd[end];
      int back = slotOfEnd[end + 1];
      long there = arms[2 * slot];
      long home = arms[2 * back];
      int from = graph.firstSlot(Arms.end(home));
      int choices = graph.degree(Arms.end(home)) - 1;
      int left = choices * (graph.degree(Arms.end(there)) - 1);
      if (!hasRoomFor(left)) {
        return false;
      }
      long middle = arms[2 * slot + 1] | arms[2 * back + 1];
      for (int a = graph.firstSlot(Arms.end(there)), b = from; left != 0; left--) {
        // Each skips the slot of the middle edge.
        int arm = 2 * (a + (back - 1 - a >>> 31));
        int other = 2 * (b + (slot - 1 - b >>> 31));
        addWalk(
            0,
            Arms.joined(there, arms[arm]),
            Arms.joined(home, arms[other]),
            middle | arms[arm + 1] | arms[other + 1]);
        int wraps = from + choices - b - 2 >> 31;
        b += 1 - (choices & wraps);
        a -= wraps;
      }
    }
    endKind();
    return true;
  }

  /** For that many walks, each of which may close a ring. */
  boolean hasRoomFor(int walks) {
    return count + 2L * walks <= MOST;
  }

  /** Adds the walk of two arms, and the ring if it is one. */
  void addWalk(int middleHash, long arm, long other, long held) {
    int hash = middleHash + Arms.hash(arm) + Arms.hash(other);
    add(hash, held);
    if (Arms.end(arm) == Arms.end(other)) {
      add(hash + CLOSED, held);
    }
  }

  void add(int hash, long held) {
    bit[count] = firstBit + ((hash >>> 12) * bits >>> 20);
    vertices[count++] = held;
  }

  /** Says that all parts of the current kind were added. */
  void endKind() {
    shortCount = STRETCH[kind] < SHORT_WORDS ? count : shortCount;
    begin(kind + 1);
  }

  private void begin(int next) {
    kind = next;
    firstBit = 64 * STRETCH[next];
    bits = 64 * STRETCH[Math.min(next + 1, STRETCH.length - 1)] - firstBit;
  }

  long bitOf(int vertex) {
    return vertexBit[vertex];
  }

  int hashOf(Graph graph, int vertex) {
    return (int) layout.hash(graph.vertexLabel(vertex));
  }

  boolean adjacent(Graph graph, int u, int v) {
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

  private void addStars(Graph graph) {
    long[] arms = steps.table;
    for (int v = 0; v < graph.vertexCount(); v++) {
      int degree = graph.degree(v);
      if (degree > MOST_STAR_DEGREE || count + degree * degree > MOST) {
        starsComplete = false;
        continue;
      }
      int middle = hashOf(graph, v);
      for (int from = 2 * graph.firstSlot(v), a = from + 4; a < from + 2 * degree; a += 2) {
        for (int b = from + 2; b != a; b += 2) {
          for (int c = from; c != b; c += 2) {
            int hash = middle + Arms.hash(arms[a]) + Arms.hash(arms[b]) + Arms.hash(arms[c]);
            add(hash, vertexBit[v] | arms[a + 1] | arms[b + 1] | arms[c + 1]);
          }
        }
      }
    }
    starCount = count;
    endKind();
  }
}
