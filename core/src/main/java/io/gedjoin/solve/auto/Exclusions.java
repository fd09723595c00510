package io.gedjoin.solve.auto;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Pairs of a source and a target vertex that no improving completion of the current mapping holds.
 * What was learned at a node is undone when the search leaves it.
 */
final class Exclusions {
  private final int targetSize;
  private final boolean[] excluded;
  private final IntArrayList trail = new IntArrayList();

  Exclusions(int sourceSize, int targetSize) {
    this.targetSize = targetSize;
    excluded = new boolean[sourceSize * targetSize];
  }

  boolean contains(int u, int v) {
    return excluded[u * targetSize + v];
  }

  void add(int u, int v) {
    int cell = u * targetSize + v;
    if (!excluded[cell]) {
      excluded[cell] = true;
      trail.push(cell);
    }
  }

  int mark() {
    return trail.size();
  }

  void undoTo(int mark) {
    while (trail.size() > mark) {
      excluded[trail.popInt()] = false;
    }
  }
}
