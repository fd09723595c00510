package io.gedjoin.testing;

import io.gedjoin.block.LabelLayout;
import io.gedjoin.graph.Graph;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Seeded collections of graphs in which many pairs are near. */
public final class GraphSets {
  /** The text of every label that the tests use. Its order is that of the codes. */
  public static final List<String> LABELS =
      IntStream.range(100, 140).mapToObj(label -> "L" + label).toList();

  private GraphSets() {}

  /** Fresh graphs, mixed with copies of earlier ones that are up to that many edits away. */
  public static List<Graph> related(
      int count, int mostEdits, int mostVertices, Supplier<Graph> fresh, Random random) {
    List<Graph> graphs = new ArrayList<>();
    while (graphs.size() < count) {
      Graph graph =
          graphs.isEmpty() || random.nextInt(4) == 0
              ? fresh.get()
              : RandomGraphs.edited(
                  graphs.get(random.nextInt(graphs.size())), random.nextInt(mostEdits + 1), random);
      if (graph.vertexCount() <= mostVertices) {
        graphs.add(graph);
      }
    }
    return graphs;
  }

  /**
   * A layout from arbitrary frequencies, so that used labels share lanes at times, and lead at
   * others.
   */
  public static LabelLayout layout(Random random) {
    return new LabelLayout(LABELS, frequencies(random), frequencies(random));
  }

  private static long[] frequencies(Random random) {
    long[] counts = random.longs(LABELS.size(), 0, 99).toArray();
    for (int label = 0; label < 5; label++) {
      counts[label] += counts[label] % 3 == 0 ? 0 : 100;
    }
    return counts;
  }
}
