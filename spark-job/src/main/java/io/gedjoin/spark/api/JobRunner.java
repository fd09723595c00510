package io.gedjoin.spark.api;

import com.fasterxml.jackson.databind.JsonNode;
import io.gedjoin.spark.read.InputException;
import io.gedjoin.spark.read.InputListing;
import io.gedjoin.spark.storage.Folder;
import io.gedjoin.spark.write.OutputDirectory;
import io.gedjoin.spark.write.Summary;
import io.gedjoin.spark.write.Summary.Status;
import io.gedjoin.store.StoreException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.jspecify.annotations.Nullable;

/**
 * Takes a job from its settings to a finished output directory. All that can be checked without
 * Spark is checked first, and before an earlier result is touched.
 */
public final class JobRunner {
  /**
   * A finished directory.
   *
   * @param reused whether an earlier run had done the work
   */
  public record Result(Summary summary, boolean reused) {}

  private final Job job;
  private final Engine engine;
  private final Configuration hadoop;
  private final OutputDirectory output;
  private final long startMillis;
  private final List<String> tables;
  private final Map<String, Object> settings = new LinkedHashMap<>();

  /**
   * @param startMillis when the user started the job, for the summary's times
   */
  public JobRunner(Job job, Engine engine, long startMillis) throws IOException {
    this.job = job;
    this.engine = engine;
    this.hadoop = engine.hadoop();
    this.startMillis = startMillis;
    try {
      this.output = new OutputDirectory(Folder.at(job.output().directory(), hadoop));
    } catch (UnsupportedFileSystemException | IllegalArgumentException e) {
      throw new UsageException("--output " + job.output().directory() + ": " + e.getMessage());
    }
    tables = new ArrayList<>(job.tables());
    tables.add(OutputDirectory.REJECTS);
    settings.putAll(job.inputs());
    settings.putAll(job.lists());
    settings.putAll(job.settings());
    settings.put("output_format", job.output().format().toString());
    settings.put("csv_verbatim", job.output().csvVerbatim());
    settings.putAll(job.reading().describe());
  }

  /** Runs the job. What it throws is for {@link Failure}, and is in the summary where possible. */
  public Result run(Observer observer) throws IOException {
    try {
      return runInOutput(observer);
    } finally {
      if (!job.keepsOutput()) {
        output.folder().delete();
      }
    }
  }

  private Result runInOutput(Observer observer) throws IOException {
    checkOutput();
    Summary summary = new Summary(Version.current(), job.command(), settings);
    Map<String, InputListing> files;
    OpenStore store;
    try {
      store = openStore(summary);
      files = listInputs();
    } catch (InputException | UncheckedIOException | StoreException e) {
      reportUnlistedInput(e, summary);
      throw e;
    }
    JsonNode identity = Rerun.identity(job, settings, files);
    Rerun rerun = Rerun.decide(output, job, identity);
    if (rerun != Rerun.START) {
      return reuse(rerun, identity);
    }
    output.startAfresh(identity, tables);
    try {
      Run run = new Run(engine.spark(), job, output, store, summary, observer);
      summary.setSeconds("start", secondsSinceStart());
      run.execute(files);
      summary.setSeconds("total", secondsSinceStart());
      finish(summary);
    } catch (Throwable e) {
      reportFailure(e, summary);
      throw e;
    }
    return new Result(summary, false);
  }

  private @Nullable OpenStore openStore(Summary summary) throws IOException {
    StoreUse use = job.store();
    if (use == null) {
      return null;
    }
    OpenStore store = new OpenStore(use, job.reading(), engine);
    settings.putAll(store.settings());
    summary.set("settings", settings);
    return store;
  }

  private void checkOutput() throws IOException {
    if (output.folder().exists() && !output.folder().isDirectory()) {
      throw new UsageException("--output " + output + " is a file, not a directory");
    }
    Optional<String> obstacle = output.obstacleTo(tables);
    if (obstacle.isPresent()) {
      throw new UsageException(
          "--output "
              + output
              + " holds "
              + obstacle.get()
              + ", which gedjoin did not write and will not replace; choose another directory");
    }
  }

  private Map<String, InputListing> listInputs() throws IOException {
    Map<String, InputListing> files = new LinkedHashMap<>();
    Map<String, List<String>> paths = new LinkedHashMap<>(job.inputs());
    paths.putAll(job.lists());
    for (Map.Entry<String, List<String>> side : paths.entrySet()) {
      files.put(
          side.getKey(), InputFinder.list(side.getKey(), side.getValue(), hadoop, output, tables));
    }
    return files;
  }

  private Result reuse(Rerun rerun, JsonNode identity) throws IOException {
    Summary summary = output.summary().orElseThrow();
    if (rerun == Rerun.ACCEPT_UNDECIDED) {
      summary.set("settings", settings);
      output.claim(identity, tables);
      finish(summary);
    }
    return new Result(summary, true);
  }

  private void finish(Summary summary) throws IOException {
    if (summary.count("undecided") == 0) {
      summary.end(Status.COMPLETE, ExitCode.COMPLETE);
    } else {
      summary.end(Status.UNDECIDED, job.allowUndecided() ? ExitCode.COMPLETE : ExitCode.UNDECIDED);
    }
    output.finish(summary);
  }

  /** A mistyped path must not cost an earlier result, even under --overwrite. */
  private void reportUnlistedInput(Exception thrown, Summary summary) {
    try {
      if (Rerun.holdsNoWork(output)) {
        output.startAfresh(Rerun.identity(job, settings, Map.of()), tables);
        reportFailure(thrown, summary);
      }
    } catch (IOException e) {
      thrown.addSuppressed(e);
    }
  }

  private void reportFailure(Throwable thrown, Summary summary) {
    Failure failure = Failure.of(thrown);
    summary.end(Status.FAILED, failure.exitCode());
    summary.set("error", failure.message());
    summary.setSeconds("total", secondsSinceStart());
    try {
      output.finish(summary);
    } catch (IOException | RuntimeException e) {
      thrown.addSuppressed(e);
    }
  }

  private double secondsSinceStart() {
    return (System.currentTimeMillis() - startMillis) / 1e3;
  }
}
