package io.gedjoin.spark.plan;

import io.gedjoin.graph.Hashing;
import org.apache.spark.Partitioner;

/** Spreads keys evenly even where they form a pattern, as the numbers of tiles do. */
public final class Scatter extends Partitioner {
  private static final long serialVersionUID = 1;

  private final int partitions;

  public Scatter(int partitions) {
    this.partitions = partitions;
  }

  @Override
  public int numPartitions() {
    return partitions;
  }

  @Override
  public int getPartition(Object key) {
    return Math.floorMod(Hashing.mix(key.hashCode()), partitions);
  }
}
