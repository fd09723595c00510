package io.gedjoin.solve.auto;

import static io.gedjoin.solve.pair.Pair.NONE;
import static io.gedjoin.solve.pair.PartialMapping.FREE;

import io.gedjoin.assign.Assignment;
import io.gedjoin.solve.pair.BranchMatrix;
import io.gedjoin.solve.pair.Pair;
import io.gedjoin.solve.pair.PartialMapping;
import io.gedjoin.solve.pair.Progress;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/**
 * Depth-first branch and bound on the anchor-aware branch bound, for any costs and any kind of
 * graph. It gets more out of each assignment than DFS+ does: reduced costs exclude pairs for the
 * whole subtree, it branches on the vertex with the fewest pairs left, a pair that has been
 * searched excludes those of its twins, and each assignment starts from the potentials of the one
 * before.
 *
 * <p>It can be paused, and uses better mappings that were found in the meantime.
 */
final class AssignmentSearch {
  /** Any penalty for an excluded pair is sound, and no sum of these overflows. */
  private static final long GREATEST_PENALTY = 1L << 50;

  private final Pair pair;
  private final Progress progress;
  private final Assignment assignment;
  private final Grain grain;
  private final PartialMapping mapping;
  private final BranchMatrix branches;
  private final Exclusions exclusions;
  private final int[] sourceTwins;
  private final int[] targetTwins;
  private final long[] potential;
  private final long[] surcharges;
  private final int[] completed;

  /** Per depth: the vertex branched on, the start of its children and the exclusions' mark. */
  private final int[] vertex;

  private final int[] firstChild;
  private final int[] mark;

  /** The children still to try, two longs each: doubled bound and image. The best is on top. */
  private final LongArrayList children = new LongArrayList();

  /** The frames on the stack. */
  private int depth;

  private long cap;
  private boolean nodePending;
  private long pendingBound;

  AssignmentSearch(Pair pair, Progress progress, Assignment assignment) {
    this.pair = pair;
    this.progress = progress;
    this.assignment = assignment;
    grain = Grain.of(pair);
    mapping = new PartialMapping(pair);
    branches = new BranchMatrix(pair);
    int sourceSize = pair.source.size();
    exclusions = new Exclusions(sourceSize, pair.target.size());
    sourceTwins = Twins.of(pair.source);
    targetTwins = Twins.of(pair.target);
    potential = new long[pair.target.size()];
    surcharges = new long[potential.length];
    completed = new int[sourceSize];
    vertex = new int[sourceSize];
    firstChild = new int[sourceSize];
    mark = new int[sourceSize];
  }

  /** Starts over, and ignores all prices above the cap. */
  void restart(long newCap) {
    cap = newCap;
    depth = 0;
    mapping.clear();
    children.clear();
    exclusions.undoTo(0);
    nodePending = true;
    pendingBound = 0;
  }

  /** Searches for about that many steps, at least one node, and returns whether it has finished. */
  boolean advance(long steps) {
    long until = progress.stepsSpent() + Math.min(steps, progress.stepsLeft());
    while (nodePending && progress.isOpen()) {
      expand();
      if (progress.isExhausted()) {
        break;
      }
      descend();
      if (progress.stepsSpent() >= until) {
        break;
      }
    }
    long least = nodePending ? pendingBound : Long.MAX_VALUE - 1;
    for (int at = 0; at < children.size(); at += 2) {
      least = Math.min(least, children.getLong(at));
    }
    progress.prove(grain.roundUp(Math.min((least + 1) / 2, limit() + 1)));
    return !nodePending;
  }

  private long limit() {
    return grain.roundDown(Math.min(cap, progress.limit()));
  }

  /** Moves on to the next node that is within the limit, if there is one. */
  private void descend() {
    nodePending = false;
    while (depth > 0 && !nodePending) {
      int u = vertex[depth - 1];
      int searched = mapping.image[u];
      if (searched != FREE) {
        mapping.lift(u);
        exclusions.undoTo(mark[depth - 1]);
        excludeWithTwins(u, searched);
        mark[depth - 1] = exclusions.mark();
      }
      if (children.size() == firstChild[depth - 1]) {
        depth--;
        continue;
      }
      int v = (int) children.popLong();
      pendingBound = children.popLong();
      if (pendingBound <= 2 * limit() && (v == NONE || !exclusions.contains(u, v))) {
        mapping.place(u, v);
        nodePending = true;
      }
    }
  }

  /** Free twins can trade places in any completion, so their pairs have been searched too. */
  private void excludeWithTwins(int u, int v) {
    if (v == NONE) {
      return;
    }
    int a = u;
    do {
      int b = v;
      do {
        if (mapping.image[a] == FREE && mapping.owner[b] == NONE) {
          exclusions.add(a, b);
        }
        b = targetTwins[b];
      } while (b != v);
      a = sourceTwins[a];
    } while (a != u);
  }

  /** Bounds the current mapping, and pushes a frame with its children unless that settles it. */
  private void expand() {
    long[] matrix = branches.fill(mapping, /* anchored= */ true, assignment);
    applyExclusions(matrix);
    int size = branches.columns();
    for (int column = 0; column < size; column++) {
      assignment.suggestPotential(column, potential[branches.columnVertex[column]]);
    }
    progress.spend(branches.steps());
    long bound =
        branches.base() + assignment.solve(2 * limit() - branches.base(), progress.stepsLeft());
    progress.spend(assignment.steps());
    pendingBound = Math.max(pendingBound, bound);
    if (bound > 2 * limit() || progress.isExhausted()) {
      return;
    }
    for (int column = 0; column < size; column++) {
      potential[branches.columnVertex[column]] =
          assignment.columnPotential(column) - assignment.columnPotential(0);
    }
    offerCompletion(matrix);
    long slack = 2 * limit() - bound;
    if (slack >= 0) {
      pushChildren(excludeAndChooseRow(slack), bound, slack, matrix);
    }
  }

  /** Where deleting may pay, an entry stands for the cheaper of mapping and deleting. */
  private void applyExclusions(long[] matrix) {
    int size = branches.columns();
    long penalty = Math.min(GREATEST_PENALTY, 2 * limit() + 2);
    boolean mayDelete = pair.mayDelete();
    for (int row = 0; row < branches.rows(); row++) {
      int u = branches.rowVertex[row];
      for (int column = 0, at = row * size; column < size; column++, at++) {
        matrix[at] += exclusions.contains(u, branches.columnVertex[column]) ? penalty : 0;
        if (mayDelete) {
          matrix[at] = Math.min(matrix[at], branches.insertion(column));
        }
      }
    }
  }

  private void offerCompletion(long[] matrix) {
    System.arraycopy(mapping.image, 0, completed, 0, completed.length);
    for (int row = 0; row < branches.rows(); row++) {
      int column = assignment.columnOf(row);
      boolean deleted =
          pair.mayDelete()
              && matrix[row * branches.columns() + column] == branches.insertion(column);
      completed[branches.rowVertex[row]] = deleted ? NONE : branches.columnVertex[column];
    }
    progress.offer(completed);
  }

  /**
   * A row without edges to free vertices is exact already, so branching on it gains nothing. Were
   * all rows so, the completion would have met the bound and left no slack.
   */
  private int excludeAndChooseRow(long slack) {
    int chosen = NONE;
    long least = Long.MAX_VALUE;
    for (int row = 0; row < branches.rows(); row++) {
      int u = branches.rowVertex[row];
      long left = 0;
      for (int column = 0; column < branches.columns(); column++) {
        long room = slack - assignment.reducedCost(row, column);
        if (room < 0) {
          exclusions.add(u, branches.columnVertex[column]);
        } else {
          left += 1 + 16 * room / (slack + 1);
        }
      }
      int edges = branches.halfEdges(row);
      long score = edges == 0 ? Long.MAX_VALUE : 1024 * left / edges;
      if (score < least) {
        least = score;
        chosen = row;
      }
    }
    progress.spend(2L * branches.rows() * branches.columns());
    return chosen;
  }

  private void pushChildren(int row, long bound, long slack, long[] matrix) {
    int u = branches.rowVertex[row];
    vertex[depth] = u;
    firstChild[depth] = children.size();
    assignment.surcharges(row, slack, surcharges);
    progress.spend(assignment.steps());
    long deletion = Long.MAX_VALUE;
    for (int column = 0; column < branches.columns(); column++) {
      int v = branches.columnVertex[column];
      long saving = branches.insertion(column) - matrix[row * branches.columns() + column];
      deletion = Math.min(deletion, surcharges[column] + saving);
      if (surcharges[column] > slack) {
        exclusions.add(u, v);
      } else if (!exclusions.contains(u, v)) {
        addChild(Math.max(pendingBound, bound + surcharges[column]), v);
      }
    }
    if (pair.mayDelete() && deletion <= slack) {
      addChild(Math.max(pendingBound, bound + deletion), NONE);
    }
    mark[depth++] = exclusions.mark();
  }

  private void addChild(long bound, int v) {
    int at = children.size();
    children.size(at + 2);
    long[] stored = children.elements();
    for (; at > firstChild[depth] && stored[at - 2] < bound; at -= 2) {
      stored[at] = stored[at - 2];
      stored[at + 1] = stored[at - 1];
    }
    stored[at] = bound;
    stored[at + 1] = v;
  }
}
