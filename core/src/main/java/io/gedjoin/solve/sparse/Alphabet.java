package io.gedjoin.solve.sparse;

import io.gedjoin.graph.Graph;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;

/**
 * Renumbers labels in the order in which the left graph shows them, so that no hash and no search
 * order depends on the label codes. Labels that the left graph lacks all become 0: they are only
 * ever compared with left labels, and differ from all of those alike.
 */
final class Alphabet {
  private final Int2IntOpenHashMap vertexCodes = new Int2IntOpenHashMap();
  private final Int2IntOpenHashMap edgeCodes = new Int2IntOpenHashMap();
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
      vertexCodes.putIfAbsent(left.vertexLabel(v), vertexCodes.size() + 1);
    }
    for (int e = 0; edgeLabelsMatter && e < left.edgeCount(); e++) {
      edgeCodes.putIfAbsent(left.edgeLabel(e), edgeCodes.size() + 1);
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
    return Math.max(vertexCodes.size(), edgeCodes.size()) + 1;
  }
}
