package io.gedjoin.block;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/**
 * For each probe of one block, the graphs of another that have one or two edges more, share a
 * {@link TwoEdgeKeys key} with it and have near labels. All others need a deletion more than the
 * skeleton index alone can show. Tasks that need the same lists share the work of making them.
 */
final class TwoEdgeMatches {
  /**
   * @param listed per cell of the targets, whether its graphs are in the lists
   * @param first per probe, where its list begins; and one more
   */
  record Lists(boolean[] listed, int[] first, int[] targets) {}

  private record Piece(int cell, KeyedRun run, CompletableFuture<int @Nullable []> matches) {}

  final TwoEdgePlan plan;
  private final Block probes;
  private final Block targets;
  private final RunMatcher.Members members;
  private final Queue<Piece> unclaimed = new ConcurrentLinkedQueue<>();
  private final List<Piece> pieces = new ArrayList<>();
  private @Nullable Lists lists;

  TwoEdgeMatches(Block probes, Block targets, TwoEdgePlan plan) {
    this.probes = probes;
    this.targets = targets;
    this.plan = plan;
    members = RunMatcher.Members.of(probes);
    for (int cell = 0; cell < targets.cells.size(); cell++) {
      if (plan.lists(cell)) {
        for (KeyedRun run : targets.columns().keyedRuns(cell)) {
          pieces.add(new Piece(cell, run, new CompletableFuture<>()));
        }
      }
    }
    unclaimed.addAll(pieces);
  }

  /** Works on what no other thread has begun, and then waits for the rest. */
  Lists lists() {
    for (Piece piece = unclaimed.poll(); piece != null; piece = unclaimed.poll()) {
      Piece claimed = piece;
      claimed.matches.completeAsync(() -> match(claimed), Runnable::run);
    }
    synchronized (this) {
      if (lists == null) {
        lists = merge();
        pieces.clear();
      }
      return lists;
    }
  }

  private int @Nullable [] match(Piece piece) {
    int[] mostSurplus = plan.mostSurplus(piece.cell);
    return new RunMatcher(probes.skeletons, members, mostSurplus, targets, piece.run)
        .match(plan.leastIsolated(piece.cell));
  }

  private Lists merge() {
    boolean[] listed = new boolean[targets.cells.size()];
    pieces.forEach(piece -> listed[piece.cell] = true);
    pieces.forEach(piece -> listed[piece.cell] &= piece.matches.join() != null);
    pieces.removeIf(piece -> !listed[piece.cell]);
    int[] first = new int[probes.graphs.size() + 1];
    for (Piece piece : pieces) {
      count(Objects.requireNonNull(piece.matches.join()), first);
    }
    SkeletonIndex.accumulate(first);
    int[] graphs = new int[first[first.length - 1]];
    for (Piece piece : pieces) {
      place(Objects.requireNonNull(piece.matches.join()), piece.run, first, graphs);
    }
    return new Lists(listed, first, graphs);
  }

  private static void count(int[] matches, int[] ofProbe) {
    for (int match : matches) {
      ofProbe[match >>> KeyedRun.PLACE_BITS]++;
    }
  }

  private static void place(int[] matches, KeyedRun run, int[] ends, int[] graphs) {
    for (int match : matches) {
      graphs[--ends[match >>> KeyedRun.PLACE_BITS]] =
          run.graphs[match & (1 << KeyedRun.PLACE_BITS) - 1];
    }
  }
}
