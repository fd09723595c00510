package io.gedjoin.bound;

import io.gedjoin.edit.Costs;
import io.gedjoin.graph.Graph;
import io.gedjoin.graph.Hashing;
import java.util.Arrays;

/**
 * The hashes of a graph's small substructures, with the most that one edit can spoil.
 *
 * <p>A gram that no edit of a path spoils has an equal of its own in the other graph. So the path
 * spoils all grams without an equal, and pays for them at least the best rate of any operation.
 * Under unit costs this is the papers' rule that a match shares |grams| - τ·D of them. Two grams
 * with one hash count as equal, which only lowers the bound.
 */
public final class Grams {
  /** The most grams that one operation spoils. Inserting a vertex spoils none. */
  record Spoils(int vertexRelabel, int vertexDelete, int edgeRelabelOrDelete, int edgeInsert) {}

  private final long[] hashes;
  private final Spoils spoils;

  /** Takes the array and sorts it. */
  Grams(long[] hashes, Spoils spoils) {
    Arrays.sort(hashes);
    this.hashes = hashes;
    this.spoils = spoils;
  }

  /** The hash of a sequence after one more value. */
  static long extend(long hash, long value) {
    return Hashing.mix(hash * 0x9E3779B97F4A7C15L + value + 1);
  }

  /** An edge's label and direction as seen from one of its ends, or from the opposite one. */
  static long edgeCode(Graph graph, int slot, boolean opposite) {
    return 2L * graph.labelAt(slot)
        + (graph.isDirected() && graph.isIncoming(slot) != opposite ? 1 : 0);
  }

  /** A lower bound on the distance: the greater of those from either graph's grams. */
  long bound(Grams right, Costs costs) {
    int common = 0;
    for (int i = 0, j = 0; i < hashes.length && j < right.hashes.length; ) {
      long a = hashes[i];
      long b = right.hashes[j];
      common += a == b ? 1 : 0;
      i += a <= b ? 1 : 0;
      j += a >= b ? 1 : 0;
    }
    return Math.max(priceOfKeeping(common, costs), right.priceOfKeeping(common, costs.reversed()));
  }

  private long priceOfKeeping(int kept, Costs costs) {
    int lost = hashes.length - kept;
    if (lost == 0) {
      return 0;
    }
    long edgeEdit = Math.min(costs.edgeRelabel(), costs.edgeDelete());
    return Math.min(
        Math.min(
            price(lost, spoils.vertexRelabel(), costs.vertexRelabel()),
            price(lost, spoils.vertexDelete(), costs.vertexDelete())),
        Math.min(
            price(lost, spoils.edgeRelabelOrDelete(), edgeEdit),
            price(lost, spoils.edgeInsert(), costs.edgeInsert())));
  }

  /** lost · cost / each, rounded up. It divides first, so that great costs do not overflow. */
  private static long price(int lost, int each, long cost) {
    return each == 0
        ? Long.MAX_VALUE
        : lost * (cost / each) + (lost * (cost % each) + each - 1) / each;
  }
}
