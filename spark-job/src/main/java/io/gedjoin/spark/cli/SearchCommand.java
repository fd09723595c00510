package io.gedjoin.spark.cli;

import io.gedjoin.edit.DecimalCosts;
import io.gedjoin.join.Algorithm;
import io.gedjoin.join.Filters;
import io.gedjoin.join.IndexChoice;
import io.gedjoin.join.JoinSettings;
import io.gedjoin.spark.api.Job;
import io.gedjoin.spark.api.SearchJob;
import io.gedjoin.spark.api.SearchQuery;
import io.gedjoin.spark.api.StoreUse;
import io.gedjoin.spark.api.UsageException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "search",
    customSynopsis =
        "./submit.sh search (--input PATH | --store DIR) --queries PATH (--threshold T | --top K) --output DIR [options]",
    description = "Finds the neighbours of each query.",
    footer = {
      "",
      "Examples:",
      "  ./submit.sh search --input examples/drugs.smi --queries mine.smi --top 5 --output near",
      "  ./submit.sh search --store compounds --queries mine.sdf --threshold 3 --output hits"
    })
final class SearchCommand extends JobCommand {
  @Option(
      names = "--input",
      paramLabel = "PATH",
      description = "The graphs to search: a file, a folder or a glob. May repeat.")
  private List<String> input = new ArrayList<>();

  @Option(
      names = "--store",
      paramLabel = "DIR",
      description = "Or a store to search. Queries are read with its options.")
  private @Nullable String store;

  @Option(
      names = "--queries",
      paramLabel = "PATH",
      description = "The queries. Each is the left graph of its pairs. May repeat.")
  private List<String> queries = new ArrayList<>();

  @Option(
      names = "--threshold",
      paramLabel = "T",
      description = "Find all graphs at distance T or less.")
  private @Nullable String threshold;

  @Option(
      names = "--top",
      paramLabel = "K",
      description = "Or find the K nearest. Ties at the cut go by id.")
  private @Nullable String top;

  @Option(names = "--with-ties", description = "With --top, keep all ties at the cut.")
  private boolean withTies;

  @Option(names = "--costs", paramLabel = "LIST", description = QueryOptions.COSTS)
  private @Nullable String costs;

  @Option(
      names = "--budget",
      paramLabel = "N",
      description =
          QueryOptions.BUDGET + " With --top, a whole query may take three times as many.")
  private @Nullable String budget;

  @Option(
      names = "--filters",
      paramLabel = "LIST",
      description = "auto (default), none, or lower bounds in order, as for join.")
  private String filters = "auto";

  @Option(
      names = "--index",
      paramLabel = "INDEX",
      description = "auto (default), scan, segos or branch-tree.")
  private String index = "auto";

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description = "auto (default), or one of those that join has.")
  private String algorithm = "auto";

  @Mixin private PairTableOptions table = new PairTableOptions();
  @Mixin private OutputOptions output = new OutputOptions();
  @Mixin private InputOptions reading = new InputOptions();

  @Override
  Job toJob() {
    requireOne("--input", !input.isEmpty(), "--store", store != null);
    return new SearchJob(
        toQuery(),
        Values.paths("--input", input),
        store == null ? null : new StoreUse(store, StoreUse.Access.READ, named, false, null, false),
        table.editPaths,
        table.allowUndecided,
        reading.toReadOptions(),
        output.toOutput(table.format()));
  }

  private SearchQuery toQuery() {
    List<String> paths = Values.requiredPaths("--queries", queries);
    requireOne("--threshold", threshold != null, "--top", top != null);
    if (withTies && top == null) {
      throw new UsageException("--with-ties needs --top");
    }
    if (top != null && !top.matches("0*[1-9]\\d{0,8}")) {
      throw new UsageException("--top takes a whole number from 1 to 999999999, not '" + top + "'");
    }
    BigDecimal limit =
        threshold == null
            ? null
            : Values.parsed("--threshold", threshold, DecimalCosts::parseThreshold);
    DecimalCosts prices = QueryOptions.parseCosts(costs);
    List<Algorithm> exact = Arrays.stream(Algorithm.values()).filter(Algorithm::isExact).toList();
    JoinSettings engine =
        new JoinSettings(
            prices.steps(),
            limit == null ? 0 : prices.toSteps(limit),
            Values.parsed("--filters", filters, Filters::parse),
            Values.parsed("--index", index, IndexChoice::parse),
            QueryOptions.parseAlgorithm(algorithm, exact, prices),
            QueryOptions.parseBudget(budget));
    return new SearchQuery(
        paths, limit, top == null ? 0 : Integer.parseInt(top), withTies, prices, engine);
  }

  private static void requireOne(String first, boolean hasFirst, String second, boolean hasSecond) {
    if (hasFirst == hasSecond) {
      throw new UsageException(
          hasFirst
              ? "give " + first + " or " + second + ", not both"
              : first + " or " + second + " is required");
    }
  }
}
