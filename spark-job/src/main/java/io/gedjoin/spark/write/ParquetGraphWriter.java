package io.gedjoin.spark.write;

import io.gedjoin.format.GraphWriter;
import io.gedjoin.graph.Graph;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntConsumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;

/** Graphs in Parquet, with lists in the standard three levels. */
final class ParquetGraphWriter implements RowWriter<NamedGraph> {
  private static final MessageType SCHEMA =
      MessageTypeParser.parseMessageType(
          """
          message graph {
            required binary id (STRING);
            required boolean directed;
            required group vertices (LIST) {
              repeated group list { required binary element (STRING); }
            }
            required group edges (LIST) {
              repeated group list {
                required group element {
                  required int32 source;
                  required int32 target;
                  required binary label (STRING);
                }
              }
            }
          }
          """);

  private final Map<String, Binary> encodedLabels = new HashMap<>();
  private final ParquetWriter<NamedGraph> writer;

  ParquetGraphWriter(OutputStream part) throws IOException {
    writer =
        new Builder(part)
            .withConf(new Configuration(false))
            .withCompressionCodec(CompressionCodecName.SNAPPY)
            .withRowGroupSize(ParquetStream.ROW_GROUP_BYTES)
            .build();
  }

  @Override
  public void write(NamedGraph row) throws IOException {
    writer.write(row);
  }

  @Override
  public void close() throws IOException {
    writer.close();
  }

  private void writeFields(NamedGraph row, RecordConsumer out) {
    Graph graph = GraphWriter.unmirrored(row.graph());
    field(out, "id", 0, () -> out.addBinary(Binary.fromString(row.id())));
    field(out, "directed", 1, () -> out.addBoolean(graph.isDirected()));
    IntConsumer vertex = v -> out.addBinary(label(row, graph.vertexLabel(v)));
    IntConsumer edge =
        e -> {
          out.startGroup();
          field(out, "source", 0, () -> out.addInteger(graph.source(e)));
          field(out, "target", 1, () -> out.addInteger(graph.target(e)));
          field(out, "label", 2, () -> out.addBinary(label(row, graph.edgeLabel(e))));
          out.endGroup();
        };
    field(out, "vertices", 2, () -> list(out, graph.vertexCount(), vertex));
    field(out, "edges", 3, () -> list(out, graph.edgeCount(), edge));
  }

  private Binary label(NamedGraph row, int code) {
    return encodedLabels.computeIfAbsent(row.label(code), Binary::fromString);
  }

  private static void field(RecordConsumer out, String name, int index, Runnable value) {
    out.startField(name, index);
    value.run();
    out.endField(name, index);
  }

  private static void list(RecordConsumer out, int size, IntConsumer element) {
    out.startGroup();
    if (size > 0) {
      out.startField("list", 0);
      for (int i = 0; i < size; i++) {
        out.startGroup();
        out.startField("element", 0);
        element.accept(i);
        out.endField("element", 0);
        out.endGroup();
      }
      out.endField("list", 0);
    }
    out.endGroup();
  }

  private final class Support extends WriteSupport<NamedGraph> {
    @SuppressWarnings("NullAway.Init") // Parquet calls prepareForWrite before the first row.
    private RecordConsumer record;

    @Override
    public WriteContext init(Configuration unused) {
      return new WriteContext(SCHEMA, Map.of());
    }

    @Override
    public void prepareForWrite(RecordConsumer record) {
      this.record = record;
    }

    @Override
    public void write(NamedGraph row) {
      record.startMessage();
      writeFields(row, record);
      record.endMessage();
    }
  }

  private final class Builder extends ParquetWriter.Builder<NamedGraph, Builder> {
    Builder(OutputStream part) {
      super(new ParquetStream(part));
    }

    @Override
    protected Builder self() {
      return this;
    }

    @Override
    protected WriteSupport<NamedGraph> getWriteSupport(Configuration unused) {
      return new Support();
    }
  }
}
