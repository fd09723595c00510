package io.gedjoin.spark.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.gedjoin.edit.Costs;
import io.gedjoin.graph.Graph;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes graphs with odd vertex numbers, and applies an edit path as a user would, by names. */
final class PathCheck {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final boolean directed;
  private final Map<String, String> vertices = new HashMap<>();
  private final List<String> edges = new ArrayList<>();

  /** Takes the graph with each vertex under the name that the map has for it. */
  private PathCheck(Graph graph, Map<String, String> names) {
    directed = graph.isDirected();
    for (int v = 0; v < graph.vertexCount(); v++) {
      vertices.put(names.get(name(v)), "v" + graph.vertexLabel(v));
    }
    for (int e = 0; e < graph.edgeCount(); e++) {
      String source = names.get(name(graph.source(e)));
      edges.add(edge(source, names.get(name(graph.target(e))), "e" + graph.edgeLabel(e)));
    }
  }

  static String tve(String id, Graph graph) {
    StringBuilder text = new StringBuilder("t # " + id + "\n");
    for (int v = 0; v < graph.vertexCount(); v++) {
      text.append("v " + name(v) + " v" + graph.vertexLabel(v) + "\n");
    }
    for (int e = 0; e < graph.edgeCount(); e++) {
      text.append("e " + name(graph.source(e)) + " " + name(graph.target(e)));
      text.append(" e" + graph.edgeLabel(e) + "\n");
    }
    return text.toString();
  }

  /** Checks that the path turns the left graph into the right one, and returns its price. */
  static long apply(Graph left, Graph right, String mapping, String operations, Costs costs)
      throws IOException {
    Map<String, String> ofLeft = new HashMap<>();
    Map<String, String> ofRight = new HashMap<>();
    for (JsonNode partners : JSON.readTree(mapping)) {
      for (int side = 0; side < 2; side++) {
        if (!partners.get(side).isNull()) {
          Map<String, String> names = side == 0 ? ofLeft : ofRight;
          assertNull(names.put(partners.get(side).asText(), partners.toString()));
        }
      }
    }
    assertEquals(left.vertexCount(), ofLeft.size());
    assertEquals(right.vertexCount(), ofRight.size());
    PathCheck edited = new PathCheck(left, ofLeft);
    long price = 0;
    for (JsonNode operation : JSON.readTree(operations)) {
      price += edited.apply(operation, ofLeft, ofRight, costs);
    }
    PathCheck wanted = new PathCheck(right, ofRight);
    assertEquals(wanted.vertices, edited.vertices);
    assertEquals(wanted.edges.stream().sorted().toList(), edited.edges.stream().sorted().toList());
    return price;
  }

  private long apply(
      JsonNode operation, Map<String, String> ofLeft, Map<String, String> ofRight, Costs costs) {
    List<String> from = places(operation.path("left"), ofLeft);
    List<String> to = places(operation.path("right"), ofRight);
    String kind = operation.get("op").asText();
    if (kind.startsWith("relabel")) {
      assertEquals(from, to);
    }
    if (from.size() == 1) {
      assertEquals(operation.get("from").asText(), vertices.remove(from.get(0)));
      assertTrue(!to.isEmpty() || edges.stream().noneMatch(edge -> edge.contains(from.get(0))));
    } else if (from.size() == 2) {
      assertTrue(edges.remove(edge(from.get(0), from.get(1), operation.get("from").asText())));
    }
    if (to.size() == 1) {
      assertNull(vertices.put(to.get(0), operation.get("to").asText()));
    } else if (to.size() == 2) {
      to.forEach(end -> assertNotNull(vertices.get(end)));
      edges.add(edge(to.get(0), to.get(1), operation.get("to").asText()));
    }
    return switch (kind) {
      case "relabel_vertex" -> costs.vertexRelabel();
      case "delete_vertex" -> costs.vertexDelete();
      case "insert_vertex" -> costs.vertexInsert();
      case "relabel_edge" -> costs.edgeRelabel();
      case "delete_edge" -> costs.edgeDelete();
      case "insert_edge" -> costs.edgeInsert();
      default -> throw new AssertionError(kind);
    };
  }

  private static List<String> places(JsonNode named, Map<String, String> names) {
    List<String> places = new ArrayList<>();
    named.forEach(name -> places.add(names.get(name.asText())));
    return places;
  }

  private String edge(String source, String target, String label) {
    Stream<String> ends = Stream.of(source, target);
    return (directed ? ends : ends.sorted()).toList() + label;
  }

  private static String name(int vertex) {
    return Integer.toString(900 - 7 * vertex);
  }
}
