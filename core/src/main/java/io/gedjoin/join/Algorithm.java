package io.gedjoin.join;

import io.gedjoin.edit.Costs;
import io.gedjoin.graph.Graph;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The values of {@code --algorithm}. {@link Solvers} makes the solver of each. */
public enum Algorithm {
  AUTO,
  ASTAR_LS,
  ASTAR_LSA,
  ASTAR_BM,
  ASTAR_BMA,
  ASTAR_BMO,
  ASTAR_BMAO,
  ASTAR_SM,
  ASTAR_SMA,
  DFS_LS,
  DFS_LSA,
  DFS_BM,
  DFS_BMA,
  DFS_BMO,
  DFS_BMAO,
  DFS_SM,
  DFS_SMA,
  CSI,
  KBEST,
  BIPARTITE;

  /**
   * Finds an algorithm by the name that users write, in any case.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static Algorithm parse(String text) {
    for (Algorithm algorithm : values()) {
      if (algorithm.toString().equalsIgnoreCase(text.strip())) {
        return algorithm;
      }
    }
    throw new IllegalArgumentException(
        "'" + text + "' is not an algorithm; choose one of " + String.join(", ", names()));
  }

  public static List<String> names() {
    return Arrays.stream(values()).map(Algorithm::toString).toList();
  }

  /** Whether it proves distances. An approximation must never decide a pair of a join. */
  public boolean isExact() {
    return this != KBEST && this != BIPARTITE;
  }

  /** Whether it serves only unit costs, and only graphs that are {@link Graph#isSimple simple}. */
  public boolean isRestricted() {
    return isExact() && this != AUTO;
  }

  /** Why it cannot serve these costs, for a usage error; empty if it can. */
  public Optional<String> objectionTo(Costs costs) {
    return objection(!costs.isUnit(), "needs all six costs to be equal");
  }

  /** Why it cannot serve this graph, for a usage error; empty if it can. */
  public Optional<String> objectionTo(Graph graph) {
    return objectionToGraphs(graph.isSimple());
  }

  /** Why it cannot serve a collection, for a usage error; empty if it can. */
  public Optional<String> objectionToGraphs(boolean allSimple) {
    return objection(
        !allSimple, "cannot compare graphs that are directed or have loops or parallel edges");
  }

  private Optional<String> objection(boolean applies, String reason) {
    return applies && isRestricted()
        ? Optional.of("--algorithm " + this + " " + reason + "; auto has no such limit")
        : Optional.empty();
  }

  /** The name that users write. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
