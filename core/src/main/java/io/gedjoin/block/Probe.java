package io.gedjoin.block;

import io.gedjoin.graph.Graph;
import io.gedjoin.graph.GraphBuilder;
import org.jspecify.annotations.Nullable;

/**
 * The one graph that is being tested against blocks. What only later screens need is worked out
 * when they first ask, since many probes never get that far.
 */
public final class Probe {
  final long[] signature = new long[Signature.WORDS];
  Shape shape = new Shape(0, 0, 0);
  int copies;

  /** The block that it was taken from, if any, and its place there. */
  @Nullable Block home;

  int homeIndex;

  private final Signature signer;
  private final SkeletonKeys skeletonKeys = new SkeletonKeys();
  private final FanBound fans;
  private final Parts parts;
  private final ProbeLabels labels;
  private final MissingParts missingParts;
  private final OneDamageScreen oneDamageScreen;
  private final PartTree partTree = new PartTree();
  private @Nullable Parts targetParts;
  private Graph graph = new GraphBuilder().build(false);
  private long[] keys = {};
  private boolean hasKeys;
  private boolean hasLabels;
  private boolean hasFans;
  private boolean hasParts;
  private boolean hasTree;
  private boolean hasHalves;

  public Probe(LabelLayout layout) {
    signer = new Signature(layout);
    fans = new FanBound(layout);
    parts = new Parts(layout);
    labels = new ProbeLabels(layout);
    missingParts = new MissingParts(parts);
    oneDamageScreen = new OneDamageScreen(parts);
  }

  /** The number of copies only weighs the counts of the funnel. */
  public void set(Graph newGraph, int copyCount) {
    begin(newGraph, copyCount);
    home = null;
    shape = Shape.of(graph);
    signer.write(graph, signature);
  }

  /** Takes one of a block's graphs, with what the block knows of it. */
  public void set(Block block, int index) {
    begin(block.graphs.graph(index), block.graphs.copies(index));
    home = block;
    homeIndex = index;
    shape = block.shape(index);
    System.arraycopy(block.signatures, index * Signature.WORDS, signature, 0, signature.length);
  }

  private void begin(Graph newGraph, int copyCount) {
    graph = newGraph;
    copies = copyCount;
    hasKeys = false;
    hasLabels = false;
    hasFans = false;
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

  FanBound fans() {
    if (!hasFans) {
      if (home != null && home.fans.length > 0) {
        fans.set(home, homeIndex);
      } else {
        fans.set(graph);
      }
      hasFans = true;
    }
    return fans;
  }

  /** Another graph's fingerprint. */
  long[] printOf(Graph target) {
    Parts listed = targetParts != null ? targetParts : new Parts(labels.layout);
    targetParts = listed;
    listed.list(target);
    long[] print = new long[Parts.PRINT_WORDS];
    listed.print(print, 0, print.length);
    return print;
  }

  Parts parts() {
    if (!hasParts) {
      parts.list(graph);
      missingParts.reset();
      hasParts = true;
    }
    return parts;
  }

  ProbeLabels labels() {
    if (!hasLabels) {
      labels.set(graph, signature);
      hasLabels = true;
    }
    return labels;
  }

  /** See {@link MissingParts#compare}. */
  int missingPart(Block block, int target, int limit) {
    parts().listLong();
    long[] prints = block.prints.holding(target, Parts.PRINT_WORDS, this);
    return missingParts.compare(prints, block.prints.offset(target, Parts.PRINT_WORDS), limit);
  }

  OneDamageScreen oneDamageScreen(BlockColumns block) {
    if (!hasHalves) {
      parts();
      oneDamageScreen.build(graph.vertexCount(), block.bitFrequency(this));
      hasHalves = true;
    }
    return oneDamageScreen;
  }

  /** The first block that asks decides which parts are too common to be worth testing. */
  PartTree partTree(BlockColumns block) {
    if (!hasTree) {
      partTree.build(graph, parts(), block.bitFrequency(this));
      hasTree = true;
    }
    return partTree;
  }
}
