package io.gedjoin.solve.sparse;

import io.gedjoin.graph.Graph;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;

/**
 * Renumbers labels in the order in which the left graph shows them, so that no hash and no search
 * order depends on the label codes. Labels that the left graph lacks all become 0: they are only
 * ever compared with left labels, and differ from all of those alike.
 */
final class Alphabet {
  /** Small labels, which most are, skip the hash table. */
  private static final class Codes {
    private final int[] ofSmall = new int[128];
    private final Int2IntOpenHashMap ofLarge = new Int2IntOpenHashMap();
    private int count;

    void clear() {
      Arrays.fill(ofSmall, 0);
      ofLarge.clear();
      count = 0;
    }

    int get(int label) {
      return label < ofSmall.length ? ofSmall[label] : ofLarge.get(label);
    }

    void learn(int label) {
      if (get(label) != 0) {
        return;
      }
      count++;
      if (label < ofSmall.length) {
        ofSmall[label] = count;
      } else {
        ofLarge.put(label, count);
      }
    }
  }

  private final Codes vertexCodes = new Codes();
  private final Codes edgeCodes = new Codes();
  private final boolean vertexLabelsMatter;
  private final boolean edgeLabelsMatter;

  Alphabet(boolean vertexLabelsMatter, boolean edgeLabelsMatter) {
    this.vertexLabelsMatter = vertexLabelsMatter;
    this.edgeLabelsMatter = edgeLabelsMatter;
  }

  void learn(Graph left) {
    vertexCodes.clear();
    edgeCodes.clear();
    for (int v = 0; vertexLabelsMatter && v < left.vertexCount(); v++) {
      vertexCodes.learn(left.vertexLabel(v));
    }
    for (int e = 0; edgeLabelsMatter && e < left.edgeCount(); e++) {
      edgeCodes.learn(left.edgeLabel(e));
    }
  }

  int ofVertex(int label) {
    return vertexCodes.get(label);
  }

  int ofEdge(int label) {
    return edgeCodes.get(label);
  }

  /** Every code is below this. */
  int size() {
    return Math.max(vertexCodes.count, edgeCodes.count) + 1;
  }
}
