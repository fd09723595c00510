package io.gedjoin.block;

import io.gedjoin.graph.Graph;

/**
 * All walks of one length that never turn back, in the order of their first slots. An arm has a
 * hash of its labels and the set of its vertices, both without the vertex that it leaves.
 */
final class Arms {
  static final int MOST = 8192;

  int count;

  /** Per slot, and one more: where its arms begin. */
  final int[] first = new int[MOST + 1];

  /** Two longs an arm: its hash above its last vertex, and its vertices. */
  final long[] table = new long[2 * MOST];

  static int hash(long word) {
    return (int) (word >>> 32);
  }

  static int end(long word) {
    return (int) word;
  }

  /** Makes the arms of one edge: one for each slot. */
  void ofSlots(Graph graph, LabelLayout layout, long[] vertexBit) {
    count = 2 * graph.edgeCount();
    int arrow = graph.isDirected() ? 1 : 0;
    for (int slot = 0; slot < count; slot++) {
      int end = graph.neighbor(slot);
      int edge = (int) layout.hash(graph.labelAt(slot)) + (graph.endAt(slot) & arrow);
      first[slot] = slot;
      table[2 * slot] = word(edge, hash(layout.hash(graph.vertexLabel(end))), end);
      table[2 * slot + 1] = vertexBit[end];
    }
    first[count] = count;
  }

  /**
   * Puts each slot in front of the shorter arms that go on from its far end. False if they are too
   * many.
   *
   * @param twin per slot, the same edge's slot at its other end
   */
  boolean extend(Graph graph, Arms steps, Arms shorter, int[] twin) {
    int[] firstShorter = shorter.first;
    long[] tails = shorter.table;
    long[] arms = table;
    int at = 0;
    for (int slot = 0; slot != steps.count; slot++) {
      first[slot] = at >> 1;
      long head = steps.table[2 * slot];
      long headBit = steps.table[2 * slot + 1];
      int backTo = 2 * firstShorter[twin[slot] + 1];
      int backFrom = 2 * firstShorter[twin[slot]];
      int to = 2 * firstShorter[graph.firstSlot(end(head) + 1)] - backTo + backFrom;
      int from = 2 * firstShorter[graph.firstSlot(end(head))];
      if (at + to - from > arms.length) {
        return false;
      }
      for (; from != to; from += 2, at += 2) {
        int tail = from + (backTo - backFrom & backFrom - 1 - from >> 31);
        arms[at + 1] = headBit | tails[tail + 1];
        arms[at] = joined(head, tails[tail]);
      }
    }
    count = at >> 1;
    first[steps.count] = count;
    return true;
  }

  /** The arm that takes one step and goes on as another. */
  static long joined(long step, long tail) {
    return word(hash(step), hash(tail), end(tail));
  }

  private static long word(int head, int tail, int end) {
    long mixed = ((long) head << 32 ^ Integer.toUnsignedLong(tail)) * 0x9E3779B97F4A7C15L;
    int hash = hash(mixed) * ((int) (mixed >>> 17) | 1);
    return (long) hash << 32 | end;
  }
}
