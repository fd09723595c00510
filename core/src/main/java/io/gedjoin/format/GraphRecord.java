package io.gedjoin.format;

import io.gedjoin.graph.Graph;
import java.util.List;

/**
 * A record that was read.
 *
 * @param vertexNames what the input calls each vertex; empty unless asked for
 * @param file the file's place in the input, from 0
 * @param number the record's place in its file, from 1
 */
public record GraphRecord(String id, Graph graph, List<String> vertexNames, int file, long number) {
  public GraphRecord withId(String newId) {
    return new GraphRecord(newId, graph, vertexNames, file, number);
  }

  public GraphRecord withGraph(Graph newGraph) {
    return new GraphRecord(id, newGraph, vertexNames, file, number);
  }
}
