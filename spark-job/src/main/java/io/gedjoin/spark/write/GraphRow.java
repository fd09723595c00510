package io.gedjoin.spark.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gedjoin.format.GraphWriter;
import io.gedjoin.graph.Graph;
import io.gedjoin.spark.read.Input;
import io.gedjoin.spark.read.RecordBatch;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;

/** What convert writes: a graph with its id and the texts of its labels. */
record GraphRow(String id, Graph graph, List<String> labels) {
  private static final long GRAPHS_PER_PART = 250_000;

  private static final Table<GraphRow> TABLE =
      Table.of(
          Column.text("id", GraphRow::id),
          Column.bool("directed", row -> row.graph().isDirected()),
          Column.of("vertices", Column.Type.LABELS, GraphRow::vertices),
          Column.of("edges", Column.Type.EDGES, GraphRow::edges));

  /** The ends are positions among the vertices. */
  record Edge(int source, int target, String label) {}

  static Rows<GraphRow> allOf(Input input) {
    JavaRDD<GraphRow> graphs =
        AdjacentPartitions.merge(input.batches(), input.graphCount(), GRAPHS_PER_PART)
            .flatMap(GraphRow::allOf);
    return Rows.partitioned(TABLE, graphs, input.graphCount());
  }

  private static Iterator<GraphRow> allOf(RecordBatch batch) {
    // A batch's own list cuts a new string for each use.
    List<String> labels = List.copyOf(batch.labels());
    return batch.records().stream()
        .map(record -> new GraphRow(record.id(), record.graph(), labels))
        .iterator();
  }

  /** Writes graphs in t/v/e or JSON Lines. */
  static RowWriter<GraphRow> textWriter(OutputFormat format, OutputStream out) {
    return new RowWriter<>() {
      @Override
      public void write(GraphRow row) throws IOException {
        String text =
            format == OutputFormat.TVE
                ? GraphWriter.tve(row.id, row.graph, row.labels::get)
                : GraphWriter.jsonLine(row.id, row.graph, row.labels::get);
        out.write(text.getBytes(UTF_8));
      }

      @Override
      public void close() throws IOException {
        out.close();
      }
    };
  }

  private List<String> vertices() {
    return IntStream.range(0, graph.vertexCount())
        .mapToObj(v -> labels.get(graph.vertexLabel(v)))
        .toList();
  }

  private List<Edge> edges() {
    Graph turned = GraphWriter.unmirrored(graph);
    return IntStream.range(0, turned.edgeCount())
        .mapToObj(
            e -> new Edge(turned.source(e), turned.target(e), labels.get(turned.edgeLabel(e))))
        .toList();
  }
}
