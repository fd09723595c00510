package io.gedjoin.solve.sparse;

/**
 * Proves two pendant parts or two components isomorphic by building the mapping. It backtracks
 * within a block and trusts the hashes to pair up bridges, but checks every vertex and edge. It may
 * give up on isomorphic parts, which costs only speed; it never accepts others. Both parts must be
 * wholly free.
 */
final class Matcher {
  /** The steps allowed at the start, and those earned by each edge end that is reached. */
  private static final int FIRST_CREDIT = 256;

  private static final int CREDIT_PER_SLOT = 24;

  /** Above this size a block is coloured first, lest a wrong turn show only much later. */
  private static final int SMALL_BLOCK = 32;

  /** After a success, {@code from[i]} maps to {@code onto[i]} for each i below {@code count}. */
  int[] from = {};

  int[] onto = {};
  int count;

  private final Effort effort;
  private Side a;
  private Side b;

  /** Per vertex, and -1 between calls: its place in {@code from} or {@code onto}. */
  private int[] placeInA = {};

  private int[] placeInB = {};

  /** Per place: the slots among which its image is sought. */
  private int[] cursor = {};

  private int[] cursorEnd = {};

  /** Per place, and -1 between uses: the kind of its image's edge to the candidate at hand. */
  private int[] seenKind = {};

  /** The entries of blocks yet to be matched, as pairs of slots. */
  private int[] pending = {};

  private int[] savedColor = {};
  private int pendingCount;
  private long credit;

  Matcher(Effort effort, Side a, Side b) {
    this.effort = effort;
    this.a = a;
    this.b = b;
  }

  void reset(Side first, Side second) {
    a = first;
    b = second;
    int size = Math.max(a.shape.size, b.shape.size);
    placeInA = Scratch.filled(placeInA, size, -1);
    placeInB = Scratch.filled(placeInB, size, -1);
    seenKind = Scratch.filled(seenKind, size, -1);
    savedColor = Scratch.atLeast(savedColor, size);
    from = Scratch.atLeast(from, size);
    onto = Scratch.atLeast(onto, size);
    cursor = Scratch.atLeast(cursor, size);
    cursorEnd = Scratch.atLeast(cursorEnd, size);
    pending = Scratch.atLeast(pending, 2 * size + 2);
  }

  /** Matches what lies beyond two bridges. */
  boolean matchParts(int slotOfA, int slotOfB) {
    begin();
    return finish(push(slotOfA, slotOfB) && matchPending());
  }

  /** Matches the components of two vertices, with the one mapped to the other. */
  boolean matchComponents(int vertexOfA, int vertexOfB) {
    begin();
    return finish(matchBlock(vertexOfA, vertexOfB, -1, -1) && matchPending());
  }

  private void begin() {
    count = 0;
    pendingCount = 0;
    credit = FIRST_CREDIT;
  }

  private boolean finish(boolean matched) {
    for (int place = 0; place < count; place++) {
      placeInA[from[place]] = -1;
      release(place);
    }
    effort.add(4L * count + 2);
    return matched;
  }

  private boolean push(int slotOfA, int slotOfB) {
    pending[pendingCount++] = slotOfA;
    pending[pendingCount++] = slotOfB;
    return a.shape.kind[slotOfA] == b.shape.kind[slotOfB];
  }

  private boolean matchPending() {
    while (pendingCount > 0) {
      int slotOfB = pending[--pendingCount];
      int slotOfA = pending[--pendingCount];
      int entryA = a.shape.to[slotOfA];
      int entryB = b.shape.to[slotOfB];
      if (!matchBlock(entryA, entryB, a.shape.edge[slotOfA], b.shape.edge[slotOfB])) {
        return false;
      }
    }
    return true;
  }

  /** The last two arguments are the bridges by which the blocks are entered, or -1. */
  private boolean matchBlock(int entryA, int entryB, int bridgeA, int bridgeB) {
    if (!a.isFree(entryA) || !isLike(entryA, entryB)) {
      return false;
    }
    int first = count;
    list(entryA);
    take(first, entryB);
    boolean isRing = a.pendants.bridgesEnd[entryA] < a.shape.start[entryA + 1];
    if (isRing && !(listBlock(first) && searchBlock(first))) {
      return false;
    }
    for (int place = first; place < count; place++) {
      if (!pairBridges(from[place], onto[place], bridgeA, bridgeB)) {
        return false;
      }
    }
    return true;
  }

  private boolean isLike(int u, int v) {
    return placeInB[v] < 0
        && b.isFree(v)
        && a.shape.vertexKind[u] == b.shape.vertexKind[v]
        && a.shape.degree(u) == b.shape.degree(v)
        && a.pendants.bridgesEnd[u] - a.shape.start[u]
            == b.pendants.bridgesEnd[v] - b.shape.start[v];
  }

  private void list(int u) {
    placeInA[u] = count;
    from[count] = u;
    onto[count++] = -1;
  }

  private void take(int place, int v) {
    onto[place] = v;
    placeInB[v] = place;
  }

  private void release(int place) {
    if (onto[place] >= 0) {
      placeInB[onto[place]] = -1;
    }
  }

  /** Lists the rest of a block breadth first. */
  private boolean listBlock(int first) {
    for (int place = first; place < count; place++) {
      int u = from[place];
      for (int slot = a.shape.start[u]; slot < a.shape.start[u + 1]; slot++) {
        int next = a.shape.to[slot];
        if (a.pendants.beyond[slot] == 0 && placeInA[next] < 0) {
          if (!a.isFree(next)) {
            return false;
          }
          list(next);
        }
      }
      effort.add(a.shape.degree(u) / 2);
      credit += (long) CREDIT_PER_SLOT * a.shape.degree(u);
    }
    return true;
  }

  private boolean searchBlock(int first) {
    int[] colorInA = a.pendants.content;
    int[] colorInB = b.pendants.content;
    if (count - first > SMALL_BLOCK) {
      a.surroundings.colorBlock(from[first]);
      int entryColor = a.surroundings.color[from[first]];
      // Both sides may be one graph, so the first block's colours are set aside.
      for (int place = first; place < count; place++) {
        savedColor[from[place]] = a.surroundings.color[from[place]];
      }
      b.surroundings.colorBlock(onto[first]);
      if (b.surroundings.color[onto[first]] != entryColor) {
        return false;
      }
      colorInA = savedColor;
      colorInB = b.surroundings.color;
    }
    int place = first + 1;
    aim(place);
    while (place > first && credit > 0) {
      if (cursor[place] == cursorEnd[place]) {
        if (--place > first) {
          release(place);
          onto[place] = -1;
        }
        continue;
      }
      int slot = cursor[place]++;
      int v = b.shape.to[slot];
      spend(1);
      if (b.pendants.beyond[slot] == 0 && colorInB[v] == colorInA[from[place]] && fits(place, v)) {
        take(place, v);
        if (++place == count) {
          return true;
        }
        aim(place);
      }
    }
    return false;
  }

  /** Seeks a place's image around the image of its earlier neighbour of least degree. */
  private void aim(int place) {
    int u = from[place];
    int best = -1;
    for (int slot = a.shape.start[u]; slot < a.shape.start[u + 1]; slot++) {
      int earlier = placeInA[a.shape.to[slot]];
      if (earlier >= 0
          && earlier < place
          && (best < 0 || b.shape.degree(onto[earlier]) < b.shape.degree(best))) {
        best = onto[earlier];
      }
    }
    cursor[place] = b.shape.start[best];
    cursorEnd[place] = b.shape.start[best + 1];
  }

  /** Whether the two vertices have the same edges to the vertices matched so far. */
  private boolean fits(int place, int v) {
    int u = from[place];
    if (!isLike(u, v)) {
      return false;
    }
    spend(3 * a.shape.degree(u));
    int unmatched = 0;
    for (int slot = b.shape.start[v]; slot < b.shape.start[v + 1]; slot++) {
      int earlier = placeInB[b.shape.to[slot]];
      if (earlier >= 0) {
        seenKind[earlier] = b.shape.kind[slot];
        unmatched++;
      }
    }
    boolean equal = true;
    for (int slot = a.shape.start[u]; slot < a.shape.start[u + 1]; slot++) {
      int earlier = placeInA[a.shape.to[slot]];
      if (earlier >= 0 && earlier < place) {
        equal &= seenKind[earlier] == a.shape.kind[slot];
        unmatched--;
      }
    }
    for (int slot = b.shape.start[v]; slot < b.shape.start[v + 1]; slot++) {
      int earlier = placeInB[b.shape.to[slot]];
      if (earlier >= 0) {
        seenKind[earlier] = -1;
      }
    }
    return equal && unmatched == 0;
  }

  private void spend(int steps) {
    credit -= steps;
    effort.add(steps);
  }

  private boolean pairBridges(int u, int v, int skippedA, int skippedB) {
    int atB = b.shape.start[v];
    for (int atA = a.shape.start[u]; atA < a.pendants.bridgesEnd[u]; atA++) {
      int slotOfA = Scratch.itemOf(a.pendants.bridges[atA]);
      if (a.shape.edge[slotOfA] == skippedA) {
        continue;
      }
      if (b.shape.edge[Scratch.itemOf(b.pendants.bridges[atB])] == skippedB) {
        atB++;
      }
      int slotOfB = Scratch.itemOf(b.pendants.bridges[atB++]);
      if (a.pendants.beyond[slotOfA] != b.pendants.beyond[slotOfB] || !push(slotOfA, slotOfB)) {
        return false;
      }
    }
    return true;
  }
}
