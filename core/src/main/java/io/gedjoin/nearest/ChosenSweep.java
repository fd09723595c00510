package io.gedjoin.nearest;

import io.gedjoin.block.GraphTable;
import io.gedjoin.block.LabelLayout;
import io.gedjoin.block.Probe;
import io.gedjoin.block.Reach;
import io.gedjoin.graph.GraphCodec;
import io.gedjoin.join.BlockJoin;
import io.gedjoin.join.Findings;
import io.gedjoin.join.IndexedBlock;
import io.gedjoin.join.JoinSettings;
import io.gedjoin.solve.Budget;
import java.util.ArrayList;
import java.util.List;

/** A sweep by the index, the filters and the algorithm that the user chose: a join of one probe. */
final class ChosenSweep implements Sweep, Findings {
  private final Probe probe;
  private final PairTests tests;
  private final BlockJoin join;
  private final List<BlockJoin.Target> targets = new ArrayList<>();
  private final List<Ranking.Candidate> found = new ArrayList<>();
  private int block;

  ChosenSweep(
      List<IndexedBlock> blocks,
      JoinSettings settings,
      LabelLayout layout,
      Probe probe,
      PairTests tests) {
    this.probe = probe;
    this.tests = tests;
    join = new BlockJoin(settings, layout, Reach.Scope.ALL, this);
    blocks.forEach(each -> targets.add(join.hold(each)));
  }

  /** The budget is that of the settings. */
  @Override
  public void run(Ranking ranking, long floor, Budget budget) {
    GraphTable.Builder builder = new GraphTable.Builder();
    builder.add(GraphCodec.toBytes(probe.graph()), List.of(new byte[0]));
    GraphTable query = builder.build();
    long before = join.searchNodes();
    found.clear();
    for (block = 0; block < targets.size(); block++) {
      join.run(query, only -> true, List.of(targets.get(block)));
    }
    tests.charge(join.searchNodes() - before);
    for (Ranking.Candidate pair : found) {
      if (ranking.isNew(pair.block, pair.index)) {
        ranking.learn(pair.block, pair.index, Math.max(floor, pair.lower), pair.upper);
      }
    }
  }

  @Override
  public void copies(GraphTable graphs, int index) {
    throw new IllegalStateException("a query is no part of a block");
  }

  @Override
  public void pair(
      GraphTable probes, int query, GraphTable graphs, int index, long lower, long upper) {
    Ranking.Candidate pair = new Ranking.Candidate(block, index);
    pair.lower = lower;
    pair.upper = upper;
    found.add(pair);
  }
}
