package io.gedjoin.bench.join;

import static io.gedjoin.bench.join.Measurements.say;

import io.gedjoin.bench.join.TimedCommands.Job;
import io.gedjoin.bench.join.TimedCommands.Times;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Two commands, each with its mean times over several turns. A virtual machine's speed drifts by a
 * third within minutes, so they go first in turn, and every run counts.
 */
record Turns(Job baseline, Job measured) {
  private static final int MOST_TURNS = 8;

  /** No more turns are begun after this long. */
  private static final double SECONDS = 120;

  interface Command {
    Job run() throws IOException;
  }

  static Turns of(Command baseline, Command measured) throws IOException {
    List<Job> baselines = new ArrayList<>();
    List<Job> others = new ArrayList<>();
    long start = System.nanoTime();
    do {
      baselines.add(baseline.run());
      others.add(measured.run());
      others.add(measured.run());
      baselines.add(baseline.run());
    } while (others.size() < MOST_TURNS && System.nanoTime() - start < SECONDS * 1e9);
    say("seconds in turn: %s against %s", walls(others), walls(baselines));
    return new Turns(mean(baselines), mean(others));
  }

  private static List<Double> walls(List<Job> runs) {
    return runs.stream().map(run -> Math.round(10 * run.times().wall()) / 10.0).toList();
  }

  /** With the output and the summary of the last run. */
  private static Job mean(List<Job> runs) {
    Times times =
        new Times(
            runs.stream().mapToDouble(run -> run.times().wall()).average().orElseThrow(),
            runs.stream().mapToDouble(run -> run.times().cpu()).average().orElseThrow());
    Job last = runs.get(runs.size() - 1);
    return new Job(times, last.output(), last.summary());
  }
}
