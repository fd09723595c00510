package io.gedjoin.spark.plan;

import io.gedjoin.block.BlockSummary;
import io.gedjoin.block.Cell;
import io.gedjoin.block.Reach;
import io.gedjoin.block.Shape;
import io.gedjoin.join.CandidateStrategy;
import io.gedjoin.join.JoinSettings;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Cuts a join into tasks of about equal estimated cost. In a self-join a pair belongs to its
 * earlier block, and within a block to its earlier graph. Between two sides it belongs to the
 * smaller graph, and to the left one if the shapes are equal. Against a store it belongs to the
 * probe, so that no stored graph has to be worked out again.
 */
public final class TaskPlanner {
  private static final int USUAL_TASK_COUNT = 64;
  private static final double SHORTEST_TASK_NANOS = 1e9;
  private static final double LONGEST_TASK_NANOS = 30e9;

  /**
   * Each slice of a tile reads all its targets, so it should take several times as long as that.
   */
  private static final double SHORTEST_NANOS_PER_TARGET_BYTE = 10;

  private static final double NANOS_PER_PROBE = 12_000;
  private static final double NANOS_PER_PROBE_AND_BLOCK = 2_000;
  private static final double NANOS_TO_START_A_SEARCH = 1_000;
  private static final double NANOS_PER_NODE = 80;
  private static final double SLOWDOWN_OF_OTHER_ALGORITHMS = 30;
  private static final long MOST_TARGET_BYTES = 512L << 20;

  /** A batch is small, so its tiles are narrow and high, and each stored block is read once. */
  private static final long MOST_STORED_BYTES = 64L << 20;

  /** With many blocks, several stream past the same targets, which are then read less often. */
  private static final int BLOCKS_PER_EXTRA_ROW = 100;

  private static final int MOST_ROWS = 8;

  /** A hopeless threshold must not fill the driver with tasks before the user reads the warning. */
  private static final int MOST_SLICES = 256;

  /**
   * The tasks. Any that could not be cut small enough come first. The others go from large graphs
   * to small ones, so that tasks which run at the same time share most of their blocks.
   *
   * @param nanos the guess at all their time
   */
  public record Plan(List<Tile> tiles, long blockPairs, double nanos) implements Serializable {}

  /**
   * A block of probes.
   *
   * @param own its place among the targets if it is to meet itself and only the later ones, or -1
   */
  private record Row(PreparedBlock block, int own) {}

  /** A block of targets, with the cost of each row against it; 0 if they cannot match. */
  private record Column(int place, double[] nanos) {}

  private final Targets targets;
  private final List<Tile> wholeTiles = new ArrayList<>();

  private TaskPlanner(Targets targets) {
    this.targets = targets;
  }

  /** The targets are those blocks. */
  public static Plan selfJoin(List<PreparedBlock> blocks, Targets targets, JoinSettings settings) {
    TaskPlanner planner = new TaskPlanner(targets);
    planner.tile(blocks, places(0, blocks.size()), settings, Reach.Scope.ALL);
    return planner.balance();
  }

  /** The targets are the left blocks and then the right ones. */
  public static Plan twoSides(
      List<PreparedBlock> left, List<PreparedBlock> right, Targets targets, JoinSettings settings) {
    TaskPlanner planner = new TaskPlanner(targets);
    planner.tile(
        left, places(left.size(), left.size() + right.size()), settings, Reach.Scope.NOT_SMALLER);
    planner.tile(right, places(0, left.size()), settings.reversed(), Reach.Scope.LARGER);
    return planner.balance();
  }

  public static Plan againstStore(
      List<PreparedBlock> probes, Targets store, JoinSettings settings) {
    TaskPlanner planner = new TaskPlanner(store);
    for (List<PreparedBlock> some : bands(probes, MOST_ROWS)) {
      List<Row> rows = some.stream().map(block -> new Row(block, -1)).toList();
      planner.tileBand(rows, store.bySize(), MOST_STORED_BYTES, settings, Reach.Scope.ALL);
    }
    return planner.balance();
  }

  private void tile(
      List<PreparedBlock> probes, int[] places, JoinSettings settings, Reach.Scope scope) {
    List<Row> rows =
        IntStream.range(0, probes.size())
            .mapToObj(at -> new Row(probes.get(at), scope == Reach.Scope.ALL ? at : -1))
            .toList();
    for (List<Row> band :
        bands(rows, Math.min(MOST_ROWS, 1 + rows.size() / BLOCKS_PER_EXTRA_ROW))) {
      tileBand(band, places, MOST_TARGET_BYTES, settings, scope);
    }
  }

  private void tileBand(
      List<Row> rows, int[] places, long mostBytes, JoinSettings settings, Reach.Scope scope) {
    List<Column> columns = new ArrayList<>();
    long bytes = 0;
    for (int place : places) {
      double[] nanos =
          rows.stream().mapToDouble(row -> nanos(row, place, settings, scope)).toArray();
      if (Arrays.stream(nanos).anyMatch(cost -> cost > 0)) {
        if (bytes > 0 && bytes + targets.bytes().get(place) > mostBytes) {
          addTile(rows, columns, settings, scope);
          columns.clear();
          bytes = 0;
        }
        columns.add(new Column(place, nanos));
        bytes += targets.bytes().get(place);
      }
    }
    if (!columns.isEmpty()) {
      addTile(rows, columns, settings, scope);
    }
  }

  /** 0 if the blocks cannot match, or if their pairs have another owner. */
  private double nanos(Row row, int place, JoinSettings settings, Reach.Scope scope) {
    BlockSummary own = row.block.summary();
    BlockSummary other = targets.summaries().get(place);
    if (place < row.own || !settings.strategy().mayMatch(own, other, settings.rule(scope))) {
      return 0;
    }
    double partners = other.size() / (place == row.own ? 2.0 : 1.0);
    return own.size()
        * (NANOS_PER_PROBE_AND_BLOCK + partners * nanosPerPair(own, other, settings, scope));
  }

  static double nanosPerPair(
      BlockSummary probes, BlockSummary targets, JoinSettings settings, Reach.Scope scope) {
    double most = NANOS_TO_START_A_SEARCH + NANOS_PER_NODE * (double) settings.budget().nodes();
    double perPair = settings.strategy().nanosPerPair(probes, targets, settings.rule(scope), most);
    return perPair * (settings.algorithm().isAuto() ? 1 : SLOWDOWN_OF_OTHER_ALGORITHMS);
  }

  private void addTile(
      List<Row> rows, List<Column> columns, JoinSettings settings, Reach.Scope scope) {
    List<Integer> places = columns.stream().map(Column::place).toList();
    double nanos = columns.stream().flatMapToDouble(column -> Arrays.stream(column.nanos)).sum();
    List<Tile.Probes> probes = new ArrayList<>();
    for (int at = 0; at < rows.size(); at++) {
      int row = at;
      int[] partners =
          IntStream.range(0, columns.size())
              .filter(column -> columns.get(column).nanos[row] > 0)
              .toArray();
      BlockSummary summary = rows.get(row).block.summary();
      List<Cell> cells =
          cellsInReach(summary, Arrays.stream(partners).map(places::get), settings, scope);
      if (!cells.isEmpty()) {
        int from = cells.get(0).from();
        int to = cells.get(cells.size() - 1).to();
        probes.add(
            new Tile.Probes(
                rows.get(row).block.file(), from, to, partners, places.indexOf(rows.get(row).own)));
        nanos += summary.effort() * NANOS_PER_PROBE * (to - from) / summary.size();
      }
    }
    wholeTiles.add(
        new Tile(
            probes.toArray(new Tile.Probes[0]),
            places.stream().mapToInt(place -> place).toArray(),
            places.stream().mapToLong(targets.bytes()::get).toArray(),
            scope,
            0,
            1,
            nanos));
  }

  private List<Cell> cellsInReach(
      BlockSummary probes, IntStream places, JoinSettings settings, Reach.Scope scope) {
    Reach.Rule rule = settings.rule(scope);
    boolean everyPair = settings.strategy() == CandidateStrategy.EVERY_PAIR;
    List<Shape> shapes =
        places
            .boxed()
            .flatMap(place -> Arrays.stream(targets.summaries().get(place).cells()))
            .map(Cell::shape)
            .toList();
    return Arrays.stream(probes.cells())
        .filter(
            own ->
                shapes.stream()
                    .anyMatch(shape -> everyPair || rule.between(own.shape(), shape) != null))
        .toList();
  }

  private Plan balance() {
    double total = wholeTiles.stream().mapToDouble(Tile::nanos).sum();
    double aim =
        Math.max(SHORTEST_TASK_NANOS, Math.min(LONGEST_TASK_NANOS, total / USUAL_TASK_COUNT));
    List<Tile> tasks = new ArrayList<>();
    long blockPairs = 0;
    for (Tile tile : wholeTiles) {
      double shortest =
          SHORTEST_NANOS_PER_TARGET_BYTE * (double) Arrays.stream(tile.targetBytes()).sum();
      int largest =
          Arrays.stream(tile.probes()).mapToInt(row -> row.to() - row.from()).max().orElse(0);
      double slices =
          Math.min(Math.ceil(tile.nanos() / aim), Math.max(1, Math.floor(tile.nanos() / shortest)));
      tasks.addAll(tile.sliced((int) Math.min(Math.min(largest, MOST_SLICES), slices)));
      blockPairs += Arrays.stream(tile.probes()).mapToLong(row -> row.partners().length).sum();
    }
    Collections.reverse(tasks);
    tasks.sort(Comparator.comparingDouble(task -> -Math.max(aim, task.nanos())));
    return new Plan(tasks, blockPairs, total);
  }

  private static int[] places(int from, int to) {
    return IntStream.range(from, to).toArray();
  }

  private static <T> List<List<T>> bands(List<T> rows, int height) {
    return IntStream.iterate(0, top -> top < rows.size(), top -> top + height)
        .mapToObj(top -> rows.subList(top, Math.min(rows.size(), top + height)))
        .toList();
  }
}
