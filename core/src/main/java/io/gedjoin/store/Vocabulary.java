package io.gedjoin.store;

import io.gedjoin.block.LabelLayout;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.Stream;

/**
 * What gives a store's graphs their meaning, and so must hold for every later batch and query.
 *
 * @param reading the options that turned records into graphs, by name; only those that were set
 * @param labels the dictionary, which only grows
 */
public record Vocabulary(
    SortedMap<String, String> reading, Edges edges, List<String> labels, LabelLayout layout) {
  /** The kind of the stored edges. The order is part of the format. */
  public enum Edges {
    NONE_YET,
    UNDIRECTED,
    DIRECTED
  }

  /** That of a store with no graph yet. */
  public static Vocabulary empty(SortedMap<String, String> reading) {
    return new Vocabulary(
        reading, Edges.NONE_YET, List.of(), new LabelLayout(List.of(), new long[0], new long[0]));
  }

  /** Gives codes to the labels that have none. No stored graph changes its meaning. */
  public Vocabulary with(List<String> moreLabels) {
    List<String> all = Stream.concat(labels.stream(), moreLabels.stream()).distinct().toList();
    return new Vocabulary(reading, edges, all, layout.grownTo(all));
  }

  public Vocabulary with(Edges newEdges, LabelLayout newLayout) {
    return new Vocabulary(reading, newEdges, labels, newLayout);
  }
}
