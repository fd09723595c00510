package io.gedjoin.spark.plan;

import io.gedjoin.block.Block;
import io.gedjoin.block.BlockSummary;
import io.gedjoin.block.LabelLayout;
import io.gedjoin.block.Shape;
import io.gedjoin.spark.storage.Folder;
import io.gedjoin.spark.storage.SharedLoads;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;

/**
 * Prepared blocks that probes are tested against: a store, or blocks in the work folder.
 *
 * @param summaries of each block
 * @param bytes each block's size
 * @param graphs how many ids they have
 * @param simple whether no graph is known to be directed or to have a loop or parallel edges
 */
public record Targets(
    Source source,
    List<BlockSummary> summaries,
    List<Long> bytes,
    long graphs,
    boolean simple,
    Encoding encoding,
    LabelLayout layout) {

  /** What tasks read blocks from. */
  public interface Source extends Serializable {
    /** The blocks at these places of the summaries. */
    List<Block> read(int[] places) throws IOException;
  }

  public static Targets of(
      List<PreparedBlock> blocks, long graphs, Folder work, Encoding encoding, LabelLayout layout) {
    List<BlockFile> files = blocks.stream().map(PreparedBlock::file).toList();
    return new Targets(
        new InWork(UUID.randomUUID(), files, work),
        blocks.stream().map(PreparedBlock::summary).toList(),
        blocks.stream().map(block -> block.file().bytes() + block.unpreparedBytes()).toList(),
        graphs,
        true,
        encoding,
        layout);
  }

  /** The places of all blocks, from small graphs to large ones. */
  int[] bySize() {
    return IntStream.range(0, summaries.size())
        .boxed()
        .sorted(Comparator.comparing(place -> middleShape(summaries.get(place))))
        .mapToInt(place -> place)
        .toArray();
  }

  /** The places of all blocks, from small graphs to large ones, in runs of at most that size. */
  public List<int[]> runs(long mostBytes) {
    List<int[]> runs = new ArrayList<>();
    IntArrayList run = new IntArrayList();
    long held = 0;
    for (int place : bySize()) {
      if (!run.isEmpty() && held + bytes.get(place) > mostBytes) {
        runs.add(run.toIntArray());
        run.clear();
        held = 0;
      }
      run.add(place);
      held += bytes.get(place);
    }
    if (!run.isEmpty()) {
      runs.add(run.toIntArray());
    }
    return runs;
  }

  private static Shape middleShape(BlockSummary block) {
    return block.sampleShapes()[block.sampleShapes().length / 2];
  }

  private record InWork(UUID run, List<BlockFile> files, Folder work) implements Source {
    @Override
    public List<Block> read(int[] places) throws IOException {
      List<Block> blocks = new ArrayList<>();
      for (int place : places) {
        BlockFile file = files.get(place);
        blocks.add(SharedLoads.get(run + file.name(), Block.class, () -> file.read(work)));
      }
      return blocks;
    }
  }
}
