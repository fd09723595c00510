package io.gedjoin.nearest;

import io.gedjoin.block.Block;
import io.gedjoin.block.BlockScreen;
import io.gedjoin.block.Cell;
import io.gedjoin.block.Probe;
import io.gedjoin.block.Reach;
import io.gedjoin.solve.Budget;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A sweep by the tuned screens. Each pair is verified only as far as it could still be wanted. */
final class TunedSweep implements Sweep {
  private final List<Block> blocks;
  private final Reach.Rule rule;
  private final Probe probe;
  private final PairTests tests;
  private final @Nullable BlockScreen[] screens;

  TunedSweep(List<Block> blocks, Reach.Rule rule, Probe probe, PairTests tests) {
    this.blocks = blocks;
    this.rule = rule;
    this.probe = probe;
    this.tests = tests;
    screens = new BlockScreen[blocks.size()];
  }

  /** Blocks of the query's own size come first, since their matches bring the cut down soonest. */
  @Override
  public void run(Ranking ranking, long floor, Budget budget) {
    long[] order = new long[blocks.size()];
    int count = 0;
    for (int block = 0; block < order.length; block++) {
      int dn = sizeGap(blocks.get(block));
      if (rule.prices().ofSizes(dn, 0) <= rule.threshold()) {
        order[count++] = (long) Math.abs(dn) << 32 | block;
      }
    }
    Arrays.sort(order, 0, count);
    for (int at = 0; at < count; at++) {
      int block = (int) order[at];
      screen(block)
          .screen(
              probe,
              0,
              (index, deletions) -> {
                long limit = Math.min(rule.threshold(), ranking.limitFor(block, index));
                if (limit >= floor && ranking.isNew(block, index)) {
                  tests.quickly(blocks.get(block), index, deletions, floor, limit, budget);
                  if (tests.lower <= limit) {
                    ranking.learn(block, index, tests.lower, tests.upper);
                  }
                }
              });
    }
  }

  /** How many more vertices than the query the block's nearest size has. */
  private int sizeGap(Block block) {
    List<Cell> cells = block.cells();
    int vertices = probe.shape().vertices();
    int growth = cells.get(0).shape().vertices() - vertices;
    return growth > 0
        ? growth
        : Math.min(0, cells.get(cells.size() - 1).shape().vertices() - vertices);
  }

  private BlockScreen screen(int block) {
    BlockScreen screen = screens[block];
    if (screen == null) {
      screen = new BlockScreen(blocks.get(block), rule, true);
      screens[block] = screen;
    }
    return screen;
  }
}
