package io.gedjoin.block;

import io.gedjoin.graph.Graph;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;

/**
 * Many graphs of a block that have one skeleton, all numbered like the first of them, so that a
 * word says which of 64 graphs have a label at a place. Immutable.
 */
final class Crowd {
  /** Labels that come too late for a lane of their own share the last, which only adds matches. */
  static final int LANES = 16;

  /** The first member. */
  final Graph model;

  final Shape shape;

  /** Per word of the block: the members. */
  final long[] members;

  /** Per word of the block that has a member, and per place and lane. */
  final long[][] columns;

  /** Per lane: the vertices of all members that are in it. */
  final int[] frequency = new int[LANES];

  private final Int2IntOpenHashMap laneOfLabel = new Int2IntOpenHashMap();

  /** Takes those graphs of a family whose skeleton is proved to be that of its first. */
  Crowd(Block block, int family) {
    int[] candidates = block.skeletons.membersOf(family);
    model = block.graphs.graph(candidates[0]);
    shape = Shape.of(model);
    members = new long[block.graphs.size() + 63 >> 6];
    columns = new long[members.length][0];
    for (int index : candidates) {
      Graph graph = block.graphs.graph(index);
      byte[] place = places(graph, Shape.of(graph));
      if (place.length > 0) {
        add(index, graph, place);
      }
    }
  }

  /** For each vertex its place in the model, or nothing if the graph is not one of this crowd. */
  byte[] places(Graph graph, Shape itsShape) {
    byte[] places = itsShape.equals(shape) ? Alignments.isomorphism(graph, model) : null;
    return places == null ? new byte[0] : places;
  }

  int lane(int label) {
    return laneOfLabel.getOrDefault(label, LANES - 1);
  }

  private void add(int index, Graph graph, byte[] place) {
    int word = index >> 6;
    if (members[word] == 0) {
      columns[word] = new long[place.length * LANES];
    }
    members[word] |= 1L << index;
    for (int v = 0; v < place.length; v++) {
      laneOfLabel.putIfAbsent(graph.vertexLabel(v), Math.min(LANES - 1, laneOfLabel.size()));
      int lane = lane(graph.vertexLabel(v));
      columns[word][place[v] * LANES + lane] |= 1L << index;
      frequency[lane]++;
    }
  }
}
