package io.gedjoin.edit;

import java.io.Serializable;

/**
 * The price of each operation that turns a left graph into a right one, in whole steps. Any may be
 * 0, and relabelling may cost more than deleting and inserting.
 */
public record Costs(
    long vertexRelabel,
    long vertexDelete,
    long vertexInsert,
    long edgeRelabel,
    long edgeDelete,
    long edgeInsert)
    implements Serializable {
  public static final Costs UNIT = new Costs(1, 1, 1, 1, 1, 1);

  public boolean isUnit() {
    return equals(UNIT);
  }

  /** Whether the distance is the same in both directions. */
  public boolean isSymmetric() {
    return vertexDelete == vertexInsert && edgeDelete == edgeInsert;
  }

  /** The costs under which the right graph is as far from the left as the left is under these. */
  public Costs reversed() {
    return new Costs(
        vertexRelabel, vertexInsert, vertexDelete, edgeRelabel, edgeInsert, edgeDelete);
  }

  /** The cheaper way to change an edge's label: relabel it, or delete it and insert another. */
  public long edgeChange() {
    return Math.min(edgeRelabel, edgeDelete + edgeInsert);
  }

  /** The least that a vertex with another label can cost, not counting its edges. */
  public long vertexChange() {
    return Math.min(vertexRelabel, vertexDelete + vertexInsert);
  }

  /** The price of turning one multiset of edges into another when they share {@code common}. */
  public long ofEdges(int left, int right, int common) {
    int paired = Math.min(left, right);
    return (paired - common) * edgeChange()
        + (left - paired) * edgeDelete
        + (right - paired) * edgeInsert;
  }

  /** Like {@link #ofEdges}, for vertices taken without their edges. */
  public long ofVertices(int left, int right, int common) {
    int paired = Math.min(left, right);
    return (paired - common) * vertexChange()
        + (left - paired) * vertexDelete
        + (right - paired) * vertexInsert;
  }
}
