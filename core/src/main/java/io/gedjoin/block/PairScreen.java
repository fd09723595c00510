package io.gedjoin.block;

import io.gedjoin.bound.DamagePrices;
import io.gedjoin.graph.Graph;
import java.util.function.Predicate;

/** The tuned bounds for one pair at a time. Not thread-safe. */
public final class PairScreen {
  /** Returned for a pair that is proved too far. */
  public static final int TOO_FAR = -1;

  private final DamagePrices prices;
  private final SignatureBounds bounds;
  private final Predicate<Graph> getsTreeBound;

  /**
   * Takes the probes whose pairs with small graphs get the verifier's tree bound, which makes
   * comparing their parts a loss.
   */
  public PairScreen(DamagePrices prices, Predicate<Graph> getsTreeBound) {
    this.prices = prices;
    this.getsTreeBound = getsTreeBound;
    bounds = new SignatureBounds(prices);
  }

  /** The least distance between graphs of two shapes. */
  public static long sizeBound(DamagePrices prices, Shape left, Shape right) {
    return prices.ofSizes(right.vertices() - left.vertices(), right.edges() - left.edges())
        + prices.of(0, 0, left.leastDeletions(right));
  }

  /** The least distance that the shapes and the label counts allow. */
  public long labelBound(Probe probe, Block block, Shape shape, int target) {
    int row = target * Signature.WORDS;
    int dn = shape.vertices() - probe.shape.vertices();
    int vertices = Signature.vertexSurplus(probe.signature, 0, block.signatures, row);
    int edges = Signature.edgeSurplus(probe.signature, 0, block.signatures, row);
    return prices.ofSizes(dn, shape.edges() - probe.shape.edges())
        + prices.of(
            Math.max(0, vertices + Math.min(0, dn)), edges, probe.shape.leastDeletions(shape));
  }

  /** Returns {@link #TOO_FAR}, or else the fewest edges that the pair deletes. */
  public int screen(Probe probe, Block block, int target, long threshold) {
    Shape shape = block.shape(target);
    Reach reach =
        new Reach.Rule(prices, threshold, false, Reach.Scope.ALL).between(probe.shape, shape);
    return reach != null && lastPassed(probe, block, target, reach, reach.deletions()) == Stage.PATH
        ? deletions()
        : TOO_FAR;
  }

  /** A pair that passes all stages ends with {@link Stage#PATH}. */
  Stage lastPassed(Probe probe, Block block, int target, Reach reach, int knownDeletions) {
    int row = target * Signature.WORDS;
    int limit =
        bounds.mostDamage(
            probe.signature, probe.shape.vertices(), block.signatures, row, reach, knownDeletions);
    if (limit == SignatureBounds.FAILS_LABELS) {
      return Stage.SKELETON;
    }
    if (limit < 0 || !probe.fans().allows(probe.signature, block, target, reach, bounds)) {
      return Stage.PART_TREE;
    }
    if (block.isSmall(target) && getsTreeBound.test(probe.graph())) {
      return Stage.PATH;
    }
    int part = probe.missingPart(block, target, limit);
    if (part == MissingParts.WITHIN) {
      return Stage.PATH;
    }
    return part < probe.parts().starCount ? Stage.BRANCH : Stage.STAR;
  }

  /** The fewest edges that the last pair deletes, if it passed. */
  int deletions() {
    return bounds.deletions;
  }
}
