package io.gedjoin.spark.cli;

import io.gedjoin.edit.DecimalCosts;
import io.gedjoin.join.Algorithm;
import io.gedjoin.join.Solvers;
import io.gedjoin.spark.api.DistanceJob;
import io.gedjoin.spark.api.Job;
import io.gedjoin.spark.api.UsageException;
import io.gedjoin.spark.run.DistanceSettings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "distance",
    customSynopsis =
        "./submit.sh distance --input PATH [--against PATH] [--pairs FILE] --output DIR [options]",
    description = "Finds the distance of every pair, or of the listed ones, however great.",
    footer = {
      "",
      "Examples:",
      "  ./submit.sh distance --input few.smi --edit-paths --output out",
      "  ./submit.sh distance --input all.sdf --pairs wanted.csv --output out",
      "  ./submit.sh distance --input a.smi --against b.smi --algorithm kbest --output out"
    })
final class DistanceCommand extends JobCommand {
  @Option(
      names = "--input",
      paramLabel = "PATH",
      description = "The graphs: a file, a folder or a glob. May repeat.")
  private List<String> input = new ArrayList<>();

  @Option(
      names = "--against",
      paramLabel = "PATH",
      description = "The right side. Without it, both graphs come from the input. May repeat.")
  private List<String> against = new ArrayList<>();

  @Option(
      names = "--pairs",
      paramLabel = "FILE",
      description =
          "Only these pairs: a table with the columns left_id and right_id, or two ids a line."
              + " May repeat.")
  private List<String> pairs = new ArrayList<>();

  @Option(names = "--costs", paramLabel = "LIST", description = QueryOptions.COSTS)
  private @Nullable String costs;

  @Option(names = "--budget", paramLabel = "N", description = QueryOptions.BUDGET)
  private @Nullable String budget;

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description = "One of join's (default: auto), or the approximations kbest and bipartite.")
  private String algorithm = "auto";

  @Option(
      names = "--k",
      paramLabel = "K",
      description = "The paths that kbest keeps at each level. Default: " + Solvers.DEFAULT_K + ".")
  private @Nullable String k;

  @Mixin private PairTableOptions table = new PairTableOptions();
  @Mixin private OutputOptions output = new OutputOptions();
  @Mixin private InputOptions reading = new InputOptions();

  @Override
  Job toJob() {
    List<String> left = Values.requiredPaths("--input", input);
    DecimalCosts prices = QueryOptions.parseCosts(costs);
    Algorithm chosen = QueryOptions.parseAlgorithm(algorithm, List.of(Algorithm.values()), prices);
    return new DistanceJob(
        left,
        Values.paths("--against", against),
        Values.paths("--pairs", pairs),
        prices,
        new DistanceSettings(
            prices.steps(),
            chosen,
            parseK(chosen),
            QueryOptions.parseBudget(budget),
            table.editPaths),
        table.allowUndecided,
        reading.toReadOptions(),
        output.toOutput(table.format()));
  }

  private int parseK(Algorithm chosen) {
    if (k == null) {
      return Solvers.DEFAULT_K;
    }
    if (chosen != Algorithm.KBEST) {
      throw new UsageException("--k goes only with --algorithm kbest");
    }
    if (!k.matches("0*[1-9]\\d{0,8}")) {
      throw new UsageException("--k takes a whole number from 1 to 999999999, not '" + k + "'");
    }
    return Integer.parseInt(k);
  }
}
