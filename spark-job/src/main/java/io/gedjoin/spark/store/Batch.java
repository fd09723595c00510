package io.gedjoin.spark.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gedjoin.format.ColumnFindings;
import io.gedjoin.format.GraphRecord;
import io.gedjoin.parse.Extras;
import io.gedjoin.parse.ParseOptions;
import io.gedjoin.spark.plan.LazyFlatMap;
import io.gedjoin.spark.plan.Targets;
import io.gedjoin.spark.read.Input;
import io.gedjoin.spark.read.InputException;
import io.gedjoin.spark.read.RecordBatch;
import io.gedjoin.spark.read.files.InputFile;
import io.gedjoin.spark.read.lists.IdList;
import io.gedjoin.spark.run.CarriedPairs;
import io.gedjoin.spark.run.Pair;
import io.gedjoin.spark.storage.Folder;
import io.gedjoin.spark.store.BatchDiff.Entry;
import io.gedjoin.spark.store.BatchDiff.Flaw;
import io.gedjoin.spark.store.BatchDiff.Flawed;
import io.gedjoin.store.IdSet;
import io.gedjoin.store.Snapshot;
import io.gedjoin.store.StoredOptions;
import io.gedjoin.store.StoredRecord;
import io.gedjoin.store.Vocabulary;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/**
 * An input compared with a store, id by id. The comparison stays on the executors, and the driver
 * learns only its counts. Unless the input is a whole collection, only the pages of the store that
 * could hold its ids are read.
 */
public final class Batch implements AutoCloseable {
  /** About what a record takes, and each of its edges with its share of vertices and SMILES. */
  private static final int BYTES_PER_RECORD = 30;

  private static final int BYTES_PER_EDGE = 7;

  private static final int REMOVALS_PER_PACK = 100_000;

  /**
   * What the batch means.
   *
   * @param replace whether a graph may take the id of another
   * @param whole whether the input is the whole collection, so that other ids are removed
   * @param removals ids to remove
   * @param joinsUnchanged whether graphs that are stored already are among the {@link #probes}
   */
  public record Rules(
      boolean replace, boolean whole, @Nullable IdList removals, boolean joinsUnchanged) {}

  /** The store's, with the batch's labels, its columns and its kind of edges. */
  final Vocabulary vocabulary;

  final JavaSparkContext spark;
  private final Input input;
  private final Snapshot store;
  private final JavaRDD<BatchDiff> diffs;
  private final BatchDiff total;

  /** The ids whose stored graphs take no part in the join. */
  private final Set<IdChange> superseded;

  private @Nullable IdFile supersededIds;

  /** Throws {@link InputException} for an id that breaks the rules. */
  public Batch(
      JavaSparkContext spark, Input input, Snapshot store, Rules rules, Consumer<String> notices) {
    this.spark = spark;
    this.input = input;
    this.store = store;
    Vocabulary grown =
        store
            .manifest()
            .vocabulary()
            .with(input.labels())
            .keeping(input.columns().kept(), rules.whole);
    vocabulary = input.edgeCount() == 0 ? grown : grown.with(edgesOf(input), grown.layout());
    superseded = rules.joinsUnchanged ? Set.of(IdChange.values()) : IdChange.LISTED;
    spark.setJobDescription("Looking up ids");
    diffs = compare(rules).persist(StorageLevel.MEMORY_AND_DISK_SER());
    try {
      total = diffs.map(BatchDiff::withoutEntries).reduce(BatchDiff::plus);
      check(rules, notices);
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  /** Puts a prefix before the ids that were made of a file's name and a record's number. */
  static Input withIdPrefix(Input input, String prefix) {
    List<String> fileNames = input.files().stream().map(InputFile::name).toList();
    return input.withBatches(
        input
            .batches()
            .map(
                batch -> {
                  RecordBatch.Builder renamed = new RecordBatch.Builder();
                  for (GraphRecord record : batch.records()) {
                    boolean generated =
                        record.id().equals(fileNames.get(record.file()) + ":" + record.number());
                    renamed.add(generated ? record.withId(prefix + record.id()) : record);
                  }
                  return renamed.build(batch.labels());
                }),
        input.graphCount());
  }

  static Vocabulary.Edges edgesOf(Input input) {
    return input.directed() ? Vocabulary.Edges.DIRECTED : Vocabulary.Edges.UNDIRECTED;
  }

  long count(IdChange... changes) {
    return total.count(Set.of(changes));
  }

  public long countOfChanges() {
    return total.count(IdChange.LISTED);
  }

  /** The graphs whose pairs are to be found. */
  public Input probes(Extras wanted) {
    return graphs(superseded, wanted);
  }

  /** The stored graphs that stay, and that no probe stands for. */
  public Targets others(Folder work) throws IOException {
    return StoredGraphs.targets(store, input.labels(), supersededIds(work));
  }

  /** Leaves those of the store's pairs that this batch neither drops nor finds again. */
  public CarriedPairs.Filter surviving(Folder work) {
    return supersededIds(work)::removeFrom;
  }

  /** The graphs that the pairs name, and perhaps more, as they are after this batch. */
  public Input graphsOf(JavaRDD<Pair> pairs, long pairCount, Extras wanted, Folder work) {
    Set<IdChange> own =
        Stream.concat(superseded.stream(), IdChange.WRITTEN.stream()).collect(Collectors.toSet());
    Input fresh = graphs(own, wanted);
    JavaRDD<List<StoredRecord>> stored =
        StoredGraphs.records(
            spark,
            store,
            pairs.flatMap(pair -> List.of(pair.leftId(), pair.rightId()).iterator()),
            2 * pairCount);
    IdFile hidden =
        total.count(own) == total.count(superseded) ? supersededIds(work) : storedIds(own, work);
    long count =
        fresh.graphCount() + Math.min(2 * pairCount, store.manifest().graphs() - hidden.count());
    return fresh.withBatches(
        fresh
            .batches()
            .union(new RecordCoder(vocabulary, wanted).batches(stored.map(hidden::removeFrom))),
        count);
  }

  /** The table of changes: each id with its word. */
  public JavaRDD<Tuple2<String, String>> changes() {
    return diffs.flatMap(
        diff ->
            diff.select(IdChange.LISTED).stream()
                .map(
                    entry ->
                        new Tuple2<>(
                            new String(entry.record().id(), UTF_8), entry.change().toString()))
                .iterator());
  }

  /** The records that the store is to get. */
  JavaRDD<List<StoredRecord>> toStore() {
    return records(IdChange.WRITTEN);
  }

  long countToStore() {
    return total.count(IdChange.WRITTEN) - count(IdChange.REMOVED);
  }

  long bytesToStore() {
    return bytesOf(countToStore(), total.edges(IdChange.WRITTEN));
  }

  /** The ids that are to get tombstones, packed, under the places of their segments. */
  JavaPairRDD<Integer, byte[]> toRemove() {
    return diffs.flatMapToPair(
        diff ->
            diff.select(IdChange.WRITTEN).stream()
                .filter(entry -> entry.segment() >= 0)
                .collect(
                    Collectors.groupingBy(
                        Entry::segment,
                        Collectors.mapping(entry -> entry.record().id(), Collectors.toList())))
                .entrySet()
                .stream()
                .map(ids -> new Tuple2<>(ids.getKey(), IdSet.encode(ids.getValue())))
                .iterator());
  }

  @Override
  public void close() {
    if (!diffs.context().isStopped()) {
      diffs.unpersist(false);
    }
  }

  private JavaRDD<BatchDiff> compare(Rules rules) {
    long storedBytes = IdPartitions.bytesOf(store.manifest());
    long removals = rules.removals == null ? 0 : rules.removals.count();
    // A removal costs its task the stored record of its id.
    long bytesPerRemoval = storedBytes / Math.max(1, store.manifest().graphs());
    int count =
        IdPartitions.countFor(
            Math.max(
                bytesOf(input.graphCount(), input.edgeCount()) + removals * bytesPerRemoval,
                rules.whole ? storedBytes : 0));
    List<Integer> columns =
        input.columns().kept().stream()
            .map(column -> column.exists() ? vocabulary.placeOf(column.name()) : -1)
            .toList();
    List<String> labels = vocabulary.labels();
    JavaPairRDD<Integer, byte[]> packed =
        input
            .batches()
            .flatMapToPair(
                batch ->
                    IdPartitions.pack(RecordCoder.records(batch, labels, columns), count)
                        .iterator());
    Set<String> headers = new HashSet<>();
    if (rules.removals != null) {
      JavaRDD<IdList.Entry> listed = rules.removals.entries();
      headers.addAll(listed.filter(IdList.Entry::mayBeHeader).map(IdList.Entry::first).collect());
      packed =
          packed.union(
              listed.mapPartitionsToPair(
                  all -> new LazyFlatMap<>(all, rest -> packRemovals(rest, count))));
    }
    BatchComparer.Setup setup =
        new BatchComparer.Setup(
            store.files(),
            store.manifest().segments(),
            count,
            rules.whole,
            rules.joinsUnchanged,
            columns,
            store.manifest().vocabulary().columns().size(),
            labels,
            StoredOptions.applyTo(ParseOptions.DEFAULTS, vocabulary.reading(), labels),
            headers);
    return IdPartitions.gather(packed, count)
        .mapPartitionsWithIndex(
            (partition, records) ->
                List.of(new BatchComparer(setup).compare(partition, records.next())).iterator(),
            false);
  }

  private static Iterator<Tuple2<Integer, byte[]>> packRemovals(
      Iterator<IdList.Entry> ids, int partitions) {
    List<StoredRecord> some = new ArrayList<>();
    while (ids.hasNext() && some.size() < REMOVALS_PER_PACK) {
      some.add(StoredRecord.withoutGraph(ids.next().first().getBytes(UTF_8)));
    }
    return IdPartitions.pack(some, partitions).iterator();
  }

  /** Of so many of the input's records. */
  private long bytesOf(long graphs, long edges) {
    long chars = input.columns().kept().stream().mapToLong(ColumnFindings::chars).sum();
    return (BYTES_PER_RECORD + chars / Math.max(1, input.graphCount())) * graphs
        + BYTES_PER_EDGE * edges;
  }

  private JavaRDD<List<StoredRecord>> records(Set<IdChange> changes) {
    return diffs.map(
        diff ->
            diff.select(changes).stream()
                .map(Entry::record)
                .filter(StoredRecord::hasGraph)
                .toList());
  }

  private Input graphs(Set<IdChange> changes, Extras wanted) {
    long count = total.count(changes) - count(IdChange.REMOVED);
    return new RecordCoder(vocabulary, wanted)
        .input(records(changes), count, total.edges(changes), input.files());
  }

  private IdFile supersededIds(Folder work) {
    if (supersededIds == null) {
      supersededIds = storedIds(superseded, work);
    }
    return supersededIds;
  }

  private IdFile storedIds(Set<IdChange> changes, Folder work) {
    JavaRDD<byte[]> ids =
        diffs.map(
            diff ->
                IdSet.encode(
                    diff.select(changes).stream()
                        .filter(entry -> entry.segment() >= 0)
                        .map(entry -> entry.record().id())
                        .toList()));
    return IdFile.write(ids, total.count(changes) - count(IdChange.ADDED), work);
  }

  private void check(Rules rules, Consumer<String> notices) {
    if (total.with(Flaw.REPEATED).count() > 0) {
      throw new InputException(
          where(Flaw.REPEATED)
              + " is a duplicate once --id-prefix is applied; choose another prefix");
    }
    if (total.with(Flaw.ALSO_TO_REMOVE).count() > 0) {
      throw new InputException(
          where(Flaw.ALSO_TO_REMOVE) + " is also listed in --remove; leave it out of one of them");
    }
    if (!rules.replace && total.with(Flaw.OTHER_GRAPH).count() > 0) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%s is stored in %s with another graph (such ids in all: %,d); --replace puts the new graphs in their place",
              where(Flaw.OTHER_GRAPH),
              store.files(),
              total.with(Flaw.OTHER_GRAPH).count()));
    }
    Flawed unknown = total.with(Flaw.NOT_STORED);
    if (unknown.count() > 0) {
      notices.accept(StoreWriter.lacks(unknown.count(), unknown.first()));
    }
    long removed = count(IdChange.REMOVED);
    if (rules.whole && removed > 0 && input.rejectCount() > 0) {
      notices.accept(
          "the snapshot has rejects; a stored id whose record is among them counts as withdrawn");
    }
    if (rules.whole && 2 * removed > store.manifest().graphs()) {
      notices.accept(
          String.format(
              Locale.ROOT,
              "the snapshot withdraws %,d of the %,d stored graphs; is it the whole collection?",
              removed,
              store.manifest().graphs()));
    }
  }

  /** Names the first id that has the flaw, with its file and record. */
  private String where(Flaw flaw) {
    String id = total.with(flaw).first();
    long[] place =
        input
            .batches()
            .flatMap(
                batch ->
                    batch.records().stream()
                        .filter(record -> record.id().equals(id))
                        .map(record -> new long[] {record.file(), record.number()})
                        .iterator())
            .first();
    String file =
        place[0] < input.files().size() ? input.files().get((int) place[0]).name() + ", " : "";
    return file + "record " + place[1] + ": the id '" + id + "'";
  }
}
