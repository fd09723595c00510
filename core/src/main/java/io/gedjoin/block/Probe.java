package io.gedjoin.block;

import io.gedjoin.graph.Graph;
import io.gedjoin.graph.GraphBuilder;

/**
 * The one graph that is being tested against blocks. What only later screens need is worked out
 * when they first ask, since many probes never get that far.
 */
public final class Probe {
  final long[] signature = new long[Signature.WORDS];
  Shape shape = new Shape(0, 0, 0);
  int copies;

  private final Signature signer;
  private final SkeletonKeys skeletonKeys = new SkeletonKeys();
  private final Parts parts;
  private final ProbeLabels labels;
  private final MissingParts missingParts;
  private final OneDamageScreen oneDamageScreen;
  private final PartTree partTree = new PartTree();
  private Graph graph = new GraphBuilder().build(false);
  private long[] keys = {};
  private boolean hasKeys;
  private boolean hasLabels;
  private boolean hasParts;
  private boolean hasTree;
  private boolean hasHalves;

  public Probe(LabelLayout layout) {
    signer = new Signature(layout);
    parts = new Parts(layout);
    labels = new ProbeLabels(layout);
    missingParts = new MissingParts(parts);
    oneDamageScreen = new OneDamageScreen(parts);
  }

  /** The number of copies only weighs the counts of the funnel. */
  public void set(Graph newGraph, int copyCount) {
    graph = newGraph;
    copies = copyCount;
    shape = Shape.of(graph);
    signer.write(graph, signature);
    hasKeys = false;
    hasLabels = false;
    hasParts = false;
    hasTree = false;
    hasHalves = false;
  }

  public Graph graph() {
    return graph;
  }

  public int copies() {
    return copies;
  }

  public Shape shape() {
    return shape;
  }

  long[] skeletonKeys() {
    if (!hasKeys) {
      keys = skeletonKeys.of(graph);
      hasKeys = true;
    }
    return keys;
  }

  Parts parts() {
    if (!hasParts) {
      parts.list(graph);
      missingParts.reset();
      hasParts = true;
    }
    return parts;
  }

  /** With the long ones. */
  Parts allParts() {
    parts().listLong();
    return parts;
  }

  ProbeLabels labels() {
    if (!hasLabels) {
      labels.set(graph, signature);
      hasLabels = true;
    }
    return labels;
  }

  MissingParts missingParts() {
    allParts();
    return missingParts;
  }

  /** The first block that asks decides whether it has the long parts. */
  OneDamageScreen oneDamageScreen(Block block) {
    if (!hasHalves) {
      if (block.hasLongParts()) {
        allParts();
      } else {
        parts();
      }
      oneDamageScreen.build(graph.vertexCount());
      hasHalves = true;
    }
    return oneDamageScreen;
  }

  /** The first block that asks decides which parts are too common to be worth testing. */
  PartTree partTree(BlockColumns block) {
    if (!hasTree) {
      partTree.build(graph, parts(), block.bitFrequency());
      hasTree = true;
    }
    return partTree;
  }
}
