package io.gedjoin.spark.run;

import io.gedjoin.graph.Graph;
import io.gedjoin.graph.LabelDictionary;
import io.gedjoin.parse.Labels;
import io.gedjoin.spark.plan.Encoding;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The few findings that a report shows. Tasks pick them as they work, so they cost no pass of their
 * own.
 *
 * @param samples by distance, the first choice first
 * @param copies the largest groups at distance 0 in a self-join, largest first
 * @param labels those of the samples' graphs, by their codes
 */
public record Highlights(
    List<Sample> samples, List<Group> copies, List<String> labels, Source source) {
  public static final int MOST_DISTANCES = 12;
  public static final int SAMPLES_PER_DISTANCE = 4;

  /** Of a larger graph only the id travels to the driver. */
  public static final int MOST_VERTICES = 150;

  public static final int MOST_EDGES = 300;

  /** What the driver knows of the graphs that tasks compared. */
  public record Source(Encoding encoding, boolean selfJoin) {
    /** With the codes of a dictionary, which gains the graph's labels. */
    Graph named(Graph graph, LabelDictionary shown) {
      IntUnaryOperator kept = label -> shown.code(encoding.labels().get(label));
      IntUnaryOperator dropped = label -> shown.code(Labels.IGNORED);
      return graph.relabeled(
          encoding.dropVertexLabels() ? dropped : kept, encoding.dropEdgeLabels() ? dropped : kept);
    }
  }

  /**
   * A pair as the result has it.
   *
   * @param graphs null if either is too large
   */
  public record Sample(long distance, String leftId, String rightId, @Nullable Graphs graphs) {}

  /**
   * @param image the mapping that costs the distance; null if the run kept none
   */
  public record Graphs(Graph left, Graph right, int @Nullable [] image) {}

  /** Named by its least id. */
  public record Group(String id, long size) {}

  /** Takes what each task's {@link Highlighter} gave. */
  static Highlights of(Stream<byte[]> ofTasks, Source source) {
    Highlighter all = new Highlighter();
    ofTasks.forEach(all::addAll);
    return all.toHighlights(source);
  }
}
