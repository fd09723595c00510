package io.gedjoin.spark.plan;

import io.gedjoin.block.Block;
import io.gedjoin.block.BlockSummary;
import io.gedjoin.block.LabelLayout;
import io.gedjoin.join.BlockJoin;
import io.gedjoin.join.TableAssembler;
import io.gedjoin.spark.read.Input;
import io.gedjoin.spark.read.RecordBatch;
import io.gedjoin.spark.read.Shared;
import io.gedjoin.spark.resume.Journal;
import io.gedjoin.spark.storage.Folder;
import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/** Sorts graphs into blocks of bounded bytes, with the join's only shuffle of graphs. */
public final class BlockPlanner implements Serializable {
  /** What the summary calls the time and the tasks of preparing. */
  public static final String STAGE = "prepare";

  private static final long serialVersionUID = 1;

  /** Enough for every core to prepare several, and few enough that a probe meets only some. */
  private static final int USUAL_BLOCK_COUNT = 40;

  private static final int FEWEST_GRAPHS = 10_000;
  private static final int MOST_GRAPHS = 80_000;
  private static final int SAMPLES_PER_BLOCK = 128;
  private static final int LABEL_SAMPLES = 8_192;

  private final Encoding encoding;
  private final LabelLayout layout;
  private final long[] borders;

  private BlockPlanner(Encoding encoding, LabelLayout layout, long[] borders) {
    this.encoding = encoding;
    this.layout = layout;
    this.borders = borders;
  }

  /** How many drug-sized graphs make a block; it does not depend on the cluster. */
  public static int graphsPerBlock(long graphCount) {
    return (int) Math.max(FEWEST_GRAPHS, Math.min(MOST_GRAPHS, graphCount / USUAL_BLOCK_COUNT));
  }

  /** Samples the inputs, which will share their borders and their layout. */
  public static BlockPlanner sample(List<Input> inputs, Encoding encoding, int graphsPerBlock) {
    return sample(
        inputs.stream().map(Input::batches).reduce(JavaRDD::union).orElseThrow(),
        inputs.stream().mapToLong(Input::graphCount).sum(),
        encoding,
        graphsPerBlock);
  }

  public static BlockPlanner sample(
      JavaRDD<RecordBatch> all, long graphCount, Encoding encoding, int graphsPerBlock) {
    int samplesPerBlock = Math.min(SAMPLES_PER_BLOCK, graphsPerBlock);
    long stepBytes = (long) graphsPerBlock * Sample.USUAL_BYTES / samplesPerBlock;
    long labelStride = graphCount / LABEL_SAMPLES + 1;
    long[] hashes = LabelLayout.hashesOf(encoding.labels());
    Shared<Sample.Rule> rule =
        new Shared<>(sparkOf(all), new Sample.Rule(encoding, hashes, stepBytes, labelStride));
    Sample sample =
        all.mapPartitionsWithIndex(
                (partition, batches) ->
                    List.of(Sample.of(batches, partition, rule.get())).iterator(),
                false)
            .reduce(Sample::plus);
    return new BlockPlanner(encoding, sample.layout(hashes), sample.borders(samplesPerBlock));
  }

  /** The same borders, for blocks that must share the layout of others. */
  public BlockPlanner with(LabelLayout frozen) {
    return new BlockPlanner(encoding, frozen, borders);
  }

  /** With borders that never part isomorphic copies, however many there are. */
  public BlockPlanner keepingCopiesTogether() {
    return new BlockPlanner(
        encoding, layout, Arrays.stream(borders).map(RangeKey::withoutId).distinct().toArray());
  }

  public LabelLayout layout() {
    return layout;
  }

  /** Writes the blocks that the journal lacks, and returns all in the order of their sizes. */
  public List<PreparedBlock> prepare(JavaRDD<RecordBatch> input, Journal journal) {
    return prepare(input, false, journal);
  }

  /** The same, for one join that may {@link BlockJoin#scansLittle scan little}. */
  public List<PreparedBlock> prepare(
      JavaRDD<RecordBatch> input, boolean fewScans, Journal journal) {
    Shared<BlockPlanner> planner = new Shared<>(sparkOf(input), this);
    Folder folder = journal.work();
    JavaPairRDD<Integer, byte[]> sorted =
        input
            .mapPartitionsToPair(
                batches -> {
                  BlockShuffle shuffle = planner.get().shuffle();
                  return new LazyFlatMap<>(batches, rest -> shuffle.pack(rest).iterator());
                })
            .partitionBy(new HashPartitioner(borders.length + 1));
    return journal
        .partitions(
            STAGE,
            PreparedBlock[].class,
            sorted.values(),
            buffers -> assemble(buffers, planner.get().layout, fewScans, folder))
        .stream()
        .flatMap(Arrays::stream)
        .toList();
  }

  private BlockShuffle shuffle() {
    return new BlockShuffle(encoding, layout, borders);
  }

  private static JavaSparkContext sparkOf(JavaRDD<?> rdd) {
    return JavaSparkContext.fromSparkContext(rdd.context());
  }

  /** One block, or none if there is no graph for it. */
  private static PreparedBlock[] assemble(
      Iterator<byte[]> buffers, LabelLayout layout, boolean fewScans, Folder folder)
      throws IOException {
    if (!buffers.hasNext()) {
      return new PreparedBlock[0];
    }
    TableAssembler table = new TableAssembler(layout);
    buffers.forEachRemaining(buffer -> BlockShuffle.unpack(buffer, table));
    Block block = BlockJoin.prepare(table.build(), layout, fewScans);
    return new PreparedBlock[] {
      new PreparedBlock(
          BlockFile.write(block, folder), BlockSummary.of(block), block.unpreparedBytes())
    };
  }
}
