package io.gedjoin.spark.read;

import java.util.List;
import org.apache.spark.api.java.JavaRDD;

/**
 * An input that was read and checked. Its graphs stay persisted until it is closed.
 *
 * @param generatedIds how many graphs are named by their position, for want of an id
 * @param labels every distinct label, sorted
 * @param directed whether the edges are directed; all graphs agree
 * @param files the files that were looked at, skipped ones too
 */
public record Input(
    JavaRDD<RecordBatch> batches,
    JavaRDD<Reject> rejects,
    long graphCount,
    long rejectCount,
    long edgeCount,
    long generatedIds,
    List<String> labels,
    boolean directed,
    List<String> notices,
    List<InputFile> files,
    Runnable release)
    implements AutoCloseable {

  public long records() {
    return graphCount + rejectCount;
  }

  /** Refuses to compare directed edges with undirected ones. */
  public void requireSameDirection(Input other) {
    if (directed != other.directed && edgeCount > 0 && other.edgeCount > 0) {
      throw new InputException(
          (directed ? this : other).files.get(0).name()
              + " has directed edges and "
              + (directed ? other : this).files.get(0).name()
              + " undirected ones; --directed reads both as directed");
    }
  }

  @Override
  public void close() {
    release.run();
  }
}
