package io.gedjoin.nearest;

import io.gedjoin.block.Reach;
import io.gedjoin.block.Screen;
import io.gedjoin.join.JoinSettings;
import io.gedjoin.join.Rounds;
import io.gedjoin.solve.Budget;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Proves which graphs of a shard are the current query's neighbours. Not thread-safe.
 *
 * <p>The cost of a proof grows several times with each edit of the cut, so it is made once, after
 * the survey has brought the cut down. Pairs are taken in a shuffled order, and the first few tell
 * whether the query's allowance will do. If it will not, the nearer neighbours are proved instead.
 */
final class ExactSearch {
  /**
   * Without a threshold every graph may be a hard pair, so a query as a whole may take only this
   * many budgets of one pair, though never less than some seconds.
   */
  private static final int BUDGETS_PER_QUERY = 3;

  private static final long FEWEST_NODES_PER_QUERY = 20_000_000;

  /** A proof that is forecast to succeed may take so many allowances. */
  private static final int MOST_ALLOWANCES = 2;

  /** The nearer neighbours of a query that stays open anyway get only this part of one. */
  private static final int FALLBACK_SHARE = 4;

  /** So do the leads, which are verified first because they may lower the cut. */
  private static final int LEADS_SHARE = 4;

  /** About what a pair takes that outlasts its first round, in first rounds. */
  private static final int HARD_PAIR_ROUNDS = 2;

  /** What outlasts this in the tuned verifier costs less under the linear relaxation. */
  private static final long TUNED_NODES = 50_000;

  /** A proof is judged once it has taken this part of the allowance, and so many pairs. */
  private static final int TRIAL_SHARE = 32;

  private static final int TRIAL_PAIRS = 64;

  /** Up to this many usual edits, a sweep costs less than a survey. */
  private static final int NEAR_EDITS = 4;

  private static final long ENDLESS = Long.MAX_VALUE / 16;
  private static final long NEAR_NODES = 100_000;
  private static final int MOST_THRESHOLDS_KEPT = 16;

  private final Shard shard;
  private final PairWork work;
  private final JoinSettings settings;
  private final List<Budget> rounds;
  private final Budget firstRound;
  private final Budget tunedRound;
  private final Map<Long, @Nullable Screen[]> screens = new HashMap<>();
  private long allowance;
  private long lastNode;

  ExactSearch(Shard shard, PairWork work, JoinSettings settings) {
    this.shard = shard;
    this.work = work;
    this.settings = settings;
    rounds = Rounds.of(settings.budget());
    firstRound = rounds.get(0).atMost(settings.budget().nodes() / 4);
    tunedRound = firstRound.atMost(TUNED_NODES);
  }

  /** Whether a sweep at this cut costs less than a survey that might lower it. */
  boolean isNear(long cut) {
    return cut < NEAR_EDITS * work.unit;
  }

  /** Starts a query's allowance. */
  void begin(Goal goal) {
    allowance = goal.isCounted() ? allowanceOf(settings.budget()) : ENDLESS;
    allow(allowance);
  }

  static long allowanceOf(Budget budget) {
    return budget.nodes() > ENDLESS / BUDGETS_PER_QUERY
        ? ENDLESS
        : Math.max(FEWEST_NODES_PER_QUERY, BUDGETS_PER_QUERY * budget.nodes());
  }

  /**
   * Raises the threshold an edit at a time while that is cheap, for a query with near neighbours.
   * Returns the least distance of any graph that the ranking does not know.
   */
  long sweepNear(Ranking ranking) {
    long floor = 0;
    long before = work.nodes();
    for (int edits = 0;
        edits <= NEAR_EDITS && floor <= ranking.cut() && work.nodes() - before < NEAR_NODES;
        edits++) {
      long threshold = Math.min(ranking.cut(), edits * work.unit);
      for (Candidate pair : screen(threshold, floor, ranking)) {
        long limit = Math.min(threshold, ranking.limitFor(pair));
        if (pair.isOpenAt(limit) && !isSpent()) {
          work.verifyQuickly(pair, limit, firstRound.atMost(firstRound.nodes() / (NEAR_EDITS + 1)));
        }
        if (pair.lower <= limit) {
          ranking.enter(pair);
        }
      }
      floor = threshold + 1;
    }
    return floor;
  }

  /** Enters every graph that it cannot rule out. The floor is as {@link #sweepNear} returns it. */
  void run(SearchPlan plan, Partners partners, Ranking ranking, long floor) {
    long cut = plan.goal().cutDistance();
    Set<Candidate> all = new LinkedHashSet<>(ranking.entered());
    all.addAll(floor > cut ? List.of() : screen(cut, floor, ranking));
    List<Candidate> pairs = new ArrayList<>(all);
    pairs.removeIf(pair -> !work.owns(pair, plan, partners));
    int leads = leadsFirst(pairs, plan);
    verifyLeads(pairs.subList(0, leads), ranking);
    List<Candidate> others = pairs.subList(leads, pairs.size());
    long level = cut;
    allow(MOST_ALLOWANCES * allowance);
    if (firstRound(others, level, ranking)) {
      long hard =
          pairs.stream()
              .filter(pair -> work.isTuned(pair) && pair.isOpenAt(limitOfBoth(pair, ranking)))
              .count();
      allow(
          allowance
              + Math.min(
                  MOST_ALLOWANCES * allowance, hard * HARD_PAIR_ROUNDS * tunedRound.nodes()));
    } else {
      allow(allowance / FALLBACK_SHARE);
      do {
        level = ranking.levelBelow(level);
      } while (level >= floor && !firstRound(others, level, ranking));
    }
    long proved = Math.max(level, floor - 1);
    finish(pairs, pair -> Math.min(proved, limitOfBoth(pair, ranking)), ranking);
    List<Candidate> owed = new ArrayList<>(pairs);
    owed.removeIf(pair -> !pair.isOpenAt(pair.partnerReach));
    owed.sort(Comparator.comparingLong(pair -> pair.partnerReach));
    // A hard query must not leave the easier ends of its pairs undecided.
    allow(allowance);
    finish(owed, pair -> pair.partnerReach, ranking);
    for (Candidate pair : pairs) {
      ranking.enter(pair);
      work.tell(pair, partners);
    }
  }

  private List<Candidate> screen(long threshold, long floor, Ranking ranking) {
    if (screens.size() > MOST_THRESHOLDS_KEPT) {
      screens.clear();
    }
    @Nullable Screen[] ofBlocks =
        screens.computeIfAbsent(threshold, any -> new Screen[shard.blockCount()]);
    List<Candidate> passed = new ArrayList<>();
    int screened = -1;
    for (Band band : shard.bands) {
      int block = band.block;
      if (block == screened || !work.mayReachCell(band, threshold)) {
        continue;
      }
      screened = block;
      Screen screen = ofBlocks[block];
      if (screen == null) {
        screen = settings.withThreshold(threshold).screen(shard.indexed(block), Reach.Scope.ALL);
        ofBlocks[block] = screen;
      }
      screen.screen(
          work.probe,
          0,
          (index, deletions) -> {
            if (shard.block(block).graphs().copies(index) > 0) {
              passed.add(ranking.screened(block, index, deletions, floor));
            }
          });
    }
    return passed;
  }

  /** Shuffles the others, and returns how many of the pairs are leads. */
  private int leadsFirst(List<Candidate> pairs, SearchPlan plan) {
    Long2IntMap rank = new Long2IntOpenHashMap();
    for (long lead : plan.leads()) {
      rank.put(lead, rank.size() - plan.leads().length);
    }
    ToLongFunction<Candidate> rankOf = pair -> rank.get(shard.addressOf(pair.block, pair.index));
    Collections.shuffle(pairs, new Random(0));
    int leads = 0;
    for (int at = 0; at < pairs.size(); at++) {
      if (rankOf.applyAsLong(pairs.get(at)) < 0) {
        Collections.swap(pairs, at, leads++);
      }
    }
    pairs.subList(0, leads).sort(Comparator.comparingLong(rankOf));
    return leads;
  }

  /** A neighbour whose path the survey missed is mostly a hard pair, so those do not wait here. */
  private void verifyLeads(List<Candidate> leads, Ranking ranking) {
    allow(allowance / LEADS_SHARE);
    Budget round = rounds.get(firstRelaxedRound());
    for (int at = 0; at < leads.size() && !isSpent(); at++) {
      Candidate pair = leads.get(at);
      tryQuickly(pair, limitOfBoth(pair, ranking), ranking);
      if (work.isTuned(pair)) {
        tryThoroughly(pair, limitOfBoth(pair, ranking), round, ranking);
      }
    }
  }

  private static long limitOfBoth(Candidate pair, Ranking ranking) {
    return Math.max(pair.partnerReach, ranking.limitFor(pair));
  }

  /** Returns false as soon as it is plain that the allowance will not cover this level. */
  private boolean firstRound(List<Candidate> pairs, long level, Ranking ranking) {
    long start = work.nodes();
    double deferred = 0;
    for (int at = 0; at < pairs.size(); at++) {
      double spent = (double) (work.nodes() - start);
      double forecast = spent / Math.max(1, at) * (pairs.size() - at);
      double hard = deferred / Math.max(1, at) * pairs.size();
      boolean judged = at >= TRIAL_PAIRS && spent * TRIAL_SHARE > (double) allowance;
      if (isSpent()
          || (judged
              && (forecast > 1.5 * (lastNode - work.nodes())
                  || hard > (double) MOST_ALLOWANCES * allowance))) {
        return false;
      }
      Candidate pair = pairs.get(at);
      long limit = Math.min(level, limitOfBoth(pair, ranking));
      tryQuickly(pair, limit, ranking);
      deferred += pair.isOpenAt(limit) ? (double) HARD_PAIR_ROUNDS * firstRoundOf(pair).nodes() : 0;
    }
    return true;
  }

  private Budget firstRoundOf(Candidate pair) {
    return work.isTuned(pair) ? tunedRound : firstRound;
  }

  private void allow(long nodes) {
    lastNode = work.nodes() + nodes;
  }

  private void tryQuickly(Candidate pair, long limit, Ranking ranking) {
    if (pair.isOpenAt(limit) && limit < pair.triedAt) {
      pair.triedAt = limit;
      work.verifyQuickly(pair, limit, firstRoundOf(pair));
      if (pair.upper <= ranking.cut()) {
        ranking.enter(pair);
      }
    }
  }

  /** Gives the open pairs all their rounds, while the allowance lasts. */
  private void finish(List<Candidate> pairs, ToLongFunction<Candidate> limits, Ranking ranking) {
    for (int at = 0; at < pairs.size() && !isSpent(); at++) {
      tryQuickly(pairs.get(at), limits.applyAsLong(pairs.get(at)), ranking);
    }
    for (int round = 0; round < rounds.size(); round++) {
      for (Candidate pair : pairs) {
        if (round >= firstRelaxedRound() || !work.isTuned(pair)) {
          tryThoroughly(pair, limits.applyAsLong(pair), rounds.get(round), ranking);
        }
      }
    }
  }

  /** What outlasts the tuned verifier mostly falls to a bound that a first round cannot afford. */
  private int firstRelaxedRound() {
    return Math.min(1, rounds.size() - 1);
  }

  private void tryThoroughly(Candidate pair, long limit, Budget round, Ranking ranking) {
    if (pair.isOpenAt(limit) && !isSpent()) {
      work.verifyThoroughly(pair, limit, round.atMost(lastNode - work.nodes()));
      ranking.enter(pair);
    }
  }

  private boolean isSpent() {
    return work.nodes() >= lastNode;
  }
}
