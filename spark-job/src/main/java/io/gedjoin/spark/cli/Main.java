package io.gedjoin.spark.cli;

import io.gedjoin.spark.api.Engine;
import io.gedjoin.spark.api.ExitCode;
import io.gedjoin.spark.api.Failure;
import io.gedjoin.spark.api.JobRunner;
import io.gedjoin.spark.api.SubmittedEngine;
import java.lang.management.ManagementFactory;
import java.util.List;

/** The class that spark-submit runs. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    Terminal terminal = Terminal.standard();
    Request request = Arguments.parse(List.of(args), terminal);
    int exitCode =
        request instanceof Request.Answered answer
            ? answer.exitCode()
            : submit((Request.Work) request, terminal);
    // YARN takes any call of exit for a failure.
    if (exitCode != ExitCode.COMPLETE) {
      System.exit(exitCode);
    }
  }

  private static int submit(Request.Work work, Terminal terminal) {
    try (SubmittedEngine engine =
        new SubmittedEngine("gedjoin " + work.job().command(), work.verbose())) {
      return run(work, engine, terminal, ManagementFactory.getRuntimeMXBean().getStartTime());
    }
  }

  /** Runs a job, tells the user how it went, and returns the exit code. */
  static int run(Request.Work work, Engine engine, Terminal terminal, long startMillis) {
    JobRunner.Result result;
    // A bar would be torn by the log's lines.
    try (ProgressDisplay display =
        ProgressDisplay.start(work.verbose() ? terminal.plain() : terminal)) {
      result = new JobRunner(work.job(), engine, startMillis).run(display);
    } catch (Throwable e) {
      if (work.verbose()) {
        e.printStackTrace(terminal.err());
      }
      Failure failure = Failure.of(e);
      terminal.error(failure.message());
      return failure.exitCode();
    }
    ClosingSummary.lines(result, work.job().output().directory()).forEach(terminal::line);
    return result.summary().exitCode();
  }
}
