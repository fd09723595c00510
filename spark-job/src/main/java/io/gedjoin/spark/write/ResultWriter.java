package io.gedjoin.spark.write;

import io.gedjoin.edit.DecimalCosts;
import io.gedjoin.spark.read.Input;
import io.gedjoin.spark.read.Reject;
import io.gedjoin.spark.run.Measured;
import io.gedjoin.spark.run.Pair;
import java.io.IOException;
import java.util.Collection;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/** Writes the tables of one result. */
public final class ResultWriter {
  /** Keeps a part within what a spreadsheet opens, and parts few. */
  private static final long ROWS_PER_PART = 500_000;

  private static final long GRAPHS_PER_PART = 250_000;

  private final JavaSparkContext spark;
  private final OutputDirectory output;
  private final OutputFormat format;
  private final boolean csvVerbatim;

  public ResultWriter(
      JavaSparkContext spark, OutputDirectory output, OutputFormat format, boolean csvVerbatim) {
    this.spark = spark;
    this.output = output;
    this.format = format;
    this.csvVerbatim = csvVerbatim;
  }

  public Written pairs(JavaRDD<Pair> pairs, long count, DecimalCosts costs) throws IOException {
    return table(OutputDirectory.PAIRS, Table.PAIRS, pairs, count, costs);
  }

  public Written measured(
      JavaRDD<Measured> pairs,
      long count,
      DecimalCosts costs,
      boolean approximate,
      boolean withPaths)
      throws IOException {
    return table(
        OutputDirectory.PAIRS, Table.measured(approximate, withPaths), pairs, count, costs);
  }

  public Written undecided(JavaRDD<Pair> pairs, long count, DecimalCosts costs) throws IOException {
    return table(OutputDirectory.UNDECIDED, Table.UNDECIDED, pairs, count, costs);
  }

  public Written rejects(Collection<Input> inputs) throws IOException {
    JavaRDD<Reject> rejects =
        inputs.stream().map(Input::rejects).reduce(JavaRDD::union).orElseThrow();
    long count = inputs.stream().mapToLong(Input::rejectCount).sum();
    JavaRDD<Reject> parts = inParts(rejects, count, ROWS_PER_PART);
    return table(OutputDirectory.REJECTS, Table.REJECTS, parts, count, DecimalCosts.UNIT);
  }

  public Written graphs(Input input) throws IOException {
    JavaRDD<NamedGraph> graphs =
        inParts(input.batches(), input.graphCount(), GRAPHS_PER_PART).flatMap(NamedGraph::allOf);
    OutputFormat text = format;
    RowWriter.Factory<NamedGraph> writers =
        format == OutputFormat.PARQUET
            ? ParquetGraphWriter::new
            : out -> new TextGraphWriter(text, out);
    PartWriter<NamedGraph> parts =
        new PartWriter<>(writers, graph -> new String[] {graph.id()}, output.work());
    return write(OutputDirectory.GRAPHS, parts, graphs, input.graphCount(), format);
  }

  private <T> Written table(
      String name, Table<T> table, JavaRDD<T> rows, long count, DecimalCosts costs)
      throws IOException {
    boolean verbatim = csvVerbatim;
    // Beside graphs in t/v/e, the tables are the text that is nearest to it.
    OutputFormat flat = format == OutputFormat.TVE ? OutputFormat.CSV : format;
    RowWriter.Factory<T> writers =
        switch (flat) {
          case PARQUET -> out -> new ParquetTableWriter<>(table, costs, out);
          case JSONL -> out -> new JsonLinesWriter<>(table, costs, out);
          case CSV, TVE -> out -> new CsvWriter<>(table, costs, verbatim, out);
        };
    PartWriter<T> parts =
        new PartWriter<>(writers, row -> SpelledCells.of(row, table, costs), output.work());
    return write(name, parts, rows, count, flat);
  }

  private <T> Written write(
      String name, PartWriter<T> parts, JavaRDD<T> rows, long count, OutputFormat extension)
      throws IOException {
    spark.setJobDescription("Writing " + name);
    return parts.write(rows, count, output.folder().child(name), extension);
  }

  private static <T> JavaRDD<T> inParts(JavaRDD<T> rows, long count, long rowsPerPart) {
    return count == 0 ? rows : Neighbors.merge(rows, (int) ((count - 1) / rowsPerPart + 1));
  }
}
