package io.gedjoin.spark.read;

import java.util.List;

/** What the read stage shuffles, persists or collects, for Kryo to register. */
public final class ShippedByRead {
  public static final List<Class<?>> ALL =
      List.of(
          RecordBatch.class,
          Reject.class,
          FileChunks.Task.class,
          Chunk.class,
          Parsed.class,
          Tally.class,
          JavaSerialized.class,
          LabelList.class,
          SortedLabels.class,
          DuplicateIds.Place.class);

  private ShippedByRead() {}
}
