package io.gedjoin.spark.plan;

import io.gedjoin.block.BlockSummary;
import io.gedjoin.block.GraphTable;
import io.gedjoin.block.LabelLayout;
import io.gedjoin.block.Reach;
import io.gedjoin.format.GraphRecord;
import io.gedjoin.join.BlockJoin;
import io.gedjoin.join.JoinSettings;
import io.gedjoin.spark.read.Input;
import io.gedjoin.spark.read.RecordBatch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;

/** Guesses the time of a join whose large side is never prepared, from a few of its graphs. */
public final class StreamForecast {
  private static final int MOST_PARTITIONS = 6;
  private static final int SAMPLE = 48;

  private StreamForecast() {}

  /**
   * @param settings with the large side on the left
   */
  public static double nanos(
      Input large,
      List<PreparedBlock> small,
      Encoding encoding,
      LabelLayout layout,
      JoinSettings settings) {
    int partitions = large.batches().getNumPartitions();
    int asked = Math.min(MOST_PARTITIONS, partitions);
    int[] spread =
        IntStream.range(0, asked).map(at -> (2 * at + 1) * partitions / (2 * asked)).toArray();
    List<RecordBatch> sample = new ArrayList<>();
    Arrays.stream(
            large
                .batches()
                .mapPartitions(all -> thin(all, SAMPLE / asked))
                .collectPartitions(spread))
        .forEach(sample::addAll);
    if (sample.isEmpty()) {
      return 0;
    }
    GraphTable table = BlockShuffle.tableOf(sample.iterator(), encoding, layout);
    BlockSummary probes = BlockSummary.of(BlockJoin.prepare(table, layout));
    double perProbe = 0;
    for (PreparedBlock block : small) {
      BlockSummary targets = block.summary();
      perProbe +=
          targets.size() * TaskPlanner.nanosPerPair(probes, targets, settings, Reach.Scope.ALL);
    }
    return perProbe * (double) large.graphCount();
  }

  /** About that many graphs, at even steps through the first batch. */
  private static Iterator<RecordBatch> thin(Iterator<RecordBatch> batches, int count) {
    List<RecordBatch> thinned = new ArrayList<>();
    if (batches.hasNext()) {
      RecordBatch first = batches.next();
      int step = Math.max(1, first.count() / count);
      RecordBatch.Builder some = new RecordBatch.Builder();
      List<GraphRecord> records = first.records();
      for (int at = step / 2; at < records.size(); at += step) {
        some.add(records.get(at));
      }
      thinned.add(some.build(first.labels()));
    }
    return thinned.iterator();
  }
}
