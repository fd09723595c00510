package io.gedjoin.block;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gedjoin.edit.Costs;
import io.gedjoin.graph.Graph;
import io.gedjoin.join.JoinSettings;
import io.gedjoin.store.LocalDirectory;
import io.gedjoin.store.Snapshot;
import io.gedjoin.testing.GraphSets;
import io.gedjoin.testing.HardGraphs;
import io.gedjoin.testing.RandomGraphs;
import io.gedjoin.testing.SharedData;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BlockTest {
  private final Random random = new Random(0);
  private final LabelLayout layout = GraphSets.layout(random);
  private final Probe probe = new Probe(layout);

  @Test
  void printsThatAreMadeLaterEqualThePreparedOnes() {
    GraphTable graphs = Tables.sorted(70, () -> RandomGraphs.sparse(15, random), layout);
    Block whole = Block.prepare(graphs, layout, any -> false, true);
    assertEquals(0, whole.unpreparedBytes());
    for (boolean fewScans : new boolean[] {true, false}) {
      Block block = Block.prepare(graphs, layout, any -> true, fewScans);
      assertEquals(
          8L * whole.prints.prepared.length,
          8L * block.prints.prepared.length + block.unpreparedBytes());
      assertEquals(fewScans ? 0 : Parts.SHORT_WORDS, block.prints.preparedWords);
      for (int graph = 0; graph < graphs.size(); graph++) {
        for (int words : new int[] {Parts.SHORT_WORDS, Parts.PRINT_WORDS}) {
          assertArrayEquals(print(whole, graph, words), print(block, graph, words));
        }
      }
    }
  }

  @Test
  void aLongScanTurnsToThePartsAndKeepsAllThatTheyKeep() {
    Graph base = RandomGraphs.sparse(16, random);
    GraphTable graphs = Tables.sorted(12_000, () -> HardGraphs.rewired(base, 3, random), layout);
    probe.set(base, 1);
    BitSet prepared = candidates(Block.prepare(graphs, layout, any -> true, false));
    Block bare = Block.prepare(graphs, layout, any -> true, true);
    BitSet late = candidates(bare);
    assertTrue(bare.columns().prints().length > 0, "no columns were made");
    assertTrue(prepared.cardinality() > 10);
    prepared.andNot(late);
    assertEquals(new BitSet(), prepared);
  }

  /**
   * Results alone would not show a hash that only some other graph depends on. The block of version
   * 2 has the graphs of the store's first. If this fails, the format needs a new version.
   */
  @Test
  void blocksArePreparedAsInEachStoredVersion() throws IOException {
    Path fixtures = SharedData.projectRoot().resolve("core/src/test/resources");
    Snapshot store =
        Snapshot.open(new LocalDirectory(fixtures.resolve("store-format-1").toString()));
    LabelLayout storedLayout = store.manifest().vocabulary().layout();
    for (Block stored : store.readBlocks()) {
      assertEquals(0, stored.fans.length);
      assertAlike(stored, Block.prepare(stored.graphs, storedLayout, any -> false, false));
    }
    Path file = fixtures.resolve("block-version-2.bin");
    try (InputStream in = Files.newInputStream(file)) {
      Block stored = BlockCodec.read(in, Files.size(file));
      Block fresh = Block.prepare(stored.graphs, storedLayout, any -> true, false);
      assertAlike(stored, fresh);
      assertArrayEquals(stored.fans, fresh.fans);
    }
  }

  private static void assertAlike(Block stored, Block fresh) {
    assertArrayEquals(stored.signatures, fresh.signatures);
    assertArrayEquals(stored.prints.prepared, fresh.prints.prepared);
    assertArrayEquals(stored.skeletons.firstPosting(), fresh.skeletons.firstPosting());
    assertArrayEquals(stored.skeletons.postings(), fresh.skeletons.postings());
    assertArrayEquals(stored.skeletons.members(), fresh.skeletons.members());
  }

  private long[] print(Block block, int graph, int words) {
    int offset = block.prints.offset(graph, words);
    return Arrays.copyOfRange(block.prints.holding(graph, words, probe), offset, offset + words);
  }

  private BitSet candidates(Block block) {
    BitSet found = new BitSet();
    Reach.Rule rule = JoinSettings.of(Costs.UNIT, 4).rule(Reach.Scope.ALL);
    new BlockScreen(block, rule, true, any -> true)
        .screen(probe, 0, (target, deletions) -> found.set(target));
    return found;
  }
}
