package io.gedjoin.block;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gedjoin.bound.DamagePrices;
import io.gedjoin.edit.Costs;
import io.gedjoin.graph.Graph;
import io.gedjoin.graph.GraphCodec;
import io.gedjoin.testing.GraphSets;
import io.gedjoin.testing.RandomGraphs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Holds the screens that test many graphs at once to plain code that tests one. */
class ScreenTwinsTest {
  @Test
  void theLabelScreenKeepsExactlyWhatThePairBoundKeeps() {
    for (int seed = 0; seed < 12; seed++) {
      Random random = new Random(seed);
      LabelLayout layout = GraphSets.layout(random);
      Block block = block(1_500, 9, layout, random);
      DamagePrices prices =
          new DamagePrices(seed % 2 == 0 ? Costs.UNIT : new Costs(3, 2, 4, 2, 1, 2));
      Reach.Rule rule = new Reach.Rule(prices, 1 + seed / 2, true, Reach.Scope.ALL);
      Probe probe = new Probe(layout);
      for (int i = 0; i < 20; i++) {
        probe.set(RandomGraphs.sparse(8 + i % 3, random), 1);
        for (Cell cell : block.cells) {
          Reach reach = rule.between(probe.shape, cell.shape());
          if (reach != null) {
            assertEquals(
                oneByOne(probe, block, cell, reach, prices),
                allAtOnce(probe, block, cell, reach, prices),
                "seed " + seed);
          }
        }
      }
    }
  }

  private static BitSet oneByOne(
      Probe probe, Block block, Cell cell, Reach reach, DamagePrices prices) {
    SignatureBounds bounds = new SignatureBounds(prices);
    BitSet kept = new BitSet();
    for (int graph = cell.from(); graph < cell.to(); graph++) {
      int damage =
          bounds.mostDamage(
              probe.signature,
              probe.shape.vertices(),
              block.signatures,
              graph * Signature.WORDS,
              reach,
              reach.deletions());
      kept.set(graph, damage != SignatureBounds.FAILS_LABELS);
    }
    return kept;
  }

  private static BitSet allAtOnce(
      Probe probe, Block block, Cell cell, Reach reach, DamagePrices prices) {
    LabelScreen screen =
        new LabelScreen(
            cell,
            new CountColumns(cell, block.signatures),
            reach,
            reach.deletions(),
            prices,
            new LabelScreen.Scratch());
    screen.countVertices(probe.signature);
    screen.countEdges(probe.signature);
    long[] words = new long[block.small.length];
    for (int at = 0; at < screen.survivors.size(); at += 2) {
      words[(int) screen.survivors.getLong(at)] = screen.survivors.getLong(at + 1);
    }
    return BitSet.valueOf(words);
  }

  /** On a tree the screen counts exactly the fewest vertices that touch all missing parts. */
  @Test
  void thePartTreeAgreesWithTheSmallestHittingSet() {
    Random random = new Random(1);
    LabelLayout layout = GraphSets.layout(random);
    Block block = block(128, 14, layout, random);
    BlockColumns columns = new BlockColumns(block);
    Probe probe = new Probe(layout);
    int removed = 0;
    for (int i = 0; i < 60; i++) {
      Graph graph = RandomGraphs.sparse(11, random);
      probe.set(graph, 1);
      int limit = i % 5;
      for (int target = 0; target < 128; target++) {
        long kept = probe.partTree().within(probe.parts(), columns.prints(target >> 6), -1L, limit);
        boolean hit = canHit(missing(probe.parts(), block, target, limit), limit);
        assertTrue(!hit || (kept >>> target & 1) != 0);
        assertTrue(hit || graph.edgeCount() > 10 || (kept >>> target & 1) == 0);
        removed += (int) (~kept >>> target & 1);
      }
    }
    assertTrue(removed > 1_000);
  }

  private static long[] missing(Parts parts, Block block, int target, int limit) {
    BitSet print =
        BitSet.valueOf(
            Arrays.copyOfRange(
                block.prints, target * Parts.PRINT_WORDS, (target + 1) * Parts.PRINT_WORDS));
    List<Long> missing = new ArrayList<>();
    for (int part = 0;
        part < (limit < PartTree.LONG_FROM ? parts.shortCount : parts.count);
        part++) {
      if (!print.get(parts.bit[part])) {
        missing.add(parts.vertices[part]);
      }
    }
    return missing.stream().mapToLong(vertices -> vertices).toArray();
  }

  private static boolean canHit(long[] sets, int vertices) {
    if (sets.length == 0 || vertices == 0) {
      return sets.length == 0;
    }
    return BitSet.valueOf(new long[] {sets[0]}).stream()
        .anyMatch(
            v ->
                canHit(
                    Arrays.stream(sets).filter(set -> (set >>> v & 1) == 0).toArray(),
                    vertices - 1));
  }

  private static Block block(int count, int size, LabelLayout layout, Random random) {
    SortKey.Maker keys = new SortKey.Maker(layout);
    List<Graph> graphs = new ArrayList<>();
    while (graphs.size() < count) {
      graphs.add(RandomGraphs.sparse(size, random));
    }
    graphs.sort(Comparator.comparing(keys::of));
    GraphTable.Builder table = new GraphTable.Builder();
    graphs.forEach(graph -> table.add(GraphCodec.toBytes(graph), List.of(new byte[1])));
    return Block.prepare(table.build(), layout, graph -> true);
  }
}
