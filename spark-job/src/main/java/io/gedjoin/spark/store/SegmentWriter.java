package io.gedjoin.spark.store;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import io.gedjoin.block.LabelLayout;
import io.gedjoin.graph.ByteWriter;
import io.gedjoin.spark.plan.BlockPlanner;
import io.gedjoin.spark.plan.Encoding;
import io.gedjoin.spark.plan.PreparedBlock;
import io.gedjoin.spark.read.LabelList;
import io.gedjoin.spark.read.RecordBatch;
import io.gedjoin.spark.resume.Journal;
import io.gedjoin.spark.run.JoinRunner;
import io.gedjoin.spark.storage.Folder;
import io.gedjoin.store.Directory;
import io.gedjoin.store.RecordFile;
import io.gedjoin.store.Segment;
import io.gedjoin.store.StoredFile;
import io.gedjoin.store.StoredRecord;
import io.gedjoin.store.Update;
import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/**
 * Writes records as a segment: a file of each partition, and the blocks that a join would prepare.
 */
final class SegmentWriter {
  /** The file of one partition, and whether all its graphs are simple. */
  @DefaultSerializer(JavaSerializer.class)
  record Partition(StoredFile file, boolean simple) implements Serializable {}

  /** A segment, and the layout that its blocks have. */
  record Written(Segment segment, LabelLayout layout) {}

  private SegmentWriter() {}

  /**
   * @param bytes about those of all the records
   * @param frozen the layout of the store's other segments; without any, one is sampled
   */
  static Written write(
      JavaSparkContext spark,
      JavaRDD<List<StoredRecord>> given,
      long count,
      long bytes,
      List<String> labels,
      @Nullable LabelLayout frozen,
      Folder store,
      Update update)
      throws IOException {
    Directory files = store.asStore();
    String folder = update.folder();
    spark.setJobDescription("Storing records");
    // Later passes read this shuffle's files again, so nothing needs persisting.
    JavaRDD<List<StoredRecord>> partitions =
        IdPartitions.distribute(given, IdPartitions.countFor(bytes));
    List<Partition> records = partitions.map(some -> write(some, files, folder)).collect();

    spark.setJobDescription("Preparing blocks");
    LabelList texts = LabelList.copyOf(labels);
    JavaRDD<RecordBatch> batches = partitions.map(some -> batchOf(some, texts));
    BlockPlanner planner =
        BlockPlanner.sample(
            batches,
            count,
            new Encoding(labels, false, false),
            JoinRunner.graphsPerBlock(spark, count));
    planner = frozen == null ? planner : planner.with(frozen);
    List<PreparedBlock> blocks =
        planner.prepare(batches, Journal.none(store.child(folder).durable()));
    Segment segment =
        update.segmentOf(
            count,
            records.stream().allMatch(Partition::simple),
            blocks.stream()
                .map(
                    block ->
                        new StoredFile(folder + "/" + block.file().name(), block.file().bytes()))
                .toList(),
            blocks.stream().map(PreparedBlock::summary).toList(),
            records.stream().map(Partition::file).toList());
    return new Written(segment, planner.layout());
  }

  private static Partition write(List<StoredRecord> records, Directory files, String folder)
      throws IOException {
    records.sort(Comparator.comparing(StoredRecord::id, Arrays::compareUnsigned));
    return new Partition(
        RecordFile.write(files, folder + "/" + Folder.freshName("records", ".bin"), records),
        records.stream().allMatch(record -> record.decode().isSimple()));
  }

  /** With graphs and ids alone, which is all that blocks are made of. */
  private static RecordBatch batchOf(List<StoredRecord> records, LabelList labels) {
    ByteWriter graphs = new ByteWriter();
    ByteWriter ids = new ByteWriter();
    for (StoredRecord record : records) {
      graphs.append(record.graph(), 0, record.graph().length);
      ids.writeBytes(record.id());
    }
    return new RecordBatch(
        labels, records.size(), graphs.toArray(), ids.toArray(), new byte[0], new byte[0]);
  }
}
