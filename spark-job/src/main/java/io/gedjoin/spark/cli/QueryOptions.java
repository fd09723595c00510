package io.gedjoin.spark.cli;

import io.gedjoin.edit.DecimalCosts;
import io.gedjoin.join.Algorithm;
import io.gedjoin.join.Filters;
import io.gedjoin.join.IndexChoice;
import io.gedjoin.join.JoinSettings;
import io.gedjoin.solve.Budget;
import io.gedjoin.spark.api.JoinQuery;
import io.gedjoin.spark.api.UsageException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which pairs are wanted and how to look for them. */
final class QueryOptions {
  static final String COSTS =
      "Any of vsub=,vdel=,vins=,esub=,edel=,eins=: what it costs to relabel, delete and insert"
          + " a vertex and an edge. Default: 1 each.";
  static final String BUDGET =
      "The most search nodes for one pair, or 'unlimited'. The default is finite.";

  @Option(
      names = "--input",
      paramLabel = "PATH",
      description = "The graphs: a file, a folder or a glob. May repeat.")
  private List<String> input = new ArrayList<>();

  @Option(
      names = "--against",
      paramLabel = "PATH",
      description = "The right side. Without it, the input is joined with itself. May repeat.")
  private List<String> against = new ArrayList<>();

  @Option(
      names = "--threshold",
      paramLabel = "T",
      description =
          "The greatest distance. Cl to F is 1, an added methyl 2, benzene to cyclohexane 6.")
  private @Nullable String threshold;

  @Option(names = "--costs", paramLabel = "LIST", description = COSTS)
  private @Nullable String costs;

  @Option(names = "--budget", paramLabel = "N", description = BUDGET)
  private @Nullable String budget;

  @Option(
      names = "--filters",
      paramLabel = "LIST",
      description = "auto (default), none, or some of count,label,k-at,path,star,branch in order.")
  private String filters = "auto";

  @Option(
      names = "--index",
      paramLabel = "INDEX",
      description = "auto (default), scan, segos or branch-tree.")
  private String index = "auto";

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description =
          "auto (default), csi, or astar- or dfs- with one of the bounds ls, lsa, bm, bma, bmo,"
              + " bmao, sm, sma.")
  private String algorithm = "auto";

  JoinQuery toQuery() {
    List<String> left = Values.requiredPaths("--input", input);
    BigDecimal limit =
        Values.parsed(
            "--threshold", Values.required("--threshold", threshold), DecimalCosts::parseThreshold);
    DecimalCosts prices = parseCosts(costs);
    List<Algorithm> exact = Arrays.stream(Algorithm.values()).filter(Algorithm::isExact).toList();
    JoinSettings engine =
        new JoinSettings(
            prices.steps(),
            prices.toSteps(limit),
            Values.parsed("--filters", filters, Filters::parse),
            Values.parsed("--index", index, IndexChoice::parse),
            parseAlgorithm(algorithm, exact, prices),
            parseBudget(budget));
    return new JoinQuery(left, Values.paths("--against", against), limit, prices, engine);
  }

  boolean hasSymmetricCosts() {
    return parseCosts(costs).steps().isSymmetric();
  }

  static DecimalCosts parseCosts(@Nullable String text) {
    return text == null ? DecimalCosts.UNIT : Values.parsed("--costs", text, DecimalCosts::parse);
  }

  static Algorithm parseAlgorithm(String text, List<Algorithm> choices, DecimalCosts prices) {
    Algorithm chosen = Values.oneOf("--algorithm", text, choices);
    Optional<String> objection = chosen.objectionTo(prices.steps());
    if (objection.isPresent()) {
      throw new UsageException(objection.get());
    }
    return chosen;
  }

  static Budget parseBudget(@Nullable String text) {
    if (text == null) {
      return JoinSettings.DEFAULT_BUDGET;
    }
    if (text.equalsIgnoreCase("unlimited")) {
      return Budget.UNLIMITED;
    }
    if (!text.matches("\\d{1,18}")) {
      throw new UsageException(
          "--budget takes a whole number of search nodes or 'unlimited', not '" + text + "'");
    }
    return new Budget(Long.parseLong(text));
  }
}
