package io.gedjoin.solve.small;

import static java.lang.Long.numberOfTrailingZeros;

import io.gedjoin.graph.ByteReader;
import java.util.Arrays;

/**
 * The right graph as sets of <em>slots</em>, which are the ends of its edges: a word has 32 edges,
 * with their sources in its low half and their targets in its high one. A set takes {@link #words}
 * longs, and the sets of an array are that far apart.
 */
final class SlotGraph {
  static final int MOST_WORDS = 4;

  /** Degrees above this one count as it. */
  static final int MOST_DEGREE = 4;

  private static final long LOW_HALVES = 0x0F0F0F0F0F0F0F0FL;
  private static final long EVEN_GROUPS = 0xE0C0A08060402000L;
  private static final long ODD_GROUPS = 0xF0D0B09070503010L;
  private static final long LOW_BYTES = 0x00FF00FF00FF00FFL;
  private static final long EVEN_OCTETS = 0x0600040002000000L;
  private static final long ODD_OCTETS = 0x0700050003000100L;
  private static final int TABLE_SIZE = 256;

  int size;
  int edgeCount;
  int words;

  final LocalLabels vertexLabels = new LocalLabels();
  final LocalLabels edgeLabels = new LocalLabels();

  /** The graph as it was read, with its local labels: three ints an edge. */
  final int[] labels = new int[MaskGraph.MAX_VERTICES];

  final int[] edges = new int[3 * (MaskGraph.MAX_EDGES + 1)];

  /** Per vertex, its slots. */
  final long[] slots = new long[MaskGraph.MAX_VERTICES * MOST_WORDS];

  /** The slots by their vertex's label, by their edge's label, and by a least degree. */
  final long[] byVertexLabel = new long[(MaskGraph.MAX_VERTICES + 1) * MOST_WORDS];

  final long[] byEdgeLabel = new long[(MaskGraph.MAX_EDGES + 1) * MOST_WORDS];
  final long[] byDegree = new long[(MOST_DEGREE + 1) * MOST_WORDS];

  /**
   * Per word of the result and word of the argument, and per group of four slots: for each subset
   * of the group, the slots that {@link #cross} reaches. The empty subset is never written.
   */
  private final long[][] tables = new long[MOST_WORDS * MOST_WORDS][TABLE_SIZE];

  /** The first table with groups of eight slots, which halves the lookups. */
  private final long[] wideTable = new long[8 * 256];

  private boolean wide;

  /** For the same two words, the lowest bit of each group that reaches anything. */
  private final long[] groups = new long[MOST_WORDS * MOST_WORDS];

  private final int[] degrees = new int[MaskGraph.MAX_VERTICES];

  /** The other ends of the same edges. */
  static long farEnds(long slots) {
    return Long.rotateLeft(slots, 32);
  }

  void read(ByteReader encoded) {
    wide = false;
    size = encoded.readInt() >> 1;
    edgeCount = encoded.readInt();
    int oldWidth = words;
    int width = Math.max(1, edgeCount + 31 >> 5);
    words = width;
    Arrays.fill(slots, 0, size * width, 0);
    Arrays.fill(byVertexLabel, 0, (vertexLabels.count() + 1) * oldWidth, 0);
    Arrays.fill(byEdgeLabel, 0, (edgeLabels.count() + 1) * oldWidth, 0);
    Arrays.fill(byDegree, 0);
    vertexLabels.clear();
    edgeLabels.clear();
    for (int v = 0; v < size; v++) {
      labels[v] = vertexLabels.add(encoded.readInt());
      degrees[v] = 0;
    }
    for (int e = 0; e < edgeCount; e++) {
      int source = encoded.readInt();
      int target = encoded.readInt();
      int label = edgeLabels.add(encoded.readInt());
      edges[3 * e] = source;
      edges[3 * e + 1] = target;
      edges[3 * e + 2] = label;
      long slot = 1L << (e & 31);
      slots[source * width + (e >> 5)] |= slot;
      slots[target * width + (e >> 5)] |= slot << 32;
      byEdgeLabel[label * width + (e >> 5)] |= slot | slot << 32;
      degrees[source]++;
      degrees[target]++;
    }

    for (int word = 0; word < width; word++) {
      for (int v = 0; v < size; v++) {
        long own = slots[v * width + word];
        byVertexLabel[labels[v] * width + word] |= own;
        byDegree[Math.min(MOST_DEGREE, degrees[v]) * width + word] |= own;
      }
      for (int degree = MOST_DEGREE - 1; degree >= 0; degree--) {
        byDegree[degree * width + word] |= byDegree[(degree + 1) * width + word];
      }
      for (int from = 0; from < width; from++) {
        tabulate(word, from);
      }
    }
  }

  /** The vertex at the other end of a slot's edge. */
  int farVertex(int slot) {
    return edges[3 * (slot >> 6 << 5 | slot & 31) + (~slot >> 5 & 1)];
  }

  /** Adds the slots of a vertex to a set, or takes them out again. */
  void toggleSlots(int vertex, long[] set) {
    int word = 0;
    do {
      set[word] ^= slots[vertex * words + word];
    } while (++word != words);
  }

  private void tabulate(int word, int from) {
    long[] table = tables[word * MOST_WORDS + from];
    long own = word == from ? 1 : 0;
    long used = 0;
    int last = Math.min(edgeCount - 32 * from, 32) - 1;
    for (int group = 0; group <= (last >> 1 | 1); group++) {
      int first = 4 * (group >> 1);
      int shift = first + 32 * (group & 1);
      int farEnd = 3 * 32 * from + (~group & 1);
      long farSlot = own << shift + 32;
      long a = slotsAt(farEnd + 3 * first, word) & ~farSlot;
      long b = slotsAt(farEnd + 3 * Math.min(last, first + 1), word) & ~(farSlot << 1);
      long c = slotsAt(farEnd + 3 * Math.min(last, first + 2), word) & ~(farSlot << 2);
      long d = slotsAt(farEnd + 3 * Math.min(last, first + 3), word) & ~(farSlot << 3);
      long ab = a | b;
      long cd = c | d;
      if ((ab | cd | own) != 0) {
        used |= 1L << shift;
        int at = 4 * shift;
        table[at + 15] = ab | cd;
        table[at + 1] = a;
        table[at + 2] = b;
        table[at + 3] = ab;
        table[at + 4] = c;
        table[at + 5] = c | a;
        table[at + 6] = c | b;
        table[at + 7] = c | ab;
        table[at + 8] = d;
        table[at + 9] = d | a;
        table[at + 10] = d | b;
        table[at + 11] = d | ab;
        table[at + 12] = cd;
        table[at + 13] = cd | a;
        table[at + 14] = cd | b;
      }
    }
    groups[word * MOST_WORDS + from] = used;
  }

  private long slotsAt(int end, int word) {
    return slots[edges[end] * words + word];
  }

  /** Makes {@link #cross} faster, at a price that takes several left graphs to repay. */
  void widen() {
    wide = true;
    long[] table = tables[0];
    int rows = 16 * Math.min(4, edgeCount + 7 >> 3);
    for (int row = 0; row < 2 * rows; row++) {
      widenRow(table, row < rows ? row : row - rows + 4 * 16);
    }
  }

  private void widenRow(long[] table, int row) {
    int low = 2 * (row & ~15);
    long high = table[low + 16 + (row & 15)];
    for (int subset = 0; subset < 16; subset++) {
      wideTable[16 * row + subset] = table[low + subset] | high;
    }
  }

  /**
   * Crosses the edges of two sets of slots, and finds the other slots of the vertices that they
   * reach. From an index on, each word has four longs: the two sets, and then the two results.
   */
  void cross(long[] sets, int at) {
    crossFirstWord(sets, at, sets[at], sets[at + 1]);
    for (int word = 0; word != words; word++) {
      long first = word == 0 ? sets[at + 2] : 0;
      long second = word == 0 ? sets[at + 3] : 0;
      for (int from = word == 0 ? 1 : 0; from != words; from++) {
        long[] table = tables[word * MOST_WORDS + from];
        int last = table.length - 1;
        long b = sets[at + 4 * from + 1];
        long a = sets[at + 4 * from];
        for (long used = groups[word * MOST_WORDS + from]; used != 0; used &= used - 1) {
          int shift = numberOfTrailingZeros(used);
          first |= table[(4 * shift | (int) (a >>> shift) & 15) & last];
          second |= table[(4 * shift | (int) (b >>> shift) & 15) & last];
        }
      }
      sets[at + 4 * word + 3] = second;
      sets[at + 4 * word + 2] = first;
    }
  }

  /** The same for the first set alone, as {@link #crossFirstSet} treats it. */
  void crossOneSet(long[] sets, int at) {
    crossFirstSet(sets, at, sets[at]);
    for (int word = 0; word != words; word++) {
      long reached = word == 0 ? sets[at + 2] : 0;
      for (int from = word == 0 ? 1 : 0; from != words; from++) {
        long[] table = tables[word * MOST_WORDS + from];
        long set = sets[at + 4 * from];
        for (long used = groups[word * MOST_WORDS + from]; used != 0; used &= used - 1) {
          int shift = numberOfTrailingZeros(used);
          reached |= table[(4 * shift | (int) (set >>> shift) & 15) & table.length - 1];
        }
      }
      sets[at + 4 * word + 3] = byDegree[word];
      sets[at + 4 * word + 2] = reached;
      sets[at + 4 * word + 1] = byDegree[word];
    }
  }

  /**
   * Stores two sets and their results within the first word, which is all that most graphs have.
   */
  void crossFirstWord(long[] sets, int at, long first, long second) {
    sets[at + 1] = second;
    sets[at] = first;
    if (wide) {
      sets[at + 3] = lookUpWide(wideTable, second);
      sets[at + 2] = lookUpWide(wideTable, first);
    } else {
      sets[at + 3] = lookUp(tables[0], second);
      sets[at + 2] = lookUp(tables[0], first);
    }
  }

  /** The same for one set. The second then counts as all slots, which overstates nothing. */
  void crossFirstSet(long[] sets, int at, long first) {
    sets[at + 3] = byDegree[0];
    sets[at + 2] = wide ? lookUpWide(wideTable, first) : lookUp(tables[0], first);
    sets[at + 1] = byDegree[0];
    sets[at] = first;
  }

  /**
   * Each group of slots becomes a place in the table, with the group's number above its subset.
   * Masking that with the table's own length also spares the JIT's range check, a third of the
   * work.
   */
  private static long lookUp(long[] table, long set) {
    return lookUpBytes(table, set & LOW_HALVES | EVEN_GROUPS)
        | lookUpBytes(table, set >>> 4 & LOW_HALVES | ODD_GROUPS);
  }

  private static long lookUpWide(long[] table, long set) {
    return lookUpShorts(table, set & LOW_BYTES | EVEN_OCTETS)
        | lookUpShorts(table, set >>> 8 & LOW_BYTES | ODD_OCTETS);
  }

  private static long lookUpShorts(long[] table, long places) {
    int last = table.length - 1;
    return (table[(int) places & last] | table[(int) (places >>> 16) & last])
        | (table[(int) (places >>> 32) & last] | table[(int) (places >>> 48) & last]);
  }

  private static long lookUpBytes(long[] table, long places) {
    int last = table.length - 1;
    int low = (int) places;
    int high = (int) (places >>> 32);
    return (table[low & last] | table[low >>> 8 & last])
        | (table[low >>> 16 & last] | table[low >>> 24 & last])
        | (table[high & last] | table[high >>> 8 & last])
        | (table[high >>> 16 & last] | table[high >>> 24 & last]);
  }
}
