package io.gedjoin.block;

import io.gedjoin.graph.Hashing;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * From a {@link SkeletonKeys skeleton key} to the graphs of one block that have it. Graphs with
 * equal keys form a family, which is posted once.
 *
 * @param firstPosting per bucket of keys, where its postings begin; a power of two and one more
 * @param postings each has the high bits of a key above the number of a family
 * @param firstMember per family, where its graphs begin in {@code members}
 * @param tags per bucket, a Bloom filter of its keys: most keys are absent, and this is small
 *     enough to say so from the processor's cache
 * @param names per family, a hash of its keys, which is therefore the same in any block
 */
record SkeletonIndex(
    int[] firstPosting,
    long[] postings,
    int[] firstMember,
    int[] members,
    int[] tags,
    int[] names) {
  private static final int FAMILY_WIDTH = 24;
  private static final long FAMILY_BITS = (1 << FAMILY_WIDTH) - 1;

  SkeletonIndex(int[] firstPosting, long[] postings, int[] firstMember, int[] members) {
    this(
        firstPosting,
        postings,
        firstMember,
        members,
        new int[firstPosting.length - 1],
        new int[firstMember.length - 1]);
    for (long posting : postings) {
      tags[bucket(posting, tags.length)] |= tag(posting);
      names[(int) (posting & FAMILY_BITS)] += (int) (posting >>> 32);
    }
  }

  /** A key with a number in its low bits, where a posting has its family. */
  static long numbered(long key, int number) {
    return key & ~FAMILY_BITS | number;
  }

  /** The bits of a key that {@link #find} compares. */
  static int print(long key) {
    return (int) (key >>> FAMILY_WIDTH);
  }

  /** A key with that print, which serves as well in an index that {@link #findsByPrints}. */
  static long keyOf(int print) {
    return (long) print << FAMILY_WIDTH;
  }

  /** Whether a print has all the bits that choose a bucket. */
  boolean findsByPrints() {
    return tags.length <= 1 << FAMILY_WIDTH;
  }

  /** Per graph that has keys, its family. */
  int[] familyOfGraph(int graphs) {
    int[] familyOf = new int[graphs];
    markMembers(family -> family, familyOf);
    return familyOf;
  }

  int familyCount() {
    return firstMember.length - 1;
  }

  int sizeOf(int family) {
    return firstMember[family + 1] - firstMember[family];
  }

  int[] membersOf(int family) {
    return Arrays.copyOfRange(members, firstMember[family], firstMember[family + 1]);
  }

  /**
   * Appends a long for each key and each family that has it: the key's {@link #numbered number} in
   * the high half, and the family in the low one. The passes before the last have no branch and
   * load both ends of each bucket, so their cache misses overlap.
   *
   * @param scratch four ints for each key
   */
  void find(long[] keys, int from, int to, int[] scratch, LongArrayList hits) {
    int end = 0;
    for (int k = from; k < to; k++) {
      scratch[end] = k;
      int lacking = tag(keys[k]) & ~tags[bucket(keys[k], tags.length)];
      end += (lacking - 1 & ~lacking) >>> 29 & 4;
    }
    for (int row = 0; row < end; row += 4) {
      int bucket = bucket(keys[scratch[row]], tags.length);
      scratch[row + 1] = firstPosting[bucket];
      scratch[row + 2] = firstPosting[bucket + 1];
    }
    int most = 0;
    for (int row = 0; row < end; row += 4) {
      scratch[row + 3] = (int) (postings[scratch[row + 1]] ^ postings[scratch[row + 2] - 1]);
      most += scratch[row + 2] - scratch[row + 1];
    }
    int size = hits.size();
    hits.size(size + most);
    long[] found = hits.elements();
    for (int row = 0; row < end; row += 4) {
      long key = keys[scratch[row]];
      for (int at = scratch[row + 1]; at != scratch[row + 2]; at++) {
        found[size] = (key & FAMILY_BITS) << 32 | postings[at] & FAMILY_BITS;
        size += (int) (Integer.toUnsignedLong(print(postings[at] ^ key)) - 1 >>> 63);
      }
    }
    hits.size(size);
  }

  /** Gives each graph that has keys the name of its family. */
  void nameFamilies(int[] nameOfGraph) {
    markMembers(family -> names[family], nameOfGraph);
  }

  private void markMembers(IntUnaryOperator ofFamily, int[] ofGraph) {
    for (int family = 0; family < familyCount(); family++) {
      for (int at = firstMember[family]; at < firstMember[family + 1]; at++) {
        ofGraph[members[at]] = ofFamily.applyAsInt(family);
      }
    }
  }

  /** Turns counts into the ends of runs of those lengths. */
  static void accumulate(int[] counts) {
    for (int at = 1; at < counts.length; at++) {
      counts[at] += counts[at - 1];
    }
  }

  private static int bucket(long key, int buckets) {
    return (int) (key >>> 32) & buckets - 1;
  }

  /** Three of 32 bits, chosen by the two ends of the print, between which the bucket's bits lie. */
  private static int tag(long key) {
    int print = print(key);
    return 1 << print | 1 << (print >>> 27) | 1 << (print >>> 5 ^ print >>> 22 & 24);
  }

  /** Takes graphs in ascending order. */
  static final class Builder {
    private final Long2IntOpenHashMap familyByKeySum = new Long2IntOpenHashMap();
    private final LongArrayList postings = new LongArrayList();
    private final IntArrayList firstOfFamily = IntArrayList.of(0);
    private final IntArrayList graphs = new IntArrayList();
    private final IntArrayList familyOfGraph = new IntArrayList();

    /** A set of keys without repeats, by open addressing; a slot counts if its stamp is current. */
    private final long[] seen = new long[1024];

    private final int[] seenAt = new int[seen.length];
    private int stamp;

    void add(int graph, long[] keys, int count) {
      int start = postings.size();
      int fresh = firstOfFamily.size() - 1;
      long sum = 0;
      stamp++;
      for (int k = 0; k < count; k++) {
        long key = numbered(keys[k], 0);
        int slot = slotOf(key);
        if (seenAt[slot] != stamp) {
          seenAt[slot] = stamp;
          seen[slot] = key;
          postings.add(key | fresh);
          sum += Hashing.mix(key);
        }
      }
      int family = familyByKeySum.getOrDefault(sum, -1);
      if (family >= 0 && hasTheKeysSeen(family, postings.size() - start)) {
        postings.size(start);
      } else {
        family = fresh;
        familyByKeySum.put(sum, family);
        firstOfFamily.add(postings.size());
      }
      graphs.add(graph);
      familyOfGraph.add(family);
    }

    private int slotOf(long key) {
      int slot = bucket(key, seen.length);
      while (seenAt[slot] == stamp && seen[slot] != key) {
        slot = slot + 1 & seen.length - 1;
      }
      return slot;
    }

    private boolean hasTheKeysSeen(int family, int count) {
      int from = firstOfFamily.getInt(family);
      boolean equal = firstOfFamily.getInt(family + 1) - from == count;
      for (int at = from; equal && at < from + count; at++) {
        equal = seenAt[slotOf(postings.getLong(at) & ~FAMILY_BITS)] == stamp;
      }
      return equal;
    }

    SkeletonIndex build() {
      int buckets = Integer.highestOneBit(postings.size() / 2 + 1);
      int[] firstPosting = new int[buckets + 1];
      long[] unsorted = postings.elements();
      long[] sorted = new long[postings.size()];
      for (int at = 0; at < sorted.length; at++) {
        firstPosting[bucket(unsorted[at], buckets)]++;
      }
      accumulate(firstPosting);
      for (int at = sorted.length - 1; at >= 0; at--) {
        sorted[--firstPosting[bucket(unsorted[at], buckets)]] = unsorted[at];
      }
      int[] firstMember = new int[firstOfFamily.size()];
      int[] members = new int[graphs.size()];
      familyOfGraph.forEach((int family) -> firstMember[family]++);
      accumulate(firstMember);
      for (int at = members.length - 1; at >= 0; at--) {
        members[--firstMember[familyOfGraph.getInt(at)]] = graphs.getInt(at);
      }
      return new SkeletonIndex(firstPosting, sorted, firstMember, members);
    }
  }
}
