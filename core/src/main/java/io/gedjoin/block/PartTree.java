package io.gedjoin.block;

import static java.lang.Long.numberOfTrailingZeros;

import io.gedjoin.graph.Graph;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * Counts disjoint missing short {@link Parts} for 256 graphs at a time, one in each bit of four
 * words.
 *
 * <p>It keeps the parts that are connected in a spanning forest of the probe, each at its topmost
 * vertex, and goes up the forest. A vertex is <em>taken</em> if a part at it is missing and holds
 * no taken vertex. Two such parts are disjoint, since the later could reach the earlier only
 * through its taken top. No other choice among those parts finds more.
 */
final class PartTree {
  /** The words that share the work of decoding each part. */
  static final int WIDTH = 4;

  /** The counter has three bits. */
  static final int MOST_LIMIT = 7;

  private static final int MAX_VERTICES = 64;

  /** The most vertices of a short part. */
  private static final int PLACES = 4;

  private static final int PLACE_BITS = 9;

  /** A part that more of 255 graphs have is left out, since it would seldom be missing. */
  private static final int COMMON_FROM = 205;

  /** Up to {@link #WIDTH} words of graphs, each with its own limit. */
  static final class Words {
    /** Per word: its {@link BlockColumns#printsOf offset}, its graphs, and their limit. */
    final int[] offsets = new int[WIDTH];

    final long[] graphs = new long[WIDTH];
    final int[] limits = new int[WIDTH];
    int count;

    void add(int offset, long someGraphs, int limit) {
      offsets[count] = offset;
      graphs[count] = someGraphs;
      limits[count++] = limit;
    }
  }

  /** Children before their parents. */
  private final int[] order = new int[MAX_VERTICES];

  /** Both have a place for vertex 64, which pads lists: it has no child and is never taken. */
  private final long[] children = new long[MAX_VERTICES + 1];

  private final long[] taken = new long[(1 << PLACE_BITS) + WIDTH];
  private int size;

  /**
   * Per vertex, its parts. Each is a long: the part's column in the low 16 bits, and then the place
   * in {@link #taken} of each vertex below the top.
   */
  private final long[][] lists = new long[MAX_VERTICES][16];

  private final int[] counts = new int[MAX_VERTICES];
  private int[] uncommon = {};

  /** Per word, three bits of each graph's count. */
  private final long[] counter = new long[3 * WIDTH];

  static boolean covers(Shape shape) {
    return shape.vertices() <= MAX_VERTICES;
  }

  /** Takes for each bit of the fingerprint how many of 255 graphs have it. */
  void build(Graph graph, Parts parts, byte[] frequency) {
    size = graph.vertexCount();
    span(graph);
    Arrays.fill(counts, 0);
    uncommon = IntArrays.grow(uncommon, parts.shortCount, 0);
    int count = 0;
    for (int part = 0; part < parts.shortCount; part++) {
      uncommon[count] = part;
      count += (frequency[parts.bit[part]] & 255) - COMMON_FROM - 1 >>> 31;
    }
    for (int at = 0; at < count; at++) {
      int part = uncommon[at];
      long vertices = parts.vertices[part];
      long below = 0;
      long rest = vertices;
      for (int place = 0; place < PLACES; place++, rest &= rest - 1) {
        below |= children[numberOfTrailingZeros(rest)];
      }
      long tops = vertices & ~below;
      long packed = parts.bit[part] * (long) BlockColumns.PRINT_STRIDE;
      rest = vertices & below;
      for (int place = 0; place < PLACES - 1; place++, rest &= rest - 1) {
        packed |= (long) WIDTH * numberOfTrailingZeros(rest) << PLACE_BITS * place + 16;
      }
      int top = numberOfTrailingZeros(tops);
      if (counts[top] == lists[top].length) {
        lists[top] = Arrays.copyOf(lists[top], 2 * counts[top]);
      }
      lists[top][counts[top]] = packed;
      counts[top] += Long.bitCount(tops) - 2 >>> 31; // with two tops it is not connected
    }
  }

  /** Breadth first, which cuts each ring far from where it is entered. */
  private void span(Graph graph) {
    long seen = 0;
    int head = size;
    int tail = size;
    for (int root = 0; root < size; root++) {
      if ((seen >>> root & 1) == 0) {
        seen |= 1L << root;
        order[--tail] = root;
      }
      while (head > tail) {
        int v = order[--head];
        children[v] = 0;
        for (int slot = graph.firstSlot(v); slot < graph.firstSlot(v + 1); slot++) {
          int child = graph.neighbor(slot);
          if ((seen >>> child & 1) == 0) {
            seen |= 1L << child;
            children[v] |= 1L << child;
            order[--tail] = child;
          }
        }
      }
    }
  }

  /**
   * Leaves in the words the graphs that lack no more disjoint parts than their limit.
   *
   * @param columns per bit of the fingerprint, the graphs that have it
   */
  void screen(long[] columns, Words words) {
    start(words);
    long alive = -1L;
    for (int step = 0; step < size && alive != 0; step++) {
      int v = order[step];
      take(v, columns, words.offsets);
      alive = count(v, words.graphs);
    }
  }

  /** Each counter starts so that it overflows at its limit plus one. */
  private void start(Words words) {

    for (int word = 0; word < WIDTH; word++) {
      if (word >= words.count) {
        words.offsets[word] = words.offsets[0];
        words.graphs[word] = 0;
      }
      int start = MOST_LIMIT - words.limits[word];
      counter[word] = -(start & 1);
      counter[WIDTH + word] = -(start >> 1 & 1);
      counter[2 * WIDTH + word] = -(start >> 2 & 1);
    }
  }

  /** Finds the graphs for which a vertex is taken. */
  private void take(int top, long[] columns, int[] offsets) {
    long[] gone = taken;
    long first = -1L;
    long second = -1L;
    long third = -1L;
    long fourth = -1L;
    long[] parts = lists[top];
    for (int left = counts[top]; left != 0; ) {
      long part = parts[--left];
      int column = (char) part;
      int a = place(part, 0);
      int b = place(part, 1);
      int c = place(part, 2);
      fourth &= columns[offsets[3] + column] | gone[a + 3] | gone[b + 3] | gone[c + 3];
      first &= columns[offsets[0] + column] | gone[a] | gone[b] | gone[c];
      second &= columns[offsets[1] + column] | gone[a + 1] | gone[b + 1] | gone[c + 1];
      third &= columns[offsets[2] + column] | gone[a + 2] | gone[b + 2] | gone[c + 2];
    }
    gone[WIDTH * top + 3] = ~fourth;
    gone[WIDTH * top] = ~first;
    gone[WIDTH * top + 1] = ~second;
    gone[WIDTH * top + 2] = ~third;
  }

  private static int place(long part, int index) {
    return (int) (part >>> PLACE_BITS * index + 16) & (1 << PLACE_BITS) - 1;
  }

  /** Counts a vertex where it is taken, drops the graphs that overflow, and returns any left. */
  private long count(int vertex, long[] graphs) {
    long alive = 0;
    for (int word = 0; word < WIDTH; word++) {
      long carry = taken[WIDTH * vertex + word];
      carry &= ~(counter[word] ^= carry);
      carry &= ~(counter[WIDTH + word] ^= carry);
      carry &= ~(counter[2 * WIDTH + word] ^= carry);
      alive |= graphs[word] &= ~carry;
    }
    return alive;
  }
}
