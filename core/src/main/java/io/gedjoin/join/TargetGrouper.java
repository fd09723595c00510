package io.gedjoin.join;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;

/**
 * Brings the candidates of each target together, by counting. With fastutil's radix sort a join at
 * threshold 4 takes about 3% longer. Not thread-safe.
 */
final class TargetGrouper {
  /** A candidate has its target in the bits from here up. */
  static final int TARGET_SHIFT = 32;

  /** Per target: its number of candidates, then their next place, and between calls 0. */
  private int[] places = {};

  private int[] seen = {};
  private long[] grouped = {};

  /** Targets come in the order of their first candidates. Valid until the next call. */
  long[] group(LongArrayList candidates, int targetCount) {
    int count = candidates.size();
    long[] listed = candidates.elements();
    places = IntArrays.grow(places, count == 0 ? 0 : targetCount);
    seen = IntArrays.grow(seen, Math.min(count, targetCount + 1), 0);
    grouped = LongArrays.grow(grouped, count, 0);
    int distinct = 0;
    for (int at = 0; at < count; at++) {
      int target = (int) (listed[at] >>> TARGET_SHIFT);
      seen[distinct] = target;
      distinct += places[target]++ - 1 >>> 31;
    }
    for (int at = 0, next = 0; at < distinct; at++) {
      int own = places[seen[at]];
      places[seen[at]] = next;
      next += own;
    }
    for (int at = 0; at < count; at++) {
      grouped[places[(int) (listed[at] >>> TARGET_SHIFT)]++] = listed[at];
    }
    for (int at = 0; at < distinct; at++) {
      places[seen[at]] = 0;
    }
    return grouped;
  }
}
