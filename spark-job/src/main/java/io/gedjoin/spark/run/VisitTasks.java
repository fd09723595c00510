package io.gedjoin.spark.run;

import io.gedjoin.block.Block;
import io.gedjoin.block.Cell;
import io.gedjoin.block.LabelLayout;
import io.gedjoin.block.Reach;
import io.gedjoin.join.BlockJoin;
import io.gedjoin.join.JoinSettings;
import io.gedjoin.spark.plan.BlockFile;
import io.gedjoin.spark.plan.Targets;
import io.gedjoin.spark.plan.Visit;
import io.gedjoin.spark.storage.Folder;
import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/** The first round of a join with {@link Targets}, on an executor. */
record VisitTasks(JoinSettings settings, LabelLayout layout, Targets.Source source, Folder work)
    implements Serializable {
  TaskReport run(Visit visit) throws IOException {
    try (TaskOutput output = new TaskOutput(work, false)) {
      BlockJoin join = new BlockJoin(settings, layout, Reach.Scope.ALL, output);
      List<Block> targets = source.read(visit.targets());
      List<BlockJoin.Target> held = targets.stream().map(join::hold).toList();
      for (BlockFile file : visit.probes()) {
        Block probes = file.read(work);
        boolean[] inReach = inReach(probes, targets);
        join.run(
            probes.graphs(),
            probe -> inReach[probe] && probe % visit.slices() == visit.slice() && JoinTasks.goOn(),
            held);
      }
      return output.finish(join.funnel(), join.searchNodes());
    }
  }

  /** A few new graphs span all sizes and a stored block only some, so most need no decoding. */
  private boolean[] inReach(Block probes, List<Block> targets) {
    Reach.Rule rule = settings.rule(Reach.Scope.ALL);
    List<Cell> cells = targets.stream().flatMap(block -> block.cells().stream()).toList();
    boolean[] inReach = new boolean[probes.graphs().size()];
    for (Cell own : probes.cells()) {
      if (!settings.screensSizes()
          || cells.stream().anyMatch(cell -> rule.between(own.shape(), cell.shape()) != null)) {
        Arrays.fill(inReach, own.from(), own.to(), true);
      }
    }
    return inReach;
  }
}
