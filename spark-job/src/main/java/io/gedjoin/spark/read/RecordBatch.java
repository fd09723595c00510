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
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;

/**
 * Up to a few thousand graphs in flat arrays. Each array holds one entry a graph, in the same
 * order.
 *
 * @param labels the batch's own dictionary
 * @param graphs each graph as {@link GraphCodec} writes it
 * @param ids each id in UTF-8, as {@link ByteWriter#writeBytes} writes it
 * @param vertexNames per graph the number of names, then each like an id; no bytes unless asked for
 * @param origins per graph the numbers of its file and its record
 */
@DefaultSerializer(JavaSerializer.class)
public record RecordBatch(
    String[] labels, int count, byte[] graphs, byte[] ids, byte[] vertexNames, byte[] origins)
    implements Serializable {

  /** The records, with labels that index {@link #labels()}. */
  public List<GraphRecord> records() {
    return records(IntUnaryOperator.identity());
  }

  /** The records, with the labels of another dictionary, which gains those that it lacks. */
  public List<GraphRecord> records(LabelDictionary dictionary) {
    int[] codes = Arrays.stream(labels).mapToInt(dictionary::code).toArray();
    return records(code -> codes[code]);
  }

  /** A batch of the same records after a change that adds no label. */
  RecordBatch changed(UnaryOperator<GraphRecord> change) {
    Builder builder = new Builder();
    records().forEach(record -> builder.add(change.apply(record)));
    return builder.build(Arrays.asList(labels));
  }

  private List<GraphRecord> records(IntUnaryOperator newCode) {
    ByteReader graphsIn = new ByteReader(graphs);
    ByteReader idsIn = new ByteReader(ids);
    ByteReader namesIn = new ByteReader(vertexNames);
    ByteReader originsIn = new ByteReader(origins);
    List<GraphRecord> records = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      String[] names = new String[namesIn.hasMore() ? namesIn.readInt() : 0];
      for (int v = 0; v < names.length; v++) {
        names[v] = new String(namesIn.readBytes(), UTF_8);
      }
      records.add(
          new GraphRecord(
              new String(idsIn.readBytes(), UTF_8),
              GraphCodec.read(graphsIn, newCode),
              List.of(names),
              originsIn.readInt(),
              originsIn.readLong()));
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
    private int count;

    public void add(GraphRecord record) {
      GraphCodec.write(record.graph(), graphs);
      ids.writeBytes(record.id().getBytes(UTF_8));
      vertexNames.writeNumber(record.vertexNames().size());
      for (String name : record.vertexNames()) {
        vertexNames.writeBytes(name.getBytes(UTF_8));
      }
      origins.writeNumber(record.file());
      origins.writeNumber(record.number());
      count++;
    }

    public boolean isFull() {
      return count >= FULL_COUNT || graphs.size() + ids.size() + vertexNames.size() >= FULL_BYTES;
    }

    public RecordBatch build(List<String> labels) {
      byte[] names = vertexNames.size() == count ? new byte[0] : vertexNames.toArray();
      return new RecordBatch(
          labels.toArray(new String[0]),
          count,
          graphs.toArray(),
          ids.toArray(),
          names,
          origins.toArray());
    }
  }
}
