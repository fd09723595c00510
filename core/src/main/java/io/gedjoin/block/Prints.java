package io.gedjoin.block;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * The fingerprints of a block's {@link Parts}. A block is prepared with whole ones, with only their
 * short parts, or with none. What it lacks is made by the first thread that asks for it.
 */
final class Prints {
  /** The same number of words for each graph. */
  final long[] prepared;

  final int preparedWords;
  private final GraphTable graphs;
  private final AtomicReferenceArray<long @Nullable []> made;

  Prints(GraphTable graphs, long[] prepared) {
    this.graphs = graphs;
    this.prepared = prepared;
    preparedWords = prepared.length / Math.max(1, graphs.size());
    made = new AtomicReferenceArray<>(preparedWords < Parts.PRINT_WORDS ? graphs.size() : 0);
  }

  /**
   * The array that has the first words of a graph's print, at their {@link #offset}.
   *
   * @param probe lends its tools
   */
  long[] holding(int graph, int words, Probe probe) {
    if (words <= preparedWords) {
      return prepared;
    }
    long[] print = made.get(graph);
    if (print == null) {
      print = probe.printOf(graphs.graph(graph));
      made.set(graph, print);
    }
    return print;
  }

  int offset(int graph, int words) {
    return words <= preparedWords ? graph * preparedWords : 0;
  }
}
