package io.gedjoin.block;

import java.util.Locale;

/** The tuned screens, in the order in which a pair meets them. */
public enum Stage {
  SIZE,
  SKELETON,
  LABEL,
  PART_TREE,
  BRANCH,
  STAR,
  PATH;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
