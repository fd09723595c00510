package io.gedjoin.block;

import io.gedjoin.bound.DamagePrices;
import io.gedjoin.bound.Lanes;

/** The label-multiset and branch bounds of one pair, from two {@link Signature} rows. */
final class SignatureBounds {
  static final int FAILS_LABELS = -2;
  static final int FAILS_BRANCHES = -1;

  final DamagePrices prices;

  /** For a pair that passed: the fewest vertices that it changes, and edges that it damages. */
  int vertices;

  int edges;

  /** Likewise the fewest edges that it deletes. */
  int deletions;

  SignatureBounds(DamagePrices prices) {
    this.prices = prices;
  }

  /** The most damage that the pair can afford, or else the bound that it fails. */
  int mostDamage(
      long[] own, int ownVertices, long[] rows, int row, Reach reach, int knownDeletions) {
    vertices = Math.max(0, Signature.vertexSurplus(own, 0, rows, row) - reach.excess());
    edges = Signature.edgeSurplus(own, 0, rows, row);
    if (prices.of(vertices, edges, knownDeletions) > reach.slack()) {
      return FAILS_LABELS;
    }

    // A deletion lowers two degrees by one, and nothing else lowers any.
    long degrees = rows[row + Signature.DEGREES];
    deletions = Math.max(knownDeletions, Lanes.surplus(own[Signature.DEGREES], degrees) + 1 >> 1);
    edges = Math.max(edges, deletions);
    long spare = reach.slack() - prices.of(vertices, edges, deletions);
    int altered = 0;
    for (int word = Signature.BRANCHES; word < Signature.WORDS; word++) {
      altered += Long.bitCount(own[word] & ~rows[row + word]);
    }
    // An edge edit alters the branches at its two ends, but an end at an inserted or a deleted
    // vertex is not at a kept one. Each of those vertices has such an end unless it is isolated.
    int larger = ownVertices + Math.max(0, reach.dn());
    int isolated = larger - Lanes.get(reach.dn() > 0 ? degrees : own[Signature.DEGREES], 0);
    int outerEnds = Math.max(0, Math.abs(reach.dn()) - isolated);
    int explained = reach.excess() + vertices + 2 * (edges + deletions + reach.dm()) - outerEnds;
    if (Math.max(0, altered - explained) * prices.ofFourBranches() > 4 * spare) {
      return FAILS_BRANCHES;
    }
    return vertices + edges + DamagePrices.affordable(spare, prices.cheapest());
  }
}
