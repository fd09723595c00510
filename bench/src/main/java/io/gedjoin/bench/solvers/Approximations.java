package io.gedjoin.bench.solvers;

import io.gedjoin.edit.Costs;
import io.gedjoin.join.Algorithm;
import io.gedjoin.join.Solvers;
import io.gedjoin.solve.Budget;
import java.io.IOException;
import java.util.List;

/** The K-best paper's experiments, with auto on a small budget beside it. */
public final class Approximations {
  /** The paper's Table 1. */
  private static final List<Costs> SETTINGS =
      List.of(
          new Costs(2, 4, 4, 1, 1, 1), new Costs(2, 4, 4, 1, 2, 2), new Costs(6, 2, 2, 3, 1, 1));

  private static final int PAIRS = 400;

  private Approximations() {}

  public static void main(String[] args) throws IOException {
    Datasets data = new Datasets(args);
    Table.start(
        PAIRS + " pairs each: % above the distance (ms a pair)",
        "Set",
        "Setting",
        "bipartite",
        "kbest, k 5000",
        "auto, budget 2000");
    for (String set : List.of("acyclic", "alkane")) {
      List<Case> sample = Datasets.sample(data.gxl(set), 0, Integer.MAX_VALUE, PAIRS);
      for (Costs costs : SETTINGS) {
        List<Case> cases = Trial.solved(sample, costs);
        Table.row(
            set,
            SETTINGS.indexOf(costs) + 1,
            excess(Trial.of(Solvers.approximator(Algorithm.BIPARTITE, costs, 1)), cases),
            excess(Trial.of(Solvers.approximator(Algorithm.KBEST, costs, 5_000)), cases),
            excess(auto(costs, 2_000), cases));
      }
    }
    List<Case> large = Datasets.sample(data.gxl("mutagenicity"), 90, 110, 12);
    Costs costs = SETTINGS.get(0);
    Table.start(
        "Mutagenicity, 12 pairs of 90 to 110 vertices, setting 1",
        "Algorithm",
        "Mean lower",
        "Mean upper",
        "ms a pair",
        "Slowest, ms");
    bounds("bipartite", Trial.of(Solvers.approximator(Algorithm.BIPARTITE, costs, 1)), large);
    bounds("kbest, k 500", Trial.of(Solvers.approximator(Algorithm.KBEST, costs, 500)), large);
    bounds("kbest, k 5000", Trial.of(Solvers.approximator(Algorithm.KBEST, costs, 5_000)), large);
    bounds("auto, budget 100000", auto(costs, 100_000), large);
    bounds("auto, budget 4000000", auto(costs, 4_000_000), large);
  }

  private static Trial auto(Costs costs, long budget) {
    return Trial.of(Solvers.exactSolver(Algorithm.AUTO, costs), new Budget(budget));
  }

  private static String excess(Trial trial, List<Case> cases) {
    trial.warmUp(cases).run(cases);
    return Table.text(trial.excessPercent()) + " (" + Table.text(trial.meanMillis()) + ")";
  }

  private static void bounds(String name, Trial trial, List<Case> cases) {
    trial.warmUp(cases).run(cases);
    Table.row(
        name, trial.meanLower(), trial.meanUpper(), trial.meanMillis(), trial.slowestMillis());
  }
}
