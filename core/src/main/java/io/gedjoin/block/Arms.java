package io.gedjoin.block;

import io.gedjoin.graph.Graph;

/**
 * All walks of one length that never turn back, in the order of their first slots. An arm has a
 * hash of its labels and the set of its vertices, both without the vertex that it leaves.
 */
final class Arms {
  static final int MOST = 8192;

  /**
   * An arm's word: its hash in the high half, and in the low one its first slot and last vertex.
   */
  private static final int SLOT_SHIFT = 19;

  private static final int END_BITS = (1 << SLOT_SHIFT) - 1;

  int count;

  /** Per slot, and one more: where its arms begin. */
  final int[] first = new int[MOST + 1];

  /** Two longs an arm: its word and its vertices. */
  final long[] table = new long[2 * MOST];

  static int hash(long word) {
    return (int) (word >>> 32);
  }

  static int slot(long word) {
    return (int) word >>> SLOT_SHIFT;
  }

  static int end(long word) {
    return (int) word & END_BITS;
  }

  /** Makes the arms of one edge: one for each slot. */
  void ofSlots(Graph graph, LabelLayout layout, long[] vertexBit) {
    count = 2 * graph.edgeCount();
    int arrow = graph.isDirected() ? 1 : 0;
    for (int slot = 0; slot < count; slot++) {
      int end = graph.neighbor(slot);
      int edge = (int) layout.hash(graph.labelAt(slot)) + (graph.endAt(slot) & arrow);
      first[slot] = slot;
      table[2 * slot] = word(edge, hash(layout.hash(graph.vertexLabel(end))), slot, end);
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
  boolean extend(Graph graph, Arms steps, Arms shorter, int[] twin, Runs runs) {
    int[] firstShorter = shorter.first;
    runs.clear();
    for (int slot = 0; slot < steps.count; slot++) {
      first[slot] = runs.total();
      int next = graph.neighbor(slot);
      int backFrom = firstShorter[twin[slot]];
      runs.add(2 * slot, firstShorter[graph.firstSlot(next)], backFrom);
      runs.add(2 * slot + 1, firstShorter[twin[slot] + 1], firstShorter[graph.firstSlot(next + 1)]);
    }
    if (runs.total() > MOST) {
      return false;
    }
    count = runs.total();
    first[steps.count] = count;
    long[] heads = steps.table;
    long[] tails = shorter.table;
    long run = 0;
    for (int at = 0; at < count; at++) {
      run = runs.at(at, run);
      int slot = Runs.owner(run) >> 1;
      int tail = 2 * Runs.item(run, at);
      table[2 * at] = word(hash(heads[2 * slot]), hash(tails[tail]), slot, end(tails[tail]));
      table[2 * at + 1] = heads[2 * slot + 1] | tails[tail + 1];
    }
    return true;
  }

  private static long word(int head, int tail, int slot, int end) {
    long mixed = ((long) head << 32 ^ Integer.toUnsignedLong(tail)) * 0x9E3779B97F4A7C15L;
    int hash = hash(mixed) * ((int) (mixed >>> 17) | 1);
    return (long) hash << 32 | (long) slot << SLOT_SHIFT | end;
  }
}
