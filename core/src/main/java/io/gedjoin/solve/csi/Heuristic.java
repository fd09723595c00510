package io.gedjoin.solve.csi;

/** The paper's ways to cut the search. None changes a result. */
public enum Heuristic {
  /** Tries the target edges whose surroundings fit best first, and drops those that cannot fit. */
  ORDERING,
  /** Starts from the difference in edges too, so that a deleted edge costs 2 or nothing. */
  INITIAL_COST,
  /** Compares the degrees of mapped vertices, which foretells edits some levels ahead. */
  LOOK_AHEAD,
  /** Lets the look-ahead compare edge labels too, through tables. */
  LABEL_TABLES
}
