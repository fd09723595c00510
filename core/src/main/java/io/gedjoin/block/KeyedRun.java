package io.gedjoin.block;

import io.gedjoin.graph.Graph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Some graphs of one cell, family by family, with their {@link TwoEdgeKeys}. Those take more room
 * than all the rest of a block, so they are made when first asked for, and yield to a full heap.
 */
final class KeyedRun {
  static final int PLACE_BITS = 10;

  /** A key that isolates more vertices than this counts as isolating this many. */
  static final int MOST_ISOLATED = 2;

  private static final int KINDS = MOST_ISOLATED + 1;

  /**
   * Each family's distinct keys, those first that isolate the most vertices.
   *
   * @param prints the {@link SkeletonIndex#print} of each
   * @param bounds where the first family's keys begin, and then where those of each kind end
   */
  record Keys(int[] prints, int[] bounds) {
    int from(int family) {
      return bounds[KINDS * family];
    }

    /** The end of those that isolate at least that many vertices. */
    int to(int family, int isolated) {
      return bounds[KINDS * family + KINDS - isolated];
    }
  }

  /** Their places in the block. */
  final int[] graphs;

  /** Per family of the run, where its graphs begin; and one more. */
  final int[] firstGraph;

  private final GraphTable table;
  private SoftReference<@Nullable Keys> keys = new SoftReference<>(null);

  private KeyedRun(Block block, int[] graphs) {
    this.graphs = graphs;
    table = block.graphs;
    BlockColumns columns = block.columns();
    firstGraph =
        IntStream.rangeClosed(0, graphs.length)
            .filter(
                at ->
                    at % graphs.length == 0
                        || columns.familyOf(graphs[at]) != columns.familyOf(graphs[at - 1]))
            .toArray();
  }

  /** The cell must be one that the keys {@link TwoEdgeKeys#covers cover}. */
  static List<KeyedRun> of(Block block, Cell cell) {
    int[] sorted =
        Arrays.stream(block.skeletons.members())
            .filter(graph -> graph >= cell.from() && graph < cell.to())
            .toArray();
    List<KeyedRun> runs = new ArrayList<>();
    for (int from = 0; from < sorted.length; from += 1 << PLACE_BITS) {
      int to = Math.min(sorted.length, from + (1 << PLACE_BITS));
      runs.add(new KeyedRun(block, Arrays.copyOfRange(sorted, from, to)));
    }
    return runs;
  }

  int familyCount() {
    return firstGraph.length - 1;
  }

  synchronized Keys keys() {
    Keys known = keys.get();
    if (known == null) {
      known = new Lister().list();
      keys = new SoftReference<>(known);
    }
    return known;
  }

  /** Equal keys do not prove two skeletons equal, so only a mapping spares a graph its own list. */
  private final class Lister {
    private static final int SEEN = 1 << 12;

    private final TwoEdgeKeys lister = new TwoEdgeKeys();
    private final int[][] byKind = new int[KINDS][0];
    private final int[] counts = new int[KINDS];

    /** The last key at each place, with its family and kind. Two that collide are listed again. */
    private final long[] seen = new long[SEEN];

    Keys list() {
      int edges = table.graph(graphs[0]).edgeCount();
      IntArrayList prints = new IntArrayList(familyCount() * edges * edges / 2);
      int[] bounds = new int[KINDS * familyCount() + 1];
      for (int family = 0; family < familyCount(); family++) {
        Graph first = table.graph(graphs[firstGraph[family]]);
        addUnseen(first, family);
        for (int at = firstGraph[family] + 1; at < firstGraph[family + 1]; at++) {
          Graph other = table.graph(graphs[at]);
          if (Alignments.isomorphism(other, first) == null) {
            addUnseen(other, family);
          }
        }
        for (int kind = 0; kind < KINDS; kind++) {
          prints.addElements(prints.size(), byKind[kind], 0, counts[kind]);
          bounds[KINDS * family + kind + 1] = prints.size();
          counts[kind] = 0;
        }
      }
      return new Keys(prints.elements(), bounds);
    }

    private void addUnseen(Graph graph, int family) {
      lister.list(graph);
      for (int kind = 0; kind < KINDS; kind++) {
        byKind[kind] = IntArrays.grow(byKind[kind], counts[kind] + lister.count, counts[kind]);
      }
      for (int at = 0; at < lister.count; at++) {
        int print = (int) (lister.keys[at] >>> 32);
        int kind = MOST_ISOLATED - (int) lister.keys[at];
        kind &= ~kind >> 31;
        long entry = (long) print << 32 | KINDS * family + kind + 1;
        long differs = seen[print & SEEN - 1] ^ entry;
        seen[print & SEEN - 1] = entry;
        byKind[kind][counts[kind]] = print;
        counts[kind] += (int) ((differs | -differs) >>> 63);
      }
    }
  }
}
