package io.gedjoin.spark.api;

import io.gedjoin.spark.read.Input;
import io.gedjoin.spark.read.InputListing;
import io.gedjoin.spark.read.InputReader;
import io.gedjoin.spark.storage.Folder;
import io.gedjoin.spark.write.OutputDirectory;
import io.gedjoin.spark.write.ResultWriter;
import io.gedjoin.spark.write.Summary;
import io.gedjoin.spark.write.Written;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/** One job's time on Spark: what the job works with, and the steps before and after its own. */
public final class Run {
  /** Writes one table. */
  interface Writing {
    Written with(ResultWriter writer) throws IOException;
  }

  private final JavaSparkContext spark;
  private final Job job;
  private final OutputDirectory output;
  private final @Nullable OpenStore store;
  private final Summary summary;
  private final Observer observer;
  private final Map<String, Input> inputs = new LinkedHashMap<>();
  private final Map<String, InputListing> listings = new LinkedHashMap<>();
  private final List<InputReader.Sample> samples = new ArrayList<>();
  private long guardedCells;

  Run(
      JavaSparkContext spark,
      Job job,
      OutputDirectory output,
      @Nullable OpenStore store,
      Summary summary,
      Observer observer) {
    this.spark = spark;
    this.job = job;
    this.output = output;
    this.store = store;
    this.summary = summary;
    this.observer = observer;
  }

  void execute(Map<String, InputListing> files) throws IOException {
    RunMonitor monitor = RunMonitor.start(spark, observer);
    try {
      listings.putAll(files);
      job.inputs().keySet().forEach(side -> read(side, listing(side)));
      job.run(this);
      if (job.sampleSize().isEmpty()) {
        write(to -> to.rejects(inputs.values()));
      }
      if (guardedCells > 0) {
        notice(
            guardedCells
                + (guardedCells == 1 ? " CSV cell" : " CSV cells")
                + " that a spreadsheet would run as a formula got a leading apostrophe;"
                + " --csv-verbatim writes text as it is");
      }
    } finally {
      summary.set("spark", monitor.stop());
      if (!spark.sc().isStopped()) {
        inputs.values().forEach(Input::close);
      }
    }
  }

  JavaSparkContext spark() {
    return spark;
  }

  Input input(String side) {
    return Objects.requireNonNull(inputs.get(side), side);
  }

  /** One for each side, if the job asked for samples. */
  List<InputReader.Sample> samples() {
    return samples;
  }

  /** The files that an option named. */
  InputListing listing(String option) {
    return Objects.requireNonNull(listings.get(option), option);
  }

  OpenStore store() {
    return Objects.requireNonNull(store);
  }

  /** A folder for files that are no result. It is removed when the run ends. */
  Folder work() {
    return output.work();
  }

  Summary summary() {
    return summary;
  }

  synchronized void notice(String text) {
    summary.addNotice(text);
    observer.notice(text);
  }

  Written write(Writing writing) throws IOException {
    long start = System.nanoTime();
    Output options = job.output();
    Written written =
        writing.with(new ResultWriter(spark, output, options.format(), options.csvVerbatim()));
    guardedCells += written.guardedCells();
    summary.addSeconds("write", secondsSince(start));
    return written;
  }

  private void read(String side, InputListing files) {
    long start = System.nanoTime();
    Input input;
    if (job.sampleSize().isPresent()) {
      samples.add(
          InputReader.sample(spark, files, job.reading(), side, job.sampleSize().getAsLong()));
      input = samples.get(samples.size() - 1).input();
    } else {
      input = InputReader.read(spark, files, store == null ? job.reading() : store.reading(), side);
    }
    inputs.put(side, input);
    summary.addInput(side, input);
    summary.addSeconds("read", secondsSince(start));
    input.notices().forEach(this::notice);
    inputs.values().forEach(other -> other.requireSameDirection(input));
  }

  static double secondsSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e9;
  }
}
