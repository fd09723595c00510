package io.gedjoin.spark.write;

import io.gedjoin.graph.Graph;
import io.gedjoin.spark.read.RecordBatch;
import java.util.Iterator;

/** What convert writes: a graph with its id and the texts of its labels. */
record NamedGraph(String id, Graph graph, String[] labels) {
  static Iterator<NamedGraph> allOf(RecordBatch batch) {
    return batch.records().stream()
        .map(record -> new NamedGraph(record.id(), record.graph(), batch.labels()))
        .iterator();
  }

  String label(int code) {
    return labels[code];
  }
}
