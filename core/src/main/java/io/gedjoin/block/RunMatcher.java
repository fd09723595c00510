package io.gedjoin.block;

import io.gedjoin.bound.Lanes;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds the probes of a block that have a key of a {@link KeyedRun}, and whose vertex labels are
 * near enough. Few of those with the key are, so they are counted here, where that costs least.
 */
final class RunMatcher {
  private static final int KEYS_AT_ONCE = 512;

  /** The mean probes for each graph of the run, above which the lists are too long to hold. */
  private static final int MOST_MATCHES = 128;

  /** The mean probes with a key, above which counting their labels costs more than a scan. */
  private static final int MOST_TESTS = 8192;

  /** A shorter run counts as this long, so that a cell's last one does not decide for all. */
  private static final int FEWEST_GRAPHS = 256;

  private final SkeletonIndex probes;
  private final Members members;
  private final int[] mostSurplus;
  private final KeyedRun run;

  /** Per graph of the run, the counts of its frequent labels. */
  private final long[] labels;

  private final long[] keys = new long[KEYS_AT_ONCE];
  private final int[] scratch = new int[4 * KEYS_AT_ONCE];
  private final LongArrayList hits = new LongArrayList();

  /** Per family of the probes, the run's last family that found it, from 1. */
  private final char[] foundBy;

  private int[] matches = {};
  private int count;
  private long tests;

  /** What is needed of each probe, in the order of the index's members. */
  record Members(long[] labels, int[] cells) {
    static Members of(Block probes) {
      int[] graphs = probes.skeletons.members();
      Members members = new Members(new long[graphs.length], new int[graphs.length]);
      Arrays.setAll(members.labels, at -> labelsOf(probes, graphs[at]));
      Arrays.setAll(members.cells, at -> probes.columns().cellOf(graphs[at]));
      return members;
    }
  }

  /** Takes per cell of the probes the greatest surplus of vertex labels, or -1 to leave it out. */
  RunMatcher(
      SkeletonIndex probes, Members members, int[] mostSurplus, Block targets, KeyedRun run) {
    this.probes = probes;
    this.members = members;
    this.mostSurplus = mostSurplus;
    this.run = run;
    labels = Arrays.stream(run.graphs).mapToLong(graph -> labelsOf(targets, graph)).toArray();
    foundBy = new char[probes.familyCount()];
  }

  private static long labelsOf(Block block, int graph) {
    return block.signatures[graph * Signature.WORDS + Signature.VERTICES];
  }

  /**
   * Each match is a probe above a place in the run. Null if they are too many.
   *
   * @param isolated the fewest vertices that a key must isolate to be a probe's
   */
  int @Nullable [] match(int isolated) {
    KeyedRun.Keys all = run.keys();
    for (int family = 0; family < run.familyCount(); family++) {
      for (int from = all.from(family); from < all.to(family, isolated); from += KEYS_AT_ONCE) {
        lookUp(all.prints(), from, Math.min(KEYS_AT_ONCE, all.to(family, isolated) - from));
        if (!compareHits(family)) {
          return null;
        }
      }
    }
    return Arrays.copyOf(matches, count);
  }

  private void lookUp(int[] prints, int from, int length) {
    for (int at = 0; at < length; at++) {
      keys[at] = SkeletonIndex.keyOf(prints[from + at]);
    }
    hits.clear();
    probes.find(keys, 0, length, scratch, hits);
  }

  /** False once they are too many. */
  private boolean compareHits(int family) {
    long[] found = hits.elements();
    int distinct = 0;
    for (int at = 0; at < hits.size(); at++) {
      int other = (int) found[at];
      found[distinct] = other;
      distinct += -(foundBy[other] ^ family + 1) >>> 31;
      foundBy[other] = (char) (family + 1);
    }
    long allowance = Math.max(FEWEST_GRAPHS, run.graphs.length);
    int[] firstMember = probes.firstMember();
    int from = run.firstGraph[family];
    int to = run.firstGraph[family + 1];
    for (int at = 0; at < distinct; at++) {
      int other = (int) found[at];
      tests += (long) (firstMember[other + 1] - firstMember[other]) * (to - from);
      for (int member = firstMember[other]; member < firstMember[other + 1]; member++) {
        if (tests > MOST_TESTS * allowance || count > MOST_MATCHES * allowance) {
          return false;
        }
        compare(member, from, to);
      }
    }
    return true;
  }

  private void compare(int member, int from, int to) {
    matches = IntArrays.grow(matches, count + to - from, count);
    long own = members.labels[member];
    int most = mostSurplus[members.cells[member]];
    int probe = probes.members()[member] << KeyedRun.PLACE_BITS;
    int next = count;
    for (int place = from; place != to; place++) {
      matches[next] = probe | place;
      next += Lanes.surplus(own, labels[place]) - most - 1 >>> 31;
    }
    count = next;
  }
}
