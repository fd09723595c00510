package io.gedjoin.solve.sparse;

/** Lists the free vertices of p in the order in which the search prefers to take them. */
final class VisitOrder {
  int[] vertices = {};
  int count;

  private int[] listed = {};

  void breadthFirst(Side p, int seed) {
    Shape shape = p.shape;
    vertices = Scratch.atLeast(vertices, shape.size);
    listed = Scratch.filled(listed, shape.size, 0);
    count = 0;
    int head = 0;
    for (int next = -1; next < shape.size; next++) {
      add(p, next < 0 ? seed : next);
      for (; head < count; head++) {
        int u = vertices[head];
        for (int slot = shape.start[u]; slot < shape.start[u + 1]; slot++) {
          add(p, shape.to[slot]);
        }
      }
    }
  }

  private void add(Side p, int vertex) {
    if (listed[vertex] == 0 && p.isFree(vertex)) {
      listed[vertex] = 1;
      vertices[count++] = vertex;
    }
  }
}
