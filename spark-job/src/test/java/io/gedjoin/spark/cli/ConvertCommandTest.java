package io.gedjoin.spark.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.gedjoin.format.GraphRecord;
import io.gedjoin.graph.Graph;
import io.gedjoin.graph.LabelDictionary;
import io.gedjoin.spark.read.Input;
import io.gedjoin.spark.read.InputReader;
import io.gedjoin.spark.read.ReadOptions;
import io.gedjoin.spark.read.RecordBatch;
import io.gedjoin.spark.testing.LocalSpark;
import io.gedjoin.spark.testing.Results;
import io.gedjoin.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConvertCommandTest {
  private final LabelDictionary labels = new LabelDictionary();
  @TempDir Path temp;

  @ParameterizedTest
  @ValueSource(strings = {"tve", "jsonl", "parquet"})
  void moleculesReadBackTheSame(String format) throws IOException {
    assertReadsBack(SharedData.projectRoot().resolve("examples/drugs.smi"), format);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tve", "jsonl", "parquet"})
  void awkwardGraphsReadBackTheSame(String format) throws IOException {
    String lines =
        """
        {"id":"no vertices","vertices":[],"edges":[]}
        {"id":"-1","vertices":["a b","","β"],"edges":[{"source":0,"target":0,"label":"\\"x\\""}]}
        """;
    assertReadsBack(Files.writeString(temp.resolve("odd.jsonl"), lines), format);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tve", "jsonl", "parquet"})
  void parallelEdgesAreNotTakenForBothDirections(String format) throws IOException {
    String lines = "t # twice\nv 0 a\nv 1 a\ne 0 1 x\ne 0 1 x\n";
    assertReadsBack(Files.writeString(temp.resolve("twice.txt"), lines), format);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tve", "jsonl", "parquet"})
  void arrowsKeepTheirDirection(String format) throws IOException {
    String xml =
        "<graphml><graph id='g' edgedefault='directed'><node id='a'/><node id='b'/><node id='c'/>"
            + "<edge source='b' target='a'/><edge source='b' target='c'/></graph></graphml>";
    assertReadsBack(Files.writeString(temp.resolve("arrows.graphml"), xml), format);
  }

  private void assertReadsBack(Path input, String format) throws IOException {
    Path out = temp.resolve("out");
    Invocation.of("convert", "--input", input, "--output", out, "--output-format", format)
        .exits(0)
        .says(out + "/graphs");
    assertEquals(List.of("part-00000." + format), Results.names(out.resolve("graphs")));
    assertEquals(List.of(), Results.rows(out.resolve("rejects")));
    Map<String, Graph> graphs = read(input);
    assertEquals(graphs.size(), Results.summary(out).path("graphs").asInt());
    assertEquals(graphs, read(out.resolve("graphs")));
  }

  private Map<String, Graph> read(Path path) {
    Map<String, Graph> graphs = new TreeMap<>();
    try (Input input =
        InputReader.read(
            LocalSpark.context(), List.of(path.toString()), ReadOptions.DEFAULTS, "input")) {
      for (RecordBatch batch : input.batches().collect()) {
        for (GraphRecord record : batch.records(labels)) {
          graphs.put(record.id(), record.graph());
        }
      }
    }
    return graphs;
  }
}
