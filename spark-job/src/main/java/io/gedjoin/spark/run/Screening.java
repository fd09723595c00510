package io.gedjoin.spark.run;

import io.gedjoin.block.LabelLayout;
import io.gedjoin.join.BlockJoin;
import io.gedjoin.join.JoinSettings;
import io.gedjoin.join.Rounds;
import io.gedjoin.spark.plan.BlockFile;
import io.gedjoin.spark.plan.BlockPlanner;
import io.gedjoin.spark.plan.Encoding;
import io.gedjoin.spark.plan.PreparedBlock;
import io.gedjoin.spark.plan.StreamForecast;
import io.gedjoin.spark.plan.Targets;
import io.gedjoin.spark.plan.TaskPlanner;
import io.gedjoin.spark.plan.Tile;
import io.gedjoin.spark.read.Input;
import io.gedjoin.spark.read.Shared;
import io.gedjoin.spark.resume.Journal;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/** The first round of a join: prepares blocks, and screens every pair in the way that suits it. */
final class Screening {
  /** A side is small if every task can hold it and the other is several times as large. */
  private static final int SMALL_SIDE_GRAPHS = 50_000;

  private static final int SMALL_SIDE_EDGES = 2_000_000;
  private static final int SMALL_SIDE_RATIO = 8;
  private static final double HOPELESS_HOURS = 1;

  private final Stages stages;
  private final JavaSparkContext spark;
  private final Journal journal;
  private final JoinSettings settings;
  private final Encoding encoding;
  private final Consumer<String> notices;

  Screening(Stages stages, JoinSettings settings, Encoding encoding, Consumer<String> notices) {
    this.stages = stages;
    this.settings = settings;
    this.encoding = encoding;
    this.notices = notices;
    spark = stages.spark();
    journal = stages.journal();
  }

  List<TaskReport> selfJoin(Input input) {
    BlockPlanner planner = sample(List.of(input));
    List<PreparedBlock> blocks = prepare(planner, input);
    return selfJoin(blocks, planner);
  }

  List<TaskReport> twoSides(Input left, Input right) {
    if (isSmall(left, right)) {
      return stream(right, left, true);
    } else if (isSmall(right, left)) {
      return stream(left, right, false);
    }
    BlockPlanner planner = sample(List.of(left, right));
    List<PreparedBlock> lefts = prepare(planner, left);
    List<PreparedBlock> rights = prepare(planner, right);
    Targets both = targets(Stream.concat(lefts.stream(), rights.stream()).toList(), planner);
    return tiles("Joining", both, () -> TaskPlanner.twoSides(lefts, rights, both, settings));
  }

  /** The probes against a store, and if {@code selfJoin} among themselves too. */
  List<TaskReport> againstStore(Input probes, Targets store, boolean selfJoin) {
    BlockPlanner sampled = sample(List.of(probes));
    // An empty store's layout knows no label, and would send them all through the slower index.
    BlockPlanner planner = store.graphs() > 0 ? sampled.with(store.layout()) : sampled;
    List<PreparedBlock> blocks = prepare(planner, probes);
    List<TaskReport> reports = new ArrayList<>();
    if (selfJoin) {
      reports.addAll(selfJoin(blocks, planner));
    }
    if (store.graphs() > 0) {
      reports.addAll(
          tiles(
              "Searching the store",
              store,
              () -> TaskPlanner.againstStore(blocks, store, settings)));
    }
    return reports;
  }

  private List<TaskReport> selfJoin(List<PreparedBlock> blocks, BlockPlanner planner) {
    Targets targets = targets(blocks, planner);
    return tiles("Joining", targets, () -> TaskPlanner.selfJoin(blocks, targets, settings));
  }

  private Targets targets(List<PreparedBlock> blocks, BlockPlanner planner) {
    long graphs = blocks.stream().mapToLong(block -> block.summary().size()).sum();
    return Targets.of(blocks, graphs, journal.work(), encoding, planner.layout());
  }

  private List<TaskReport> tiles(
      String description, Targets targets, Supplier<TaskPlanner.Plan> planning) {
    TaskPlanner.Plan plan = plan(TaskPlanner.Plan.class, planning);
    stages.count("block_pairs", plan.blockPairs());
    stages.count("tasks", plan.tiles().size());
    warnIfHopeless(plan.nanos());
    // Copies, so that the closure does not take this object along.
    JoinTasks shipped = shipped(targets.layout());
    Targets.Source source = targets.source();
    FunnelMeter meter = FunnelMeter.of(spark, settings);
    List<Tile> tiles = plan.tiles();
    return tiles.isEmpty()
        ? List.of()
        : screen(
            description,
            spark.parallelize(tiles, tiles.size()),
            (tile, slice) -> meter.count(shipped.run(tile.next(), source, slice)));
  }

  private List<TaskReport> stream(Input large, Input small, boolean largeIsRight) {
    BlockPlanner planner = sample(List.of(small));
    List<PreparedBlock> blocks = prepare(planner, small);
    JoinSettings fromLarge = largeIsRight ? settings.reversed() : settings;
    warnIfHopeless(
        plan(
            Double.class,
            () -> StreamForecast.nanos(large, blocks, encoding, planner.layout(), fromLarge)));
    stages.count("tasks", large.batches().getNumPartitions());
    List<BlockFile> files = blocks.stream().map(PreparedBlock::file).toList();
    // Copies, so that the closure does not take this object along.
    JoinTasks shipped = shipped(planner.layout());
    Shared<Encoding> codes = new Shared<>(spark, encoding);
    FunnelMeter meter = FunnelMeter.of(spark, settings);
    return screen(
        "Joining",
        large.batches(),
        (batches, slice) ->
            meter.count(shipped.stream(batches, codes.get(), files, largeIsRight, slice)));
  }

  private <S> List<TaskReport> screen(
      String description, JavaRDD<S> source, TimedTasks.Task<S, TaskReport> task) {
    return stages.timed(
        Stages.JOIN,
        description,
        () -> stages.tasks().run(Stages.JOIN, TaskReport.class, source, task));
  }

  private static boolean isSmall(Input side, Input other) {
    return side.graphCount() <= SMALL_SIDE_GRAPHS
        && side.edgeCount() <= SMALL_SIDE_EDGES
        && side.graphCount() * SMALL_SIDE_RATIO <= other.graphCount();
  }

  private BlockPlanner sample(List<Input> inputs) {
    int graphsPerBlock =
        JoinRunner.graphsPerBlock(spark, inputs.stream().mapToLong(Input::graphCount).sum());
    return stages.decided(
        "Sampling",
        BlockPlanner.class,
        () -> BlockPlanner.sample(inputs, encoding, graphsPerBlock));
  }

  private List<PreparedBlock> prepare(BlockPlanner planner, Input input) {
    boolean fewScans = BlockJoin.scansLittle(settings, input.graphCount());
    List<PreparedBlock> blocks =
        stages.timed(
            Stages.PREPARE,
            "Preparing blocks",
            () -> planner.prepare(input.batches(), fewScans, journal));
    for (PreparedBlock block : blocks) {
      stages.count("blocks", 1);
      stages.count("distinct_graphs", block.summary().size());
      stages.count("prepared_bytes", block.file().bytes());
    }
    return blocks;
  }

  /** Blocks serve any budget, and the first round's tasks any that gives it the same share. */
  private <T extends Serializable> T plan(Class<T> type, Supplier<T> planning) {
    journal.dependOn(Rounds.of(settings.budget()).get(0).toString());
    return stages.decided("Planning", type, planning);
  }

  private JoinTasks shipped(LabelLayout layout) {
    int tasksPerHeap =
        spark.isLocal()
            ? spark.defaultParallelism()
            : spark.sc().conf().getInt("spark.executor.cores", 0);
    return new JoinTasks(settings, new Shared<>(spark, layout), journal.work(), tasksPerHeap);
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
}
