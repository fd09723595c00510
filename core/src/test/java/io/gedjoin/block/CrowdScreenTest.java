package io.gedjoin.block;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gedjoin.bound.DamagePrices;
import io.gedjoin.edit.Costs;
import io.gedjoin.graph.Graph;
import io.gedjoin.graph.GraphCodec;
import io.gedjoin.testing.BruteForce;
import io.gedjoin.testing.GraphSets;
import io.gedjoin.testing.HardGraphs;
import io.gedjoin.testing.RandomGraphs;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CrowdScreenTest {
  private static final int SIZE = 192;

  /** With one edge label, few vertex labels and unit costs, the screen's bound is the distance. */
  @Test
  void keepsExactlyTheMatchesWhereItSeesEveryEdit() {
    for (int seed = 0; seed < 12; seed++) {
      check(seed, Costs.UNIT, 4, 1, true);
    }
  }

  @Test
  void losesNoMatchUnderAnyCostsAndLabels() {
    for (int seed = 0; seed < 24; seed++) {
      check(seed, RandomGraphs.costs(new Random(31L * seed)), seed % 2 == 0 ? 3 : 30, 2, false);
    }
  }

  @Test
  void listsEachAlignmentOfAChainOnceOrGivesUp() {
    Graph chain = HardGraphs.chain(4);
    // Two keep all three edges. Of the 24 in all, two keep none and ten keep one.
    assertEquals(
        List.of(2, 12, 22, 24),
        IntStream.range(0, 4)
            .mapToObj(deletions -> Alignments.withItself(chain, deletions, 24, 1_000).size())
            .toList());
    assertNull(Alignments.withItself(chain, 3, 23, 1_000));
    assertNull(Alignments.withItself(chain, 3, 24, 20));
  }

  private static void check(
      int seed, Costs costs, int vertexLabels, int edgeLabels, boolean tight) {
    Random random = new Random(seed);
    Graph skeleton = seed % 3 == 0 ? RandomGraphs.sparse(6, random) : RandomGraphs.upTo(6, random);
    if (skeleton.vertexCount() == 0) {
      skeleton = RandomGraphs.sparse(5, random);
    }
    Graph[] graphs = new Graph[SIZE + 3];
    GraphTable.Builder table = new GraphTable.Builder();
    for (int at = 0; at < graphs.length; at++) {
      Graph labelled =
          skeleton.relabeled(
              label -> random.nextInt(vertexLabels), label -> random.nextInt(edgeLabels));
      graphs[at] = RandomGraphs.edited(labelled, 0, random);
      if (at < SIZE) {
        table.add(GraphCodec.toBytes(graphs[at]), List.of(new byte[0]));
      }
    }
    Crowd crowd =
        new Crowd(Block.prepare(table.build(), GraphSets.layout(random), any -> true, false), 0);
    for (int probe = SIZE; probe < graphs.length; probe++) {
      long[] distances = new long[SIZE];
      for (int at = 0; at < SIZE; at++) {
        distances[at] = BruteForce.distance(graphs[probe], graphs[at], costs);
      }
      for (int threshold = 0; threshold <= 9; threshold++) {
        Reach.Rule rule = new Reach.Rule(new DamagePrices(costs), threshold, true, Reach.Scope.ALL);
        CrowdScreen screen = new CrowdScreen(crowd, rule);
        screen.set(graphs[probe], crowd.places(graphs[probe], Shape.of(graphs[probe])));
        long[] words = {screen.within(0, -1L), screen.within(1, -1L), screen.within(2, -1L)};
        for (int at = 0; at < SIZE; at++) {
          boolean kept = (words[at >> 6] >>> at & 1) != 0;
          boolean matches = distances[at] <= threshold;
          assertTrue(tight ? kept == matches : kept || !matches, "seed " + seed);
        }
      }
    }
  }
}
