package io.gedjoin.spark.run;

import io.gedjoin.block.Block;
import io.gedjoin.block.LabelLayout;
import io.gedjoin.block.Reach;
import io.gedjoin.graph.ByteReader;
import io.gedjoin.graph.Graph;
import io.gedjoin.graph.GraphCodec;
import io.gedjoin.join.BlockJoin;
import io.gedjoin.join.CandidateStrategy;
import io.gedjoin.join.JoinSettings;
import io.gedjoin.join.Solvers;
import io.gedjoin.join.TableAssembler;
import io.gedjoin.solve.Budget;
import io.gedjoin.solve.Outcome;
import io.gedjoin.solve.Verifier;
import io.gedjoin.spark.plan.BlockFile;
import io.gedjoin.spark.plan.BlockShuffle;
import io.gedjoin.spark.plan.Encoding;
import io.gedjoin.spark.plan.Targets;
import io.gedjoin.spark.plan.Tile;
import io.gedjoin.spark.read.RecordBatch;
import io.gedjoin.spark.read.Shared;
import io.gedjoin.spark.storage.Folder;
import io.gedjoin.spark.storage.SharedLoads;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/**
 * A join on an executor. This is what is shipped to it; each task sets up its own screens and
 * verifier from it, once.
 *
 * @param tasksPerHeap how many tasks share an executor, or 0 for one a processor
 */
public record JoinTasks(
    JoinSettings settings, Shared<LabelLayout> layout, Folder work, int tasksPerHeap)
    implements Serializable {
  /** The part of the heap for the files of held blocks. Their columns add half as much again. */
  private static final double HEAP_SHARE = 0.2;

  /**
   * The papers' bounds and indexes keep a summary of each target, several times its prepared size.
   */
  private static final int GROWTH_WITH_SUMMARIES = 8;

  /** Holds as many targets as the heap allows, and streams the probes past them. */
  TaskReport run(Tile tile, Targets.Source source, TimeSlice slice) throws IOException {
    try (TaskOutput output = new TaskOutput(work, tile.reversed(), slice)) {
      BlockJoin join = output.join(settings, layout.get(), tile.scope());
      for (int first = 0; first < tile.targets().length && !slice.isTooLate(); ) {
        first += runHeld(tile, source, first, join, slice);
      }
      return output.finish(join.funnel(), join.searchNodes()).withEffort(join.effort());
    }
  }

  /** Returns how many targets it took, from the first on. */
  private int runHeld(Tile tile, Targets.Source source, int first, BlockJoin join, TimeSlice slice)
      throws IOException {
    int end = first + 1;
    for (long room = slice.pinned(room()) - tile.targetBytes()[first];
        end < tile.targets().length && room >= tile.targetBytes()[end];
        end++) {
      room -= tile.targetBytes()[end];
    }
    List<BlockJoin.Target> held =
        source.read(Arrays.copyOfRange(tile.targets(), first, end)).stream()
            .map(join::hold)
            .toList();
    IntPredicate isHeld = at -> at >= first && at < first + held.size();
    for (Tile.Probes block : tile.probes()) {
      List<BlockJoin.Target> partners =
          Arrays.stream(block.partners())
              .filter(isHeld)
              .mapToObj(at -> held.get(at - first))
              .toList();
      if (!partners.isEmpty() && !slice.hasItemsLeft()) {
        Block probes =
            isHeld.test(block.own())
                ? held.get(block.own() - first).block()
                : SharedLoads.get(block.file().name(), Block.class, () -> block.file().read(work));
        join.run(probes, probe -> tile.takes(block, probe) && slice.admit(), partners);
      }
    }
    return held.size();
  }

  /** Streams a partition of the large side past all blocks of a small one, with no shuffle. */
  TaskReport stream(
      Iterator<RecordBatch> batches,
      Encoding encoding,
      List<BlockFile> smallSide,
      boolean reversed,
      TimeSlice slice)
      throws IOException {
    try (TaskOutput output = new TaskOutput(work, reversed, slice)) {
      BlockJoin join = output.join(settings, layout.get(), Reach.Scope.ALL);
      List<BlockJoin.Target> held = new ArrayList<>();
      for (BlockFile file : smallSide) {
        held.add(join.hold(file.read(work)));
      }
      BlockShuffle shuffle = new BlockShuffle(encoding, layout.get(), new long[0]);
      TableAssembler table = new TableAssembler(layout.get());
      while (batches.hasNext() && !slice.isTooLate()) {
        shuffle.pack(batches).forEach(packed -> BlockShuffle.unpack(packed._2(), table));
        join.run(table.build(), probe -> slice.admit(), held);
      }
      return output.finish(join.funnel(), join.searchNodes()).withEffort(join.effort());
    }
  }

  /** A later round: verifies open pairs again with a larger budget. */
  static TaskReport verify(
      Iterator<Finding> findings,
      JoinSettings settings,
      Budget budget,
      Folder work,
      TimeSlice slice)
      throws IOException {
    Verifier verifier = Solvers.verifier(settings.algorithm(), settings.costs());
    PairStats.Meter meter = new PairStats.Meter(settings.timing().pairStats(), verifier::nodes);
    try (TaskOutput output = new TaskOutput(work, false, slice)) {
      while (findings.hasNext()) {
        Finding open = findings.next();
        if (slice.isOver()) {
          slice.defer(open);
          continue;
        }
        ByteReader graphs = new ByteReader(open.graphs());
        Graph left = GraphCodec.read(graphs);
        Graph right = GraphCodec.read(graphs);
        long threshold = settings.threshold(left, right);
        meter.start();
        Outcome outcome =
            slice.interruptibly(() -> verifier.verify(left, right, threshold, budget));
        Finding known =
            open.between(
                    Math.max(open.lower(), outcome.lower()),
                    Math.min(open.upper(), outcome.upper()))
                .plus(meter.sinceStart());
        if (known.lower() <= threshold) {
          output.add(known);
        }
      }
      return output.finish(Map.of(), verifier.nodes());
    }
  }

  private long room() {
    Runtime jvm = Runtime.getRuntime();
    int tasks = tasksPerHeap > 0 ? tasksPerHeap : jvm.availableProcessors();
    boolean plain =
        settings.filters().bounds().isEmpty()
            && settings.strategy() != CandidateStrategy.PAPER_INDEX;
    int growth = plain ? 1 : GROWTH_WITH_SUMMARIES;
    return (long) (jvm.maxMemory() * HEAP_SHARE / tasks / growth);
  }
}
