package io.gedjoin.solve.sparse;

/** Picks the vertex of p from which to go on when no free vertex is tied to an anchor. */
final class Seeds {
  private final PartialMapping mapping;
  private final Effort effort;

  /** Per cell of the inner bound, and 0 between calls: the free vertices of q with that branch. */
  private int[] equals = {};

  Seeds(PartialMapping mapping, Effort effort) {
    this.mapping = mapping;
    this.effort = effort;
  }

  /** A vertex with a rare branch, since its wrong images show soonest; isolated ones come last. */
  int pick() {
    Side p = mapping.p;
    Side q = mapping.q;
    InnerBound inner = mapping.inner;
    equals = Scratch.atLeast(equals, inner.tableSize());
    effort.add(p.shape.size + (long) q.shape.size);
    countEquals(1);
    int best = -1;
    long lowest = Long.MAX_VALUE;
    for (int w = 0; w < p.shape.size; w++) {
      if (p.isFree(w)) {
        long count = equals[inner.cell(p.branch(w))];
        long score = (Math.max(0L, 2 - p.degree[w]) << 56) + (count << 28) - p.degree[w];
        if (score < lowest) {
          lowest = score;
          best = w;
        }
      }
    }
    countEquals(-1);
    return best;
  }

  private void countEquals(int step) {
    Side q = mapping.q;
    for (int x = 0; x < q.shape.size; x++) {
      if (q.isFree(x)) {
        equals[mapping.inner.cell(q.branch(x))] += step;
      }
    }
  }
}
