package io.gedjoin.bound;

import io.gedjoin.edit.Costs;
import io.gedjoin.graph.Graph;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The path q-gram filter of Zhao et al., as Zheng et al. give it. A gram is a path of q edges that
 * repeats no vertex, with its labels and directions.
 *
 * <p>A relabelled vertex spoils the paths through it, and so does a relabelled or deleted edge. An
 * insertion spoils none, and nor does a deleted vertex, whose edges pay for themselves. {@link
 * Grams} makes the bound of that.
 *
 * <p>Around a hub, paths are too many to list. A summary holds every length up to q that takes time
 * linear in the graph, and a pair is compared at the greatest length that both have.
 */
public final class PathBound implements LowerBound<List<Grams>> {
  /** The q of Zheng et al.'s experiments. */
  public static final int USUAL_LENGTH = 3;

  private static final int STEPS_PER_EDGE = 128;

  private final Costs costs;
  private final int length;

  public PathBound(Costs costs, int length) {
    if (length < 1) {
      throw new IllegalArgumentException("a path's length is 1 or more, not " + length);
    }
    this.costs = costs;
    this.length = length;
  }

  @Override
  public List<Grams> summarize(Graph graph) {
    List<Grams> byLength = new ArrayList<>();
    for (int edges = 1; edges <= length; edges++) {
      Walk walk = new Walk(graph, edges);
      if (!walk.listsAll()) {
        break;
      }
      byLength.add(walk.grams());
    }
    return byLength;
  }

  @Override
  public long between(List<Grams> left, List<Grams> right, long threshold) {
    int longest = Math.min(left.size(), right.size()) - 1;
    return left.get(longest).bound(right.get(longest), costs);
  }

  /** Lists the paths of one length. Single edges take two steps each, so they always fit. */
  private static final class Walk {
    private final Graph graph;
    private final int[] vertices;
    private final int[] slots;
    private final int[] throughVertex;
    private final int[] throughEdge;
    private final LongArrayList hashes = new LongArrayList();
    private long stepsLeft;

    Walk(Graph graph, int length) {
      this.graph = graph;
      vertices = new int[length + 1];
      slots = new int[length];
      throughVertex = new int[graph.vertexCount()];
      throughEdge = new int[graph.edgeCount()];
      stepsLeft = (long) STEPS_PER_EDGE * graph.edgeCount();
    }

    boolean listsAll() {
      for (int v = 0; v < graph.vertexCount() && stepsLeft >= 0; v++) {
        vertices[0] = v;
        extend(0);
      }
      return stepsLeft >= 0;
    }

    Grams grams() {
      int byVertex = Arrays.stream(throughVertex).max().orElse(0);
      int byEdge = Arrays.stream(throughEdge).max().orElse(0);
      return new Grams(hashes.toLongArray(), new Grams.Spoils(byVertex, 0, byEdge, 0));
    }

    private void extend(int edges) {
      int last = vertices[edges];
      if (edges == slots.length) {
        // Each path is met from both ends.
        if (vertices[0] < last) {
          add();
        }
        return;
      }
      int end = graph.firstSlot(last + 1);
      for (int slot = graph.firstSlot(last); slot < end && --stepsLeft >= 0; slot++) {
        if (!visits(graph.neighbor(slot), edges)) {
          slots[edges] = slot;
          vertices[edges + 1] = graph.neighbor(slot);
          extend(edges + 1);
        }
      }
    }

    private boolean visits(int vertex, int edges) {
      for (int at = 0; at <= edges; at++) {
        if (vertices[at] == vertex) {
          return true;
        }
      }
      return false;
    }

    private void add() {
      long forward = 0;
      long backward = 0;
      for (int at = 0, back = slots.length; back >= 0; at++, back--) {
        throughVertex[vertices[at]]++;
        forward = Grams.extend(forward, graph.vertexLabel(vertices[at]));
        backward = Grams.extend(backward, graph.vertexLabel(vertices[back]));
        if (back > 0) {
          throughEdge[graph.edgeAt(slots[at])]++;
          forward = Grams.extend(forward, Grams.edgeCode(graph, slots[at], false));
          backward = Grams.extend(backward, Grams.edgeCode(graph, slots[back - 1], true));
        }
      }
      hashes.add(Math.min(forward, backward));
    }
  }
}
