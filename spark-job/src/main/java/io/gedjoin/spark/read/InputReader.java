package io.gedjoin.spark.read;

import io.gedjoin.format.InputDiagnosis;
import io.gedjoin.format.InputFindings;
import io.gedjoin.format.RecordFixups;
import io.gedjoin.parse.FormatException;
import io.gedjoin.parse.Layout;
import io.gedjoin.parse.ParseOptions;
import io.gedjoin.spark.read.DuplicateIds.Place;
import io.gedjoin.spark.read.files.InputFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;

/**
 * Reads an input on the executors. A clean input of up to a few million records takes one Spark
 * job, and a larger one a second for its ids. Faults in the input are thrown here, on the driver.
 */
public final class InputReader {
  /** Some of an input's records, and how many it has in all, rejects included. */
  public record Sample(Input input, long totalRecords) {}

  /** Up to this many hashes of ids are compared on the driver: 32 MiB. */
  private static final long HASHES_ON_DRIVER = 4 << 20;

  private static final long EVERYTHING = Long.MAX_VALUE;
  private static final String JOB_DESCRIPTION = "spark.job.description";

  private final JavaSparkContext spark;
  private final InputListing listing;
  private final ReadOptions options;
  private final InputChecks checks;
  private final String side;
  private final long wanted;
  private final List<String> notices;
  private final List<JavaRDD<?>> persisted = new ArrayList<>();
  private long totalRecords;

  /** Cuts the rows that stand for the one listed file, if the input is a DataFrame. */
  private @Nullable Supplier<JavaRDD<Chunk>> rowChunks;

  private KeptColumns.SqlTypes sqlTypes = KeptColumns.SqlTypes.NONE;

  private InputReader(
      JavaSparkContext spark, InputListing listing, ReadOptions options, String side, long wanted) {
    this.wanted = wanted;
    this.spark = spark;
    this.listing = listing;
    this.options = options;
    checks = new InputChecks(listing, options);
    this.side = side;
    notices = new ArrayList<>(listing.notices());
  }

  /** Lists the paths and reads them. {@code side} is what the rejects call this input. */
  public static Input read(
      JavaSparkContext spark, List<String> paths, ReadOptions options, String side) {
    return read(spark, InputListing.of(spark.hadoopConfiguration(), paths), options, side);
  }

  /** Throws {@link InputException} if the input cannot be used. */
  public static Input read(
      JavaSparkContext spark, InputListing listing, ReadOptions options, String side) {
    return read(spark, listing, options, side, HASHES_ON_DRIVER);
  }

  /**
   * Reads rows, each as {@link RawRecord#fields()} has it, as if they were a Parquet file that is
   * named like the side. The RDD is evaluated once.
   */
  public static Input read(
      JavaSparkContext spark,
      JavaRDD<Map<String, @Nullable Object>> rows,
      Layout.Fields layout,
      KeptColumns.SqlTypes sqlTypes,
      ReadOptions options,
      String side) {
    InputFile file = new InputFile(side, side, 0, 0, true);
    InputListing listing = new InputListing(List.of(side), List.of(file), List.of(), "");
    InputReader reader = new InputReader(spark, listing, options, side, EVERYTHING);
    reader.rowChunks =
        () -> RowChunks.of(reader.persist(rows.map(RowChunks::encoded)), layout, side);
    reader.sqlTypes = sqlTypes;
    return reader.run(HASHES_ON_DRIVER);
  }

  static Input read(
      JavaSparkContext spark,
      InputListing listing,
      ReadOptions options,
      String side,
      long hashesOnDriver) {
    return new InputReader(spark, listing, options, side, EVERYTHING).run(hashesOnDriver);
  }

  /**
   * Parses a uniform, repeatable sample of about {@code wanted} records, and counts all. Ids are
   * not checked for repeats, nor rejects against their limit.
   */
  public static Sample sample(
      JavaSparkContext spark, InputListing listing, ReadOptions options, String side, long wanted) {
    InputReader reader = new InputReader(spark, listing, options, side, wanted);
    Input input = reader.run(0);
    return new Sample(input, reader.totalRecords);
  }

  private Input run(long hashesOnDriver) {
    String description = spark.getLocalProperty(JOB_DESCRIPTION);
    try {
      return read(options.parsing(), hashesOnDriver);
    } catch (FormatException e) {
      release();
      throw new InputException(String.valueOf(e.getMessage()));
    } catch (Throwable e) {
      // A failed job is a checked exception, which Spark does not declare.
      release();
      throw e;
    } finally {
      spark.setLocalProperty(JOB_DESCRIPTION, description);
    }
  }

  private Input read(ParseOptions parsing, long hashesOnDriver) throws FormatException {
    spark.setJobDescription("Reading");
    JavaRDD<Parsed> parsed = persist(parse(parsing));
    long mostHashes = hashesOnDriver / Math.max(1, parsed.getNumPartitions());
    Tally tally =
        parsed.getNumPartitions() == 0
            ? Tally.of(Collections.emptyIterator(), 0)
            : parsed
                .mapPartitions(partition -> List.of(Tally.of(partition, mostHashes)).iterator())
                .reduce(Tally::plus);
    InputFindings findings = tally.findings().value;
    InputDiagnosis diagnosis = new InputDiagnosis(findings, parsing, wanted >= totalRecords);
    notices.addAll(diagnosis.notices());
    if (!diagnosis.settledOptions().equals(parsing)) {
      release();
      return read(diagnosis.settledOptions(), hashesOnDriver);
    }
    List<String> labels = tally.labels().merged();
    checks.requireUsable(findings, labels.size(), wanted == EVERYTHING, notices);

    JavaRDD<RecordBatch> batches =
        parsed.map(part -> part.batch()).filter(batch -> batch.count() > 0);
    RecordFixups fixups = diagnosis.fixups();
    if (!fixups.isEmpty()) {
      batches = persist(batches.map(batch -> batch.changed(fixups::apply)));
    }
    spark.setJobDescription("Checking ids");
    boolean hashesHold = tally.hasAllHashes() && fixups.renamed().isEmpty();
    long[] clashes =
        wanted != EVERYTHING
            ? new long[0]
            : hashesHold
                ? DuplicateIds.clashes(tally.idHashes().iterator())
                : DuplicateIds.clashes(batches, findings.graphs());
    if (clashes.length > 0) {
      batches = withDistinctIds(batches, clashes);
    }
    JavaRDD<Reject> rejects =
        findings.rejects() == 0
            ? spark.emptyRDD()
            : parsed.flatMap(part -> Arrays.asList(part.rejects()).iterator());
    boolean madeUpIds = diagnosis.generatedIds() > 0 || options.numberDuplicates();
    Input.Facts facts =
        new Input.Facts(
            findings.graphs(),
            findings.rejects(),
            findings.edges(),
            diagnosis.generatedIds(),
            labels,
            fixups.directed(),
            notices.stream().distinct().toList(),
            KeptColumns.of(
                parsing.extras(), findings, madeUpIds ? sqlTypes.withoutId() : sqlTypes));
    return new Input(batches, rejects, facts, listing.files(), this::release);
  }

  private JavaRDD<Parsed> parse(ParseOptions parsing) {
    // A sample is first cut generously, and thinned once the records have been counted.
    double cutShare = wanted / (ReadPlan.fewestRecords(listing.files()) + 1.0);
    JavaRDD<Chunk> chunks =
        rowChunks != null
            ? rowChunks.get()
            : ReadPlan.of(listing.files(), spark.defaultParallelism())
                .chunks(spark, parsing, cutShare);
    if (wanted != EVERYTHING) {
      totalRecords = persist(chunks).map(Chunk::span).fold(0L, Long::sum);
    }
    double share = wanted / Math.max(1.0, (double) totalRecords);
    String sideName = side;
    ReadOptions reading = options.withParsing(parsing);
    return chunks.mapPartitions(partition -> new ChunkParser(partition, reading, share, sideName));
  }

  private JavaRDD<RecordBatch> withDistinctIds(JavaRDD<RecordBatch> batches, long[] clashes) {
    JavaPairRDD<Place, Place> repeats = DuplicateIds.repeats(batches, clashes);
    long count = repeats.count();
    if (count == 0) {
      return batches;
    }
    if (options.numberDuplicates()) {
      notices.add(
          String.format(
              Locale.ROOT, "repeated ids were numbered with #2, #3 and so on: %,d", count));
      return persist(DuplicateIds.renamed(batches, repeats.keys()));
    }
    throw checks.duplicate(repeats, count);
  }

  private <T> JavaRDD<T> persist(JavaRDD<T> rdd) {
    persisted.add(rdd);
    return rdd.persist(StorageLevel.MEMORY_AND_DISK_SER());
  }

  private void release() {
    if (!spark.sc().isStopped()) {
      persisted.forEach(rdd -> rdd.unpersist(false));
    }
    persisted.clear();
  }
}
