package io.gedjoin.join;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import io.gedjoin.block.Block;
import io.gedjoin.block.GraphTable;
import io.gedjoin.block.Invariant;
import io.gedjoin.block.LabelLayout;
import io.gedjoin.block.Reach;
import io.gedjoin.graph.ByteReader;
import io.gedjoin.graph.Graph;
import io.gedjoin.graph.GraphCodec;
import io.gedjoin.testing.GraphSets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Runs the kernel over graphs whose ids are their places in a list. */
final class MemoryJoin implements Findings {
  /** By the two places, the probe's first. */
  final Map<List<Integer>, Long> pairs = new HashMap<>();

  Map<String, Long> funnel = Map.of();

  static GraphTable table(List<Graph> graphs, LabelLayout layout) {
    Invariant invariant = new Invariant(LabelLayout.hashesOf(GraphSets.LABELS));
    TableAssembler table = new TableAssembler(layout);
    for (int at = 0; at < graphs.size(); at++) {
      table.add(
          Integer.toString(at).getBytes(UTF_8),
          GraphCodec.toBytes(graphs.get(at)),
          invariant.of(graphs.get(at)));
    }
    return table.build();
  }

  /** With one list for both sides it is a self-join. */
  static MemoryJoin of(
      List<Graph> left, List<Graph> right, JoinSettings settings, LabelLayout layout) {
    MemoryJoin found = new MemoryJoin();
    boolean fewScans = BlockJoin.scansLittle(settings, right.size());
    Block block = BlockJoin.prepare(table(right, layout), layout, fewScans);
    BlockJoin join = new BlockJoin(settings, layout, Reach.Scope.ALL, found);
    List<BlockJoin.Target> held = List.of(join.hold(block));
    if (left == right) {
      join.run(block, probe -> true, held);
    } else if (settings.threshold() % 2 == 0) {
      join.run(BlockJoin.prepare(table(left, layout), layout), probe -> true, held);
    } else {
      join.run(table(left, layout), probe -> true, held);
    }
    found.funnel = join.funnel();
    return found;
  }

  @Override
  public void copies(GraphTable graphs, int index) {
    List<Integer> ids = ids(graphs, index);
    for (int second = 1; second < ids.size(); second++) {
      for (int first = 0; first < second; first++) {
        assertNull(pairs.put(List.of(ids.get(first), ids.get(second)), 0L));
      }
    }
  }

  @Override
  public void pair(
      GraphTable probes, int probe, GraphTable targets, int target, long lower, long upper) {
    assertEquals(lower, upper, "the first round's budget should do");
    for (int left : ids(probes, probe)) {
      for (int right : ids(targets, target)) {
        assertNull(pairs.put(List.of(left, right), lower));
      }
    }
  }

  private static List<Integer> ids(GraphTable graphs, int index) {
    List<Integer> ids = new ArrayList<>();
    for (ByteReader in = new ByteReader(graphs.ids(index)); in.hasMore(); ) {
      ids.add(Integer.valueOf(new String(in.readBytes(), UTF_8)));
    }
    return ids;
  }
}
