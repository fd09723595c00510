package io.gedjoin.solve.auto;

/** The anchor-aware branch bound: each end of an edge between free vertices takes half of it. */
record EvenShares(SearchState state) implements Relaxation {
  @Override
  public long scale() {
    return 2;
  }

  @Override
  public long[] fill(int depth) {
    return state.fillBranches();
  }

  @Override
  public boolean mayTighten(long slack) {
    return false;
  }

  @Override
  public long base() {
    return state.branches().base();
  }

  @Override
  public long blank(int column) {
    return state.branches().insertion(column);
  }
}
