package io.gedjoin.block;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * A block turned sideways, so that a word holds one fact about 64 graphs. Built as it is asked for,
 * by whichever thread asks first; two that ask at once build the same.
 */
final class BlockColumns {
  /** The words of a column of fingerprints lie in runs of this many, which fill a cache line. */
  static final int PRINT_STRIDE = 8;

  private static final int PRINT_BITS = 64 * Parts.SHORT_WORDS;

  private final Block block;
  private final int[] cellOfGraph;
  private final int[] familyOfGraph;
  private final AtomicReferenceArray<@Nullable CountColumns> counts;
  private final AtomicReferenceArray<@Nullable RareLabels> rareLabels;
  private volatile long[] prints = {};
  private volatile byte[] bitFrequency = {};

  /** Per word, 1 once it is in {@link #prints}. */
  private final AtomicIntegerArray transposed;

  private final Map<Integer, Crowd> crowds = new ConcurrentHashMap<>();

  private final Map<Integer, List<KeyedRun>> keyedRuns = new ConcurrentHashMap<>();

  /** By the block of the probes, for as long as a screen holds them. */
  private final Map<Block, WeakReference<BlockPair>> pairs = new WeakHashMap<>();

  /** The graphs that have several copies, or none left. */
  private final long[] repeated;

  BlockColumns(Block block) {
    this.block = block;
    int size = block.graphs.size();
    cellOfGraph = new int[size];
    familyOfGraph = block.skeletons.familyOfGraph(size);
    counts = new AtomicReferenceArray<>(block.cells.size());
    for (int cell = 0; cell < counts.length(); cell++) {
      Arrays.fill(cellOfGraph, block.cells.get(cell).from(), block.cells.get(cell).to(), cell);
    }
    repeated = new long[size + 63 >> 6];
    transposed = new AtomicIntegerArray(repeated.length);
    rareLabels = new AtomicReferenceArray<>(counts.length());
    for (int graph = 0; graph < size; graph++) {
      repeated[graph >> 6] |= block.graphs.copies(graph) != 1 ? 1L << graph : 0;
    }
  }

  int cellOf(int graph) {
    return cellOfGraph[graph];
  }

  int familyOf(int graph) {
    return familyOfGraph[graph];
  }

  CountColumns counts(int cell) {
    CountColumns columns = counts.get(cell);
    if (columns == null) {
      columns = new CountColumns(block.cells.get(cell), block.signatures);
      counts.set(cell, columns);
    }
    return columns;
  }

  Crowd crowd(int family) {
    return crowds.computeIfAbsent(family, number -> new Crowd(block, number));
  }

  List<KeyedRun> keyedRuns(int cell) {
    return keyedRuns.computeIfAbsent(cell, at -> KeyedRun.of(block, block.cells.get(at)));
  }

  synchronized BlockPair pairWith(Block probes) {
    WeakReference<BlockPair> shared = pairs.get(probes);
    BlockPair known = shared == null ? null : shared.get();
    if (known == null) {
      known = new BlockPair(probes, block);
      pairs.put(probes, new WeakReference<>(known));
    }
    return known;
  }

  RareLabels rareLabels(int cell, LabelLayout layout) {
    RareLabels index = rareLabels.get(cell);
    return index != null ? index : newRareLabels(cell, layout);
  }

  /** The slices of a tile begin together, and this takes too long to do twice. */
  private synchronized RareLabels newRareLabels(int cell, LabelLayout layout) {
    RareLabels index = rareLabels.get(cell);
    if (index == null) {
      index = new RareLabels(block, block.cells.get(cell), layout);
      rareLabels.set(cell, index);
    }
    return index;
  }

  /** For each bit of the short parts the graphs that have it, in words that were asked for. */
  long[] prints() {
    return prints;
  }

  /** For each bit of the short parts, how many of 255 evenly spaced graphs have it; unsigned. */
  byte[] bitFrequency(Probe probe) {
    if (bitFrequency.length == 0) {
      byte[] counts = new byte[PRINT_BITS];
      for (long sample = 0; sample < 255; sample++) {
        int graph = (int) (sample * cellOfGraph.length / 255);
        long[] rows = block.prints.holding(graph, Parts.SHORT_WORDS, probe);
        int row = block.prints.offset(graph, Parts.SHORT_WORDS);
        for (int part = 0; part < Parts.SHORT_WORDS; part++) {
          for (long bits = rows[row + part]; bits != 0; bits &= bits - 1) {
            counts[64 * part + Long.numberOfTrailingZeros(bits)]++;
          }
        }
      }
      bitFrequency = counts;
    }
    return bitFrequency;
  }

  /** Where a word is in {@link #prints} for the first bit. */
  int printsOf(int word, Probe probe) {
    int offset = word / PRINT_STRIDE * PRINT_STRIDE * PRINT_BITS + word % PRINT_STRIDE;
    if (transposed.get(word) == 0) {
      transpose(word, offset, probe);
      transposed.set(word, 1);
    }
    return offset;
  }

  private void transpose(int word, int offset, Probe probe) {
    long[] squares = new long[PRINT_BITS];
    for (int graph = 64 * word; graph < Math.min(cellOfGraph.length, 64 * word + 64); graph++) {
      long[] rows = block.prints.holding(graph, Parts.SHORT_WORDS, probe);
      int row = block.prints.offset(graph, Parts.SHORT_WORDS);
      for (int part = 0; part < Parts.SHORT_WORDS; part++) {
        squares[64 * part + (graph & 63)] = rows[row + part];
      }
    }
    long[] columns = allocatedPrints();
    for (int first = 0; first < PRINT_BITS; first += 64) {
      BitMatrix.transpose(squares, first);
    }
    for (int bit = 0; bit < PRINT_BITS; bit++) {
      columns[offset + bit * PRINT_STRIDE] = squares[bit];
    }
  }

  private synchronized long[] allocatedPrints() {
    if (prints.length == 0) {
      prints =
          new long[(repeated.length + PRINT_STRIDE - 1) / PRINT_STRIDE * PRINT_STRIDE * PRINT_BITS];
    }
    return prints;
  }

  /** How many ids some graphs of one word have. */
  long copies(int word, long graphs) {
    long count = Long.bitCount(graphs);
    for (long rest = graphs & repeated[word]; rest != 0; rest &= rest - 1) {
      count += block.graphs.copies(word << 6 | Long.numberOfTrailingZeros(rest)) - 1;
    }
    return count;
  }
}
