package io.gedjoin.block;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gedjoin.graph.Graph;
import io.gedjoin.graph.GraphBuilder;
import io.gedjoin.testing.BruteForce;
import io.gedjoin.testing.RandomGraphs;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SkeletonKeysTest {
  private final SkeletonKeys keys = new SkeletonKeys();

  @Test
  void eachKeyIsThatOfTheGraphWithoutTheEdgeHoweverItIsNumbered() {
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      Graph graph =
          seed % 4 == 3
              ? RandomGraphs.sparse(64, random)
              : RandomGraphs.upTo(12, RandomGraphs.Kind.values()[seed % 4], random);
      long[] expected = keys.of(graph).clone();
      for (int left = -1; left < graph.edgeCount(); left++) {
        Graph rest = RandomGraphs.edited(without(graph, left, random), 0, random);
        assertEquals(expected[left + 1], keys.of(rest)[0], "seed " + seed + ", edge " + left);
      }
    }
  }

  @Test
  void eachTwoEdgeKeyIsThatOfTheGraphWithoutBothAndCountsAllThatItIsolates() {
    TwoEdgeKeys twoEdges = new TwoEdgeKeys();
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(seed);
      Graph graph =
          seed % 40 == 3
              ? RandomGraphs.sparse(50, random)
              : RandomGraphs.upTo(9, RandomGraphs.Kind.values()[seed % 3], random);
      if (graph.edgeCount() > TwoEdgeKeys.MAX_EDGES) {
        continue;
      }
      twoEdges.list(graph);
      int at = 0;
      for (int first = 0; first < graph.edgeCount(); first++) {
        for (int second = first + 1; second < graph.edgeCount(); second++) {
          Graph rest = without(without(graph, second, random), first, random);
          long key = twoEdges.keys[at++];
          assertEquals(SkeletonIndex.print(keys.of(rest)[0]), (int) (key >>> 32), "seed " + seed);
          long isolated =
              IntStream.range(0, graph.vertexCount()).filter(v -> rest.degree(v) == 0).count();
          assertTrue(
              graph.isSimple() ? (int) key == isolated : (int) key >= isolated, "seed " + seed);
        }
      }
      assertEquals(at, twoEdges.count);
    }
  }

  @Test
  void differentSkeletonsSeldomShareAKey() {
    Random random = new Random(1);
    int different = 0;
    int collisions = 0;
    for (int i = 0; i < 3_000; i++) {
      Graph a = RandomGraphs.sparse(6, random).relabeled(label -> 0, label -> 0);
      Graph b = RandomGraphs.sparse(6, random).relabeled(label -> 0, label -> 0);
      if (BruteForce.distance(a, b) > 0) {
        different++;
        collisions += keys.of(a)[0] == keys.of(b)[0] ? 1 : 0;
      }
    }
    assertTrue(collisions * 1_000 < different, collisions + " of " + different);
  }

  /** With other labels, and with one more isolated vertex where there is room. */
  private static Graph without(Graph graph, int edge, Random random) {
    GraphBuilder builder = new GraphBuilder();
    for (int v = 0; v < Math.min(64, graph.vertexCount() + 1); v++) {
      builder.addVertex(random.nextInt(3));
    }
    for (int e = 0; e < graph.edgeCount(); e++) {
      if (e != edge) {
        builder.addEdge(graph.source(e), graph.target(e), random.nextInt(3));
      }
    }
    return builder.build(false);
  }
}
