package io.gedjoin.spark.estimate;

import io.gedjoin.block.Block;
import io.gedjoin.block.GraphTable;
import io.gedjoin.block.LabelLayout;
import io.gedjoin.block.Stage;
import io.gedjoin.join.BlockJoin;
import io.gedjoin.join.JoinSettings;
import io.gedjoin.spark.plan.BlockPlanner;
import io.gedjoin.spark.plan.BlockShuffle;
import io.gedjoin.spark.plan.Encoding;
import io.gedjoin.spark.read.Input;
import io.gedjoin.spark.read.InputReader;
import io.gedjoin.spark.read.RecordBatch;
import io.gedjoin.spark.run.AlgorithmCheck;
import java.util.Iterator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * Predicts a join from uniform samples of its sides. A pair is in the samples with the product of
 * their shares as its chance, so each count of pairs scales by that. The tuned path is priced by
 * its counts, because a join of a second runs mostly before the JIT has compiled it.
 */
public final class Estimator {
  /** Records to sample from each side. */
  public static final long SAMPLE = 30_000;

  /** A sample of large graphs is thinned to this many edges, so that it fits the driver. */
  private static final double MOST_EDGES = 3e6;

  /** Nanoseconds on the processor that {@link MachineSpeed} compares with. */
  private static final double START = 15e9;

  private static final double PER_EDGE = 1_300;
  private static final double PER_RECORD = 8_000;
  private static final double PER_SIZE_PAIR = 0.1;
  private static final double PER_LABEL_PAIR = 30;
  private static final double PER_PATH_PAIR = 1_200;
  static final double PER_NODE = 55;
  private static final double PER_RESULT = 1_000;
  private static final double NODES_PER_HARD_PAIR = 2e7;

  /**
   * Bytes: a block's beside its graphs, and the copies of those that reading and shuffling keep.
   */
  private static final int PREPARED_PER_GRAPH = 550;

  private static final int COPIES_ON_DISK = 3;
  private static final int DISK_PER_RESULT = 45;
  private static final double BASE_HEAP = 700e6;
  private static final int BLOCKS_IN_HEAP_PER_CORE = 8;

  /**
   * What the whole join should give and take.
   *
   * @param pairsByDistance by distance in whole steps
   * @param samplePairs the matches that the count of pairs rests on
   * @param hardPairs pairs that need the last rounds, and may stay undecided
   * @param heapBytes a heap that serves this session's cores in one JVM
   */
  public record Estimate(
      long graphs,
      long pairs,
      SortedMap<Long, Long> pairsByDistance,
      long samplePairs,
      long hardPairs,
      double cpuSeconds,
      long heapBytes,
      long diskBytes) {}

  /** A side's sample as a table, and how many graphs each of its ids stands for. */
  private record Side(GraphTable table, double graphs, double edges) {
    double weight() {
      return graphs / Math.max(1, table.copies(0, table.size()));
    }

    double bytes() {
      return graphs
          * (table.graphBytes().length + table.idBytes().length)
          / Math.max(1, table.size());
    }
  }

  /** All that a job reads, with its bytes as encoded graphs and ids. */
  record Volume(double graphs, double edges, double bytes) {}

  /**
   * What a sample says of the whole job.
   *
   * @param pricedNanos of its search, on the reference processor
   * @param timedNanos of its search, on this one
   */
  record Projection(
      SortedMap<Long, Long> byDistance,
      long samplePairs,
      long hardPairs,
      double pricedNanos,
      double timedNanos) {}

  private Estimator() {}

  /** Takes one sample for a self-join, or the left and the right one. */
  public static Estimate of(
      JavaSparkContext spark, List<InputReader.Sample> samples, JoinSettings given) {
    List<Input> inputs = samples.stream().map(InputReader.Sample::input).toList();
    AlgorithmCheck.require(spark, given.algorithm(), inputs);
    spark.setJobDescription("Joining a sample");
    Encoding encoding = Encoding.of(inputs, given.costs());
    LabelLayout layout =
        BlockPlanner.sample(inputs, encoding, BlockPlanner.graphsPerBlock(0)).layout();
    List<Side> sides = samples.stream().map(sample -> collect(sample, encoding, layout)).toList();
    Side left = sides.get(0);
    Side right = sides.get(sides.size() - 1);
    Block targets = BlockJoin.prepare(right.table, layout);
    JoinSettings settings = encoding.adapt(given);
    SampleJoin join = new SampleJoin(settings);
    join.run(sides.size() == 1 ? targets : BlockJoin.prepare(left.table, layout), targets, layout);

    double scale = left.weight() * right.weight() / join.tested;
    SortedMap<Long, Long> byDistance = new TreeMap<>();
    join.pairs.forEach((distance, count) -> byDistance.put(distance, Math.round(count * scale)));
    double hardNodes =
        join.hardPairs * Math.min(NODES_PER_HARD_PAIR, (double) settings.budget().nodes());
    boolean tuned = settings.isAutomatic();
    return estimate(
        spark,
        new Volume(
            sides.stream().mapToDouble(Side::graphs).sum(),
            sides.stream().mapToDouble(Side::edges).sum(),
            sides.stream().mapToDouble(Side::bytes).sum()),
        new Projection(
            byDistance,
            join.pairs.values().stream().mapToLong(count -> count).sum(),
            Math.round(join.hardPairs * scale),
            scale * (hardNodes * PER_NODE + (tuned ? tunedNanos(join) : 0)),
            tuned ? 0 : scale * (double) join.nanos));
  }

  /** Adds what any job takes to start, read, prepare and write. */
  static Estimate estimate(JavaSparkContext spark, Volume input, Projection work) {
    long pairs = work.byDistance.values().stream().mapToLong(count -> count).sum();
    double graphs = input.graphs;
    double nanos =
        START
            + graphs * PER_RECORD
            + input.edges * PER_EDGE
            + (double) pairs * PER_RESULT
            + work.pricedNanos;
    double blockBytes =
        Math.min(graphs, BlockPlanner.graphsPerBlock((long) graphs))
            * (PREPARED_PER_GRAPH + input.bytes / Math.max(1, graphs));
    return new Estimate(
        Math.round(graphs),
        pairs,
        work.byDistance,
        work.samplePairs,
        work.hardPairs,
        (nanos * MachineSpeed.slowness() + work.timedNanos) / 1e9,
        Math.round(BASE_HEAP + spark.defaultParallelism() * blockBytes * BLOCKS_IN_HEAP_PER_CORE),
        Math.round(
            graphs * PREPARED_PER_GRAPH
                + input.bytes * COPIES_ON_DISK
                + (double) pairs * DISK_PER_RESULT));
  }

  private static double tunedNanos(SampleJoin join) {
    return join.pairsAfter(Stage.SKELETON) * PER_SIZE_PAIR
        + join.pairsAfter(Stage.LABEL) * PER_LABEL_PAIR
        + join.pairsAfter(Stage.PATH) * PER_PATH_PAIR
        + (double) join.searchNodes * PER_NODE;
  }

  private static Side collect(InputReader.Sample sample, Encoding encoding, LabelLayout layout) {
    Input input = sample.input();
    double share = Math.min(1, MOST_EDGES / Math.max(1.0, (double) input.edgeCount()));
    Iterator<RecordBatch> batches =
        (share < 1 ? input.batches().sample(false, share, 0) : input.batches())
            .collect()
            .iterator();
    GraphTable table = BlockShuffle.tableOf(batches, encoding, layout);
    double weight = (double) sample.totalRecords() / (double) Math.max(1, input.records());
    return new Side(
        table, (double) input.graphCount() * weight, (double) input.edgeCount() * weight);
  }
}
