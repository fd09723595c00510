package io.gedjoin.spark.plan;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import io.gedjoin.block.Reach;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One task: some blocks' graphs as probes against some blocks as targets.
 *
 * @param targets the places of the blocks in their {@link Targets}
 * @param targetBytes the size of each of them
 * @param slice which of {@code slices} even shares of the probes is this task's
 * @param nanos the planner's guess at the task's time
 */
@DefaultSerializer(JavaSerializer.class)
public record Tile(
    Probes[] probes,
    int[] targets,
    long[] targetBytes,
    Reach.Scope scope,
    int slice,
    int slices,
    double nanos)
    implements Serializable {
  /** Probes are distributed in runs, because neighbours share label screens and candidates. */
  private static final int RUN = 512;

  /**
   * A block of probes.
   *
   * @param from the first graph whose shape is in reach of a partner; others need no decoding
   * @param partners the indexes in {@code targets} of the blocks that it meets
   * @param own its own index there, or -1
   */
  @DefaultSerializer(JavaSerializer.class)
  public record Probes(BlockFile file, int from, int to, int[] partners, int own)
      implements Serializable {}

  /** Whether the probes are the join's right side. */
  public boolean reversed() {
    return scope == Reach.Scope.LARGER;
  }

  public boolean takes(Probes block, int probe) {
    int run = Math.max(1, Math.min(RUN, (block.to - block.from) / (4 * slices)));
    return probe >= block.from && probe < block.to && (probe - block.from) / run % slices == slice;
  }

  List<Tile> sliced(int count) {
    return IntStream.range(0, count)
        .mapToObj(at -> new Tile(probes, targets, targetBytes, scope, at, count, nanos / count))
        .toList();
  }
}
