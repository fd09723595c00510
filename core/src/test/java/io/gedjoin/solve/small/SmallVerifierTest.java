package io.gedjoin.solve.small;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gedjoin.edit.Costs;
import io.gedjoin.graph.ByteReader;
import io.gedjoin.graph.Graph;
import io.gedjoin.graph.GraphBuilder;
import io.gedjoin.graph.GraphCodec;
import io.gedjoin.solve.Budget;
import io.gedjoin.solve.sparse.SparseSolver;
import io.gedjoin.testing.BruteForce;
import io.gedjoin.testing.RandomGraphs;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SmallVerifierTest {
  /** Raise it for a longer search for faults. */
  private static final int EFFORT = Integer.getInteger("gedjoin.effort", 1);

  @Test
  void agreesWithBruteForceUnderAnyCosts() {
    for (int seed = 0; seed < 300 * EFFORT; seed++) {
      Random random = new Random(seed);
      Costs costs = seed % 2 == 0 ? Costs.UNIT : RandomGraphs.costs(random);
      SmallVerifier verifier = new SmallVerifier(costs);
      for (int pair = 0; pair < 20; pair++) {
        Graph left = tiny(random);
        Graph right = pair % 2 == 0 ? tiny(random) : RandomGraphs.edited(left, 2, random);
        assertDistance(BruteForce.distance(left, right, costs), verifier, left, right);
      }
    }
  }

  /** The sets of slots take one word up to 32 edges, and four at most. */
  @Test
  void agreesWithTheGeneralSolverAtEveryWidth() {
    for (int seed = 0; seed < 60 * EFFORT; seed++) {
      Random random = new Random(seed);
      Costs costs = seed % 4 == 0 ? new Costs(2, 4, 3, 1, 1, 2) : Costs.UNIT;
      SmallVerifier verifier = new SmallVerifier(costs);
      SparseSolver reference = new SparseSolver(costs);
      for (int size : new int[] {12, 20, 28, 30, 45, 58, 63, 64}) {
        Graph base = RandomGraphs.sparse(size, random);
        base = seed % 10 == 1 ? withChords(base, random) : base;
        Graph left = RandomGraphs.edited(base, random.nextInt(3), random);
        Graph right = RandomGraphs.edited(base, random.nextInt(size > 30 ? 3 : 6), random);
        if (SmallVerifier.serves(left) && SmallVerifier.serves(right)) {
          long distance = reference.verify(left, right, 99, Budget.UNLIMITED).lower();
          assertDistance(distance, verifier, left, right);
        }
      }
    }
  }

  /** The step of a vertex takes one long up to three branches, and another for each eight more. */
  @Test
  void agreesWithTheGeneralSolverAroundAHub() {
    Random random = new Random(4);
    SmallVerifier verifier = new SmallVerifier(Costs.UNIT);
    SparseSolver reference = new SparseSolver(Costs.UNIT);
    int compared = 0;
    for (int pair = 0; pair < 300 * EFFORT; pair++) {
      GraphBuilder hub = new GraphBuilder();
      hub.addVertex(0);
      for (int v = 1; v < 4 + pair % 40; v++) {
        hub.addVertex(random.nextInt(30));
        hub.addEdge(random.nextInt(4) > 0 ? 0 : random.nextInt(v), v, random.nextInt(3));
      }
      Graph left = hub.build(false);
      Graph right = RandomGraphs.edited(left, random.nextInt(3), random);
      if (SmallVerifier.serves(right)) {
        long distance = reference.verify(left, right, 99, Budget.UNLIMITED).lower();
        assertDistance(distance, verifier, left, right);
        compared++;
      }
    }
    assertTrue(compared > 200, compared + " compared");
  }

  /** A right graph that serves many pairs gets a wider table, which must not outlive it. */
  @Test
  void givesTheSameBoundsHoweverLongARightGraphHasServed() {
    Random random = new Random(2);
    SmallVerifier kept = new SmallVerifier(Costs.UNIT);
    SmallVerifier fresh = new SmallVerifier(Costs.UNIT);
    for (int size = 1; size <= 32; size++) {
      Graph right = RandomGraphs.sparse(size * 13 % 33, random);
      kept.setRight(encoded(right));
      for (int pair = 0; pair < 40; pair++) {
        Graph left = RandomGraphs.edited(right, random.nextInt(6), random);
        fresh.setRight(encoded(right));
        for (SmallVerifier verifier : List.of(kept, fresh)) {
          verifier.setLeft(verifier.prepare(left));
          verifier.bound(9, 0);
        }
        assertEquals(fresh.lower(), kept.lower(), () -> left + " to " + right);
        if (left.vertexCount() <= 6 && right.vertexCount() <= 6) {
          assertTrue(kept.lower() <= BruteForce.distance(left, right));
        }
      }
    }
  }

  @Test
  void aSpentBudgetLeavesTrueBoundsAndAVerifierThatStillWorks() {
    Random random = new Random(1);
    SmallVerifier verifier = new SmallVerifier(Costs.UNIT);
    int open = 0;
    for (int pair = 0; pair < 500; pair++) {
      Graph left = tiny(random);
      Graph right = tiny(random);
      long distance = BruteForce.distance(left, right);
      verifier.setLeft(verifier.prepare(left));
      verify(verifier, right, 99, random.nextInt(30));
      assertTrue(verifier.lower() <= distance && distance <= verifier.upper());
      open += verifier.lower() < verifier.upper() ? 1 : 0;
      verify(verifier, right, 99, Long.MAX_VALUE);
      assertEquals(distance, verifier.upper());
    }
    assertTrue(open > 50, open + " open");
  }

  @Test
  void anInterruptEndsALongSearchWithTheBoundsSoFar() {
    Random random = new Random(1);
    SmallVerifier verifier = new SmallVerifier(Costs.UNIT);
    verifier.setLeft(verifier.prepare(RandomGraphs.sparse(60, random)));
    Thread.currentThread().interrupt();
    verify(verifier, RandomGraphs.sparse(60, random), 99, 10_000_000);
    assertTrue(Thread.interrupted());
    assertTrue(verifier.nodes() < 100_000 && verifier.lower() < verifier.upper());
  }

  /** Both have the same labels, degrees and short walks. */
  @Test
  void seesHowFarApartTwoLabelsAreWithoutASearch() {
    SmallVerifier verifier = new SmallVerifier(Costs.UNIT);
    verifier.setLeft(verifier.prepare(path("000000100000002000000")));
    verifier.setRight(encoded(path("000000100000020000000")));
    assertFalse(verifier.bound(1, 0));
  }

  private static void assertDistance(
      long distance, SmallVerifier verifier, Graph left, Graph right) {
    verifier.setLeft(verifier.prepare(left));
    for (long threshold = Math.max(0, distance - 1); threshold <= distance + 1; threshold++) {
      verify(verifier, right, threshold, Long.MAX_VALUE);
      assertEquals(distance, verifier.lower(), () -> left + " to " + right);
      if (threshold >= distance) {
        assertEquals(distance, verifier.upper(), () -> left + " to " + right);
      }
    }
  }

  private static void verify(SmallVerifier verifier, Graph right, long threshold, long nodes) {
    verifier.setRight(encoded(right));
    if (verifier.bound(threshold, 0)) {
      verifier.search(nodes);
    }
  }

  private static ByteReader encoded(Graph graph) {
    return new ByteReader(GraphCodec.toBytes(graph));
  }

  private static Graph tiny(Random random) {
    return random.nextBoolean()
        ? RandomGraphs.upTo(6, random)
        : RandomGraphs.sparse(1 + random.nextInt(7), random);
  }

  /** With many more edges, of more labels than have a lane each. */
  private static Graph withChords(Graph graph, Random random) {
    GraphBuilder builder = new GraphBuilder();
    for (int v = 0; v < graph.vertexCount(); v++) {
      builder.addVertex(graph.vertexLabel(v));
      if (v > 6 && random.nextInt(5) > 0) {
        builder.addEdge(random.nextInt(v - 6), v, random.nextInt(12));
      }
    }
    for (int e = 0; e < graph.edgeCount(); e++) {
      builder.addEdge(graph.source(e), graph.target(e), graph.edgeLabel(e));
    }
    return builder.build(false);
  }

  private static Graph path(String labels) {
    GraphBuilder builder = new GraphBuilder();
    for (int v = 0; v < labels.length(); v++) {
      builder.addVertex(labels.charAt(v));
      if (v > 0) {
        builder.addEdge(v - 1, v, 0);
      }
    }
    return builder.build(false);
  }
}
