package io.gedjoin.nearest;

import java.util.Arrays;
import java.util.Comparator;

/**
 * A graph that is a neighbour or may be one, with bounds on its distance in whole steps.
 *
 * @param id in UTF-8
 */
public record Hit(byte[] id, long lower, long upper) {
  static final Comparator<Hit> BY_LOWER =
      Comparator.comparingLong(Hit::lower).thenComparing(Hit::id, Arrays::compareUnsigned);
  static final Comparator<Hit> BY_UPPER =
      Comparator.comparingLong(Hit::upper).thenComparing(Hit::id, Arrays::compareUnsigned);
}
