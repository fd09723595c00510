package io.gedjoin.block;

import it.unimi.dsi.fastutil.ints.IntArrayList;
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

  /** How many of the first families, and of the first graphs, hold the probe's whole skeleton. */
  private int wholeFamilies;

  private int wholeGraphs;

  NearGraphs(Block block) {
    this.block = block;
    index = block.skeletons;
    signatures = block.signatures;
    foundBy = new int[index.familyCount()];
    bits = new long[block.graphs.size() + 63 >> 6];
  }

  /** Looks the probe's first keys up, and returns how many graphs are near it. */
  int find(Probe probe, int keyCount) {
    families.clear();
    // Most keys of one of the block's own graphs would only lead back to its family.
    int own = probe.indexIn(block);
    if (own >= 0) {
      families.add(block.columns().familyOf(own));
    }
    int known = families.size();
    int whole =
        Math.max(known, index.find(probe.skeletonKeys(), keyCount, own >= 0, scratch, families));
    wholeFamilies = 0;
    probeNumber++;
    int[] found = families.elements();
    int distinct = 0;
    int members = 0;
    for (int at = 0; at < families.size(); at++) {
      int family = found[at];
      if (foundBy[family] != probeNumber) {
        foundBy[family] = probeNumber;
        found[distinct++] = family;
        members += index.sizeOf(family);
      }
      wholeFamilies = at < whole ? distinct : wholeFamilies;
    }
    families.size(distinct);
    return members;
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
    wholeGraphs = 0;
    int[] members = index.members();
    for (int at = 0; found > 0 && at < families.size(); at++) {
      int family = families.getInt(at);
      int first = index.firstMember()[family];
      for (int m = index.firstMember()[family + 1] - 1; m >= first && members[m] >= from; m--) {
        Reach reach = reachOfCell[columns.cellOf(members[m])];
        if (reach != null && reach.gainsFromIndex()) {
          graphs.add(members[m]);
          bits[members[m] >> 6] |= 1L << members[m];
        }
      }
      wholeGraphs = at < wholeFamilies ? graphs.size() : wholeGraphs;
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
    return place < wholeGraphs ? 0 : 1;
  }

  /** Of the families last found, those with at least that many graphs. */
  IntStream familiesFrom(int size) {
    return families.intStream().filter(family -> index.sizeOf(family) >= size);
  }

  long in(int word) {
    return bits[word];
  }
}
