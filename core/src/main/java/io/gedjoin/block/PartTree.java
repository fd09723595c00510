package io.gedjoin.block;

import static java.lang.Long.numberOfTrailingZeros;

import io.gedjoin.graph.Graph;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * Counts disjoint missing {@link Parts} for 256 graphs at a time, one in each bit of four words.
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

  /** The most vertices of a short part and of a long one. */
  private static final int SHORT = 4;

  private static final int LONG = 6;
  private static final int PLACE_BITS = 9;

  /** Under a lower limit the short parts remove nearly as many graphs, in half the time. */
  static final int LONG_FROM = 2;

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

    boolean needLongParts() {
      int most = 0;
      for (int at = 0; at < count; at++) {
        most = Math.max(most, limits[at]);
      }
      return most >= LONG_FROM;
    }
  }

  /** Children before their parents. */
  private final int[] order = new int[MAX_VERTICES];

  /** Both have a place for vertex 64, which pads lists: it has no child and is never taken. */
  private final long[] children = new long[MAX_VERTICES + 1];

  private final long[] taken = new long[(1 << PLACE_BITS) + WIDTH];
  private int size;
  private boolean hasLongParts;

  /**
   * Per vertex, its parts of up to four vertices and its larger ones. Each is a long: the part's
   * column in the low 16 bits, and then the place in {@link #taken} of each vertex below the top.
   */
  private final long[][] shortParts = new long[MAX_VERTICES][16];

  private final long[][] longParts = new long[MAX_VERTICES][16];
  private final int[] shortCount = new int[MAX_VERTICES];
  private final int[] longCount = new int[MAX_VERTICES];

  /** Per bit of the fingerprint, how many of 255 graphs have it. */
  private byte[] frequency = {};

  private int[] uncommon = {};

  /** Per word, three bits of each graph's count. */
  private final long[] counter = new long[3 * WIDTH];

  static boolean covers(Shape shape) {
    return shape.vertices() <= MAX_VERTICES;
  }

  void build(Graph graph, Parts parts, byte[] bitFrequency) {
    frequency = bitFrequency;

    size = graph.vertexCount();
    span(graph);
    Arrays.fill(shortCount, 0);
    add(parts, 0, parts.shortCount, SHORT, shortParts, shortCount);
    hasLongParts = false;
  }

  private void add(Parts parts, int from, int to, int places, long[][] lists, int[] counts) {
    uncommon = IntArrays.grow(uncommon, to - from, 0);
    int count = 0;
    for (int part = from; part < to; part++) {
      uncommon[count] = part;
      count += (frequency[parts.bit[part]] & 255) - COMMON_FROM - 1 >>> 31;
    }
    for (int at = 0; at < count; at++) {
      int part = uncommon[at];
      long vertices = parts.vertices[part];
      long below = 0;
      long rest = vertices;
      for (int place = 0; place < places; place++, rest &= rest - 1) {
        below |= children[numberOfTrailingZeros(rest)];
      }
      long tops = vertices & ~below;
      long packed = parts.bit[part] * (long) BlockColumns.PRINT_STRIDE;
      rest = vertices & below;
      for (int place = 0; place < places - 1; place++, rest &= rest - 1) {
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
  void screen(Parts all, long[] columns, Words words) {
    boolean withLongParts = words.needLongParts();
    if (withLongParts && !hasLongParts) {
      all.listLong();
      Arrays.fill(longCount, 0);
      add(all, all.shortCount, all.count, LONG, longParts, longCount);
      hasLongParts = true;
    }
    start(words);
    long alive = -1L;
    for (int step = 0; step < size && alive != 0; step++) {
      int v = order[step];
      take(v, withLongParts, columns, words.offsets);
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
  private void take(int top, boolean withLongParts, long[] columns, int[] offsets) {
    int longLeft = withLongParts ? longCount[top] : 0;

    long[] gone = taken;
    long first = -1L;
    long second = -1L;
    long third = -1L;
    long fourth = -1L;
    long[] parts = shortParts[top];
    for (int left = shortCount[top]; left != 0; ) {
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
    parts = longParts[top];
    while (longLeft != 0) {
      long part = parts[--longLeft];
      int column = (char) part;
      int a = place(part, 0);
      int b = place(part, 1);
      int c = place(part, 2);
      int d = place(part, 3);
      int e = place(part, 4);
      fourth &= columns[offsets[3] + column] | any(gone, 3, a, b, c, d, e);
      first &= columns[offsets[0] + column] | any(gone, 0, a, b, c, d, e);
      second &= columns[offsets[1] + column] | any(gone, 1, a, b, c, d, e);
      third &= columns[offsets[2] + column] | any(gone, 2, a, b, c, d, e);
    }
    gone[WIDTH * top + 3] = ~fourth;
    gone[WIDTH * top] = ~first;
    gone[WIDTH * top + 1] = ~second;
    gone[WIDTH * top + 2] = ~third;
  }

  private static int place(long part, int index) {
    return (int) (part >>> PLACE_BITS * index + 16) & (1 << PLACE_BITS) - 1;
  }

  private static long any(long[] sets, int word, int a, int b, int c, int d, int e) {
    return sets[a + word] | sets[b + word] | sets[c + word] | sets[d + word] | sets[e + word];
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
