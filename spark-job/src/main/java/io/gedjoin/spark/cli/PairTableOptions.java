package io.gedjoin.spark.cli;

import io.gedjoin.spark.write.OutputFormat;
import java.util.List;
import picocli.CommandLine.Option;

/** The options of every command whose result is a table of pairs. */
final class PairTableOptions {
  static final List<OutputFormat> FORMATS =
      List.of(OutputFormat.PARQUET, OutputFormat.CSV, OutputFormat.JSONL);

  @Option(
      names = "--edit-paths",
      description = "Add the vertex mapping and the operations of a cheapest path to each pair.")
  boolean editPaths;

  @Option(
      names = "--allow-undecided",
      description = "Exit with 0, not 4, if some pairs run out of budget.")
  boolean allowUndecided;

  @Option(
      names = "--output-format",
      paramLabel = "FORMAT",
      description = "parquet (default), csv or jsonl.")
  private String format = "parquet";

  OutputFormat format() {
    return Values.oneOf("--output-format", format, FORMATS);
  }
}
