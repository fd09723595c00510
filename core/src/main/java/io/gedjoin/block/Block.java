package io.gedjoin.block;

import io.gedjoin.graph.Graph;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Graphs with all that the screens need of them, prepared once. A block is right for any threshold
 * and any costs.
 */
public final class Block {
  /** The fewest graphs of one skeleton that repay a {@link CrowdScreen}. */
  static final int CROWD_FROM = 256;

  final GraphTable graphs;
  final List<Cell> cells;
  final long[] signatures;

  /** The words of the {@link FanBound}; none in a block of format version 1. */
  final long[] fans;

  final Prints prints;

  /** One bit a graph: whether the tuned verifier takes it. */
  final long[] small;

  final SkeletonIndex skeletons;

  private volatile @Nullable BlockColumns columns;

  Block(
      GraphTable graphs,
      List<Cell> cells,
      long[] signatures,
      long[] fans,
      long[] prints,
      long[] small,
      SkeletonIndex skeletons) {
    this.graphs = graphs;
    this.cells = cells;
    this.signatures = signatures;
    this.fans = fans;
    this.prints = new Prints(graphs, prints);
    this.small = small;
    this.skeletons = skeletons;
  }

  /**
   * The graphs must be in the order of their {@link SortKey}.
   *
   * @param fewScans whether the block will be scanned too little to repay its fingerprints
   */
  public static Block prepare(
      GraphTable graphs, LabelLayout layout, Predicate<Graph> isSmall, boolean fewScans) {
    int size = graphs.size();
    long[] signatures = new long[size * Signature.WORDS];
    long[] fans = new long[size * FanBound.WORDS];
    // Without the tree bound, each pair is worth comparing by all its parts.
    boolean mostlyLarge = size > 0 && !isSmall.test(graphs.graph(size / 2));
    int printWords = mostlyLarge ? Parts.PRINT_WORDS : fewScans ? 0 : Parts.SHORT_WORDS;
    long[] prints = new long[size * printWords];
    long[] small = new long[size + 63 >> 6];
    SkeletonIndex.Builder skeletons = new SkeletonIndex.Builder();
    Shape[] shapes = new Shape[size];
    Probe probe = new Probe(layout);
    for (int index = 0; index < size; index++) {
      Graph graph = graphs.graph(index);
      probe.set(graph, 1);
      shapes[index] = probe.shape;
      System.arraycopy(probe.signature, 0, signatures, index * Signature.WORDS, Signature.WORDS);
      System.arraycopy(probe.fans().row, 0, fans, index * FanBound.WORDS, FanBound.WORDS);
      small[index >> 6] |= isSmall.test(graph) ? 1L << index : 0;
      if (printWords > 0) {
        probe.parts().print(prints, index * printWords, printWords);
      }
      if (SkeletonKeys.covers(probe.shape)) {
        skeletons.add(index, probe.skeletonKeys(), graph.edgeCount() + 1);
      }
    }
    List<Cell> cells = new ArrayList<>();
    for (int from = 0, to = 1; to <= size; to++) {
      if (to == size || !shapes[to].equals(shapes[from])) {
        cells.add(Cell.of(shapes[from], from, to, signatures));
        from = to;
      }
    }
    return new Block(graphs, cells, signatures, fans, prints, small, skeletons.build());
  }

  public GraphTable graphs() {
    return graphs;
  }

  /** One set for all the screens of all threads. */
  BlockColumns columns() {
    BlockColumns known = columns;
    return known != null ? known : newColumns();
  }

  private synchronized BlockColumns newColumns() {
    BlockColumns known = columns;
    if (known == null) {
      known = new BlockColumns(this);
      columns = known;
    }
    return known;
  }

  /** The bytes that fingerprints may yet take, beyond those of the block's file. */
  public long unpreparedBytes() {
    return (long) graphs.size() * (Parts.PRINT_WORDS - prints.preparedWords) * Long.BYTES;
  }

  public List<Cell> cells() {
    return cells;
  }

  public Shape shape(int index) {
    return cells.get(columns().cellOf(index)).shape();
  }

  public boolean isSmall(int index) {
    return (small[index >> 6] >>> index & 1) != 0;
  }
}
