package io.gedjoin.spark.run;

import io.gedjoin.join.BlockJoin;
import io.gedjoin.join.JoinSettings;
import io.gedjoin.join.Rounds;
import io.gedjoin.solve.Budget;
import io.gedjoin.spark.plan.BlockFile;
import io.gedjoin.spark.plan.BlockPlanner;
import io.gedjoin.spark.plan.Encoding;
import io.gedjoin.spark.plan.PreparedBlock;
import io.gedjoin.spark.plan.Targets;
import io.gedjoin.spark.plan.TaskPlanner;
import io.gedjoin.spark.plan.Visit;
import io.gedjoin.spark.read.Input;
import io.gedjoin.spark.storage.Folder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/** Takes a join from graphs that were read to pairs: prepare, first round, later rounds. */
public final class JoinRunner {
  /** A Spark setting that overrides the graphs in a block. No result depends on it. */
  public static final String BLOCK_GRAPHS = "spark.gedjoin.blockGraphs";

  /** A side is small if every task can hold it and the other is several times as large. */
  private static final int SMALL_SIDE_GRAPHS = 50_000;

  private static final int SMALL_SIDE_EDGES = 2_000_000;
  private static final int SMALL_SIDE_RATIO = 8;
  private static final double HOPELESS_HOURS = 1;

  private final JavaSparkContext spark;
  private final JoinSettings settings;
  private final Encoding encoding;
  private final Folder work;
  private final Consumer<String> notices;
  private final Map<String, Double> seconds = new LinkedHashMap<>();
  private final Map<String, Long> plan = new LinkedHashMap<>();

  private JoinRunner(
      JavaSparkContext spark,
      JoinSettings settings,
      Encoding encoding,
      Folder work,
      Consumer<String> notices) {
    this.spark = spark;
    this.settings = settings;
    this.encoding = encoding;
    this.work = work;
    this.notices = notices;
  }

  /** Joins the left input with the right one, or with itself if there is none. */
  public static JoinResult run(
      JavaSparkContext spark,
      Input left,
      @Nullable Input right,
      JoinSettings settings,
      Folder work,
      Consumer<String> notices) {
    List<Input> inputs = right == null ? List.of(left) : List.of(left, right);
    AlgorithmCheck.require(spark, settings.algorithm(), inputs);
    Encoding encoding = Encoding.of(inputs, settings.costs());
    return new JoinRunner(spark, settings.withoutFreeRelabelling(), encoding, work, notices)
        .run(left, right);
  }

  /** Joins queries with a store. They are the left graphs. */
  public static JoinResult search(
      JavaSparkContext spark,
      Input queries,
      Targets store,
      JoinSettings settings,
      Folder work,
      Consumer<String> notices) {
    return new JoinRunner(spark, settings, store.encoding(), work, notices)
        .visit(queries, store, false);
  }

  /**
   * Joins a batch with itself and with a store that has none of its ids, as one self-join would.
   */
  public static JoinResult increment(
      JavaSparkContext spark,
      Input batch,
      Targets store,
      JoinSettings settings,
      Folder work,
      Consumer<String> notices) {
    return new JoinRunner(spark, settings, store.encoding(), work, notices)
        .visit(batch, store, true);
  }

  /** How many drug-sized graphs make a block of a collection of that size. */
  public static int graphsPerBlock(JavaSparkContext spark, long graphCount) {
    return Math.max(
        1, spark.sc().conf().getInt(BLOCK_GRAPHS, BlockPlanner.graphsPerBlock(graphCount)));
  }

  private JoinResult visit(Input probes, Targets store, boolean selfJoin) {
    AlgorithmCheck.require(spark, settings.algorithm(), probes, store);
    long size = probes.graphCount();
    long all = size * store.graphs() + (selfJoin ? size * (size - 1) / 2 : 0);
    List<TaskReport> reports = new ArrayList<>();
    if (all > 0) {
      BlockPlanner planner = sample(List.of(probes)).with(store.layout());
      List<PreparedBlock> blocks = prepare(planner, probes);
      if (selfJoin) {
        reports.addAll(tiles(planner, blocks, null));
      }
      List<Visit> visits = timed("prepare", "Planning", () -> Visit.plan(blocks, store, settings));
      plan.merge("tasks", (long) visits.size(), Long::sum);
      warnIfHopeless(visits.stream().mapToDouble(Visit::nanos).sum());
      VisitTasks shipped = new VisitTasks(settings, store.layout(), store.source(), work);
      if (!visits.isEmpty()) {
        reports.addAll(
            timed(
                "join",
                "Searching the store",
                () -> spark.parallelize(visits, visits.size()).map(shipped::run).collect()));
      }
    }
    return laterRounds(all, reports, selfJoin);
  }

  private JoinResult run(Input left, @Nullable Input right) {
    long size = left.graphCount();
    long all = right == null ? size * (size - 1) / 2 : size * right.graphCount();
    return laterRounds(all, all == 0 ? List.of() : firstRound(left, right), right == null);
  }

  private JoinResult laterRounds(long all, List<TaskReport> first, boolean selfJoin) {
    List<TaskReport> latest = first;
    List<TaskReport> reports = new ArrayList<>(latest);
    List<Budget> rounds = Rounds.of(settings.budget());
    for (int round = 1; round < rounds.size() && !open(latest).isEmpty(); round++) {
      List<Spool> open = open(latest);
      Budget budget = rounds.get(round);
      plan.put("hard_pairs_round_" + (round + 1), open.stream().mapToLong(Spool::findings).sum());
      latest =
          timed(
              "hard_pairs",
              "Hard pairs, round " + (round + 1),
              () -> HardPairs.round(spark, open, settings, budget, work));
      reports.addAll(latest);
    }
    return result(all, reports, open(latest), selfJoin);
  }

  private List<TaskReport> firstRound(Input left, @Nullable Input right) {
    if (right != null && isSmall(left, right)) {
      return stream(right, left, true);
    }
    if (right != null && isSmall(right, left)) {
      return stream(left, right, false);
    }
    BlockPlanner planner = sample(right == null ? List.of(left) : List.of(left, right));
    List<PreparedBlock> lefts = prepare(planner, left);
    return tiles(planner, lefts, right == null ? null : prepare(planner, right));
  }

  private List<TaskReport> tiles(
      BlockPlanner planner, List<PreparedBlock> lefts, @Nullable List<PreparedBlock> rights) {
    TaskPlanner.Plan tasks =
        timed(
            "prepare",
            "Planning",
            () ->
                rights == null
                    ? TaskPlanner.selfJoin(lefts, settings)
                    : TaskPlanner.twoSides(lefts, rights, settings));
    plan.put("block_pairs", tasks.blockPairs());
    plan.put("tasks", (long) tasks.tiles().size());
    warnIfHopeless(tasks.nanos());
    if (tasks.tiles().isEmpty()) {
      return List.of();
    }
    JoinTasks shipped = shipped(planner);
    return timed(
        "join",
        "Joining",
        () -> spark.parallelize(tasks.tiles(), tasks.tiles().size()).map(shipped::run).collect());
  }

  private static boolean isSmall(Input side, Input other) {
    return side.graphCount() <= SMALL_SIDE_GRAPHS
        && side.edgeCount() <= SMALL_SIDE_EDGES
        && side.graphCount() * SMALL_SIDE_RATIO <= other.graphCount();
  }

  private List<TaskReport> stream(Input large, Input small, boolean largeIsRight) {
    BlockPlanner planner = sample(List.of(small));
    List<BlockFile> files = prepare(planner, small).stream().map(PreparedBlock::file).toList();
    plan.put("tasks", (long) large.batches().getNumPartitions());
    JoinTasks shipped = shipped(planner);
    Encoding codes = encoding;
    return timed(
        "join",
        "Joining",
        () ->
            large
                .batches()
                .mapPartitions(
                    batches ->
                        List.of(shipped.stream(batches, codes, files, largeIsRight)).iterator())
                .collect());
  }

  private BlockPlanner sample(List<Input> inputs) {
    int graphsPerBlock = graphsPerBlock(spark, inputs.stream().mapToLong(Input::graphCount).sum());
    return timed(
        "prepare", "Sampling", () -> BlockPlanner.sample(inputs, encoding, graphsPerBlock));
  }

  private List<PreparedBlock> prepare(BlockPlanner planner, Input input) {
    List<PreparedBlock> blocks =
        timed("prepare", "Preparing blocks", () -> planner.prepare(input, work));
    for (PreparedBlock block : blocks) {
      plan.merge("blocks", 1L, Long::sum);
      plan.merge("distinct_graphs", (long) block.summary().size(), Long::sum);
      plan.merge("prepared_bytes", block.file().bytes(), Long::sum);
    }
    return blocks;
  }

  private JoinTasks shipped(BlockPlanner planner) {
    int tasksPerHeap =
        spark.isLocal()
            ? spark.defaultParallelism()
            : spark.sc().conf().getInt("spark.executor.cores", 0);
    return new JoinTasks(settings, planner.layout(), work, tasksPerHeap);
  }

  private void warnIfHopeless(double nanos) {
    double hours = nanos / 3.6e12 / spark.defaultParallelism();
    if (hours > HOPELESS_HOURS) {
      notices.accept(
          String.format(
              Locale.ROOT,
              "this threshold leaves so many pairs to verify that the join may take %,.0f hours or more on these"
                  + " %d cores; try a lower --threshold, or 'estimate' for a closer figure",
              hours,
              spark.defaultParallelism()));
    }
  }

  static List<Spool> open(List<TaskReport> reports) {
    return reports.stream().map(TaskReport::open).filter(spool -> spool.findings() > 0).toList();
  }

  private JoinResult result(
      long all, List<TaskReport> reports, List<Spool> undecided, boolean selfJoin) {
    Map<String, Long> funnel = new LinkedHashMap<>(Map.of("all", all));
    BlockJoin.stages(settings).forEach(stage -> funnel.put(stage, 0L));
    return JoinResult.of(
        spools -> Expansion.of(spark, spools, work, settings, selfJoin),
        reports,
        undecided,
        funnel,
        seconds,
        plan);
  }

  private <T> T timed(String stage, String description, Supplier<T> step) {
    spark.setJobDescription(description);
    long start = System.nanoTime();
    T result = step.get();
    seconds.merge(stage, (System.nanoTime() - start) / 1e9, Double::sum);
    return result;
  }
}
