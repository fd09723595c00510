package io.gedjoin.block;

import org.jspecify.annotations.Nullable;

/**
 * What is looked up at once for a block of probes in a block of targets. The tasks that divide the
 * probes among them share it.
 */
final class BlockPair {
  private final Block probes;
  private final Block targets;
  private @Nullable TwoEdgeMatches matches;
  private @Nullable NearFamilies nearFamilies;
  private boolean lookedUp;

  BlockPair(Block probes, Block targets) {
    this.probes = probes;
    this.targets = targets;
  }

  synchronized TwoEdgeMatches matches(TwoEdgePlan plan) {
    if (matches == null || !matches.plan.agreesWith(plan)) {
      matches = new TwoEdgeMatches(probes, targets, plan);
    }
    return matches;
  }

  /** See {@link NearFamilies#between}. */
  synchronized @Nullable NearFamilies nearFamilies() {
    if (!lookedUp) {
      nearFamilies = NearFamilies.between(probes.skeletons, targets.skeletons);
      lookedUp = true;
    }
    return nearFamilies;
  }
}
