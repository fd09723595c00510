package io.gedjoin.block;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gedjoin.bound.DamagePrices;
import io.gedjoin.edit.Costs;
import io.gedjoin.graph.Graph;
import io.gedjoin.testing.BruteForce;
import io.gedjoin.testing.GraphSets;
import io.gedjoin.testing.HardGraphs;
import io.gedjoin.testing.RandomGraphs;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FanBoundTest {
  private enum Verdict {
    FAILS_EARLIER,
    FAILS,
    PASSES
  }

  @Test
  void passesAPairAtItsDistanceAndRulesOutSomeThatTheSignaturesLeave() {
    int ruledOut = 0;
    for (int seed = 0; seed < 6_000; seed++) {
      Random random = new Random(seed);
      RandomGraphs.Kind[] kinds = RandomGraphs.Kind.values();
      RandomGraphs.Kind kind = kinds[seed % kinds.length];
      Graph left = RandomGraphs.upTo(6, kind, random);
      Graph right =
          random.nextBoolean()
              ? RandomGraphs.upTo(6, kind, random)
              : RandomGraphs.edited(left, 1 + random.nextInt(2), random);
      Costs costs = random.nextBoolean() ? Costs.UNIT : RandomGraphs.costs(random);
      long distance = BruteForce.distance(left, right, costs);
      assertEquals(Verdict.PASSES, verdict(left, right, costs, distance, random), "seed " + seed);
      ruledOut += verdict(left, right, costs, distance - 1, random) == Verdict.FAILS ? 1 : 0;
    }
    assertTrue(ruledOut > 20, ruledOut + " ruled out");
  }

  /** The largest are on both sides of the size at which a lane would overflow. */
  @Test
  void passesEditedCopiesOfAnySizeWithManyLabels() {
    for (int seed = 0; seed < 2_000; seed++) {
      Random random = new Random(seed);
      int size = seed % 8 == 0 ? 116 + random.nextInt(20) : 8 + random.nextInt(30);
      Graph left =
          switch (seed % 3) {
            case 0 -> RandomGraphs.sparse(size, random);
            case 1 -> HardGraphs.labelled(size, 2 * size, random);
            default -> HardGraphs.cycle(size);
          };
      int edits = random.nextInt(8);
      Graph right = RandomGraphs.edited(left, edits, random);
      assertNotEquals(
          Verdict.FAILS, verdict(left, right, Costs.UNIT, edits, random), "seed " + seed);
      assertNotEquals(
          Verdict.FAILS, verdict(right, left, Costs.UNIT, edits, random), "seed " + seed);
    }
  }

  private static Verdict verdict(Graph left, Graph right, Costs costs, long limit, Random random) {
    LabelLayout layout = GraphSets.layout(random);
    Block block = Block.prepare(Tables.sorted(1, () -> right, layout), layout, any -> true, true);
    Probe probe = new Probe(layout);
    probe.set(left, 1);
    DamagePrices prices = new DamagePrices(costs);
    Reach reach =
        new Reach.Rule(prices, limit, false, Reach.Scope.ALL).between(probe.shape, block.shape(0));
    SignatureBounds least = new SignatureBounds(prices);
    if (reach == null
        || least.mostDamage(
                probe.signature, left.vertexCount(), block.signatures, 0, reach, reach.deletions())
            < 0) {
      return Verdict.FAILS_EARLIER;
    }
    return probe.fans().allows(probe.signature, block, 0, reach, least)
        ? Verdict.PASSES
        : Verdict.FAILS;
  }
}
