package io.gedjoin.block;

import java.util.Arrays;

/**
 * Compares a probe's {@link Parts} with another graph's fingerprint. Each part that the other graph
 * lacks must be damaged, and parts that share no vertex need a damage each.
 */
final class MissingParts {
  /** Returned when the disjoint missing parts stay within the limit. */
  static final int WITHIN = -1;

  private final Parts parts;

  /** For each word of parts and each vertex, the parts that hold the vertex. */
  private long[] partsAt = new long[0];

  private long[] missing = new long[0];
  private boolean indexed;

  MissingParts(Parts parts) {
    this.parts = parts;
  }

  /** To be called when the parts are those of a new graph. */
  void reset() {
    indexed = false;
  }

  /** Picks disjoint missing parts greedily, and returns the one that passes the limit. */
  int firstBeyond(long[] prints, int offset, int limit) {
    int[] bit = parts.bit;
    long[] vertices = parts.vertices;
    long taken = 0;
    int left = limit;
    for (int part = 0, count = parts.count; part < count; part++) {
      long present = prints[offset + (bit[part] >> 6)] >>> bit[part] & 1;
      if ((vertices[part] & taken | present) == 0) {
        if (--left < 0) {
          return part;
        }
        taken |= vertices[part];
      }
    }
    return WITHIN;
  }

  /** Lists the vertices of the missing parts that hold no smaller one, and returns how many. */
  int listSmallest(long[] prints, int offset, long[] found) {
    int words = parts.count + 63 >> 6;
    if (!indexed) {
      index(words);
    }
    int[] bit = parts.bit;
    for (int word = 0; word < words; word++) {
      long present = -1L;
      for (int part = Math.min(parts.count, 64 * word + 64) - 1; part >= 64 * word; part--) {
        present = present << 1 | prints[offset + (bit[part] >> 6)] >>> bit[part] & 1;
      }
      missing[word] = ~present;
    }
    int count = 0;
    for (int word = 0; word < words; word++) {
      long rest = missing[word];
      for (int earlier = 0; earlier < count && rest != 0; earlier++) {
        rest &= ~holding(found[earlier], word);
      }
      while (rest != 0 && count < found.length) {
        found[count] = parts.vertices[64 * word + Long.numberOfTrailingZeros(rest)];
        rest &= ~holding(found[count++], word);
      }
    }
    return count;
  }

  private long holding(long vertices, int word) {
    long all = -1L;
    for (long rest = vertices; rest != 0; rest &= rest - 1) {
      all &= partsAt[64 * word + Long.numberOfTrailingZeros(rest)];
    }
    return all;
  }

  private void index(int words) {
    if (missing.length < words) {
      missing = new long[words];
      partsAt = new long[64 * words];
    }
    System.arraycopy(parts.vertices, 0, partsAt, 0, parts.count);
    Arrays.fill(partsAt, parts.count, 64 * words, 0);
    for (int word = 0; word < words; word++) {
      BitMatrix.transpose(partsAt, 64 * word);
    }
    indexed = true;
  }
}
