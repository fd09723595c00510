package io.gedjoin.spark.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import io.gedjoin.format.GraphRecord;
import io.gedjoin.graph.ByteReader;
import io.gedjoin.graph.ByteWriter;
import io.gedjoin.graph.GraphCodec;
import io.gedjoin.graph.LabelDictionary;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import scala.Tuple2;

/**
 * Up to a few thousand graphs in flat arrays. Each array holds one entry a graph, in the same
 * order.
 *
 * @param labels the batch's own dictionary
 * @param graphs each graph as {@link GraphCodec} writes it
 * @param ids each id in UTF-8, as {@link ByteWriter#writeBytes} writes it
 * @param vertexNames per graph the number of names, then each like an id; no bytes unless asked for
 * @param origins per graph the numbers of its file and its record
 * @param extras per graph its cells like the names, then its canonical SMILES and its SMILES; no
 *     bytes if all are empty
 */
@DefaultSerializer(JavaSerializer.class)
public record RecordBatch(
    LabelList labels,
    int count,
    byte[] graphs,
    byte[] ids,
    byte[] vertexNames,
    byte[] origins,
    byte[] extras)
    implements Serializable {

  /** A batch without cells and SMILES. */
  public RecordBatch(
      LabelList labels, int count, byte[] graphs, byte[] ids, byte[] vertexNames, byte[] origins) {
    this(labels, count, graphs, ids, vertexNames, origins, new byte[0]);
  }

  /** The records, with labels that index {@link #labels()}. */
  public List<GraphRecord> records() {
    return records(IntUnaryOperator.identity());
  }

  /** The records, with the labels of another dictionary, which gains those that it lacks. */
  public List<GraphRecord> records(LabelDictionary dictionary) {
    int[] codes = labels.stream().mapToInt(dictionary::code).toArray();
    return records(code -> codes[code]);
  }

  /** A batch of the same records after a change that adds no label. */
  RecordBatch changed(UnaryOperator<GraphRecord> change) {
    Builder builder = new Builder();
    records().forEach(record -> builder.add(change.apply(record)));
    return builder.build(labels);
  }

  public RecordBatch retaining(Predicate<GraphRecord> wanted) {
    Builder builder = new Builder();
    records().stream().filter(wanted).forEach(builder::add);
    return builder.build(labels);
  }

  /** What a record carries besides its graph. */
  public record Attachments(List<String> cells, String canonicalSmiles, String smiles) {
    private static final Attachments NONE = new Attachments(List.of(), "", "");

    private static Attachments read(ByteReader in) {
      return in.hasMore()
          ? new Attachments(
              readTexts(in), new String(in.readBytes(), UTF_8), new String(in.readBytes(), UTF_8))
          : NONE;
    }
  }

  /** Something of each record, under its id. No graph is decoded. */
  public <V> Iterator<Tuple2<String, V>> byId(Function<Attachments, V> value) {
    ByteReader idsIn = new ByteReader(ids);
    ByteReader extrasIn = new ByteReader(extras);
    List<Tuple2<String, V>> values = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      String id = new String(idsIn.readBytes(), UTF_8);
      values.add(new Tuple2<>(id, value.apply(Attachments.read(extrasIn))));
    }
    return values.iterator();
  }

  private static List<String> readTexts(ByteReader in) {
    String[] texts = new String[in.hasMore() ? in.readInt() : 0];
    for (int at = 0; at < texts.length; at++) {
      texts[at] = new String(in.readBytes(), UTF_8);
    }
    return List.of(texts);
  }

  private static void writeTexts(List<String> texts, ByteWriter out) {
    out.writeNumber(texts.size());
    for (String text : texts) {
      out.writeBytes(text.getBytes(UTF_8));
    }
  }

  private List<GraphRecord> records(IntUnaryOperator newCode) {
    ByteReader graphsIn = new ByteReader(graphs);
    ByteReader idsIn = new ByteReader(ids);
    ByteReader namesIn = new ByteReader(vertexNames);
    ByteReader originsIn = new ByteReader(origins);
    ByteReader extrasIn = new ByteReader(extras);
    List<GraphRecord> records = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      Attachments attached = Attachments.read(extrasIn);
      records.add(
          new GraphRecord(
              new String(idsIn.readBytes(), UTF_8),
              GraphCodec.read(graphsIn, newCode),
              readTexts(namesIn),
              originsIn.readInt(),
              originsIn.readLong(),
              attached.cells(),
              attached.canonicalSmiles(),
              attached.smiles()));
    }
    return records;
  }

  /** Collects the records of one batch. */
  public static final class Builder {
    private static final int FULL_COUNT = 4096;
    private static final int FULL_BYTES = 1 << 20;

    private final ByteWriter graphs = new ByteWriter();
    private final ByteWriter ids = new ByteWriter();
    private final ByteWriter vertexNames = new ByteWriter();
    private final ByteWriter origins = new ByteWriter();
    private final ByteWriter extras = new ByteWriter();
    private int count;

    public void add(GraphRecord record) {
      GraphCodec.write(record.graph(), graphs);
      ids.writeBytes(record.id().getBytes(UTF_8));
      writeTexts(record.vertexNames(), vertexNames);
      origins.writeNumber(record.file());
      origins.writeNumber(record.number());
      writeTexts(record.cells(), extras);
      extras.writeBytes(record.canonicalSmiles().getBytes(UTF_8));
      extras.writeBytes(record.smiles().getBytes(UTF_8));
      count++;
    }

    public boolean isFull() {
      return count >= FULL_COUNT
          || graphs.size() + ids.size() + vertexNames.size() + extras.size() >= FULL_BYTES;
    }

    public RecordBatch build(List<String> labels) {
      byte[] names = vertexNames.size() == count ? new byte[0] : vertexNames.toArray();
      return new RecordBatch(
          LabelList.copyOf(labels),
          count,
          graphs.toArray(),
          ids.toArray(),
          names,
          origins.toArray(),
          extras.size() == 3 * count ? new byte[0] : extras.toArray());
    }
  }
}
