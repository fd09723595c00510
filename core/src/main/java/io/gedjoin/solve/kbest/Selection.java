package io.gedjoin.solve.kbest;

import it.unimi.dsi.fastutil.Arrays;

/** The K cheapest children of a level. Of equally cheap ones, those offered first stay. */
final class Selection {
  private final int most;

  /** Room for twice as many as stay, so that one sort pays for many offers. */
  private final long[] price;

  private final int[] parent;
  private final int[] vertex;
  private int size;
  private long cutoff;

  Selection(int most) {
    this.most = most;
    price = new long[2 * most];
    parent = new int[2 * most];
    vertex = new int[2 * most];
  }

  void clear() {
    size = 0;
    cutoff = Long.MAX_VALUE;
  }

  /** No child of this price or more can get in. */
  long cutoff() {
    return cutoff;
  }

  /** Parents must come in ascending order, and so must the vertices of one parent. */
  void offer(long childPrice, int childParent, int childVertex) {
    if (childPrice < cutoff) {
      price[size] = childPrice;
      parent[size] = childParent;
      vertex[size++] = childVertex;
      if (size == price.length) {
        finish();
      }
    }
  }

  /** Sorts the children, cheapest first, and returns how many stay. */
  int finish() {
    Arrays.quickSort(0, size, this::compare, this::swap);
    if (size >= most) {
      size = most;
      cutoff = price[most - 1];
    }
    return size;
  }

  long price(int child) {
    return price[child];
  }

  int parent(int child) {
    return parent[child];
  }

  int vertex(int child) {
    return vertex[child];
  }

  private int compare(int a, int b) {
    if (price[a] != price[b]) {
      return Long.compare(price[a], price[b]);
    }
    return parent[a] != parent[b] ? parent[a] - parent[b] : vertex[a] - vertex[b];
  }

  private void swap(int a, int b) {
    long heldPrice = price[a];
    price[a] = price[b];
    price[b] = heldPrice;
    int held = parent[a];
    parent[a] = parent[b];
    parent[b] = held;
    held = vertex[a];
    vertex[a] = vertex[b];
    vertex[b] = held;
  }
}
