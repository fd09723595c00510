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
  private final SkeletonIndex index;
  private final long[] signatures;

  @SuppressWarnings("UnusedVariable") // The JIT would drop loads that lead nowhere.
  private long fetched;

  private final IntArrayList families = new IntArrayList();
  private final int[] foundBy;
  private final int[] scratch = new int[4 * (SkeletonKeys.MAX_EDGES + 1)];
  private int probeNumber;
  private final IntArrayList graphs = new IntArrayList();
  private final long[] bits;

  /** Per marked graph, the fewest deletions if it has as many edges as the probe. */
  private final IntArrayList deletions = new IntArrayList();

  private final LongArrayList hits = new LongArrayList();
  private int members;
  private @Nullable Block listedFor;
  private @Nullable NearFamilies listed;

  NearGraphs(Block block) {
    this.block = block;
    index = block.skeletons;
    signatures = block.signatures;
    foundBy = new int[index.familyCount()];
    bits = new long[block.graphs.size() + 63 >> 6];
  }

  /** Returns how many graphs are near the probe, counting at least those with its first keys. */
  int find(Probe probe, int keyCount) {
    families.clear();
    probeNumber++;
    members = 0;
    Block home = probe.home;
    NearFamilies known = home == null ? null : nearFamiliesOf(home);
    if (home != null && known != null) {
      takeListed(known, home.skeletons, home.columns().familyOf(probe.homeIndex));
    } else {
      lookUp(probe.skeletonKeys(), keyCount);
    }
    return members;
  }

  @SuppressWarnings("ReferenceEquality") // The lists number the families of that one block.
  private @Nullable NearFamilies nearFamiliesOf(Block home) {
    if (home != listedFor) {
      listedFor = home;
      listed = NearFamilies.between(home.skeletons, index);
    }
    return listed;
  }

  private void takeListed(NearFamilies known, SkeletonIndex probes, int own) {
    for (int at = known.first()[own]; at < known.first()[own + 1]; at++) {
      int family = known.families()[at];
      add(family, index.names()[family] == probes.names()[own]);
    }
  }

  private void lookUp(long[] keys, int keyCount) {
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

  /**
   * Replaces the marked graphs by those last found, if {@code found} is above 0. It takes only
   * those from an index on, in cells where the index tells anything; the scan keeps the others.
   */
  IntArrayList mark(int found, int from, @Nullable Reach[] reachOfCell, BlockColumns columns) {
    for (int at = 0; at < graphs.size(); at++) {
      bits[graphs.getInt(at) >> 6] = 0;
    }
    graphs.clear();
    deletions.clear();
    int[] members = index.members();
    for (int at = 0; found > 0 && at < families.size(); at++) {
      int family = families.getInt(at) >> 1;
      int first = index.firstMember()[family];
      for (int m = index.firstMember()[family + 1] - 1; m >= first && members[m] >= from; m--) {
        Reach reach = reachOfCell[columns.cellOf(members[m])];
        if (reach != null && reach.gainsFromIndex()) {
          graphs.add(members[m]);
          deletions.add(reach.dm() > 0 ? 0 : families.getInt(at) & 1);
          bits[members[m] >> 6] |= 1L << members[m];
        }
      }
    }
    fetchSignatures();
    return graphs;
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
