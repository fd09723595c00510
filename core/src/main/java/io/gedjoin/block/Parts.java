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
  private final Runs runs = new Runs(2 * MOST);
  private long[] vertexBit = new long[0];
  private long[] neighborBits = new long[0];

  /** Per slot: the same edge's slot at its other end, and the vertex that the slot is at. */
  private final int[] twin = new int[2 * MOST];

  private final int[] home = new int[2 * MOST];
  private final int[] slotOfEnd = new int[2 * MOST];
  private int kind;
  private int firstBit;
  private long bitCount;
  private boolean starsComplete;

  /** All arms of one length, by their first slot. */
  private static final class Arms {
    int count;
    final int[] first = new int[2 * MOST + 1];
    final int[] slot = new int[2 * MOST];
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
    if (graph.edgeCount() >= MOST / 2) {
      return;
    }
    firstArms(graph);
    walks(graph, 0, false);
    for (int level = 1; level < LONGEST_ARM; level++) {
      begin(kind + 1);
      if (!walks(graph, level - 1, true)) {
        return;
      }
      if (level == 1) {
        begin(STARS);
        stars(graph);
        starCount = count;
      }
      begin(kind + 1);
      if (!longerArms(graph, level) || !walks(graph, level, false)) {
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

  private void begin(int next) {
    kind = next;
    firstBit = 64 * STRETCH[kind];
    bitCount = 64L * (STRETCH[kind + 1] - STRETCH[kind]);
  }

  private void add(long hash, long mask) {
    bit[count] = firstBit + (int) ((hash >>> 32) * bitCount >>> 32);
    vertices[count++] = mask;
  }

  private void firstArms(Graph graph) {
    int size = graph.vertexCount();
    int slots = 2 * graph.edgeCount();
    if (vertexBit.length < size) {
      vertexBit = new long[2 * size];
      neighborBits = new long[2 * size];
    }
    for (int v = 0; v < size; v++) {
      vertexBit[v] = 1L << (size <= 64 ? v : 64L * v / size);
      neighborBits[v] = 0;
    }
    Arms steps = arms[0];
    int arrow = graph.isDirected() ? 1 : 0;
    for (int slot = 0; slot < slots; slot++) {
      int end = graph.neighbor(slot);
      long edge = layout.hash(graph.labelAt(slot)) + (graph.endAt(slot) & arrow);
      slotOfEnd[graph.endAt(slot)] = slot;
      steps.first[slot] = slot;
      steps.slot[slot] = slot;
      steps.hash[slot] = Hashing.mix(edge + CLOSED * layout.hash(graph.vertexLabel(end)));
      steps.vertices[slot] = vertexBit[end];
      steps.end[slot] = end;
    }
    steps.first[slots] = slots;
    steps.count = slots;
    for (int slot = 0; slot < slots; slot++) {
      twin[slot] = slotOfEnd[graph.endAt(slot) ^ 1];
      home[slot] = steps.end[twin[slot]];
      neighborBits[home[slot]] |= steps.vertices[slot];
    }
  }

  /** Puts each slot in front of the shorter arms that go on from its far end. */
  private boolean longerArms(Graph graph, int level) {
    Arms steps = arms[0];
    Arms shorter = arms[level - 1];
    Arms longer = arms[level];
    runs.clear();
    for (int slot = 0; slot < steps.count; slot++) {
      longer.first[slot] = runs.total();
      int next = steps.end[slot];
      int turningBack = shorter.first[twin[slot] + 1] - shorter.first[twin[slot]];
      runs.add(
          slot,
          shorter.first[graph.firstSlot(next)],
          shorter.first[graph.firstSlot(next + 1)] - turningBack);
    }
    if (runs.overflowed()) {
      return false;
    }
    longer.count = runs.total();
    longer.first[steps.count] = longer.count;
    for (int at = 0, slot = 0; at < longer.count; at++) {
      slot = runs.owner(at, slot);
      int arm = runs.item(at, slot);
      int backFrom = shorter.first[twin[slot]];
      arm +=
          shorter.first[twin[slot] + 1] - backFrom & backFrom - 1 - arm >> 31; // steps over those
      longer.slot[at] = slot;
      longer.hash[at] = Hashing.mix(CLOSED * steps.hash[slot] + shorter.hash[arm]);
      longer.vertices[at] = steps.vertices[slot] | shorter.vertices[arm];
      longer.end[at] = shorter.end[arm];
    }
    return true;
  }

  /**
   * Adds the walks of two arms and the rings that they close. Around a vertex an arm pairs with
   * those of the later slots, and around an edge with those of its slot's twin, if that is later.
   */
  private boolean walks(Graph graph, int level, boolean aroundVertex) {
    Arms both = arms[level];
    runs.clear();
    for (int arm = 0; arm < both.count; arm++) {
      int slot = both.slot[arm];
      int fromSlot = aroundVertex ? slot + 1 : twin[slot];
      int toSlot =
          aroundVertex ? graph.firstSlot(home[slot] + 1) : fromSlot + (slot - fromSlot >>> 31);
      runs.add(arm, both.first[fromSlot], both.first[toSlot]);
    }
    if (count + 2L * runs.total() > MOST) {
      return false;
    }
    long longest = level == LONGEST_ARM - 1 ? -1L : 0;
    for (int at = 0, arm = 0, total = runs.total(); at < total; at++) {
      arm = runs.owner(at, arm);
      int other = runs.item(at, arm);
      long hash = both.hash[arm] + both.hash[other];
      long mask = both.vertices[arm] | both.vertices[other];
      if (aroundVertex) {
        int middle = home[both.slot[arm]];
        hash += layout.hash(graph.vertexLabel(middle));
        mask |= vertexBit[middle];
      }
      add(hash, mask);
      int end = both.end[arm];
      int otherEnd = both.end[other];
      if (((vertexBit[end] | neighborBits[end] & longest) & vertexBit[otherEnd]) != 0) {
        if (otherEnd == end) {
          add(hash + CLOSED, mask);
        } else if (longest != 0 && adjacent(graph, end, otherEnd)) {
          add(hash + CLOSABLE, mask);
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
