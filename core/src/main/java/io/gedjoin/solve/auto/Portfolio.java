package io.gedjoin.solve.auto;

import io.gedjoin.assign.Assignment;
import io.gedjoin.solve.auto.TunedShares.Schedule;
import io.gedjoin.solve.pair.BranchMatrix;
import io.gedjoin.solve.pair.EncodedPair;
import io.gedjoin.solve.pair.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Gives one pair's searches their turns, in rounds that double in length. The search that suits the
 * pair's size, density and gap gets long turns. One that is unlikely to win still gets short ones,
 * which bounds the loss from a wrong guess.
 */
final class Portfolio {
  /** How many times shorter a short turn is. */
  private static final int SHORT = 8;

  /** Above this mean degree, tuning the shares costs more than it saves. */
  private static final int SPARSE_DEGREE = 5;

  /** With more edge labels than this, each at its own price, few edges are alike. */
  private static final int FEW_LABELS = 8;

  /** Up to this many vertices the even shares can finish a distant pair. */
  private static final int SMALL = 16;

  /** Above this many vertices no exact search is likely to finish a distant pair. */
  private static final int LARGE = 100;

  /** The steps, for each pair of places, of the local search that follows the first tuned bound. */
  private static final long GUIDED_STEPS = 8_000;

  /** The frontier search takes several times longer for each edit, so it can close only a few. */
  private static final int NEAR_EDITS = 3;

  /** The frontier search, which tells the progress what it finds. */
  interface Frontier {
    /** Said of a search under the least prices that has no more to find. */
    long FINISHED = Long.MAX_VALUE;

    /** Returns the lower bound that it reached in that many steps. */
    long search(long steps);
  }

  private final EncodedPair pair;
  private final Progress progress;
  private final Assignment assignment;
  private final Frontier frontier;
  private final int size;
  private final boolean dense;

  /** The frontier search is weak where there are many edges to try, or vertices to delete. */
  private final boolean evenLeads;

  private long frontierLower;
  private @Nullable LocalSearch local;
  private @Nullable AssignmentSearch even;
  private @Nullable AssignmentSearch tuned;

  Portfolio(EncodedPair pair, Progress progress, Assignment assignment, Frontier frontier) {
    this.pair = pair;
    this.progress = progress;
    this.assignment = assignment;
    this.frontier = frontier;
    size = pair.target.size();
    dense = isDense(pair);
    evenLeads = dense || (size <= SMALL && pair.mayDelete());
    frontierLower = progress.lower();
  }

  /** Whether the even shares serve better. They know no edge's own price, so never with those. */
  static boolean isDense(EncodedPair pair) {
    int links = pair.source.linkCount() + pair.target.linkCount();
    return links > SPARSE_DEGREE * (pair.source.size() + pair.target.size())
        && !(pair.costs.dependOnLabels() && pair.edgeLabelCount > FEW_LABELS);
  }

  /** For a pair that has had no frontier search yet. */
  void runFromFrontier(long firstTurn) {
    frontierLower = frontier.search(firstTurn);
    run(firstTurn);
  }

  /** For a pair that has outlasted a search along its edges, so that a bound is the better bet. */
  void runFromRelaxation(long firstTurn) {
    if (!evenLeads) {
      startTuned(Schedule.QUICK, progress.stepsLeft());
    }
    run(firstTurn);
  }

  /** Goes on while the progress is open. */
  void run(long firstTurn) {
    for (long turn = firstTurn; progress.isOpen(); turn = Math.min(2 * turn, 1L << 50)) {
      evenTurn(turn);
      localTurn(turn);
      tunedTurn(turn);
      frontierTurn(turn);
    }
  }

  private void evenTurn(long turn) {
    boolean suits = dense || size <= SMALL || pair.costs.dependOnLabels();
    long node = 8L * size * size;
    if (even == null && size <= BranchMatrix.MOST_VERTICES && node <= (suits ? 4 : 1) * turn) {
      even = new AssignmentSearch(new SearchState(pair, progress, assignment), EvenShares::new);
      even.advance(0);
    }
    if (even != null && suits) {
      even.advance(evenLeads ? 4 * turn : turn / 2);
    }
  }

  private void localTurn(long turn) {
    if (progress.isOpen()) {
      // Under a threshold that the best mapping is far from, a better one seldom matters.
      boolean matters = progress.limit() == progress.upper() - 1;
      local().improve(matters && size > SMALL ? 2 * turn : turn / 4);
    }
  }

  private void tunedTurn(long turn) {
    long share = dense ? turn / SHORT : size > LARGE ? turn : 4 * turn;
    startTuned(Schedule.THOROUGH, Math.min(2 * share, progress.stepsLeft()));
    if (tuned != null) {
      tuned.advance(share);
    }
  }

  private void startTuned(Schedule schedule, long mostSteps) {
    if (tuned == null
        && progress.isOpen()
        && TunedShares.fits(pair)
        && TunedShares.rootSteps(pair) <= mostSteps) {
      SearchState state = new SearchState(pair, progress, assignment);
      TunedShares shares = new TunedShares(state, schedule);
      tuned = new AssignmentSearch(state, unused -> shares);
      tuned.advance(0);
      if (progress.isOpen()) {
        local().guide(shares.odds());
        local().improve(GUIDED_STEPS * size * size);
      }
    }
  }

  private LocalSearch local() {
    local = local == null ? new LocalSearch(pair, progress) : local;
    return local;
  }

  private void frontierTurn(long turn) {
    if (progress.isOpen() && frontierLower != Frontier.FINISHED) {
      boolean near =
          !pair.costs.dependOnLabels()
              && 2 * (progress.limit() - frontierLower) <= NEAR_EDITS * pair.edgeSaving(1, 1);
      boolean rivaled = size <= LARGE && (evenLeads || tuned != null);
      long steps = Math.min(near || !rivaled ? 2 * turn : 2 * turn / SHORT, progress.stepsLeft());
      frontierLower = Math.max(frontierLower, frontier.search(steps));
    }
  }
}
