package io.gedjoin.block;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.gedjoin.graph.Graph;
import io.gedjoin.graph.GraphBuilder;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ShapeTest {
  /** Most of these graphs are trees in the order of their vertices, or one edge from that. */
  @Test
  void countsComponentsInAnyOrderOfTheVertices() {
    Random random = new Random(1);
    for (int trial = 0; trial < 5_000; trial++) {
      int size = trial % 70;
      GraphBuilder builder = new GraphBuilder();
      IntStream.range(0, size).forEach(builder::addVertex);
      for (int v = 1; v < size; v++) {
        int other = random.nextInt(random.nextInt(size) < 2 ? size : v);
        boolean forward = random.nextBoolean();
        builder.addEdge(forward ? other : v, forward ? v : other, 0);
      }
      Graph graph = builder.build(trial % 3 == 0);
      assertEquals(new Shape(size, graph.edgeCount(), byFlooding(graph)), Shape.of(graph));
    }
  }

  private static int byFlooding(Graph graph) {
    int[] color = IntStream.range(0, graph.vertexCount()).toArray();
    for (int e = 0; e < graph.edgeCount(); e++) {
      int from = color[graph.source(e)];
      int to = color[graph.target(e)];
      Arrays.setAll(color, v -> color[v] == from ? to : color[v]);
    }
    return (int) Arrays.stream(color).distinct().count();
  }
}
