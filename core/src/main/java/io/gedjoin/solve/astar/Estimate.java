package io.gedjoin.solve.astar;

/** The paper's lower bounds on a partial mapping. An "a" marks one that is aware of anchors. */
public enum Estimate {
  /** Label multisets of the free vertices and of all edges at them. Linear for all children. */
  LS(false),
  /** Like LS, but each mapped vertex's edges to free ones are compared with its image's. */
  LSA(true),
  /** The cheapest assignment of the free branches, solved for each child: O(n⁴) for all. */
  BM(false),
  /** Like BM, but an edge to a mapped vertex is priced in full against its one counterpart. */
  BMA(true),
  /** BM of the parent, with the next vertex held to the child's column: O(n³) for all. */
  BMO(false),
  /** BMa of the parent, likewise. The paper's choice. */
  BMAO(true),
  /** BM plus the neighbours' labels, divided by max(4, greatest degree + 1). */
  SM(false),
  /** BMa plus the neighbours' labels, divided likewise. */
  SMA(true);

  final boolean anchored;

  Estimate(boolean anchored) {
    this.anchored = anchored;
  }
}
