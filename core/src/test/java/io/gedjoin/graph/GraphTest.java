package io.gedjoin.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gedjoin.testing.RandomGraphs;
import java.util.Random;
import org.junit.jupiter.api.Test;

class GraphTest {
  @Test
  void readsBackWhatItWrites() {
    Random random = new Random(1);
    for (int i = 0; i < 60; i++) {
      Graph graph =
          RandomGraphs.upTo(150, RandomGraphs.Kind.values()[i % 3], random)
              .relabeled(label -> label * 70_000, label -> label * 100);
      ByteWriter out = new ByteWriter();
      GraphCodec.write(graph, out);
      ByteReader in = new ByteReader(out.toArray());
      assertEquals(graph, GraphCodec.read(in));
      assertFalse(in.hasMore());
    }
  }

  @Test
  void loopsParallelEdgesAndArrowsAreNotSimple() {
    assertTrue(twoVertices(false, 0, 1).isSimple());
    assertFalse(twoVertices(true, 0, 1).isSimple());
    assertFalse(twoVertices(false, 1, 1).isSimple());
    assertFalse(twoVertices(false, 0, 1, 1, 0).isSimple());
    assertEquals(3, twoVertices(false, 0, 1, 1, 1).degree(1));
  }

  private static Graph twoVertices(boolean directed, int... ends) {
    GraphBuilder builder = new GraphBuilder();
    builder.addVertex(0);
    builder.addVertex(0);
    for (int at = 0; at < ends.length; at += 2) {
      builder.addEdge(ends[at], ends[at + 1], 0);
    }
    return builder.build(directed);
  }
}
