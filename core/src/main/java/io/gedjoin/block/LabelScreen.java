package io.gedjoin.block;

import io.gedjoin.bound.DamagePrices;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The label-multiset bound of one probe against all graphs of a cell. Vertex labels are counted for
 * the whole cell in vector loops, and edge labels for the words in which a graph is left. Probes
 * come sorted, so the next one can often reuse the first step, or both.
 */
final class LabelScreen {
  /** With more levels than this a count would rule out too little to be worth its passes. */
  private static final int MOST_LEVELS = 12;

  /** Shared by the screens of one thread. */
  static final class Scratch {
    private final long[][] columns =
        new long[CountColumns.LANES * MOST_LEVELS + ProbeLabels.MOST_ITEMS][];
    private final long[][] spareColumns = new long[ProbeLabels.MOST_ITEMS][0];
    private final long[] wordLevels = new long[MOST_LEVELS + 1];
    private final int[] edgeRoom = new int[MOST_LEVELS + 1];
    private final IntArrayList words = new IntArrayList();
    private long[][] levels = new long[MOST_LEVELS][0];
  }

  final Cell cell;
  final Reach reach;
  final int deletions;

  /** The result: for each word with a graph left, its number in the block and those graphs. */
  final LongArrayList survivors = new LongArrayList();

  private final BlockColumns block;
  private final int cellIndex;
  private final DamagePrices prices;
  private final Scratch scratch;
  private final long spare;

  /** For each word left by the first step: its number, and its graphs at each count or below. */
  private final LongArrayList byVertices = new LongArrayList();

  /** The vertices that change for every graph of the cell, and the number of counts above that. */
  private int certain;

  private int depth;

  LabelScreen(
      Block block,
      int cellIndex,
      Reach reach,
      int deletions,
      DamagePrices prices,
      Scratch scratch) {
    this.block = block.columns();
    this.cellIndex = cellIndex;
    cell = block.cells.get(cellIndex);
    this.reach = reach;
    this.deletions = deletions;
    this.prices = prices;
    this.scratch = scratch;
    spare = reach.slack() - prices.of(0, 0, deletions);
  }

  /** The most damage that any of these pairs can afford. */
  int mostDamage() {
    return deletions + DamagePrices.affordable(spare, prices.cheapest());
  }

  int survivorCount() {
    int count = 0;
    for (int at = 1; at < survivors.size(); at += 2) {
      count += Long.bitCount(survivors.getLong(at));
    }
    return count;
  }

  /** Whether these pairs can afford to change no vertex. */
  boolean keepsVertices() {
    return spare < prices.vertex();
  }

  private int absent(ProbeLabels probe, LongArrayList items) {
    return items.isEmpty() ? 0 : block.rareLabels(cellIndex, probe.layout).absent(items);
  }

  /** Puts the columns of some lanes and items in the scratch space, and returns their number. */
  private int select(
      ProbeLabels probe,
      int fromLane,
      int toLane,
      LongArrayList items,
      int levels,
      @Nullable IntArrayList words) {
    int count =
        block.counts(cellIndex).select(probe.lanes, fromLane, toLane, levels, scratch.columns);
    return items.isEmpty()
        ? count
        : block
            .rareLabels(cellIndex, probe.layout)
            .select(items, words, scratch.spareColumns, scratch.columns, count);
  }

  void countVertices(ProbeLabels probe) {
    byVertices.clear();
    int affordable = DamagePrices.affordable(spare, prices.vertex());
    certain = Signature.vertexSurplus(probe.lanes, 0, cell.most(), 0) - reach.excess();
    if (certain > affordable
        || (probe.rareVertices.size() > affordable - certain
            && !block
                .rareLabels(cellIndex, probe.layout)
                .mayLackAtMost(probe.rareVertices, affordable - certain))) {
      return;
    }
    certain += absent(probe, probe.rareVertices);
    depth = affordable - certain + 1;
    if (depth <= 0) {
      return;
    }
    if (depth <= MOST_LEVELS
        && probe.rareVertices.size() >= depth
        && block
            .rareLabels(cellIndex, probe.layout)
            .listWords(probe.rareVertices, depth, scratch.words)) {
      countVerticesIn(scratch.words, probe);
    } else {
      countVerticesInAll(probe);
    }
  }

  private void countVerticesIn(IntArrayList words, ProbeLabels probe) {
    int columnCount = select(probe, 0, LabelLayout.VERTEX_LANES, probe.rareVertices, depth, words);
    long[] levels = scratch.wordLevels;
    for (int at = 0; at < words.size(); at++) {
      int word = words.getInt(at);
      CountColumns.countWord(scratch.columns, columnCount, word, levels, depth);
      long own = cell.graphsIn(cell.firstWord() + word);
      if ((own & ~levels[depth - 1]) != 0 && (at == 0 || word != words.getInt(at - 1))) {
        byVertices.add(word);
        for (int level = 0; level < depth; level++) {
          byVertices.add(own & ~levels[level]);
        }
      }
    }
  }

  private void countVerticesInAll(ProbeLabels probe) {
    int words = cell.wordCount();
    if (scratch.levels[0].length < words) {
      scratch.levels = new long[MOST_LEVELS][2 * words];
    }
    long[][] levels = scratch.levels;
    int columnCount = 0;
    if (depth > MOST_LEVELS) {
      depth = 1;
    } else {
      columnCount = select(probe, 0, LabelLayout.VERTEX_LANES, probe.rareVertices, depth, null);
    }
    CountColumns.count(scratch.columns, columnCount, words, levels, depth);
    long[] tooMany = levels[depth - 1];
    for (int word = 0; word < words; word++) {
      if (tooMany[word] != -1L) {
        long own = cell.graphsIn(cell.firstWord() + word);
        if ((own & ~tooMany[word]) != 0) {
          byVertices.add(word);
          for (int level = 0; level < depth; level++) {
            byVertices.add(own & ~levels[level][word]);
          }
        }
      }
    }
  }

  /** The probe must have the vertex labels that were counted last. */
  void countEdges(ProbeLabels probe) {
    survivors.clear();
    if (byVertices.isEmpty()) {
      return;
    }
    int certainEdges =
        Signature.edgeSurplus(probe.lanes, 0, cell.most(), 0) + absent(probe, probe.rareEdges);
    int[] room = scratch.edgeRoom;
    for (int level = 0; level < depth; level++) {
      long slack = spare - Math.max(0, certain + level) * prices.vertex();
      room[level] = deletions + DamagePrices.affordable(slack, prices.edge()) - certainEdges;
    }
    if (room[0] < 0) {
      return;
    }
    int edgeDepth = Math.min(MOST_LEVELS, room[0] + 1);
    int columnCount =
        select(
            probe, LabelLayout.VERTEX_LANES, CountColumns.LANES, probe.rareEdges, edgeDepth, null);
    long[] levels = scratch.wordLevels;
    levels[edgeDepth] = 0;
    long[] entries = byVertices.elements();
    for (int at = 0; at < byVertices.size(); at += depth + 1) {
      int word = (int) entries[at];
      CountColumns.countWord(scratch.columns, columnCount, word, levels, edgeDepth);
      long alive = 0;
      for (int level = 0; level < depth && room[level] >= 0; level++) {
        alive |= entries[at + 1 + level] & ~levels[Math.min(edgeDepth, room[level])];
      }
      if (alive != 0) {
        survivors.add(cell.firstWord() + word);
        survivors.add(alive);
      }
    }
  }
}
