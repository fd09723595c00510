package io.gedjoin.block;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gedjoin.bound.DamagePrices;
import io.gedjoin.edit.Costs;
import io.gedjoin.graph.Graph;
import io.gedjoin.graph.GraphBuilder;
import io.gedjoin.solve.Budget;
import io.gedjoin.solve.sparse.SparseSolver;
import io.gedjoin.testing.BruteForce;
import io.gedjoin.testing.GraphSets;
import io.gedjoin.testing.RandomGraphs;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToLongBiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The lists that are made for a whole block of probes at once. */
class NearGraphsTest {
  /** A cost of scanning at which every cell is found by two edges, and one at which none is. */
  private static final double DEAR = 1e9;

  private static final double FREE = 0;

  @Test
  void twoEdgeListsLoseNoPairAndOverstateNoDeletions() {
    int ruledOut = 0;
    for (int seed = 0; seed < 90; seed++) {
      Random random = new Random(seed);
      RandomGraphs.Kind kind = RandomGraphs.Kind.values()[seed % 3];
      List<Graph> graphs =
          GraphSets.related(24, 3, 6, () -> RandomGraphs.upTo(6, kind, random), random);
      Costs costs = seed % 2 == 0 ? Costs.UNIT : RandomGraphs.costs(random);
      LabelLayout layout = GraphSets.layout(random);
      Block probes = block(graphs, layout);
      Block targets = block(graphs, layout);
      long[][] truth = table(probes, (a, b) -> BruteForce.distance(a, b, costs));
      // With no other price, the distance counts the fewest deletions of any path.
      Costs deletionsOnly = new Costs(0, 0, 0, 0, 1, 0);
      long[][] deletions = table(probes, (a, b) -> BruteForce.distance(a, b, deletionsOnly));
      for (int threshold = 0; threshold <= 9; threshold++) {
        Map<List<Integer>, Integer> found =
            candidates(probes, targets, layout, rule(costs, threshold), DEAR);
        assertHolds(truth, threshold, found, "seed " + seed);
        found.forEach(
            (pair, least) -> assertTrue(least <= deletions[pair.get(0)][pair.get(1)], "" + pair));
        ruledOut +=
            candidates(probes, targets, layout, rule(costs, threshold), FREE).size() - found.size();
      }
    }
    assertTrue(ruledOut > 100, ruledOut + " ruled out");
  }

  /** Too large for brute force. Threads share the lists of one threshold, and of no other. */
  @Test
  void threadsThatShareListsLoseNoPairOfLargerGraphs() {
    for (int seed = 0; seed < 8; seed++) {
      Random random = new Random(seed);
      int size = new int[] {10, 16, 30, 56}[seed % 4];
      List<Graph> graphs =
          GraphSets.related(40, 2, 64, () -> RandomGraphs.sparse(size, random), random);
      LabelLayout layout = GraphSets.layout(random);
      Block block = block(graphs, layout);
      SparseSolver reference = new SparseSolver(Costs.UNIT);
      long[][] truth = table(block, (a, b) -> reference.verify(a, b, 5, Budget.UNLIMITED).lower());
      String context = "seed " + seed;
      IntStream.of(3, 4, 5, 4, 5, 4, 5, 3)
          .parallel()
          .forEach(
              threshold ->
                  assertHolds(
                      truth,
                      threshold,
                      candidates(block, block, layout, rule(Costs.UNIT, threshold), DEAR),
                      context));
    }
  }

  /**
   * The two have every key with one edge left out in common, but only one has four joined vertices.
   */
  @Test
  void aFamilyHasTheTwoEdgeKeysOfAllItsSkeletons() {
    int[][] shrikhande = {{0, 1}, {1, 0}, {1, 1}};
    int[][] rook = {{0, 1}, {1, 0}, {0, 2}, {2, 0}};
    LabelLayout layout = GraphSets.layout(new Random(0));
    Block targets = block(List.of(torus(shrikhande, -1, -1), torus(rook, -1, -1)), layout);
    assertEquals(1, targets.skeletons.familyCount());
    for (int second = 1; second < 48; second++) {
      Block probes = block(List.of(torus(shrikhande, 0, second), torus(rook, 0, second)), layout);
      Map<List<Integer>, Integer> found =
          candidates(probes, targets, layout, rule(Costs.UNIT, 2), DEAR);
      assertTrue(found.containsKey(List.of(0, 0)) && found.containsKey(List.of(1, 1)), "" + second);
    }
  }

  /** All paths of five vertices are two edits from all rings with a chord. */
  @Test
  void aCellWithTooManyMatchesIsScanned() {
    Random random = new Random(0);
    LabelLayout layout = GraphSets.layout(random);
    for (int count : new int[] {20, 300}) {
      Block probes =
          Block.prepare(Tables.sorted(count, () -> path(0), layout), layout, any -> true, true);
      Block targets =
          Block.prepare(Tables.sorted(count, () -> path(2), layout), layout, any -> true, true);
      NearGraphs near = new NearGraphs(targets, rule(Costs.UNIT, 2), DEAR);
      near.takeHome(probes);
      assertEquals(count == 20, near.listsByTwoEdges(0));
      assertEquals(
          count * count, candidates(probes, targets, layout, rule(Costs.UNIT, 2), DEAR).size());
    }
  }

  /** Each of these is one edge more than the same graph, so all share a key. */
  @Test
  void tooManyNearFamiliesAreLookedUpOneByOne() {
    Random random = new Random(0);
    LabelLayout layout = GraphSets.layout(random);
    Graph base = RandomGraphs.sparse(24, random);
    List<Graph> graphs = IntStream.range(0, 400).mapToObj(at -> withEdge(base, random)).toList();
    Block many = block(graphs, layout);
    Block few = block(graphs.subList(0, 10), layout);
    assertNull(NearFamilies.between(many.skeletons, many.skeletons));
    assertNotNull(NearFamilies.between(few.skeletons, few.skeletons));
    assertEquals(400 * 400, candidates(many, many, layout, rule(Costs.UNIT, 2), FREE).size());
    assertEquals(10 * 10, candidates(few, few, layout, rule(Costs.UNIT, 2), FREE).size());
  }

  @Test
  void smallBlocksAreScanned() {
    Random random = new Random(0);
    LabelLayout layout = GraphSets.layout(random);
    Block block =
        block(GraphSets.related(200, 2, 64, () -> RandomGraphs.sparse(20, random), random), layout);
    assertTrue(new TwoEdgePlan(block, block, rule(Costs.UNIT, 4), TwoEdgePlan.PER_PAIR).isEmpty());
    assertFalse(
        new TwoEdgePlan(block, block, rule(Costs.UNIT, 10), TwoEdgePlan.PER_PAIR).isEmpty());
  }

  private static void assertHolds(
      long[][] truth, int threshold, Map<List<Integer>, Integer> found, String context) {
    for (int a = 0; a < truth.length; a++) {
      for (int b = 0; b < truth.length; b++) {
        assertTrue(truth[a][b] > threshold || found.containsKey(List.of(a, b)), context);
      }
    }
  }

  /** With the fewest deletions of each. */
  private static Map<List<Integer>, Integer> candidates(
      Block probes, Block targets, LabelLayout layout, Reach.Rule rule, double scanNanos) {
    BlockScreen screen = new BlockScreen(targets, rule, true, graph -> true, scanNanos);
    Probe probe = new Probe(layout);
    Map<List<Integer>, Integer> found = new HashMap<>();
    for (int at = 0; at < probes.graphs.size(); at++) {
      int index = at;
      probe.set(probes, index);
      screen.screen(
          probe, 0, (target, least) -> assertNull(found.put(List.of(index, target), least)));
    }
    return found;
  }

  private static Reach.Rule rule(Costs costs, long threshold) {
    return new Reach.Rule(new DamagePrices(costs), threshold, true, Reach.Scope.ALL);
  }

  private static Block block(List<Graph> graphs, LabelLayout layout) {
    GraphTable table = Tables.sorted(graphs.size(), graphs.iterator()::next, layout);
    return Block.prepare(table, layout, any -> true, true);
  }

  private static long[][] table(Block block, ToLongBiFunction<Graph, Graph> measure) {
    List<Graph> graphs =
        IntStream.range(0, block.graphs.size()).mapToObj(block.graphs::graph).toList();
    return graphs.stream()
        .map(a -> graphs.stream().mapToLong(b -> measure.applyAsLong(a, b)).toArray())
        .toArray(long[][]::new);
  }

  private static Graph path(int chords) {
    GraphBuilder builder = new GraphBuilder();
    IntStream.range(0, 5).forEach(v -> builder.addVertex(0));
    IntStream.range(0, 4).forEach(v -> builder.addEdge(v, v + 1, 0));
    IntStream.range(0, chords).forEach(chord -> builder.addEdge(0, 4 - chord, 0));
    return builder.build(false);
  }

  private static Graph withEdge(Graph graph, Random random) {
    GraphBuilder builder = new GraphBuilder();
    IntStream.range(0, graph.vertexCount()).forEach(v -> builder.addVertex(0));
    IntStream.range(0, graph.edgeCount())
        .forEach(e -> builder.addEdge(graph.source(e), graph.target(e), 0));
    builder.addEdge(random.nextInt(graph.vertexCount()), random.nextInt(graph.vertexCount()), 0);
    return builder.build(false);
  }

  /** Four by four vertices, joined by some steps, without two of the edges. */
  private static Graph torus(int[][] steps, int first, int second) {
    GraphBuilder builder = new GraphBuilder();
    IntStream.range(0, 16).forEach(v -> builder.addVertex(0));
    int edge = 0;
    for (int v = 0; v < 16; v++) {
      for (int[] step : steps) {
        int w = (v / 4 + step[0]) % 4 * 4 + (v + step[1]) % 4;
        boolean listedFromItsOtherEnd = step[0] + step[1] == 2 && step[0] != 1 && w < v;
        if (!listedFromItsOtherEnd) {
          if (edge != first && edge != second) {
            builder.addEdge(v, w, 0);
          }
          edge++;
        }
      }
    }
    return builder.build(false);
  }
}
