package io.gedjoin.spark.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gedjoin.edit.VertexMapping;
import io.gedjoin.graph.ByteReader;
import io.gedjoin.graph.ByteWriter;
import io.gedjoin.graph.Graph;
import io.gedjoin.graph.GraphCodec;
import io.gedjoin.graph.Hashing;
import io.gedjoin.graph.LabelDictionary;
import io.gedjoin.spark.run.Highlights.Graphs;
import io.gedjoin.spark.run.Highlights.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;

/**
 * Gathers the {@link Highlights} of a task, or of all. At each of the least distances it keeps the
 * pairs whose ids hash lowest: a fair sample that does not depend on the order of pairs or tasks.
 */
public final class Highlighter {
  /**
   * @param graphs both, and then the mapping if there is one; nothing if they are too large to keep
   */
  private record Pick(long rank, byte[] leftId, byte[] rightId, byte[] graphs) {
    static final Comparator<Pick> BEST_FIRST =
        Comparator.comparing(Pick::isTooLarge)
            .thenComparingLong(Pick::rank)
            .thenComparing(Pick::leftId, Arrays::compareUnsigned)
            .thenComparing(Pick::rightId, Arrays::compareUnsigned);

    boolean isTooLarge() {
      return graphs.length == 0;
    }
  }

  private final TreeMap<Long, TreeSet<Pick>> byDistance = new TreeMap<>();
  private final CopyGroups copies = new CopyGroups();

  /** Asks for the graphs only if the pair may be kept, which is seldom. */
  public void offer(long distance, byte[] leftId, byte[] rightId, Supplier<Graphs> graphs) {
    if (byDistance.size() == Highlights.MOST_DISTANCES && distance > byDistance.lastKey()) {
      return;
    }
    long rank = rank(leftId, rightId);
    TreeSet<Pick> kept = byDistance.get(distance);
    if (kept == null
        || kept.size() < Highlights.SAMPLES_PER_DISTANCE
        || kept.last().isTooLarge()
        || rank <= kept.last().rank) {
      keep(distance, new Pick(rank, leftId, rightId, encode(graphs.get())));
    }
  }

  CopyGroups copies() {
    return copies;
  }

  public byte[] toBytes() {
    ByteWriter out = new ByteWriter();
    out.writeNumber(byDistance.values().stream().mapToLong(TreeSet::size).sum());
    byDistance.forEach(
        (distance, picks) -> {
          for (Pick pick : picks) {
            out.writeNumber(distance);
            List.of(pick.leftId, pick.rightId, pick.graphs).forEach(out::writeBytes);
          }
        });
    copies.write(out);
    return out.toArray();
  }

  /** Adds what another gathered. */
  void addAll(byte[] bytes) {
    ByteReader in = new ByteReader(bytes);
    for (int left = in.readInt(); left > 0; left--) {
      long distance = in.readLong();
      byte[] leftId = in.readBytes();
      byte[] rightId = in.readBytes();
      keep(distance, new Pick(rank(leftId, rightId), leftId, rightId, in.readBytes()));
    }
    copies.addAll(in);
  }

  Highlights toHighlights(Highlights.Source source) {
    LabelDictionary labels = new LabelDictionary();
    List<Sample> samples = new ArrayList<>();
    byDistance.forEach(
        (distance, picks) ->
            picks.forEach(pick -> samples.add(sample(distance, pick, source, labels))));
    return new Highlights(
        List.copyOf(samples),
        source.selfJoin() ? copies.largest() : List.of(),
        labels.texts(),
        source);
  }

  private void keep(long distance, Pick pick) {
    TreeSet<Pick> kept =
        byDistance.computeIfAbsent(distance, unused -> new TreeSet<>(Pick.BEST_FIRST));
    kept.add(pick);
    if (kept.size() > Highlights.SAMPLES_PER_DISTANCE) {
      kept.pollLast();
    }
    if (byDistance.size() > Highlights.MOST_DISTANCES) {
      byDistance.pollLastEntry();
    }
  }

  /** The same either way round, since a self-join meets a pair in no fixed order. */
  private static long rank(byte[] leftId, byte[] rightId) {
    return Hashing.mix(
        Hashing.mix(Arrays.hashCode(leftId)) + Hashing.mix(Arrays.hashCode(rightId)));
  }

  private static boolean isLarge(Graph graph) {
    return graph.vertexCount() > Highlights.MOST_VERTICES
        || graph.edgeCount() > Highlights.MOST_EDGES;
  }

  private static byte[] encode(Graphs graphs) {
    if (isLarge(graphs.left()) || isLarge(graphs.right())) {
      return Finding.NOTHING;
    }
    ByteWriter out = new ByteWriter();
    GraphCodec.write(graphs.left(), out);
    GraphCodec.write(graphs.right(), out);
    int[] image = graphs.image();
    if (image != null) {
      Arrays.stream(image).forEach(v -> out.writeNumber(v + 1L));
    }
    return out.toArray();
  }

  private static Sample sample(
      long distance, Pick pick, Highlights.Source source, LabelDictionary labels) {
    boolean turned = source.selfJoin() && Arrays.compareUnsigned(pick.leftId, pick.rightId) > 0;
    return new Sample(
        distance,
        new String(turned ? pick.rightId : pick.leftId, UTF_8),
        new String(turned ? pick.leftId : pick.rightId, UTF_8),
        pick.isTooLarge() ? null : decode(pick.graphs, turned, source, labels));
  }

  private static Graphs decode(
      byte[] bytes, boolean turned, Highlights.Source source, LabelDictionary labels) {
    ByteReader in = new ByteReader(bytes);
    Graph left = source.named(GraphCodec.read(in), labels);
    Graph right = source.named(GraphCodec.read(in), labels);
    if (!in.hasMore()) {
      return turned ? new Graphs(right, left, null) : new Graphs(left, right, null);
    }
    int[] image = new int[left.vertexCount()];
    Arrays.setAll(image, v -> in.readInt() - 1);
    return turned
        ? new Graphs(right, left, new VertexMapping(image).inverse(right.vertexCount()).toArray())
        : new Graphs(left, right, image);
  }
}
