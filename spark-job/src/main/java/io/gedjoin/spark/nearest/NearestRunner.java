package io.gedjoin.spark.nearest;

import io.gedjoin.block.LabelLayout;
import io.gedjoin.graph.Hashing;
import io.gedjoin.join.JoinSettings;
import io.gedjoin.nearest.NearestRequest;
import io.gedjoin.spark.plan.BlockPlanner;
import io.gedjoin.spark.plan.EncodedGraph;
import io.gedjoin.spark.plan.Encoding;
import io.gedjoin.spark.plan.PreparedBlock;
import io.gedjoin.spark.plan.Shelves;
import io.gedjoin.spark.plan.Targets;
import io.gedjoin.spark.read.Input;
import io.gedjoin.spark.resume.Journal;
import io.gedjoin.spark.run.AlgorithmCheck;
import io.gedjoin.spark.run.Expansion;
import io.gedjoin.spark.run.Highlights;
import io.gedjoin.spark.run.JoinResult;
import io.gedjoin.spark.run.JoinRunner;
import io.gedjoin.spark.run.TaskReport;
import io.gedjoin.spark.run.TimedTasks;
import io.gedjoin.spark.storage.ChunkFile;
import io.gedjoin.spark.storage.Folder;
import io.gedjoin.spark.summary.Unfinished;
import io.gedjoin.store.Vocabulary;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.IntStream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import scala.Tuple2;

/**
 * Finds the best K neighbours of each query, in a collection that is cut into shards by size. No
 * task holds more than a shard.
 *
 * <p>A query surveys the shard with most graphs of its size, and then the others that could add to
 * that. The surveys give its plan, which the shards then verify. In a neighbour graph a task also
 * knows the plans of its shard's graphs, so one end verifies a pair and tells the other.
 */
public final class NearestRunner {
  /** A Spark setting that overrides the bytes in a shelf. No result depends on it. */
  public static final String SHELF_BYTES = "spark.gedjoin.shelfBytes";

  private static final String STAGE = "search";
  private static final long MOST_SHELF_BYTES = 1L << 30;
  private static final double HEAP_SHARE = 0.25;

  /** The papers' bounds and indexes keep their own data for each of several thresholds. */
  private static final int GROWTH_WITH_PAPERS = 32;

  private static final int TASKS_PER_CORE = 3;

  /** Exact queries differ widely in their times, which only small tasks even out. */
  private static final int EXACT_TASKS_PER_CORE = 16;

  private static final int QUERIES_PER_TASK = 200;

  /** A best effort for every graph takes milliseconds for each. */
  private static final int QUICK_QUERIES_PER_TASK = 4_000;

  /** A prepared molecule's, beside which a neighbour graph holds the leads of its plan. */
  private static final double BYTES_PER_GRAPH = 600;

  private static final int QUERIES_PER_PART = 20_000;

  private final JavaSparkContext spark;
  private final Journal journal;
  private final NearestTasks tasks;
  private final TimedTasks timed;
  private final Map<String, Long> plan = new LinkedHashMap<>();

  /** The queries that have their rows, if the time limit has left some without. */
  private long answered;

  private NearestRunner(JavaSparkContext spark, Journal journal, NearestTasks tasks) {
    this.spark = spark;
    this.journal = journal;
    this.tasks = tasks;
    timed = new TimedTasks(journal, tasks.settings().timing());
  }

  /**
   * Searches an input, which it prepares first. For a neighbour graph it is the queries too. The
   * absolute threshold of the settings is not used.
   */
  public static JoinResult run(
      JavaSparkContext spark,
      Input queries,
      Input graphs,
      JoinSettings settings,
      NearestRequest request,
      Journal journal) {
    AlgorithmCheck.require(spark, settings.algorithm(), List.of(graphs));
    long start = System.nanoTime();
    Encoding encoding = Encoding.of(List.of(queries, graphs), settings.costs());
    LabelLayout layout = Vocabulary.empty(new TreeMap<>()).layout();
    List<PreparedBlock> blocks = List.of();
    if (graphs.graphCount() > 0) {
      spark.setJobDescription("Preparing blocks");
      BlockPlanner planner =
          journal.step(
              BlockPlanner.STAGE,
              BlockPlanner.class,
              () -> planner(spark, graphs, encoding, request));
      layout = planner.layout();
      blocks = planner.prepare(graphs.batches(), journal);
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    Targets targets = Targets.of(blocks, graphs.graphCount(), journal.work(), encoding, layout);
    JoinResult result = run(spark, queries, targets, settings, request, journal);
    result.seconds().put("prepare", seconds);
    return result;
  }

  /**
   * What a best effort finds depends on the layout of the labels, and on which copy stands for the
   * others. So it counts the labels of every graph, and keeps copies in one block.
   */
  private static BlockPlanner planner(
      JavaSparkContext spark, Input graphs, Encoding encoding, NearestRequest request) {
    int perBlock = JoinRunner.graphsPerBlock(spark, graphs.graphCount());
    return request.isBestEffort()
        ? BlockPlanner.sample(graphs.batches(), 0, encoding, perBlock).keepingCopiesTogether()
        : BlockPlanner.sample(List.of(graphs), encoding, perBlock);
  }

  /** Searches prepared graphs. */
  public static JoinResult run(
      JavaSparkContext spark,
      Input queries,
      Targets targets,
      JoinSettings settings,
      NearestRequest request,
      Journal journal) {
    Folder work = journal.work();
    AlgorithmCheck.require(spark, settings.algorithm(), queries, targets);
    long start = System.nanoTime();
    Shelves shelves = Shelves.of(targets, shelfBytes(spark, settings, request));
    // Shelves are not recorded, since a rerun with less memory may need smaller ones.
    journal.dependOn(settings.budget() + Arrays.deepToString(shelves.blocks().toArray()));
    // Where the distance has a direction, the two ends of a pair have nothing to share. Nor does an
    // exact search share under a time limit, since then no query is answered until all are.
    boolean sharesPairs =
        request.isNeighborGraph()
            && settings.costs().isSymmetric()
            && journal.step(
                STAGE,
                Boolean.class,
                () -> request.isBestEffort() || settings.timing().limit() == null);
    NearestRunner runner =
        new NearestRunner(
            spark,
            journal,
            new NearestTasks(
                UUID.randomUUID().toString(),
                targets.encoding().adapt(settings),
                targets.layout(),
                targets.source(),
                shelves,
                request,
                sharesPairs,
                work));
    runner.plan.put("blocks", (long) targets.summaries().size());
    runner.plan.put("shelves", (long) shelves.count());
    long all = queries.graphCount() * (targets.graphs() - (request.isNeighborGraph() ? 1 : 0));
    List<TaskReport> reports =
        all == 0
            ? List.of()
            : runner.search(runner.unasked(queries, targets), queries.graphCount());
    Unfinished unfinished = runner.timed.unfinished();
    return JoinResult.of(
            files -> Expansion.of(spark, files, work, settings, false),
            reports,
            JoinRunner.open(reports),
            new LinkedHashMap<>(Map.of("all", all)),
            new LinkedHashMap<>(Map.of(STAGE, (System.nanoTime() - start) / 1e9)),
            runner.plan,
            new Highlights.Source(targets.encoding(), false))
        .with(
            unfinished == null
                ? null
                : unfinished.withQueries(queries.graphCount() - runner.answered));
  }

  private JavaRDD<byte[]> unasked(Input queries, Targets targets) {
    if (!tasks.request().isNeighborGraph()) {
      return EncodedGraph.allOf(queries, targets.encoding()).map(NearestTasks::outsider);
    }
    List<Integer> places = IntStream.range(0, targets.summaries().size()).boxed().toList();
    return spark.parallelize(places, places.size()).flatMap(tasks::membersOf);
  }

  private List<TaskReport> search(JavaRDD<byte[]> queries, long queryCount) {
    NearestTasks shipped = tasks;
    boolean oneShard = shipped.shards().count() == 1;
    if (oneShard && !shipped.request().isNeighborGraph()) {
      return conclude(ask("Searching", toFirstShard(queries), shipped::search).map(List::of));
    }
    JavaRDD<byte[]> first =
        ask("Finding likely neighbours", toFirstShard(queries), shipped::survey);
    JavaRDD<Iterable<byte[]>> surveys = first.map(List::of);
    if (!oneShard && !timed.isOver()) {
      JavaRDD<byte[]> others =
          ask("Looking among other sizes", toShards(first, shipped::otherShards), shipped::survey);
      surveys = byQuery(first.union(others), queryCount);
    }
    if (timed.isOver()) {
      return List.of();
    }
    spark.setJobDescription("Planning");
    List<ChunkFile> plans =
        save(
            toFirstShard(surveys.map(shipped::plan))
                .partitionBy(new HashPartitioner(shipped.shards().count()))
                .values());
    JavaRDD<byte[]> planned = ChunkFile.readAll(spark, plans, shipped.work());
    JavaRDD<byte[]> verified =
        ask(
            "Searching",
            toShards(planned, shipped::plannedShards),
            shard -> shipped.verify(shard, plans.get(shard)));
    JavaRDD<Iterable<byte[]>> answers = byQuery(planned.union(verified), queryCount);
    if (!timed.isOver()) {
      return conclude(answers);
    }
    return shipped.sharesPairs() ? List.of() : conclude(answers.filter(shipped::isAnswered));
  }

  private JavaPairRDD<Integer, byte[]> toFirstShard(JavaRDD<byte[]> states) {
    NearestTasks shipped = tasks;
    return states.keyBy(state -> shipped.firstShard(QueryState.of(state)));
  }

  private static JavaPairRDD<Integer, byte[]> toShards(
      JavaRDD<byte[]> states, Function<QueryState, IntStream> shards) {
    return states.flatMapToPair(
        state ->
            shards
                .call(QueryState.of(state))
                .mapToObj(shard -> new Tuple2<>(shard, state))
                .iterator());
  }

  private static JavaRDD<Iterable<byte[]>> byQuery(JavaRDD<byte[]> states, long queryCount) {
    return states
        .keyBy(QueryState::keyOf)
        .groupByKey(Math.toIntExact(queryCount / QUERIES_PER_PART + 1))
        .values();
  }

  private List<TaskReport> conclude(JavaRDD<Iterable<byte[]>> answers) {
    NearestRequest request = tasks.request();
    Folder work = tasks.work();
    spark.setJobDescription("Ranking");
    if (timed.isOver()) {
      answered = answers.flatMap(NearestTasks::idsOf).count();
    }
    return journal.partitions(
        STAGE, TaskReport.class, answers, some -> NeighborWriter.write(some, request, work));
  }

  /** A file for each partition. */
  private List<ChunkFile> save(JavaRDD<byte[]> states) {
    Folder work = tasks.work();
    return journal.partitions(
        STAGE, ChunkFile.class, states, some -> ChunkFile.write(some, work, "answers"));
  }

  /** Gives each shelf tasks in proportion to the queries that ask it. Returns each one's first. */
  private int[] firstTasks(JavaPairRDD<Integer, byte[]> asking) {
    Map<Integer, Long> counts = asking.countByKey();
    long total = counts.values().stream().mapToLong(count -> count).sum();
    boolean isQuick = tasks.request().isBestEffort() && tasks.request().isNeighborGraph();
    int perCore = tasks.request().isBestEffort() ? TASKS_PER_CORE : EXACT_TASKS_PER_CORE;
    double perTask =
        Math.max(
            1,
            Math.min(
                isQuick ? QUICK_QUERIES_PER_TASK : QUERIES_PER_TASK,
                (double) total / (perCore * spark.defaultParallelism())));
    int[] firstTask = new int[tasks.shards().count() + 1];
    for (int shelf = 0; shelf + 1 < firstTask.length; shelf++) {
      long queries = counts.getOrDefault(shelf, 0L);
      firstTask[shelf + 1] = firstTask[shelf] + (int) Math.ceil(queries / perTask);
    }
    return firstTask;
  }

  /** Returns the answers, which lie in the work folder. */
  private JavaRDD<byte[]> ask(
      String description, JavaPairRDD<Integer, byte[]> asking, NearestTasks.Step step) {
    spark.setJobDescription(description);
    int[] firstTask = journal.step(STAGE, int[].class, () -> firstTasks(asking));
    int[] shelves = new int[firstTask[firstTask.length - 1]];
    if (shelves.length == 0) {
      return spark.emptyRDD();
    }
    for (int shelf = 0; shelf + 1 < firstTask.length; shelf++) {
      Arrays.fill(shelves, firstTask[shelf], firstTask[shelf + 1], shelf);
    }
    plan.merge("tasks", (long) shelves.length, Long::sum);
    JavaPairRDD<Integer, byte[]> byTask =
        asking
            .mapToPair(
                asked -> {
                  int from = firstTask[asked._1()];
                  int slice =
                      Math.floorMod(
                          Hashing.mix(QueryState.keyOf(asked._2()).hashCode()),
                          firstTask[asked._1() + 1] - from);
                  return new Tuple2<>(from + slice, asked._2());
                })
            .partitionBy(new HashPartitioner(shelves.length));
    Folder work = tasks.work();
    List<ChunkFile> answers =
        timed.run(
            STAGE,
            ChunkFile.class,
            byTask.map(asked -> asked),
            (some, time) ->
                ChunkFile.write(NearestTasks.answer(step, shelves, some, time), work, "answers"));
    return ChunkFile.readAll(spark, answers, work);
  }

  private static long shelfBytes(
      JavaSparkContext spark, JoinSettings settings, NearestRequest request) {
    long heapPerTask =
        spark.isLocal()
            ? Runtime.getRuntime().maxMemory() / spark.defaultParallelism()
            : ((long) spark.sc().executorMemory() << 20)
                / spark
                    .sc()
                    .conf()
                    .getInt("spark.executor.cores", Runtime.getRuntime().availableProcessors());
    boolean holdsLeads = request.isNeighborGraph() && request.isBestEffort();
    double plans =
        holdsLeads
            ? (double) Long.BYTES * request.effort(settings.budget()).leads() / BYTES_PER_GRAPH
            : 0;
    int growth = settings.filters().tuned() && settings.index().isAuto() ? 1 : GROWTH_WITH_PAPERS;
    return spark
        .sc()
        .conf()
        .getLong(
            SHELF_BYTES,
            Math.min(MOST_SHELF_BYTES, (long) (heapPerTask * HEAP_SHARE / (growth + plans))));
  }
}
