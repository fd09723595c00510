package io.gedjoin.solve;

import java.io.Serializable;

/** The most search nodes that one call may take. Nodes, not seconds, so that a retry agrees. */
public record Budget(long nodes) implements Serializable {
  public static final Budget UNLIMITED = new Budget(Long.MAX_VALUE);

  public boolean isUnlimited() {
    return nodes == Long.MAX_VALUE;
  }

  /** What is left after some nodes were spent; never less than none. */
  public Budget minus(long spent) {
    return isUnlimited() ? this : new Budget(Math.max(0, nodes - spent));
  }

  public Budget atMost(long most) {
    return nodes <= most ? this : new Budget(most);
  }

  @Override
  public String toString() {
    return isUnlimited() ? "unlimited" : Long.toString(nodes);
  }
}
