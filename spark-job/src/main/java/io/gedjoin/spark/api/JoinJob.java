package io.gedjoin.spark.api;

import io.gedjoin.edit.DecimalCosts;
import io.gedjoin.join.Algorithm;
import io.gedjoin.join.JoinSettings;
import io.gedjoin.solve.Budget;
import io.gedjoin.spark.read.Input;
import io.gedjoin.spark.read.ReadOptions;
import io.gedjoin.spark.run.DistanceRunner;
import io.gedjoin.spark.run.DistanceSettings;
import io.gedjoin.spark.run.JoinResult;
import io.gedjoin.spark.run.JoinRunner;
import io.gedjoin.spark.run.Measured;
import io.gedjoin.spark.write.OutputDirectory;
import io.gedjoin.spark.write.Summary;
import io.gedjoin.spark.write.Written;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;

/** Every pair within a threshold. */
public record JoinJob(
    JoinQuery query, boolean editPaths, boolean allowUndecided, ReadOptions reading, Output output)
    implements Job {
  public JoinJob {
    reading = editPaths ? reading.withVertexNames() : reading;
  }

  @Override
  public String command() {
    return "join";
  }

  @Override
  public Map<String, List<String>> inputs() {
    return query.sides();
  }

  @Override
  public Map<String, Object> settings() {
    Map<String, Object> settings = query.settings();
    settings.put("edit_paths", editPaths);
    settings.put("allow_undecided", allowUndecided);
    return settings;
  }

  @Override
  public List<String> tables() {
    return List.of(OutputDirectory.PAIRS, OutputDirectory.UNDECIDED);
  }

  @Override
  public void run(Run run) throws IOException {
    Input left = run.input(JoinQuery.LEFT);
    Input right = query.against().isEmpty() ? null : run.input(JoinQuery.RIGHT);
    JoinResult result =
        JoinRunner.run(run.spark(), left, right, query.engine(), run.work(), run::notice);

    DecimalCosts costs = query.costs();
    Summary summary = run.summary();
    result.seconds().forEach(summary::addSeconds);
    summary.set("pairs", result.pairCount());
    summary.set("undecided", result.undecidedCount());
    summary.set("pairs_by_distance", inUsersUnits(result.pairsByDistance(), costs));
    summary.set("funnel", result.funnel());
    summary.set("plan", result.plan());

    Written pairs =
        editPaths
            ? writeWithPaths(run, left, right, result)
            : run.write(to -> to.pairs(result.pairs(), result.pairCount(), costs));
    run.write(to -> to.undecided(result.undecided(), result.undecidedCount(), costs));
    summary.set("first_pairs", firstPairs(pairs));
  }

  private Written writeWithPaths(Run run, Input left, @Nullable Input right, JoinResult result)
      throws IOException {
    long start = System.nanoTime();
    // The join may have proved a match by means that a small budget does not allow a search.
    Budget budget =
        new Budget(Math.max(query.engine().budget().nodes(), JoinSettings.DEFAULT_BUDGET.nodes()));
    DistanceSettings settings =
        new DistanceSettings(query.costs().steps(), Algorithm.AUTO, 1, budget, true);
    JavaRDD<Measured> pairs =
        new DistanceRunner(run.spark(), left, right, settings, run.work(), run::notice)
            .withPaths(result.pairs(), result.pairCount());
    run.summary().addSeconds("edit_paths", Run.secondsSince(start));
    return run.write(to -> to.measured(pairs, result.pairCount(), query.costs(), false, true));
  }

  static Map<String, Long> inUsersUnits(Map<Long, Long> pairsBySteps, DecimalCosts costs) {
    Map<String, Long> byDistance = new LinkedHashMap<>();
    pairsBySteps.forEach(
        (steps, count) -> byDistance.put(costs.toDecimal(steps).toPlainString(), count));
    return byDistance;
  }

  /** The ids and the distance of the first few rows. */
  static List<List<String>> firstPairs(Written pairs) {
    return pairs.firstRows().stream().map(row -> row.subList(0, 3)).toList();
  }
}
