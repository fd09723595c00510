package io.gedjoin.solve.auto;

import io.gedjoin.graph.Hashing;
import io.gedjoin.solve.pair.Links;
import java.util.Arrays;

/** Finds vertices that can trade places without changing their graph, such as a star's leaves. */
final class Twins {
  private Twins() {}

  /** Per vertex the next of its twins, in a cycle; a vertex without twins is its own. */
  static int[] of(Links links) {
    int size = links.size();
    int[] next = new int[size];
    Arrays.setAll(next, v -> v);
    long[] looks = new long[size];
    for (int v = 0; v < size; v++) {
      looks[v] = Hashing.mix((links.label()[v] + 1L << 32) + links.loops()[v]);
      for (int link = links.first()[v]; link < links.first()[v + 1]; link++) {
        looks[v] += Hashing.mix(links.bundle()[link] + 1);
      }
    }
    boolean[] joined = new boolean[size];
    int[] bundleTo = new int[size];
    for (int a = 0; a < size; a++) {
      if (joined[a]) {
        continue;
      }
      Arrays.fill(bundleTo, -1);
      for (int link = links.first()[a]; link < links.first()[a + 1]; link++) {
        bundleTo[links.neighbor()[link]] = links.bundle()[link];
      }
      for (int b = a + 1; b < size; b++) {
        if (looks[a] == looks[b] && !joined[b] && areTwins(links, a, b, bundleTo)) {
          joined[b] = true;
          next[b] = next[a];
          next[a] = b;
        }
      }
    }
    return next;
  }

  private static boolean areTwins(Links links, int a, int b, int[] bundleFromA) {
    for (int link = links.first()[b]; link < links.first()[b + 1]; link++) {
      int w = links.neighbor()[link];
      if (bundleFromA[w == a ? b : w] != links.bundle()[link]) {
        return false;
      }
    }
    return links.degree(a) == links.degree(b)
        && links.label()[a] == links.label()[b]
        && links.loops()[a] == links.loops()[b];
  }
}
