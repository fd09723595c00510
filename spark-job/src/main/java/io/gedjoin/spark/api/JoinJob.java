package io.gedjoin.spark.api;

import io.gedjoin.edit.DecimalCosts;
import io.gedjoin.spark.read.Input;
import io.gedjoin.spark.read.ReadOptions;
import io.gedjoin.spark.run.JoinResult;
import io.gedjoin.spark.run.JoinRunner;
import io.gedjoin.spark.write.OutputDirectory;
import io.gedjoin.spark.write.Summary;
import io.gedjoin.spark.write.Written;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Every pair within a threshold. */
public record JoinJob(JoinQuery query, boolean allowUndecided, ReadOptions reading, Output output)
    implements Job {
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
    Map<String, Long> byDistance = new LinkedHashMap<>();
    result
        .pairsByDistance()
        .forEach((steps, count) -> byDistance.put(costs.toDecimal(steps).toPlainString(), count));
    summary.set("pairs", result.pairCount());
    summary.set("undecided", result.undecidedCount());
    summary.set("pairs_by_distance", byDistance);
    summary.set("funnel", result.funnel());
    summary.set("plan", result.plan());

    Written pairs = run.write(to -> to.pairs(result.pairs(), result.pairCount(), costs));
    run.write(to -> to.undecided(result.undecided(), result.undecidedCount(), costs));
    summary.set("first_pairs", pairs.firstRows());
  }
}
