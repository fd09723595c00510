package io.gedjoin.block;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * The label counts of one cell, transposed: for each label and each k, the set of graphs that have
 * the label fewer than k times. Counting a probe's surplus for all the graphs then takes a few
 * passes over words, in loops simple enough for the JIT to vectorise.
 *
 * <p>A count is kept in <em>levels</em>: level k holds the graphs whose count is above k.
 */
public final class CountColumns {
  static final int LANES = LabelLayout.VERTEX_LANES + LabelLayout.EDGE_LANES;

  private final Cell cell;

  private final long[] signatures;

  /**
   * Per lane, the columns for k from one above the cell's least count to its greatest. They are
   * made when asked for, which for the lanes of {@link RareLabels} is seldom.
   */
  private final AtomicReferenceArray<long @Nullable [][]> fewer = new AtomicReferenceArray<>(LANES);

  CountColumns(Cell cell, long[] signatures) {
    this.cell = cell;
    this.signatures = signatures;
  }

  private long[][] transpose(int lane) {
    int words = cell.wordCount();
    int least = Signature.count(cell.least(), 0, lane);
    long[][] columns = new long[Signature.count(cell.most(), 0, lane) - least][words];
    for (int graph = cell.from(); graph < cell.to() && columns.length > 0; graph++) {
      int column = Signature.count(signatures, graph * Signature.WORDS, lane) - least;
      if (column < columns.length) {
        columns[column][(graph >> 6) - cell.firstWord()] |= 1L << graph;
      }
    }
    for (int column = 1; column < columns.length; column++) {
      include(columns[column], columns[column - 1], words);
    }
    fewer.set(lane, columns);
    return columns;
  }

  /**
   * Lists a column for each occurrence of a label that the probe has and only some of the cell's
   * graphs do; of one label no more than {@code depth}, since that many fill all levels.
   */
  int select(long[] probe, int fromLane, int toLane, int depth, long[][] selected) {
    int count = 0;
    for (int lane = fromLane; lane < toLane; lane++) {
      int surplus = Signature.count(probe, 0, lane) - Signature.count(cell.least(), 0, lane);
      if (surplus > 0) {
        long[][] known = fewer.get(lane);
        long[][] columns = known != null ? known : transpose(lane);
        int top = Math.min(columns.length, surplus);
        for (int column = top - 1; column >= Math.max(0, top - depth); column--) {
          selected[count++] = columns[column];
        }
      }
    }
    return count;
  }

  /** Counts for each graph in how many of the columns it is, up to {@code depth}. */
  public static void count(
      long[][] columns, int columnCount, int words, long[][] levels, int depth) {
    for (int level = 0; level < depth; level++) {
      Arrays.fill(levels[level], 0, words, 0);
    }
    for (int column = 0; column < columnCount; column++) {
      for (int level = Math.min(column, depth - 1); level > 0; level--) {
        carry(levels[level], levels[level - 1], columns[column], words);
      }
      include(levels[0], columns[column], words);
    }
  }

  /** The same for the graphs of one word. */
  static void countWord(long[][] columns, int columnCount, int word, long[] levels, int depth) {
    for (int level = 0; level < depth; level++) {
      levels[level] = 0;
    }
    for (int column = 0; column < columnCount; column++) {
      long graphs = columns[column][word];
      long reached = graphs;
      for (int level = 0; level < depth; level++) {
        long before = levels[level];
        levels[level] = before | reached;
        reached = before & graphs;
      }
    }
  }

  private static void carry(long[] level, long[] below, long[] column, int words) {
    for (int word = 0; word < words; word++) {
      level[word] |= below[word] & column[word];
    }
  }

  private static void include(long[] level, long[] column, int words) {
    for (int word = 0; word < words; word++) {
      level[word] |= column[word];
    }
  }
}
