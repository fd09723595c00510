package io.gedjoin.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gedjoin.graph.Graph;
import io.gedjoin.solve.Budget;
import io.gedjoin.solve.auto.AutoSolver;
import io.gedjoin.testing.RandomGraphs;
import io.gedjoin.testing.RandomGraphs.Kind;
import io.gedjoin.testing.SolverChecks;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;

class EditPathTest {
  @Test
  void theCheapestPathGivesTheRightGraphAtTheDistance() {
    for (int seed = 0; seed < 1_000; seed++) {
      Random random = new Random(seed);
      Costs costs = RandomGraphs.costs(random);
      SolverChecks pair = SolverChecks.random(5, Kind.values()[seed % 3], costs, random);
      VertexMapping mapping =
          new AutoSolver(costs).solve(pair.left(), pair.right(), Budget.UNLIMITED).mapping();
      assertEquals(pair.truth(), apply(pair.left(), pair.right(), mapping, costs), pair::toString);
    }
  }

  @Test
  void anyMappingGivesTheRightGraphAtItsPrice() {
    for (int seed = 0; seed < 1_000; seed++) {
      Random random = new Random(seed);
      Costs costs = RandomGraphs.costs(random);
      Graph left = RandomGraphs.upTo(8, Kind.values()[seed % 3], random);
      Graph right = RandomGraphs.upTo(8, Kind.values()[seed % 3], random);
      List<Integer> images = new ArrayList<>();
      for (int v = 0; v < 9; v++) {
        images.add(v < right.vertexCount() ? v : VertexMapping.DELETED);
      }
      Collections.shuffle(images, random);
      VertexMapping mapping =
          new VertexMapping(images.stream().limit(left.vertexCount()).mapToInt(v -> v).toArray());
      assertEquals(
          mapping.cost(left, right, costs), apply(left, right, mapping, costs), "seed " + seed);
    }
  }

  /** Edits a copy of the left graph, whose kept vertices bear the numbers of their images. */
  private static long apply(Graph left, Graph right, VertexMapping mapping, Costs costs) {
    IntUnaryOperator name = u -> u < 0 ? u : mapping.image(u) < 0 ? 100 + u : mapping.image(u);
    Sketch sketch = new Sketch(left, name);
    EditPath path = EditPath.of(left, right, mapping, costs);
    for (EditOperation step : path.operations()) {
      int u = name.applyAsInt(step.leftFirst());
      int w = name.applyAsInt(step.leftSecond());
      switch (step.kind()) {
        case DELETE_EDGE -> sketch.removeEdge(u, w, step.leftLabel());
        case DELETE_VERTEX -> {
          assertFalse(
              sketch.edges.keySet().stream().anyMatch(edge -> edge.subList(0, 2).contains(u)));
          assertEquals(step.leftLabel(), sketch.vertices.remove(u));
        }
        case RELABEL_VERTEX ->
            assertEquals(
                step.leftLabel(), sketch.vertices.put(step.rightFirst(), step.rightLabel()));
        case RELABEL_EDGE -> {
          assertEquals(List.of(u, w), List.of(step.rightFirst(), step.rightSecond()));
          sketch.removeEdge(u, w, step.leftLabel());
          sketch.addEdge(u, w, step.rightLabel());
        }
        case INSERT_VERTEX -> assertNull(sketch.vertices.put(step.rightFirst(), step.rightLabel()));
        case INSERT_EDGE ->
            sketch.addEdge(step.rightFirst(), step.rightSecond(), step.rightLabel());
      }
    }
    Sketch expected = new Sketch(right, v -> v);
    assertEquals(expected.vertices, sketch.vertices);
    assertEquals(expected.edges, sketch.edges);
    return path.cost(costs);
  }

  private static final class Sketch {
    final Map<Integer, Integer> vertices = new HashMap<>();
    final Map<List<Integer>, Integer> edges = new HashMap<>();
    final boolean directed;

    Sketch(Graph graph, IntUnaryOperator name) {
      directed = graph.isDirected();
      for (int v = 0; v < graph.vertexCount(); v++) {
        vertices.put(name.applyAsInt(v), graph.vertexLabel(v));
      }
      for (int e = 0; e < graph.edgeCount(); e++) {
        addEdge(
            name.applyAsInt(graph.source(e)), name.applyAsInt(graph.target(e)), graph.edgeLabel(e));
      }
    }

    void addEdge(int u, int w, int label) {
      assertTrue(vertices.containsKey(u) && vertices.containsKey(w));
      edges.merge(key(u, w, label), 1, Integer::sum);
    }

    void removeEdge(int u, int w, int label) {
      assertTrue(edges.containsKey(key(u, w, label)));
      edges.computeIfPresent(key(u, w, label), (edge, count) -> count == 1 ? null : count - 1);
    }

    private List<Integer> key(int u, int w, int label) {
      return directed || u < w ? List.of(u, w, label) : List.of(w, u, label);
    }
  }
}
