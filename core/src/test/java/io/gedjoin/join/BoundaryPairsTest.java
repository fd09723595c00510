package io.gedjoin.join;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gedjoin.block.Block;
import io.gedjoin.block.BlockSummary;
import io.gedjoin.block.LabelLayout;
import io.gedjoin.block.PairScreen;
import io.gedjoin.block.Probe;
import io.gedjoin.block.Reach;
import io.gedjoin.block.Shape;
import io.gedjoin.bound.DamagePrices;
import io.gedjoin.edit.Costs;
import io.gedjoin.edit.RelativeThreshold;
import io.gedjoin.graph.ByteReader;
import io.gedjoin.graph.ByteWriter;
import io.gedjoin.graph.Graph;
import io.gedjoin.testing.BruteForce;
import io.gedjoin.testing.GraphSets;
import io.gedjoin.testing.RandomGraphs;
import io.gedjoin.testing.SmallCase;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** What decides on a pair before its blocks are joined must keep a pair right at the threshold. */
class BoundaryPairsTest {
  @Test
  void storedSummariesAllowEveryPairAtItsOwnDistance() {
    int refused = 0;
    for (int seed = 0; seed < 600; seed++) {
      Random random = new Random(seed);
      Costs costs = seed % 2 == 0 ? Costs.UNIT : RandomGraphs.costs(random);
      LabelLayout layout = GraphSets.layout(random);
      List<Graph> graphs = GraphSets.related(4, 3, 5, () -> RandomGraphs.upTo(5, random), random);
      Graph left = graphs.get(0);
      Graph right = graphs.get(2);
      int size = 1 + seed % 3 / 2;
      BlockSummary probes = stored(graphs.subList(0, size), layout);
      BlockSummary targets = stored(graphs.subList(2, 2 + size), layout);
      long distance = BruteForce.distance(left, right, costs);
      long items = Math.max(1, Math.max(Shape.of(left).items(), Shape.of(right).items()));
      RelativeThreshold justEnough =
          new RelativeThreshold((distance * 1_000_000 + items - 1) / items, 1_000_000);
      JoinSettings settings = JoinSettings.of(costs, distance);
      assertTrue(probes.mayMatch(targets, settings.rule(Reach.Scope.ALL), true), "seed " + seed);
      assertTrue(
          probes.mayMatch(targets, settings.with(justEnough).rule(Reach.Scope.ALL), true),
          "seed " + seed);
      Reach.Rule lower = settings.withThreshold(Math.max(0, distance - 1)).rule(Reach.Scope.ALL);
      refused += probes.mayMatch(targets, lower, true) ? 0 : 1;
    }
    assertTrue(refused > 100, refused + " refused");
  }

  @Test
  void exactlyOneOfTwoSidesOwnsAPair() {
    JoinSettings settings = JoinSettings.of(Costs.UNIT, 99);
    List<Shape> shapes =
        List.of(new Shape(4, 3, 1), new Shape(4, 3, 2), new Shape(4, 4, 1), new Shape(5, 3, 2));
    for (Shape left : shapes) {
      for (Shape right : shapes) {
        assertEquals(
            settings.rule(Reach.Scope.NOT_SMALLER).between(left, right) == null,
            settings.rule(Reach.Scope.LARGER).between(right, left) != null);
      }
    }
  }

  @Test
  void theScreenForOnePairPassesItAtItsOwnDistance() {
    for (int seed = 0; seed < 600; seed++) {
      Random random = new Random(seed);
      SmallCase pair = SmallCase.of(seed, random);
      LabelLayout layout = GraphSets.layout(random);
      Block block = block(List.of(pair.right()), layout);
      Probe probe = new Probe(layout);
      probe.set(pair.left(), 1);
      PairScreen screen = new PairScreen(new DamagePrices(pair.costs()), any -> false);
      assertTrue(
          screen.labelBound(probe, block, block.shape(0), 0) <= pair.distance(), "seed " + seed);
      assertTrue(
          screen.screen(probe, block, 0, pair.distance()) != PairScreen.TOO_FAR, "seed " + seed);
    }
  }

  private static Block block(List<Graph> graphs, LabelLayout layout) {
    return BlockJoin.prepare(MemoryJoin.table(graphs, layout), layout);
  }

  private static BlockSummary stored(List<Graph> graphs, LabelLayout layout) {
    ByteWriter out = new ByteWriter();
    BlockSummary.of(block(graphs, layout)).write(out);
    return BlockSummary.read(new ByteReader(out.toArray()));
  }
}
