package io.gedjoin.join;

import io.gedjoin.block.GraphTable;
import io.gedjoin.bound.AdjacentTreeBound;
import io.gedjoin.bound.BranchBound;
import io.gedjoin.bound.CountBound;
import io.gedjoin.bound.LabelBound;
import io.gedjoin.bound.LowerBound;
import io.gedjoin.bound.PathBound;
import io.gedjoin.bound.StarBound;
import io.gedjoin.edit.Costs;
import io.gedjoin.graph.Graph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One of the papers' bounds between probes and one table, whose summaries it keeps. */
final class PaperFilter<S> {
  private final LowerBound<S> bound;
  private final GraphTable targets;
  private final List<@Nullable S> summaries;
  private @Nullable S probeSummary;

  /** The pairs so far that passed, with all their copies. */
  long passed;

  private PaperFilter(LowerBound<S> bound, GraphTable targets) {
    this.bound = bound;
    this.targets = targets;
    summaries = new ArrayList<>(Collections.nCopies(targets.size(), null));
  }

  static PaperFilter<?> named(String name, Costs costs, GraphTable targets) {
    return switch (name) {
      case "count" -> new PaperFilter<>(new CountBound(costs), targets);
      case "label" -> new PaperFilter<>(new LabelBound(costs), targets);
      case "branch" -> new PaperFilter<>(new BranchBound(costs), targets);
      case "star" -> new PaperFilter<>(new StarBound(costs), targets);
      case "k-at" ->
          new PaperFilter<>(new AdjacentTreeBound(costs, AdjacentTreeBound.USUAL_DEPTH), targets);
      case "path" -> new PaperFilter<>(new PathBound(costs, PathBound.USUAL_LENGTH), targets);
      default -> throw new IllegalArgumentException(name);
    };
  }

  void nextProbe() {
    probeSummary = null;
  }

  boolean passes(Graph probe, int target, long threshold) {
    if (probeSummary == null) {
      probeSummary = bound.summarize(probe);
    }
    S summary = summaries.get(target);
    if (summary == null) {
      summary = bound.summarize(targets.graph(target));
      summaries.set(target, summary);
    }
    return bound.between(probeSummary, summary, threshold) <= threshold;
  }
}
