package io.gedjoin.block;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gedjoin.bound.DamagePrices;
import io.gedjoin.edit.Costs;
import io.gedjoin.graph.Graph;
import io.gedjoin.testing.GraphSets;
import io.gedjoin.testing.HardGraphs;
import io.gedjoin.testing.RandomGraphs;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds the screens that test many graphs at once to plain code that tests one. */
class ScreenTwinsTest {
  private static final int MANY_LABELS = 2_000;

  @Test
  void theLabelScreenKeepsExactlyWhatTheLabelCountsAllow() {
    for (int seed = 0; seed < 12; seed++) {
      Random random = new Random(seed);
      LabelLayout layout = GraphSets.layout(random);
      int variety = seed % 3 == 0 ? 1 : 13;
      Block block = block(1_500, () -> varied(9, variety, random), layout);
      DamagePrices prices =
          new DamagePrices(seed % 2 == 0 ? Costs.UNIT : new Costs(3, 2, 4, 2, 1, 2));
      Reach.Rule rule = new Reach.Rule(prices, 1 + seed / 2, true, Reach.Scope.ALL);
      Probe probe = new Probe(layout);
      for (int i = 0; i < 20; i++) {
        probe.set(varied(8 + i % 3, variety, random), 1);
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

  /** Most labels are in so few words of the cell that only those are counted. */
  @Test
  void theLabelScreenIsAsExactWithVeryRareLabels() {
    Random random = new Random(1);
    LabelLayout layout =
        new LabelLayout(
            IntStream.range(0, MANY_LABELS).mapToObj(Integer::toString).toList(),
            new long[MANY_LABELS],
            new long[MANY_LABELS]);
    IntUnaryOperator anyLabel = old -> random.nextInt(random.nextInt(4) == 0 ? 12 : MANY_LABELS);
    Block block = block(6_000, () -> HardGraphs.chain(4).relabeled(anyLabel, old -> 0), layout);
    DamagePrices prices = new DamagePrices(Costs.UNIT);
    Cell cell = block.cells.get(0);
    Probe probe = new Probe(layout);
    int kept = 0;
    for (int i = 0; i < 40; i++) {
      Graph known = block.graphs.graph(random.nextInt(cell.to()));
      probe.set(
          known.relabeled(old -> random.nextInt(4) == 0 ? anyLabel.applyAsInt(old) : old, old -> 0),
          1);
      Reach reach = new Reach(0, 0, i % 4, 0, 0);
      BitSet expected = oneByOne(probe, block, cell, reach, prices);
      assertEquals(expected, allAtOnce(probe, block, cell, reach, prices), "probe " + i);
      kept += expected.cardinality();
    }
    assertTrue(kept > 100, kept + " kept");
  }

  private static BitSet oneByOne(
      Probe probe, Block block, Cell cell, Reach reach, DamagePrices prices) {
    BitSet kept = new BitSet();
    Graph left = probe.graph();
    for (int graph = cell.from(); graph < cell.to(); graph++) {
      Graph right = block.graphs.graph(graph);
      int vertices =
          surplus(left.vertexCount(), left::vertexLabel, right.vertexCount(), right::vertexLabel);
      int edges = surplus(left.edgeCount(), left::edgeLabel, right.edgeCount(), right::edgeLabel);
      kept.set(
          graph, prices.of(vertices - reach.excess(), edges, reach.deletions()) <= reach.slack());
    }
    return kept;
  }

  private static int surplus(
      int count, IntUnaryOperator label, int otherCount, IntUnaryOperator otherLabel) {
    int[] gap = new int[MANY_LABELS];
    IntStream.range(0, count).map(label).forEach(code -> gap[code]++);
    IntStream.range(0, otherCount).map(otherLabel).forEach(code -> gap[code]--);
    return Arrays.stream(gap).filter(more -> more > 0).sum();
  }

  private static BitSet allAtOnce(
      Probe probe, Block block, Cell cell, Reach reach, DamagePrices prices) {
    LabelScreen screen =
        new LabelScreen(
            block,
            block.cells.indexOf(cell),
            reach,
            reach.deletions(),
            prices,
            new LabelScreen.Scratch());
    screen.countVertices(probe.labels());
    screen.countEdges(probe.labels());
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
    Block block = block(600, () -> RandomGraphs.sparse(14, random), layout);
    BlockColumns columns = block.columns();
    Probe probe = new Probe(layout);
    PartTree tree = new PartTree();
    int removed = 0;
    for (int i = 0; i < 40; i++) {
      Graph graph = RandomGraphs.sparse(11, random);
      probe.set(graph, 1);
      PartTree.Words words = new PartTree.Words();
      int first = i % 6;
      for (int at = 0; at <= i % PartTree.WIDTH; at++) {
        words.add(columns.printsOf(first + at, probe), -1L, random.nextInt(5));
      }
      tree.build(graph, probe.parts(), new byte[64 * Parts.PRINT_WORDS]);
      tree.screen(columns.prints(), words);
      for (int at = 0; at < 64 * words.count; at++) {
        boolean kept = (words.graphs[at >> 6] >>> at & 1) != 0;
        boolean hit = canHit(missing(probe.parts(), block, 64 * first + at), words.limits[at >> 6]);
        assertTrue(graph.edgeCount() > 10 ? kept || !hit : kept == hit);
        removed += kept ? 0 : 1;
      }
    }
    assertTrue(removed > 1_000);
  }

  @Test
  void theScreenForOneDamageKeepsJustTheGraphsWhoseMissingPartsMeet() {
    int kept = 0;
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      LabelLayout layout = GraphSets.layout(random);
      Graph base = RandomGraphs.sparse(new int[] {2, 7, 20, 64}[seed % 4], random);
      Block block = block(64, () -> RandomGraphs.edited(base, random.nextInt(4), random), layout);
      Probe probe = new Probe(layout);
      probe.set(base, 1);
      int limit = Math.min(1, seed % 3);
      int shared = Math.max(1, seed % 3);
      int least = limit == 0 ? OneDamageScreen.NO_DAMAGE : shared;
      long graphs = probe.oneDamageScreen(block.columns()).within(block, 0, -1L, least, probe);
      for (int target = 0; target < 64; target++) {
        long[] missing = missing(probe.parts(), block, target);
        long common = Arrays.stream(missing).reduce(-1L, (a, b) -> a & b);
        assertEquals(
            limit == 0 ? missing.length == 0 : Long.bitCount(common) >= shared,
            (graphs >>> target & 1) != 0,
            "seed " + seed);
      }
      kept += Long.bitCount(graphs);
    }
    assertTrue(kept > 500 && kept < 3_500, kept + " kept");
  }

  /** Above 64 vertices, rings are told from walks by another route. */
  @Test
  void aRenumberedCopyHasTheSameFingerprint() {
    Random random = new Random(1);
    Probe probe = new Probe(GraphSets.layout(random));
    for (int size = 60; size < 140; size++) {
      Graph base = RandomGraphs.sparse(size, random);
      assertArrayEquals(probe.printOf(base), probe.printOf(RandomGraphs.edited(base, 0, random)));
    }
  }

  private static long[] missing(Parts parts, Block block, int target) {
    BitSet print =
        BitSet.valueOf(
            Arrays.copyOfRange(
                block.prints.prepared,
                target * Parts.SHORT_WORDS,
                (target + 1) * Parts.SHORT_WORDS));
    return IntStream.range(0, parts.shortCount)
        .filter(part -> !print.get(parts.bit[part]))
        .mapToLong(part -> parts.vertices[part])
        .toArray();
  }

  /** With up to three times that many labels, so that some have no lane of their own. */
  private static Graph varied(int size, int variety, Random random) {
    IntUnaryOperator spread =
        label -> label + (random.nextInt(6) == 0 ? 3 * random.nextInt(variety) : 0);
    return RandomGraphs.sparse(size, random).relabeled(spread, spread);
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

  private static Block block(int count, Supplier<Graph> source, LabelLayout layout) {
    return Block.prepare(Tables.sorted(count, source, layout), layout, graph -> true, false);
  }
}
