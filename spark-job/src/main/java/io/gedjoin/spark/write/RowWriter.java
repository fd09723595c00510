package io.gedjoin.spark.write;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;

/** Streams rows into one part. Closing it ends the part and closes the stream. */
interface RowWriter<T> extends Closeable {
  /** Makes the writer of each part, on the executor. */
  interface Factory<T> extends Serializable {
    RowWriter<T> open(OutputStream out) throws IOException;
  }

  void write(T row) throws IOException;

  /** How many cells were changed so that no spreadsheet runs them. */
  default long guardedCells() {
    return 0;
  }
}
