package io.gedjoin.block;

import io.gedjoin.graph.Graph;

/**
 * Lists a graph's walks of four and five edges, and the rings that they close, as {@link Parts}.
 */
final class LongWalks {
  /** Added to the hash of a walk whose ends are neighbours. */
  private static final int CLOSABLE = 0xC2B2AE3D;

  private final Arms ofTwo = new Arms();
  private final Arms ofThree = new Arms();

  /**
   * @param steps the arms of one edge
   * @param twin per slot, the same edge's slot at its other end
   */
  void list(Graph graph, Arms steps, int[] twin, Parts parts) {
    if (ofTwo.extend(graph, steps, steps, twin)
        && aroundVertices(graph, parts)
        && ofThree.extend(graph, steps, ofTwo, twin)) {
      aroundEdges(graph, twin, parts);
    }
  }

  private boolean aroundVertices(Graph graph, Parts parts) {
    for (int v = 0; v < graph.vertexCount(); v++) {
      int end = ofTwo.first[graph.firstSlot(v + 1)];
      for (int slot = graph.firstSlot(v); slot < graph.firstSlot(v + 1) - 1; slot++) {
        int later = ofTwo.first[slot + 1];
        if (!parts.hasRoomFor((later - ofTwo.first[slot]) * (end - later))) {
          return false;
        }
        for (int arm = 2 * ofTwo.first[slot]; arm != 2 * later; arm += 2) {
          for (int other = 2 * later; other != 2 * end; other += 2) {
            long[] arms = ofTwo.table;
            long held = parts.bitOf(v) | arms[arm + 1] | arms[other + 1];
            parts.addWalk(parts.hashOf(graph, v), arms[arm], arms[other], held);
          }
        }
      }
    }
    parts.endKind();
    return true;
  }

  private void aroundEdges(Graph graph, int[] twin, Parts parts) {
    long[] arms = ofThree.table;
    int[] first = ofThree.first;
    for (int slot = 0; slot < 2 * graph.edgeCount(); slot++) {
      int back = twin[slot];
      if (back < slot) {
        continue;
      } else if (!parts.hasRoomFor(
          (first[slot + 1] - first[slot]) * (first[back + 1] - first[back]))) {
        return;
      }
      for (int arm = 2 * first[slot]; arm != 2 * first[slot + 1]; arm += 2) {
        for (int other = 2 * first[back]; other != 2 * first[back + 1]; other += 2) {
          long held = arms[arm + 1] | arms[other + 1];
          parts.addWalk(0, arms[arm], arms[other], held);
          int end = Arms.end(arms[arm]);
          int otherEnd = Arms.end(arms[other]);
          if (end != otherEnd && parts.adjacent(graph, end, otherEnd)) {
            parts.add(CLOSABLE + Arms.hash(arms[arm]) + Arms.hash(arms[other]), held);
          }
        }
      }
    }
    parts.endKind();
  }
}
