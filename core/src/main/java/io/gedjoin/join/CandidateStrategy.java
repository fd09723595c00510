package io.gedjoin.join;

import io.gedjoin.block.BlockScreen;
import io.gedjoin.block.BlockSummary;
import io.gedjoin.block.Reach;
import io.gedjoin.block.Screen;

/**
 * The ways to a probe's candidates in a block. {@link JoinSettings#strategy} chooses one from the
 * index and the filters, and the join, the search and the planner all follow that choice.
 */
public enum CandidateStrategy {
  /** The tuned screens, with the skeleton index unless the user asked for a scan. */
  TUNED {
    @Override
    Screen open(IndexedBlock block, JoinSettings settings, Reach.Rule rule) {
      return new BlockScreen(block.block(), rule, true, settings::getsTreeBound);
    }
  },
  /** By size and through the skeleton index alone. */
  SKELETON_INDEX {
    @Override
    Screen open(IndexedBlock block, JoinSettings settings, Reach.Rule rule) {
      return new BlockScreen(block.block(), rule, false);
    }
  },
  /** By size and through one of the papers' indexes. */
  PAPER_INDEX {
    @Override
    Screen open(IndexedBlock block, JoinSettings settings, Reach.Rule rule) {
      return new PaperScreen(block, settings, rule);
    }
  },
  /** Every pair is a candidate. */
  EVERY_PAIR {
    @Override
    Screen open(IndexedBlock block, JoinSettings settings, Reach.Rule rule) {
      return new PlainScan(block.block(), rule);
    }
  };

  private static final double NANOS_PER_UNSCREENED_PAIR = 1_000;

  abstract Screen open(IndexedBlock block, JoinSettings settings, Reach.Rule rule);

  /** False only if this strategy finds no candidate for any of the probes among the targets. */
  public boolean mayMatch(BlockSummary probes, BlockSummary targets, Reach.Rule rule) {
    return this == EVERY_PAIR || probes.mayMatch(targets, rule, this == TUNED);
  }

  /** A guess at the mean nanoseconds for a pair of a probe and a target, given the most for one. */
  public double nanosPerPair(
      BlockSummary probes, BlockSummary targets, Reach.Rule rule, double mostPerPair) {
    return probes.nanosPerPair(targets, rule, mostPerPair)
        + (this == TUNED ? 0 : NANOS_PER_UNSCREENED_PAIR);
  }
}
