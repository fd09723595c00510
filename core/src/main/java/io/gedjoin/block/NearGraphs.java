package io.gedjoin.block;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The graphs of a block that share a skeleton key with the current probe, as a list and as bits.
 */
final class NearGraphs {
  private final Block block;
  private final Reach.Rule rule;
  private final double scanNanos;
  private final SkeletonIndex index;
  private final long[] signatures;

  @SuppressWarnings("UnusedVariable") // The JIT would drop loads that lead nowhere.
  private long fetched;

  /** Each is twice its number, plus 1 unless it has the probe's whole skeleton. */
  private final IntArrayList families = new IntArrayList();

  private final int[] foundBy;
  private final int[] scratch = new int[4 * (SkeletonKeys.MAX_EDGES + 1)];
  private int probeNumber;
  private final IntArrayList graphs = new IntArrayList();
  private final long[] bits;

  /** Per marked graph, the fewest deletions that its key shows. */
  private final IntArrayList deletions = new IntArrayList();

  private final LongArrayList hits = new LongArrayList();
  private int members;
  private final long[] keys = new long[SkeletonKeys.MAX_EDGES + 1];

  /** The block of the probes, if they have one, and what was found for all of them at once. */
  private @Nullable Block home;

  private @Nullable NearFamilies listed;
  private TwoEdgeMatches.@Nullable Lists byTwoEdges;

  /** Other tasks find it only while someone holds it. */
  private @Nullable BlockPair shared;

  /** Takes what the {@link TwoEdgePlan} may count for a scanned pair. */
  NearGraphs(Block block, Reach.Rule rule, double scanNanos) {
    this.block = block;
    this.rule = rule;
    this.scanNanos = scanNanos;
    index = block.skeletons;
    signatures = block.signatures;
    foundBy = new int[index.familyCount()];
    bits = new long[block.graphs.size() + 63 >> 6];
  }

  /** Takes the block of the probes that follow, and returns whether it is another than before. */
  @SuppressWarnings("ReferenceEquality") // The lists number the graphs of that one block.
  boolean takeHome(@Nullable Block probes) {
    if (probes == home) {
      return false;
    }
    home = probes;
    listed = null;
    shared = null;
    byTwoEdges = null;
    if (probes != null && rule.useSkeletons()) {
      TwoEdgePlan plan = new TwoEdgePlan(probes, block, rule, scanNanos);
      shared = block.columns().pairWith(probes);
      listed = shared.nearFamilies();
      byTwoEdges = plan.isEmpty() ? null : shared.matches(plan).lists();
    }
    return true;
  }

  /** Whether a cell's graphs are also found by their {@link TwoEdgeKeys}. */
  boolean listsByTwoEdges(int cell) {
    return byTwoEdges != null && byTwoEdges.listed()[cell];
  }

  /** Returns how many graphs are near the probe, counting at least those with its first keys. */
  int find(Probe probe, int keyCount) {
    families.clear();
    probeNumber++;
    members = 0;
    if (keyCount == 0) {
      return 0;
    } else if (home != null && listed != null) {
      takeListed(listed, home.skeletons, home.columns().familyOf(probe.homeIndex));
    } else {
      lookUp(probe.skeletonKeys(), keyCount);
    }
    return members;
  }

  private void takeListed(NearFamilies known, SkeletonIndex probes, int own) {
    for (int at = known.first()[own]; at < known.first()[own + 1]; at++) {
      int family = known.families()[at];
      add(family, index.names()[family] == probes.names()[own]);
    }
  }

  private void lookUp(long[] own, int keyCount) {
    for (int key = 0; key < keyCount; key++) {
      keys[key] = SkeletonIndex.numbered(own[key], key);
    }
    hits.clear();
    index.find(keys, 0, keyCount, scratch, hits);
    for (int at = 0; at < hits.size(); at++) {
      add((int) hits.getLong(at), hits.getLong(at) >>> 32 == 0);
    }
  }

  private void add(int family, boolean whole) {
    if (foundBy[family] != probeNumber) {
      foundBy[family] = probeNumber;
      families.add(family << 1 | (whole ? 0 : 1));
      members += index.sizeOf(family);
    }
  }

  /** Leaves no graph marked. */
  IntArrayList unmark() {
    for (int at = 0; at < graphs.size(); at++) {
      bits[graphs.getInt(at) >> 6] = 0;
    }
    graphs.clear();
    deletions.clear();
    return graphs;
  }

  /**
   * Replaces the marked graphs by those last found. It takes only those from an index on, in cells
   * where the index tells anything; the scan keeps the others.
   */
  IntArrayList mark(Probe probe, int from, @Nullable Reach[] reachOfCell, BlockColumns columns) {
    unmark();
    int[] members = index.members();
    for (int at = 0; at < families.size(); at++) {
      int family = families.getInt(at) >> 1;
      int first = index.firstMember()[family];
      for (int m = index.firstMember()[family + 1] - 1; m >= first && members[m] >= from; m--) {
        Reach reach = reachOfCell[columns.cellOf(members[m])];
        if (reach != null && reach.gainsFromIndex()) {
          markOne(members[m], reach.dm() > 0 ? 0 : families.getInt(at) & 1);
        }
      }
    }
    if (byTwoEdges != null) {
      markByTwoEdges(byTwoEdges, probe, from);
    }
    fetchSignatures();
    return graphs;
  }

  private void markByTwoEdges(TwoEdgeMatches.Lists lists, Probe probe, int from) {
    for (int at = lists.first()[probe.homeIndex]; at < lists.first()[probe.homeIndex + 1]; at++) {
      int graph = lists.targets()[at];
      if (graph >= from && (bits[graph >> 6] >>> graph & 1) == 0) {
        markOne(graph, probe.shape.edges() + 2 - block.shape(graph).edges());
      }
    }
  }

  private void markOne(int graph, int leastDeletions) {
    graphs.add(graph);
    deletions.add(leastDeletions);
    bits[graph >> 6] |= 1L << graph;
  }

  /**
   * Java has no prefetch. In a loop without branches the misses overlap, and later none is left.
   */
  private void fetchSignatures() {
    int[] marked = graphs.elements();
    long any = 0;
    for (int at = 0; at < graphs.size(); at++) {
      int row = marked[at] * Signature.WORDS;
      any |= signatures[row] | signatures[row + Signature.WORDS - 1];
    }
    fetched = any;
  }

  /** The fewest deletions for the marked graph at a place of the list. */
  int leastDeletions(int place) {
    return deletions.getInt(place);
  }

  /** Of the families last found, those with at least that many graphs. */
  IntStream familiesFrom(int size) {
    return families
        .intStream()
        .map(found -> found >> 1)
        .filter(family -> index.sizeOf(family) >= size);
  }

  long in(int word) {
    return bits[word];
  }
}
