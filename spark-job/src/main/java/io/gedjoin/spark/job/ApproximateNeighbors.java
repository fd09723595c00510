package io.gedjoin.spark.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gedjoin.join.JoinSettings;
import io.gedjoin.join.Solvers;
import io.gedjoin.nearest.BestRows;
import io.gedjoin.nearest.BestRows.Claims;
import io.gedjoin.nearest.Goal;
import io.gedjoin.nearest.Hit;
import io.gedjoin.spark.read.Input;
import io.gedjoin.spark.run.DistanceResult;
import io.gedjoin.spark.run.DistanceRunner;
import io.gedjoin.spark.run.DistanceSettings;
import io.gedjoin.spark.run.Finding;
import io.gedjoin.spark.run.Highlights;
import io.gedjoin.spark.run.JoinResult;
import io.gedjoin.spark.run.Measured;
import io.gedjoin.spark.run.Pair;
import io.gedjoin.spark.write.ResultTables;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.spark.api.java.JavaRDD;

/**
 * Each query's nearest graphs by an approximate distance, as in the CSI_GED paper's classifier. An
 * upper bound rules nothing out, so every pair is measured. The rows carry the claims of a best
 * effort.
 */
final class ApproximateNeighbors {
  private static final long PAIRS_PER_TASK = 500_000;

  private ApproximateNeighbors() {}

  static JoinResult of(JobContext context, SearchQuery query, Input queries, Input graphs)
      throws IOException {
    JoinSettings engine = query.engine();
    context.notice(
        "--algorithm "
            + engine.algorithm()
            + " ranks all pairs by an upper bound, so --budget, --index and --filters have no effect");
    DistanceSettings settings =
        new DistanceSettings(
            engine.costs(),
            engine.algorithm(),
            Solvers.DEFAULT_K,
            engine.budget(),
            false,
            engine.timing());
    DistanceResult all =
        context.timed(
            "distance",
            () ->
                new DistanceRunner(
                        context.spark(),
                        queries,
                        graphs,
                        settings,
                        context.journal(),
                        context::notice)
                    .allPairs());
    Goal goal = Goal.best(query.top(), false);
    boolean complete = all.unfinished() == null;
    JavaRDD<Pair> rows =
        all.pairs()
            .map(Measured::pair)
            .groupBy(
                pair -> new String(pair.leftId(), UTF_8),
                Math.toIntExact(all.pairCount() / PAIRS_PER_TASK + 1))
            .flatMap(ofQuery -> nearest(ofQuery._2(), goal, complete));
    SortedMap<Long, Long> byDistance = new TreeMap<>(rows.map(Pair::upper).countByValue());
    long count = byDistance.values().stream().mapToLong(Long::longValue).sum();
    // The samples were drawn from all pairs, most of which are no rows.
    Highlights none = new Highlights(List.of(), List.of(), List.of(), all.highlights().source());
    return new JoinResult(
        rows,
        all.undecided(),
        count,
        all.undecidedCount(),
        byDistance,
        Map.of("all", all.pairCount() + all.undecidedCount()),
        Map.of(),
        all.plan(),
        none,
        List.of(),
        all.unfinished());
  }

  /** With the columns {@code lower} and {@code exact}, as any approximation has them. */
  static Answer answer(FoundPairs found) {
    JavaRDD<Measured> rows =
        found.result().pairs().map(pair -> new Measured(pair, Finding.NOTHING, Finding.NOTHING));
    return found
        .withoutPairs()
        .addTable(
            ResultTables.PAIRS,
            ResultTables.measured(
                rows,
                found.result().pairCount(),
                found.costs(),
                true,
                false,
                found.hasStats(),
                found.sides()));
  }

  /**
   * @param complete whether all pairs were measured; otherwise no row is certain
   */
  private static Iterator<Pair> nearest(Iterable<Pair> pairs, Goal goal, boolean complete) {
    Map<byte[], Pair> byId = new TreeMap<>(Arrays::compareUnsigned);
    pairs.forEach(pair -> byId.put(pair.rightId(), pair));
    List<Hit> hits =
        byId.values().stream()
            .map(pair -> new Hit(pair.rightId(), pair.lower(), pair.upper()))
            .toList();
    List<Pair> rows = new ArrayList<>();
    for (BestRows.Row row : BestRows.of(hits, goal, goal.cutDistance())) {
      Pair pair = Objects.requireNonNull(byId.get(row.hit().id()));
      Claims claims = complete ? row.claims() : new Claims(row.hit().isExact(), false, -1);
      rows.add(
          new Pair(
              pair.leftId(),
              pair.rightId(),
              pair.lower(),
              pair.upper(),
              claims.pack(),
              pair.stats()));
    }
    return rows.iterator();
  }
}
