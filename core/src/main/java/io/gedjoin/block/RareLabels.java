package io.gedjoin.block;

import io.gedjoin.bound.Lanes;
import io.gedjoin.graph.Graph;
import io.gedjoin.graph.Hashing;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntMaps;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An inverted index of one cell, for the labels that have no lane of their own. It keeps the label
 * screen exact however many labels there are. An <em>item</em> is the k-th occurrence of a label on
 * vertices or on edges, so a probe's surplus is the number of its items that a graph lacks.
 */
final class RareLabels {
  private static final int END = -1;
  private static final int OCCURRENCE_BITS = 24;

  /** Beyond this many rare labels in a graph, most are also those of other graphs. */
  private static final int MOST_EXPECTED_PER_GRAPH = 4;

  /** Counting in one word alone costs as much as in this many together. */
  private static final int FEW_WORDS_SHARE = 8;

  private final Cell cell;

  /** Per item, its last posting. A posting is two ints: a graph, and the posting before it. */
  private final Long2IntOpenHashMap lastPosting;

  /**
   * By an item's hash, a bit for each eighth of the graphs in which it may be. Most items are
   * absent, or in different graphs, and this says so from the processor's cache.
   */
  private final byte[] filter;

  private final IntArrayList postings = new IntArrayList();

  /** The graphs that lack an item, if the column is no larger than the item's postings. */
  private final Long2ObjectOpenHashMap<long[]> columns = new Long2ObjectOpenHashMap<>();

  RareLabels(Block block, Cell cell, LabelLayout layout) {
    this.cell = cell;
    lastPosting = new Long2IntOpenHashMap(expectedItems(block, cell));
    lastPosting.defaultReturnValue(END);
    LongArrayList items = new LongArrayList();
    for (int index = cell.from(); index < cell.to(); index++) {
      int row = index * Signature.WORDS;
      if (Signature.hasRareVertices(block.signatures, row)
          || Signature.hasRareEdges(block.signatures, row)) {
        Graph graph = block.graphs.graph(index);
        listVertices(graph, layout, items);
        post(items, index);
        listEdges(graph, layout, items);
        post(items, index);
      }
    }
    filter = new byte[Integer.highestOneBit(8 * lastPosting.size() + 1)];
    for (Long2IntMap.Entry entry : Long2IntMaps.fastIterable(lastPosting)) {
      for (int at = entry.getIntValue(); at != END; at = postings.getInt(at + 1)) {
        filter[placeOf(entry.getLongKey())] |= (byte) (1 << postings.getInt(at) % 8);
      }
      if (isCommon(entry.getIntValue())) {
        columns.put(
            entry.getLongKey(),
            without(entry.getIntValue(), allGraphs(new long[cell.wordCount()])));
      }
    }
  }

  /** Growing the map would take longer than filling it. */
  private static int expectedItems(Block block, Cell cell) {
    int items = 0;
    for (int index = cell.from(); index < cell.to(); index++) {
      items +=
          Math.min(
              MOST_EXPECTED_PER_GRAPH,
              Lanes.sum(block.signatures[index * Signature.WORDS + Signature.RARE_VERTICES]));
    }
    return items;
  }

  static void listVertices(Graph graph, LabelLayout layout, LongArrayList items) {
    items.clear();
    for (int v = 0; v < graph.vertexCount(); v++) {
      if (layout.vertexLane(graph.vertexLabel(v)) >= LabelLayout.VERTEX_LANES / 2) {
        items.add(item(graph.vertexLabel(v), 0));
      }
    }
    numberRepeats(items);
  }

  static void listEdges(Graph graph, LabelLayout layout, LongArrayList items) {
    items.clear();
    for (int e = 0; e < graph.edgeCount(); e++) {
      if (layout.edgeLane(graph.edgeLabel(e)) >= LabelLayout.EDGE_LANES / 2) {
        items.add(item(graph.edgeLabel(e), 1));
      }
    }
    numberRepeats(items);
  }

  /** The first occurrence of a label, on a vertex (0) or on an edge (1). */
  private static long item(int label, int kind) {
    return (2L * label + kind) << OCCURRENCE_BITS;
  }

  private static void numberRepeats(LongArrayList list) {
    long[] items = list.elements();
    Arrays.sort(items, 0, list.size());
    for (int at = 1; at < list.size(); at++) {
      items[at] = Math.max(items[at], items[at - 1] + 1);
    }
  }

  private void post(LongArrayList items, int graph) {
    for (int at = 0; at < items.size(); at++) {
      int before = lastPosting.put(items.getLong(at), postings.size());
      postings.add(graph);
      postings.add(before);
    }
  }

  private boolean isCommon(int last) {
    int wanted = Math.max(8, cell.wordCount());
    for (int at = last; at != END && wanted > 0; at = postings.getInt(at + 1)) {
      wanted--;
    }
    return wanted == 0;
  }

  private long[] allGraphs(long[] column) {
    Arrays.fill(column, 0, cell.wordCount(), -1L);
    return column;
  }

  private long[] without(int last, long[] column) {
    for (int at = last; at != END; at = postings.getInt(at + 1)) {
      int graph = postings.getInt(at);
      column[(graph >> 6) - cell.firstWord()] &= ~(1L << graph);
    }
    return column;
  }

  private int placeOf(long item) {
    return (int) Hashing.mix(item) & filter.length - 1;
  }

  /** 1 if no graph of the cell has the item, and otherwise mostly 0. */
  private int absent(long item) {
    return (filter[placeOf(item)] & 0xff) - 1 >>> 31;
  }

  /** False only if every graph lacks more than {@code most} items, which is fewer than all. */
  boolean mayLackAtMost(LongArrayList items, int most) {
    long present = 0;
    for (int at = 0; at < items.size(); at++) {
      present += Lanes.ofBits(filter[placeOf(items.getLong(at))]);
    }
    return Lanes.positive(present - Lanes.ONES * (items.size() - most - 1)) != 0;
  }

  /** How many of the items are known at a glance to be in no graph of the cell. */
  int absent(LongArrayList items) {
    int absent = 0;
    for (int at = 0; at < items.size(); at++) {
      absent += absent(items.getLong(at));
    }
    return absent;
  }

  /**
   * Lists in order the only words in which a graph can lack fewer than {@code depth} of the items
   * that are not {@link #absent}. Returns false if those are not known to be few.
   */
  boolean listWords(LongArrayList items, int depth, IntArrayList words) {
    words.clear();
    int listed = 0;
    for (int at = 0; at < items.size() && listed < depth; at++) {
      long item = items.getLong(at);
      if (absent(item) == 0 && !columns.containsKey(item)) {
        listed++;
        for (int link = lastPosting.get(item); link != END; link = postings.getInt(link + 1)) {
          words.add((postings.getInt(link) >> 6) - cell.firstWord());
        }
      }
    }
    if (listed < depth || words.size() * FEW_WORDS_SHARE > cell.wordCount()) {
      return false;
    }
    Arrays.sort(words.elements(), 0, words.size());
    return true;
  }

  /**
   * Appends, for each item that is not {@link #absent}, the graphs that lack it.
   *
   * @param words the only ones in which the columns must be right, or null for all
   * @param spare a column for each item, which may be overwritten
   * @return the new number of selected columns
   */
  int select(
      LongArrayList items,
      @Nullable IntArrayList words,
      long[][] spare,
      long[][] selected,
      int count) {
    int next = count;
    for (int at = 0; at < items.size(); at++) {
      long item = items.getLong(at);
      if (absent(item) != 0) {
        continue;
      }
      long[] column = columns.get(item);
      if (column == null) {
        if (spare[at].length < cell.wordCount()) {
          spare[at] = new long[2 * cell.wordCount()];
        }
        column = words == null ? allGraphs(spare[at]) : spare[at];
        for (int word = 0; words != null && word < words.size(); word++) {
          column[words.getInt(word)] = -1L;
        }
        without(lastPosting.get(item), column);
      }
      selected[next++] = column;
    }
    return next;
  }
}
