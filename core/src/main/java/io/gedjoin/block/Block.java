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

  /** One skeleton in this share of a block may well fill a quarter of it with its near ones. */
  private static final int CROWD_SHARE = 8;

  final GraphTable graphs;
  final List<Cell> cells;
  final long[] signatures;
  final long[] prints;

  /** One bit a graph: whether the tuned verifier takes it. */
  final long[] small;

  final SkeletonIndex skeletons;

  private volatile @Nullable BlockColumns columns;

  Block(
      GraphTable graphs,
      List<Cell> cells,
      long[] signatures,
      long[] prints,
      long[] small,
      SkeletonIndex skeletons) {
    this.graphs = graphs;
    this.cells = cells;
    this.signatures = signatures;
    this.prints = prints;
    this.small = small;
    this.skeletons = skeletons;
  }

  /**
   * The graphs must be in the order of their {@link SortKey}.
   *
   * @param shortParts whether to leave out the long parts of small graphs, which saves a third of
   *     the time and only weakens the scans. A crowd is always scanned, so its block keeps them.
   */
  public static Block prepare(
      GraphTable graphs, LabelLayout layout, Predicate<Graph> isSmall, boolean shortParts) {
    int size = graphs.size();
    long[] signatures = new long[size * Signature.WORDS];
    long[] prints = new long[size * Parts.PRINT_WORDS];
    long[] small = new long[size + 63 >> 6];
    SkeletonIndex.Builder skeletons = new SkeletonIndex.Builder();
    Shape[] shapes = new Shape[size];
    Probe probe = new Probe(layout);
    for (int index = 0; index < size; index++) {
      Graph graph = graphs.graph(index);
      probe.set(graph, 1);
      shapes[index] = probe.shape;
      System.arraycopy(probe.signature, 0, signatures, index * Signature.WORDS, Signature.WORDS);
      boolean tuned = isSmall.test(graph);
      small[index >> 6] |= tuned ? 1L << index : 0;
      Parts parts = shortParts && tuned ? probe.parts() : probe.allParts();
      parts.print(prints, index * Parts.PRINT_WORDS);
      if (SkeletonKeys.covers(probe.shape)) {
        skeletons.add(index, probe.skeletonKeys(), graph.edgeCount() + 1);
      }
    }
    SkeletonIndex index = skeletons.build();
    if (shortParts && index.largestFamily() > Math.max(CROWD_FROM, size / CROWD_SHARE)) {
      return prepare(graphs, layout, isSmall, false);
    }
    List<Cell> cells = new ArrayList<>();
    for (int from = 0, to = 1; to <= size; to++) {
      if (to == size || !shapes[to].equals(shapes[from])) {
        cells.add(Cell.of(shapes[from], from, to, signatures));
        from = to;
      }
    }
    return new Block(graphs, cells, signatures, prints, small, index);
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

  /** Judged by the smallest graph. Parts that were not listed have all their bits set. */
  boolean hasLongParts() {
    return prints[Parts.PRINT_WORDS - 1] != -1L;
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
