package io.gedjoin.block;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.jspecify.annotations.Nullable;

/**
 * For each family of a block of probes, the families of a block of targets that share a key with
 * it. The probes' own postings serve as the keys, so none is worked out again. They also come in
 * the order of the buckets, which spares the cache misses of looking probes up one by one.
 *
 * @param first per family of the probes, where its list begins; and one more
 * @param families each as often as it shares a key
 */
record NearFamilies(int[] first, int[] families) {
  private static final int KEYS_AT_ONCE = 256;

  /** Where many families share a key, the lists grow with the square of their number. */
  private static final int MOST_HITS_PER_KEY = 4;

  /** Null if the lists would be too long to hold. */
  static @Nullable NearFamilies between(SkeletonIndex probes, SkeletonIndex targets) {
    long[] keys = probes.postings();
    int[] scratch = new int[4 * KEYS_AT_ONCE];
    LongArrayList found = new LongArrayList();
    LongArrayList hits = new LongArrayList();
    boolean oneBlock = keys == targets.postings();
    for (long family = 0; oneBlock && family < probes.familyCount(); family++) {
      hits.add(family << 32 | family);
    }
    for (int from = 0; from < keys.length; from += KEYS_AT_ONCE) {
      found.clear();
      targets.find(keys, from, Math.min(keys.length, from + KEYS_AT_ONCE), scratch, found);
      for (int at = 0; at < found.size(); at++) {
        long hit = found.getLong(at);
        // Most hits within a block lead back to their own family, which is listed already.
        if (!oneBlock || hit >>> 32 != (int) hit) {
          hits.add(hit);
        }
      }
      if (hits.size() > MOST_HITS_PER_KEY * (long) keys.length) {
        return null;
      }
    }
    return byProbe(hits.elements(), hits.size(), probes.familyCount());
  }

  private static NearFamilies byProbe(long[] hits, int count, int probeFamilies) {
    int[] first = new int[probeFamilies + 1];
    for (int at = 0; at < count; at++) {
      first[(int) (hits[at] >>> 32)]++;
    }
    SkeletonIndex.accumulate(first);
    int[] families = new int[count];
    for (int at = 0; at < count; at++) {
      families[--first[(int) (hits[at] >>> 32)]] = (int) hits[at];
    }
    return new NearFamilies(first, families);
  }
}
