package io.gedjoin.bound;

import io.gedjoin.assign.Assignment;
import io.gedjoin.edit.Costs;
import java.util.Arrays;

/**
 * The cheapest way to turn one multiset of neighbourhoods into another, one for one, with empty
 * ones added to the smaller side. The weights price a root as a vertex and each end as an edge.
 *
 * <p>The price of one neighbourhood obeys the triangle inequality, so equal ones are paired off
 * first: if a goes to y and x goes to a's equal, then x can go to y for no more. Only the rest is
 * assigned, in cubic time.
 */
final class MappingDistance {
  /** The largest assignment, which takes milliseconds. Beyond it the result is a lower bound. */
  private static final int MOST_ASSIGNED = 512;

  private final Costs weights;

  /** No neighbourhood becomes a different one, or none, for less. */
  private final long leastDifference;

  private final Assignment assignment = new Assignment();
  private long[][] leftRest = {};
  private long[][] rightRest = {};
  private int leftCount;
  private int rightCount;

  MappingDistance(Costs weights) {
    this.weights = weights;
    long vertex = Math.min(weights.vertexDelete(), weights.vertexInsert());
    long end = Math.min(weights.edgeDelete(), weights.edgeInsert());
    leastDifference =
        Math.min(Math.min(vertex, weights.vertexRelabel()), Math.min(end, weights.edgeRelabel()));
  }

  /** The mapping distance over the divisor, rounded up; it may stop once above the threshold. */
  long divided(Neighborhoods left, Neighborhoods right, long divisor, long threshold) {
    long limit = threshold > Long.MAX_VALUE / divisor ? Long.MAX_VALUE : threshold * divisor;
    cancelEqual(left.items, right.items);
    int size = Math.max(leftCount, rightCount);
    long distance = size * leastDifference;
    if (distance <= limit) {
      distance = size <= MOST_ASSIGNED ? assign(size, limit) : Math.max(distance, pooled());
    }
    return (distance + divisor - 1) / divisor;
  }

  private void cancelEqual(long[][] left, long[][] right) {
    if (leftRest.length < left.length) {
      leftRest = new long[left.length][];
    }
    if (rightRest.length < right.length) {
      rightRest = new long[right.length][];
    }
    leftCount = 0;
    rightCount = 0;
    for (int i = 0, j = 0; i < left.length || j < right.length; ) {
      int order = i == left.length ? 1 : j == right.length ? -1 : Arrays.compare(left[i], right[j]);
      if (order < 0) {
        leftRest[leftCount++] = left[i++];
      } else if (order > 0) {
        rightRest[rightCount++] = right[j++];
      } else {
        i++;
        j++;
      }
    }
  }

  private long assign(int size, long limit) {
    long[] matrix = assignment.matrix(size);
    for (int i = 0; i < size; i++) {
      long deleted = i < leftCount ? deletion(leftRest[i]) : 0;
      for (int j = 0; j < size; j++) {
        long price = deleted + (j < rightCount ? insertion(rightRest[j]) : 0);
        if (i < leftCount && j < rightCount) {
          price = Math.min(price, substitution(leftRest[i], rightRest[j]));
        }
        matrix[i * size + j] = price;
      }
    }
    return assignment.solve(limit);
  }

  private long deletion(long[] item) {
    return weights.vertexDelete() + (item.length - 1) * weights.edgeDelete();
  }

  private long insertion(long[] item) {
    return weights.vertexInsert() + (item.length - 1) * weights.edgeInsert();
  }

  private long substitution(long[] from, long[] to) {
    return (from[0] == to[0] ? 0 : weights.vertexRelabel()) + ends(from, to);
  }

  /** The price of the sorted ends that start at index 1, kind by kind. */
  private long ends(long[] from, long[] to) {
    long price = 0;
    int i = 1;
    int j = 1;
    for (long kind = 1; kind <= Neighborhoods.KINDS && (i < from.length || j < to.length); kind++) {
      long next = kind << Neighborhoods.KIND_SHIFT;
      int firstFrom = i;
      int firstTo = j;
      int common = 0;
      while (true) {
        long a = i < from.length ? from[i] : next;
        long b = j < to.length ? to[j] : next;
        if (Math.min(a, b) >= next) {
          break;
        }
        common += a == b ? 1 : 0;
        i += a <= b ? 1 : 0;
        j += a >= b ? 1 : 0;
      }
      price += weights.ofEdges(i - firstFrom, j - firstTo, common);
    }
    return price;
  }

  /** A relaxation for huge graphs: roots and ends go their own ways, whoever they belong to. */
  private long pooled() {
    int common = 0;
    for (int i = 0, j = 0; i < leftCount && j < rightCount; ) {
      int order = Long.compare(leftRest[i][0], rightRest[j][0]);
      common += order == 0 ? 1 : 0;
      i += order <= 0 ? 1 : 0;
      j += order >= 0 ? 1 : 0;
    }
    return weights.ofVertices(leftCount, rightCount, common)
        + ends(allEnds(leftRest, leftCount), allEnds(rightRest, rightCount));
  }

  private static long[] allEnds(long[][] items, int count) {
    long[] ends = new long[1 + Arrays.stream(items, 0, count).mapToInt(a -> a.length - 1).sum()];
    for (int i = 0, at = 1; i < count; at += items[i].length - 1, i++) {
      System.arraycopy(items[i], 1, ends, at, items[i].length - 1);
    }
    Arrays.sort(ends, 1, ends.length);
    return ends;
  }
}
