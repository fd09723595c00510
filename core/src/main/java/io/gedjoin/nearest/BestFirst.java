package io.gedjoin.nearest;

import io.gedjoin.block.Block;
import io.gedjoin.block.Cell;
import io.gedjoin.block.PairScreen;
import io.gedjoin.block.Probe;
import io.gedjoin.bound.DamagePrices;
import io.gedjoin.solve.Budget;
import io.gedjoin.solve.Outcome;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;

/**
 * Serves a query whose neighbours lie beyond the thresholds at which the screens are selective. It
 * tests the graphs in the order of their likeness, each against the cut of the moment, which
 * therefore falls early to about where it ends.
 */
final class BestFirst {
  /** So many more graphs than are wanted get an edit path before any is verified. */
  private static final int SPARE_SEEDS = 32;

  /** The tuned verifier settles a far pair soon or not at all. */
  private static final long QUICK_NODES = 50_000;

  /** What the work on a pair counts for beside its search, so that many easy pairs end too. */
  private static final long NODES_PER_PAIR = 100;

  private final List<Block> blocks;
  private final DamagePrices prices;
  private final long step;
  private final Probe probe;
  private final PairScreen screen;
  private final PairTests tests;

  private record Entry(int block, int index, long bound) {}

  /** The step is what a usual edit costs. */
  BestFirst(List<Block> blocks, DamagePrices prices, long step, Probe probe, PairTests tests) {
    this.blocks = blocks;
    this.prices = prices;
    this.step = step;
    this.probe = probe;
    this.tests = tests;
    screen = new PairScreen(prices, probe);
  }

  /**
   * Enters every graph that it cannot rule out. A pair takes the budget at most twice.
   *
   * @param floor the least distance of any graph that the ranking does not know
   */
  void run(Ranking ranking, int wanted, long floor, Budget budget) {
    List<Entry> entries = byLikeness(ranking, floor);
    int seeds = (int) Math.min(entries.size(), (long) wanted + SPARE_SEEDS);
    for (Entry entry : entries.subList(0, seeds)) {
      if (entry.bound <= ranking.limitFor(entry.block, entry.index)) {
        tests.measure(blocks.get(entry.block), entry.index, budget);
        ranking.learn(entry.block, entry.index, Math.max(entry.bound, tests.lower), tests.upper);
      }
    }
    for (Entry entry : entries.subList(seeds, entries.size())) {
      test(entry, ranking, budget);
    }
  }

  private void test(Entry entry, Ranking ranking, Budget budget) {
    Block block = blocks.get(entry.block);
    long limit = ranking.limitFor(entry.block, entry.index);
    int deletions =
        entry.bound > limit ? PairScreen.TOO_FAR : screen.screen(block, entry.index, limit);
    if (deletions == PairScreen.TOO_FAR) {
      return;
    }
    long lower = entry.bound;
    long upper = Outcome.UNBOUNDED;
    if (!tests.isSpent()) {
      tests.charge(NODES_PER_PAIR);
      tests.quickly(block, entry.index, deletions, lower, limit, budget.atMost(QUICK_NODES));
      lower = tests.lower;
      upper = tests.upper;
    }
    if (lower <= limit && lower < upper && !tests.isSpent()) {
      tests.thoroughly(block, entry.index, limit, budget);
      lower = Math.max(lower, tests.lower);
      upper = Math.min(upper, tests.upper);
    }
    if (lower <= limit) {
      ranking.learn(entry.block, entry.index, lower, upper);
    }
  }

  private List<Entry> byLikeness(Ranking ranking, long floor) {
    screen.nextProbe();
    List<Entry> entries = new ArrayList<>();
    LongArrayList order = new LongArrayList();
    for (int at = 0; at < blocks.size(); at++) {
      Block block = blocks.get(at);
      for (Cell cell : block.cells()) {
        if (PairScreen.sizeBound(prices, probe.shape(), cell.shape()) > ranking.cut()) {
          continue;
        }
        for (int index = cell.from(); index < cell.to(); index++) {
          long bound = screen.labelBound(block, cell.shape(), index);
          if (bound <= ranking.cut() && ranking.isNew(at, index)) {
            long guess =
                bound / step * PairScreen.BITS_PER_EDIT + screen.differingBits(block, index);
            order.add(Math.min(guess, Integer.MAX_VALUE) << 32 | entries.size());
            entries.add(new Entry(at, index, Math.max(floor, bound)));
          }
        }
      }
    }
    return order.longStream().sorted().mapToObj(key -> entries.get((int) key)).toList();
  }
}
