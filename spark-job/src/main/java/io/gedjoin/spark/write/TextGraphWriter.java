package io.gedjoin.spark.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gedjoin.format.GraphWriter;
import java.io.IOException;
import java.io.OutputStream;

/** Graphs in t/v/e or JSON Lines. */
record TextGraphWriter(OutputFormat format, OutputStream out) implements RowWriter<NamedGraph> {
  @Override
  public void write(NamedGraph row) throws IOException {
    String text =
        format == OutputFormat.TVE
            ? GraphWriter.tve(row.id(), row.graph(), row::label)
            : GraphWriter.jsonLine(row.id(), row.graph(), row::label);
    out.write(text.getBytes(UTF_8));
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
