package io.gedjoin.spark.read;

import io.gedjoin.format.GraphRecord;
import io.gedjoin.spark.read.files.InputFile;
import java.io.Serializable;
import java.util.List;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;

/**
 * An input that was read and checked. Its graphs stay persisted until it is closed.
 *
 * @param files the files that were looked at, skipped ones too
 */
public record Input(
    JavaRDD<RecordBatch> batches,
    JavaRDD<Reject> rejects,
    Facts facts,
    List<InputFile> files,
    Runnable release)
    implements AutoCloseable {
  /**
   * What the driver knows of an input.
   *
   * @param generatedIds how many graphs are named by their position, for want of an id
   * @param labels every distinct label, sorted
   * @param directed whether the edges are directed; all graphs agree
   * @param columns those whose cells the records carry
   */
  public record Facts(
      long graphCount,
      long rejectCount,
      long edgeCount,
      long generatedIds,
      List<String> labels,
      boolean directed,
      List<String> notices,
      KeptColumns columns)
      implements Serializable {
    public Facts {
      labels = LabelList.copyOf(labels);
      notices = List.copyOf(notices);
    }
  }

  public long graphCount() {
    return facts.graphCount;
  }

  public long rejectCount() {
    return facts.rejectCount;
  }

  public long edgeCount() {
    return facts.edgeCount;
  }

  public long generatedIds() {
    return facts.generatedIds;
  }

  public List<String> labels() {
    return facts.labels;
  }

  public boolean directed() {
    return facts.directed;
  }

  public List<String> notices() {
    return facts.notices;
  }

  public KeptColumns columns() {
    return facts.columns;
  }

  public long records() {
    return graphCount() + rejectCount();
  }

  /** Each graph's cells, in the order of the kept columns; see {@link KeptColumns#valueOf}. */
  public JavaPairRDD<String, String[]> cellsById() {
    return batches.flatMapToPair(
        batch -> batch.byId(record -> record.cells().toArray(new String[0])));
  }

  /** Needs {@link ReadOptions#withCanonicalSmiles}. Empty for a graph that is no molecule. */
  public JavaPairRDD<String, String> canonicalSmiles() {
    return batches.flatMapToPair(batch -> batch.byId(RecordBatch.Attachments::canonicalSmiles));
  }

  public JavaRDD<String> ids() {
    return batches.flatMapToPair(batch -> batch.byId(unused -> true)).keys();
  }

  /** As {@link GraphRecord#smiles()} has it. Empty for a graph that is no molecule. */
  public JavaPairRDD<String, String> smilesById() {
    return batches.flatMapToPair(batch -> batch.byId(RecordBatch.Attachments::smiles));
  }

  /** The same input with other batches, which have no new labels. */
  public Input withBatches(JavaRDD<RecordBatch> others, long graphs) {
    Facts counted =
        new Facts(
            graphs,
            rejectCount(),
            edgeCount(),
            generatedIds(),
            labels(),
            directed(),
            notices(),
            columns());
    return new Input(others, rejects, counted, files, release);
  }

  /** Refuses to compare directed edges with undirected ones. */
  public void requireSameDirection(Input other) {
    if (directed() != other.directed() && edgeCount() > 0 && other.edgeCount() > 0) {
      throw new InputException(
          (directed() ? this : other).files.get(0).name()
              + " has directed edges and "
              + (directed() ? other : this).files.get(0).name()
              + " undirected ones; --directed reads both as directed");
    }
  }

  @Override
  public void close() {
    release.run();
  }
}
