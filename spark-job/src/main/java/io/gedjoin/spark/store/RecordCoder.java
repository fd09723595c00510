package io.gedjoin.spark.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gedjoin.chem.SmilesGraphs;
import io.gedjoin.format.ColumnFindings;
import io.gedjoin.format.GraphRecord;
import io.gedjoin.graph.ByteReader;
import io.gedjoin.graph.ByteWriter;
import io.gedjoin.graph.GraphCodec;
import io.gedjoin.graph.LabelDictionary;
import io.gedjoin.parse.Extras;
import io.gedjoin.parse.ParseOptions;
import io.gedjoin.spark.plan.LazyFlatMap;
import io.gedjoin.spark.read.Input;
import io.gedjoin.spark.read.KeptColumns;
import io.gedjoin.spark.read.RecordBatch;
import io.gedjoin.spark.read.files.InputFile;
import io.gedjoin.store.StoredOptions;
import io.gedjoin.store.StoredRecord;
import io.gedjoin.store.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** Turns stored records into the batches of an {@link Input}, and back. */
final class RecordCoder {
  /** The column that stands for the stored SMILES, where no cell of that name was kept. */
  private static final String SMILES = "smiles";

  private static final int SMILES_PLACE = -2;

  private final Vocabulary vocabulary;
  private final Extras wanted;

  RecordCoder(Vocabulary vocabulary, Extras wanted) {
    this.vocabulary = vocabulary;
    this.wanted = wanted;
  }

  /** The records of a batch. Its cells go to the given places of columns, or nowhere for -1. */
  static List<StoredRecord> records(RecordBatch batch, List<String> labels, List<Integer> columns) {
    LabelDictionary dictionary = LabelDictionary.of(labels);
    int[] codes = batch.labels().stream().mapToInt(dictionary::code).toArray();
    ByteReader graphs = new ByteReader(batch.graphs());
    ByteReader names = new ByteReader(batch.vertexNames());
    ByteWriter graph = new ByteWriter();
    List<StoredRecord> records = new ArrayList<>(batch.count());
    for (var rest = batch.byId(attached -> attached); rest.hasNext(); ) {
      Tuple2<String, RecordBatch.Attachments> record = rest.next();
      SortedMap<Integer, String> cells = new TreeMap<>();
      for (int at = 0; at < columns.size(); at++) {
        if (columns.get(at) >= 0) {
          cells.put(columns.get(at), record._2().cells().get(at));
        }
      }
      graph.clear();
      GraphCodec.write(GraphCodec.read(graphs, code -> codes[code]), graph);
      records.add(
          StoredRecord.of(
              record._1().getBytes(UTF_8), graph.toArray(), names, record._2().smiles(), cells));
    }
    return records;
  }

  Input input(JavaRDD<List<StoredRecord>> records, long count, long edges, List<InputFile> files) {
    String classColumn = wanted.classColumn();
    KeptColumns columns =
        new KeptColumns(
            wanted.kept().stream().map(this::findings).toList(),
            classColumn == null ? null : findings(classColumn),
            vocabulary.columns().stream().map(ColumnFindings::name).toList());
    Input.Facts facts =
        new Input.Facts(
            count,
            0,
            edges,
            0,
            vocabulary.labels().stream().sorted().toList(),
            vocabulary.edges() == Vocabulary.Edges.DIRECTED,
            List.of(),
            columns);
    return new Input(
        batches(records),
        JavaSparkContext.fromSparkContext(records.context()).emptyRDD(),
        facts,
        files,
        () -> {});
  }

  JavaRDD<RecordBatch> batches(JavaRDD<List<StoredRecord>> records) {
    List<String> labels = vocabulary.labels();
    List<Integer> places = wanted.columns().stream().map(this::placeOf).toList();
    int smilesPlace = placeOf(SMILES);
    ParseOptions identifying =
        wanted.canonicalSmiles()
            ? StoredOptions.applyTo(ParseOptions.DEFAULTS, vocabulary.reading(), labels)
            : null;
    return records.flatMap(
        some -> {
          SmilesGraphs molecules = identifying == null ? null : new SmilesGraphs(identifying);
          return new LazyFlatMap<>(
              some.iterator(),
              rest -> {
                RecordBatch.Builder batch = new RecordBatch.Builder();
                while (rest.hasNext() && !batch.isFull()) {
                  batch.add(decode(rest.next(), places, smilesPlace, molecules));
                }
                return List.of(batch.build(labels)).iterator();
              });
        });
  }

  private static GraphRecord decode(
      StoredRecord record,
      List<Integer> places,
      int smilesPlace,
      @Nullable SmilesGraphs molecules) {
    String smiles = record.smilesText();
    Map<Integer, String> cells = record.cellsByColumn();
    return new GraphRecord(
        new String(record.id(), UTF_8),
        record.decode(),
        record.vertexNames(),
        0,
        0,
        places.stream()
            .map(place -> cells.getOrDefault(place, place == smilesPlace ? smiles : ""))
            .toList(),
        molecules == null || smiles.isEmpty() ? "" : molecules.identity(smiles),
        smiles);
  }

  private int placeOf(String column) {
    int place = vocabulary.placeOf(column);
    return place < 0 && column.equalsIgnoreCase(SMILES) ? SMILES_PLACE : place;
  }

  /** Under the name as the user spelled it. */
  private ColumnFindings findings(String column) {
    int place = placeOf(column);
    ColumnFindings named = ColumnFindings.absent(column);
    return place == SMILES_PLACE
        ? ColumnFindings.ofText(column)
        : place < 0
            ? named
            : ColumnFindings.across(List.of(named, vocabulary.columns().get(place)));
  }
}
