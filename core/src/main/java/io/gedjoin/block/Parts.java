package io.gedjoin.block;

import io.gedjoin.graph.Graph;
import io.gedjoin.graph.Hashing;
import java.util.Arrays;

/**
 * The small labelled parts of one graph, smallest first: stars of up to three edges, walks of up to
 * five that never turn back, and rings of up to six. A part that no edit damages is also a part of
 * the edited graph. Each part is hashed to one bit of a fingerprint, which can only hide that it is
 * missing.
 *
 * <p>A walk is a pair of <em>arms</em> that leave its middle vertex or its middle edge, so it is
 * listed once and its hash, the sum of theirs, has no direction.
 */
final class Parts {
  static final int PRINT_WORDS = 32;

  private static final int MOST = 4096;
  private static final int MOST_STAR_DEGREE = 8;
  private static final int LONGEST_ARM = 3;
  private static final long CLOSED = 0x9E3779B97F4A7C15L;
  private static final long CLOSABLE = 0xC2B2AE3D27D4EB4FL;

  /**
   * The first word of each kind's own stretch of the fingerprint: walks of one and two edges,
   * stars, and walks of three to five. A kind with too many parts to list has all its bits set.
   */
  private static final int[] STRETCH = {0, 2, 6, 8, 14, 22, PRINT_WORDS};

  private static final int STARS = 2;

  /**
   * Per part: its bit, and its vertices. Above 64 vertices, neighbours in the order share a bit.
   */
  final int[] bit = new int[MOST];

  final long[] vertices = new long[MOST];
  int count;

  /** How many of the first parts are stars: a vertex with some of its edges and their ends. */
  int starCount;

  private final LabelLayout layout;
  private final Arms[] arms = {new Arms(), new Arms(), new Arms()};
  private long[] vertexBit = new long[0];
  private long[] neighborBits = new long[0];
  private int[] slotOfEnd = new int[0];
  private int kind;
  private int firstBit;
  private long bitCount;
  private boolean starsComplete;

  /** All arms of one length, by their first slot. */
  private static final class Arms {
    int[] first = new int[1];
    final long[] hash = new long[2 * MOST];
    final long[] vertices = new long[2 * MOST];
    final int[] end = new int[2 * MOST];
  }

  Parts(LabelLayout layout) {
    this.layout = layout;
  }

  void list(Graph graph) {
    count = 0;
    starCount = 0;
    starsComplete = true;
    begin(0);
    if (graph.edgeCount() >= MOST) {
      return;
    }
    firstArms(graph);
    aroundEdges(graph, 0);
    for (int length = 1; length < LONGEST_ARM; length++) {
      if (!begin(kind + 1) || !aroundVertices(graph, length - 1)) {
        return;
      }
      if (length == 1) {
        begin(STARS);
        stars(graph);
        starCount = count;
      }
      if (!begin(kind + 1) || !longerArms(graph, length) || !aroundEdges(graph, length)) {
        return;
      }
    }
    kind++;
  }

  /** Writes the fingerprint of the graph that was listed last over zeros. */
  void print(long[] prints, int offset) {
    for (int part = 0; part < count; part++) {
      prints[offset + (bit[part] >> 6)] |= 1L << bit[part];
    }
    Arrays.fill(prints, offset + STRETCH[kind], offset + PRINT_WORDS, -1L);
    if (!starsComplete) {
      Arrays.fill(prints, offset + STRETCH[STARS], offset + STRETCH[STARS + 1], -1L);
    }
  }

  private boolean begin(int next) {
    kind = next;
    firstBit = 64 * STRETCH[kind];
    bitCount = 64L * (STRETCH[kind + 1] - STRETCH[kind]);
    return count < MOST;
  }

  private void add(long hash, long mask) {
    bit[count] = firstBit + (int) ((hash >>> 32) * bitCount >>> 32);
    vertices[count++] = mask;
  }

  private void firstArms(Graph graph) {
    int size = graph.vertexCount();
    int slots = 2 * graph.edgeCount();
    if (vertexBit.length <= Math.max(size, slots)) {
      vertexBit = new long[2 * Math.max(size, slots) + 1];
      neighborBits = new long[vertexBit.length];
      slotOfEnd = new int[vertexBit.length];
      for (Arms level : arms) {
        level.first = new int[vertexBit.length];
      }
    }
    for (int v = 0; v < size; v++) {
      vertexBit[v] = 1L << (size <= 64 ? v : 64L * v / size);
      neighborBits[v] = 0;
    }
    Arms steps = arms[0];
    for (int slot = 0; slot < slots; slot++) {
      int end = graph.neighbor(slot);
      int side = graph.isIncoming(slot) ? 1 : 0;
      long edge = layout.hash(graph.labelAt(slot)) + (graph.isDirected() ? side : 0);
      slotOfEnd[2 * graph.edgeAt(slot) + side] = slot;
      steps.first[slot] = slot;
      steps.hash[slot] = Hashing.mix(edge + CLOSED * layout.hash(graph.vertexLabel(end)));
      steps.vertices[slot] = vertexBit[end];
      steps.end[slot] = end;
    }
    steps.first[slots] = slots;
    for (int e = 0; e < graph.edgeCount(); e++) {
      neighborBits[graph.source(e)] |= vertexBit[graph.target(e)];
      neighborBits[graph.target(e)] |= vertexBit[graph.source(e)];
    }
  }

  /** Puts each slot in front of the shorter arms that go on from its far end. */
  private boolean longerArms(Graph graph, int level) {
    Arms shorter = arms[level - 1];
    Arms longer = arms[level];
    int slots = 2 * graph.edgeCount();
    int total = 0;
    for (int slot = 0; slot < slots; slot++) {
      longer.first[slot] = total;
      int next = graph.neighbor(slot);
      int back = slotOfEnd[2 * graph.edgeAt(slot) + (graph.isIncoming(slot) ? 0 : 1)];
      int from = shorter.first[graph.firstSlot(next)];
      int backFrom = shorter.first[back];
      int backCount = shorter.first[back + 1] - backFrom;
      int to = shorter.first[graph.firstSlot(next + 1)] - backCount;
      if (total + to - from > longer.hash.length) {
        return false;
      }
      long step = CLOSED * arms[0].hash[slot];
      for (int at = from; at < to; at++) {
        int arm = at + (backCount & backFrom - 1 - at >> 31);
        longer.hash[total] = Hashing.mix(step + shorter.hash[arm]);
        longer.vertices[total] = vertexBit[next] | shorter.vertices[arm];
        longer.end[total++] = shorter.end[arm];
      }
    }
    longer.first[slots] = total;
    return true;
  }

  private boolean aroundEdges(Graph graph, int level) {
    Arms both = arms[level];
    for (int e = 0; e < graph.edgeCount(); e++) {
      int out = slotOfEnd[2 * e];
      int back = slotOfEnd[2 * e + 1];
      for (int a = both.first[out]; a < both.first[out + 1]; a++) {
        if (!pair(graph, level, a, both.first[back], both.first[back + 1], 0, 0)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean aroundVertices(Graph graph, int level) {
    Arms both = arms[level];
    for (int v = 0; v < graph.vertexCount(); v++) {
      long middle = layout.hash(graph.vertexLabel(v));
      int lastSlot = graph.firstSlot(v + 1) - 1;
      for (int slot = graph.firstSlot(v); slot < lastSlot; slot++) {
        for (int a = both.first[slot]; a < both.first[slot + 1]; a++) {
          if (!pair(
              graph,
              level,
              a,
              both.first[slot + 1],
              both.first[lastSlot + 1],
              middle,
              vertexBit[v])) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** Adds the walks that one arm makes with a run of others, and the rings that they close. */
  private boolean pair(
      Graph graph, int level, int arm, int from, int to, long middle, long middleBit) {
    if (count + 2 * (to - from) > MOST) {
      return false;
    }
    Arms both = arms[level];
    long hash = middle + both.hash[arm];
    long mask = middleBit | both.vertices[arm];
    int end = both.end[arm];
    long closers = vertexBit[end] | (level == LONGEST_ARM - 1 ? neighborBits[end] : 0);
    for (int other = from; other < to; other++) {
      add(hash + both.hash[other], mask | both.vertices[other]);
      int otherEnd = both.end[other];
      if ((closers & vertexBit[otherEnd]) != 0) {
        if (otherEnd == end) {
          add(hash + both.hash[other] + CLOSED, mask | both.vertices[other]);
        } else if (level == LONGEST_ARM - 1 && adjacent(graph, end, otherEnd)) {
          add(hash + both.hash[other] + CLOSABLE, mask | both.vertices[other]);
        }
      }
    }
    return true;
  }

  private static boolean adjacent(Graph graph, int u, int v) {
    if (graph.vertexCount() <= 64) {
      return true; // their bits said so, and no two vertices share one
    }
    for (int slot = graph.firstSlot(u); slot < graph.firstSlot(u + 1); slot++) {
      if (graph.neighbor(slot) == v) {
        return true;
      }
    }
    return false;
  }

  private void stars(Graph graph) {
    Arms steps = arms[0];
    for (int v = 0; v < graph.vertexCount(); v++) {
      int degree = graph.degree(v);
      if (degree > MOST_STAR_DEGREE || count + degree * degree > MOST) {
        starsComplete = false;
        continue;
      }
      long middle = layout.hash(graph.vertexLabel(v));
      for (int from = graph.firstSlot(v), a = from + 2; a < from + degree; a++) {
        for (int b = from + 1; b < a; b++) {
          for (int c = from; c < b; c++) {
            add(
                middle + steps.hash[a] + steps.hash[b] + steps.hash[c],
                vertexBit[v] | steps.vertices[a] | steps.vertices[b] | steps.vertices[c]);
          }
        }
      }
    }
  }
}
