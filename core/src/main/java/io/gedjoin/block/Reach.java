package io.gedjoin.block;

import io.gedjoin.bound.DamagePrices;
import io.gedjoin.edit.RelativeThreshold;
import org.jspecify.annotations.Nullable;

/**
 * What the shapes of a probe and of its targets leave of the threshold.
 *
 * @param slack what damage may cost
 * @param deletions the fewest edges of the probe that are deleted
 * @param farDeletions the same, if their skeletons share no key
 */
public record Reach(int dn, int dm, long slack, int deletions, int farDeletions) {
  /** Which targets a probe owns. Two sides probe each other, so that the smaller graph probes. */
  public enum Scope {
    ALL,
    NOT_SMALLER,
    LARGER
  }

  /**
   * All that decides which shapes can match.
   *
   * @param threshold in the steps of the prices; the relative one may lower it for a pair
   */
  public record Rule(
      DamagePrices prices,
      long threshold,
      RelativeThreshold relative,
      boolean useSkeletons,
      Scope scope) {
    /** A rule with one threshold for all pairs. */
    public Rule(DamagePrices prices, long threshold, boolean useSkeletons, Scope scope) {
      this(prices, threshold, RelativeThreshold.NONE, useSkeletons, scope);
    }

    /** The threshold for graphs of two shapes. */
    public long threshold(Shape probe, Shape target) {
      return Math.min(threshold, relative.between(probe.items(), target.items()));
    }

    /** Null if no such pair matches or the probe does not own it. */
    public @Nullable Reach between(Shape probe, Shape target) {
      int dn = target.vertices() - probe.vertices();
      int dm = target.edges() - probe.edges();
      long slack = threshold(probe, target) - prices.ofSizes(dn, dm);
      int deletions = probe.leastDeletions(target);
      if (prices.of(0, 0, deletions) > slack || !owns(probe, target)) {
        return null;
      }
      boolean indexed = useSkeletons && SkeletonKeys.covers(probe) && SkeletonKeys.covers(target);
      int far = indexed ? SkeletonKeys.leastDeletionsIfApart(dm) : 0;
      return new Reach(dn, dm, slack, deletions, Math.max(deletions, far));
    }

    /**
     * Whether {@link TwoEdgeKeys} rule out a deletion that pairs without a shared key can afford.
     */
    boolean gainsFromTwoEdges(Shape target, Reach reach) {
      return useSkeletons
          && TwoEdgeKeys.covers(target)
          && reach.dn >= 0
          && reach.dm > 0
          && reach.dm + reach.farDeletions == 2
          && prices.of(0, 0, reach.farDeletions) <= reach.slack;
    }

    public boolean owns(Shape probe, Shape target) {
      return scope == Scope.ALL || target.compareTo(probe) >= (scope == Scope.LARGER ? 1 : 0);
    }
  }

  /** The probe's vertices that must be deleted; they are paid for and are no damage. */
  int excess() {
    return Math.max(0, -dn);
  }

  /** For the pairs that share no key with two edges left out either. */
  Reach beyondTwoEdges() {
    return new Reach(dn, dm, slack, deletions, farDeletions + 1);
  }

  /** Whether the skeleton index tells anything about these pairs. */
  boolean gainsFromIndex() {
    return farDeletions > deletions;
  }
}
