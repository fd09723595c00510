package io.gedjoin.block;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gedjoin.graph.GraphCodec;
import io.gedjoin.testing.GraphSets;
import io.gedjoin.testing.HardGraphs;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BlockTest {
  private final LabelLayout layout = GraphSets.layout(new Random(0));

  @Test
  void leavingOutLongPartsOnlyHidesThatTheyAreMissing() {
    Block whole = Block.prepare(chains(10), layout, any -> true, false);
    Block quick = Block.prepare(chains(10), layout, any -> true, true);
    assertTrue(whole.hasLongParts());
    assertFalse(quick.hasLongParts());
    for (int word = 0; word < whole.prints.length; word++) {
      assertEquals(0, whole.prints[word] & ~quick.prints[word]);
    }
  }

  @Test
  void crowdsAndGraphsForTheGeneralVerifierKeepTheirLongParts() {
    GraphTable crowd = chains(2 * Block.CROWD_FROM);
    assertArrayEquals(
        Block.prepare(crowd, layout, any -> true, false).prints,
        Block.prepare(crowd, layout, any -> true, true).prints);
    assertTrue(Block.prepare(chains(10), layout, any -> false, true).hasLongParts());
  }

  private static GraphTable chains(int count) {
    GraphTable.Builder table = new GraphTable.Builder();
    for (int at = 0; at < count; at++) {
      table.add(GraphCodec.toBytes(HardGraphs.chain(12)), List.of(new byte[1]));
    }
    return table.build();
  }
}
