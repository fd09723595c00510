package io.gedjoin.block;

import io.gedjoin.graph.ByteReader;
import io.gedjoin.graph.ByteWriter;
import io.gedjoin.graph.Hashing;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/**
 * How labels enter signatures; all blocks of a join share one layout. Each label has a hash of its
 * text and is counted in one of a few lanes. Frequent labels get a lane each and the others share,
 * which only weakens the counts.
 */
public final class LabelLayout implements Serializable {
  static final int VERTEX_LANES = 16;
  static final int EDGE_LANES = 8;

  private static final long serialVersionUID = 1;

  private final long[] hashes;
  private final byte[] vertexLanes;
  private final byte[] edgeLanes;

  /** The frequencies are by label code, and may come from a sample. */
  public LabelLayout(List<String> labels, long[] onVertices, long[] onEdges) {
    this(hashesOf(labels), onVertices, onEdges);
  }

  /** The same with the {@link #hashesOf} the labels. */
  public LabelLayout(long[] hashes, long[] onVertices, long[] onEdges) {
    this(hashes, lanes(onVertices, VERTEX_LANES), lanes(onEdges, EDGE_LANES));
  }

  private LabelLayout(long[] hashes, byte[] vertexLanes, byte[] edgeLanes) {
    this.hashes = hashes;
    this.vertexLanes = vertexLanes;
    this.edgeLanes = edgeLanes;
  }

  /** Reads what {@link #write} wrote of a layout of these labels. */
  public static LabelLayout read(List<String> labels, ByteReader in) {
    return new LabelLayout(hashesOf(labels), in.readBytes(), in.readBytes());
  }

  public void write(ByteWriter out) {
    out.writeBytes(vertexLanes);
    out.writeBytes(edgeLanes);
  }

  /**
   * The layout of a dictionary that has gained labels at its end. They share lanes, and no
   * signature of earlier labels changes.
   */
  public LabelLayout grownTo(List<String> labels) {
    return new LabelLayout(
        hashesOf(labels),
        grown(vertexLanes, labels.size(), VERTEX_LANES),
        grown(edgeLanes, labels.size(), EDGE_LANES));
  }

  private static byte[] grown(byte[] lanes, int labelCount, int laneCount) {
    byte[] more = Arrays.copyOf(lanes, labelCount);
    for (int label = lanes.length; label < labelCount; label++) {
      more[label] = (byte) (laneCount / 2 + label % (laneCount / 2));
    }
    return more;
  }

  /** Each label's hash, by its code. */
  public static long[] hashesOf(List<String> labels) {
    long[] hashes = new long[labels.size()];
    Arrays.setAll(hashes, code -> Hashing.mix(labels.get(code).hashCode() + (1L << 32)));
    return hashes;
  }

  private static byte[] lanes(long[] frequency, int laneCount) {
    // Of many labels a sample meets few, and only those need sorting.
    IntArrayList ranked = new IntArrayList();
    IntArrayList unmet = new IntArrayList(frequency.length);
    for (int label = 0; label < frequency.length; label++) {
      (frequency[label] > 0 ? ranked : unmet).add(label);
    }
    ranked.sort((a, b) -> Long.compare(frequency[b], frequency[a]));
    ranked.addAll(unmet);
    int own = laneCount / 2;
    byte[] lanes = new byte[frequency.length];
    for (int rank = 0; rank < lanes.length; rank++) {
      lanes[ranked.getInt(rank)] = (byte) (rank < own ? rank : own + rank % own);
    }
    return lanes;
  }

  /** What {@link #hashesOf} gave, which must not be changed. */
  public long[] hashes() {
    return hashes;
  }

  /** A hash of the label's text. */
  public long hash(int label) {
    return hashes[label];
  }

  int vertexLane(int label) {
    return vertexLanes[label];
  }

  int edgeLane(int label) {
    return edgeLanes[label];
  }
}
