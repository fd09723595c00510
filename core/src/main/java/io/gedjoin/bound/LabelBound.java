package io.gedjoin.bound;

import io.gedjoin.edit.Costs;
import io.gedjoin.graph.Graph;
import java.util.Arrays;

/**
 * The label-multiset bound: the price of turning the left vertex labels into the right ones, plus
 * the same for the edge labels, wherever they sit. Every edit path does at least that. Under unit
 * costs each term is max(|X|, |Y|) - |X ∩ Y|. It takes linear time a pair.
 */
public final class LabelBound implements LowerBound<LabelBound.Labels> {
  /** A graph's labels, each array sorted. */
  public record Labels(int[] ofVertices, int[] ofEdges) {}

  private final Costs costs;

  public LabelBound(Costs costs) {
    this.costs = costs;
  }

  @Override
  public Labels summarize(Graph graph) {
    int[] ofVertices = new int[graph.vertexCount()];
    Arrays.setAll(ofVertices, graph::vertexLabel);
    Arrays.sort(ofVertices);
    int[] ofEdges = new int[graph.edgeCount()];
    Arrays.setAll(ofEdges, graph::edgeLabel);
    Arrays.sort(ofEdges);
    return new Labels(ofVertices, ofEdges);
  }

  @Override
  public long between(Labels left, Labels right, long threshold) {
    int[] from = left.ofVertices();
    int[] to = right.ofVertices();
    long bound = costs.ofVertices(from.length, to.length, common(from, to));
    if (bound > threshold) {
      return bound;
    }
    from = left.ofEdges();
    to = right.ofEdges();
    return bound + costs.ofEdges(from.length, to.length, common(from, to));
  }

  private static int common(int[] left, int[] right) {
    int count = 0;
    for (int i = 0, j = 0; i < left.length && j < right.length; ) {
      int a = left[i];
      int b = right[j];
      count += a == b ? 1 : 0;
      i += a <= b ? 1 : 0;
      j += a >= b ? 1 : 0;
    }
    return count;
  }
}
