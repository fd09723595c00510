package io.gedjoin.block;

import io.gedjoin.bound.DamagePrices;
import java.util.Arrays;

/** For a block of probes and one of targets, the cells that repay their {@link TwoEdgeMatches}. */
final class TwoEdgePlan {
  /** Measured nanoseconds: for a scanned pair of one size that can afford no damage, */
  static final double PER_PAIR = 0.022;

  /** and its growth with each damage, and with each vertex that the target has more. */
  private static final double GROWTH_PER_DAMAGE = 6;

  private static final double GROWTH_PER_VERTEX = 3;

  /** Likewise for listing a target's keys and looking them up. */
  private static final double PER_KEY = 6;

  private static final double PER_GRAPH = 1000;

  /** So that a match fits an int. */
  private static final int MOST_PROBES = 1 << Integer.SIZE - KeyedRun.PLACE_BITS;

  /** Per cell of the targets; empty for one that is scanned. */
  private final int[][] mostSurplus;

  private final int[] leastIsolated;

  private final double perPair;

  TwoEdgePlan(Block probes, Block targets, Reach.Rule rule, double perPair) {
    this.perPair = perPair;
    mostSurplus = new int[targets.cells.size()][0];
    leastIsolated = new int[mostSurplus.length];
    if (probes.graphs.size() <= MOST_PROBES && probes.skeletons.findsByPrints()) {
      for (int cell = 0; cell < mostSurplus.length; cell++) {
        Shape shape = targets.cells.get(cell).shape();
        if (TwoEdgeKeys.covers(shape)) {
          weigh(probes, cell, shape, rule);
        }
      }
    }
  }

  private void weigh(Block probes, int cell, Shape shape, Reach.Rule rule) {
    DamagePrices prices = rule.prices();
    int[] surplus = new int[probes.cells.size()];
    int isolated = KeyedRun.MOST_ISOLATED;
    double scan = 0;
    for (int at = 0; at < surplus.length; at++) {
      Cell own = probes.cells.get(at);
      Reach reach = rule.between(own.shape(), shape);
      surplus[at] = -1;
      if (reach != null && rule.gainsFromTwoEdges(shape, reach)) {
        long spare = reach.slack() - prices.of(0, 0, reach.farDeletions());
        int damage = reach.farDeletions() + DamagePrices.affordable(spare, prices.cheapest());
        surplus[at] = DamagePrices.affordable(spare, prices.vertex());
        isolated = Math.min(isolated, reach.dn());
        scan +=
            (own.to() - own.from())
                * perPair
                * Math.pow(GROWTH_PER_DAMAGE, damage)
                * Math.pow(GROWTH_PER_VERTEX, reach.dn());
      }
    }
    // Smaller probes need fewer keys, and those of the target's own size have mostly paid for them.
    if (scan * (1 << isolated) > PER_GRAPH + PER_KEY * shape.edges() * shape.edges() / 2) {
      mostSurplus[cell] = surplus;
      leastIsolated[cell] = isolated;
    }
  }

  boolean lists(int cell) {
    return mostSurplus[cell].length > 0;
  }

  boolean isEmpty() {
    return Arrays.stream(mostSurplus).allMatch(cell -> cell.length == 0);
  }

  /** Per cell of the probes, the most vertex labels that a target may lack; -1 to leave it out. */
  int[] mostSurplus(int cell) {
    return mostSurplus[cell];
  }

  /** A key that isolates fewer vertices of a target leaves it more than any probe has. */
  int leastIsolated(int cell) {
    return leastIsolated[cell];
  }

  /** Two plans for the same blocks then have the same matches. */
  boolean agreesWith(TwoEdgePlan other) {
    return Arrays.deepEquals(mostSurplus, other.mostSurplus);
  }
}
