package io.gedjoin.bound;

import io.gedjoin.edit.Costs;
import io.gedjoin.graph.Graph;
import io.gedjoin.graph.Hashing;
import java.util.Arrays;

/**
 * The k-AT filter of Wang et al., as Zheng et al. give it. Each vertex has one gram: the tree of
 * all walks of up to k edges from it, with their labels and directions.
 *
 * <p>Let B(r) be the most vertices within r edges of one vertex. If a vertex is kept and its tree
 * changes, the nearest change is reached over unchanged edges. It is a relabelled vertex at most k
 * edges away, or an edited edge with an end at most k - 1 away. So a relabelled vertex spoils at
 * most B(k) trees, an edited edge 2·B(k - 1), and a deleted vertex, whose edges pay for themselves,
 * one. {@link Grams} makes the bound of that. Trees are hashed level by level and B is bounded from
 * above the same way, so the time is k passes over the edges, hubs or not.
 */
public final class AdjacentTreeBound implements LowerBound<Grams> {
  /** The k of Zheng et al.'s experiments. */
  public static final int USUAL_DEPTH = 1;

  private final Costs costs;
  private final int depth;

  public AdjacentTreeBound(Costs costs, int depth) {
    if (depth < 1) {
      throw new IllegalArgumentException("a tree's depth is 1 or more, not " + depth);
    }
    this.costs = costs;
    this.depth = depth;
  }

  @Override
  public Grams summarize(Graph graph) {
    int size = graph.vertexCount();
    long[] trees = new long[size];
    Arrays.setAll(trees, v -> Grams.extend(0, graph.vertexLabel(v)));
    int[] within = new int[size];
    Arrays.fill(within, 1);
    int inner = 1;
    int outer = 1;
    for (int level = 1; level <= depth; level++) {
      long[] deeper = new long[size];
      int[] wider = new int[size];
      for (int v = 0; v < size; v++) {
        long children = 0;
        long reached = 1;
        for (int slot = graph.firstSlot(v); slot < graph.firstSlot(v + 1); slot++) {
          int child = graph.neighbor(slot);
          children += Hashing.mix(Grams.extend(trees[child], Grams.edgeCode(graph, slot, false)));
          // From the second level on, a neighbour's count includes v itself.
          reached += level == 1 ? 1 : within[child] - 1;
        }
        deeper[v] = Grams.extend(children, graph.vertexLabel(v));
        wider[v] = (int) Math.min(size, reached);
      }
      trees = deeper;
      within = wider;
      inner = outer;
      outer = Arrays.stream(within).max().orElse(1);
    }
    return new Grams(trees, new Grams.Spoils(outer, 1, 2 * inner, 2 * inner));
  }

  @Override
  public long between(Grams left, Grams right, long threshold) {
    return left.bound(right, costs);
  }
}
