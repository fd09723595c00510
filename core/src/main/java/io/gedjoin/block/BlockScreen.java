package io.gedjoin.block;

import io.gedjoin.graph.Graph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ObjLongConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The tuned screens.
 *
 * <p>Graphs with a skeleton near the probe's come from the index and are screened one by one. Every
 * other graph is known to need two deletions or several insertions, which leaves little for
 * anything else, so screens over many graphs at a time remove nearly all of them.
 */
public final class BlockScreen implements Screen {
  /** When more than this share of a block is near a probe, scanning beats listing them. */
  private static final int CROWDED_SHARE = 4;

  private static final int CROWDED_FROM = 512;

  /** The fewest candidates that repay laying a probe over a crowd. */
  private static final int CROWD_SURVIVORS = 64;

  /** A probe with this many rare labels has a label screen so sharp that few graphs are a crowd. */
  private static final int RARE_LABELS_FROM = 2;

  private static final int CROWDED_SHARE_WITH_RARE_LABELS = 256;

  /** The part tree costs as much for one graph as for 64, and more than verifying one pair. */
  private static final int TREE_FROM = 2;

  /**
   * A block without fingerprints makes them once a scan has cost as much as testing this many
   * signatures. A candidate costs about as much as the second number.
   */
  private static final int PRINTS_FROM = 2048;

  private static final int TESTS_PER_CANDIDATE = 16;

  private final Block block;
  private final Reach.Rule rule;
  private final boolean filtered;
  private final PairScreen pairs;
  private final BlockColumns columns;
  private final NearGraphs near;
  private final Map<Crowd, CrowdScreen> crowdScreens = new HashMap<>();
  private final LabelScreen.Scratch scratch = new LabelScreen.Scratch();

  private final Waiting waiting = new Waiting();
  private int scanCost;

  /** By the last stage that they passed: the pairs, with all their copies. */
  private final long[] stoppedAfter = new long[Stage.values().length];

  /** The rest follows from the probe's shape and labels, and is kept while those repeat. */
  private Shape shape = new Shape(-1, 0, 0);

  private @Nullable ProbeLabels counted;
  private boolean countsAreStale;
  private boolean crowded;
  private final @Nullable Reach[] reachOfCell;
  private final IntArrayList reachable = new IntArrayList();
  private int keysWanted;
  private final List<LabelScreen> scans = new ArrayList<>();

  /** Without {@code filtered}, only sizes and skeletons rule pairs out. */
  public BlockScreen(Block block, Reach.Rule rule, boolean filtered) {
    this(block, rule, filtered, probe -> false);
  }

  /** The predicate is that of the {@link PairScreen}. */
  public BlockScreen(
      Block block, Reach.Rule rule, boolean filtered, Predicate<Graph> getsTreeBound) {
    // Lists by two edges count labels, so they are no use without filters.
    this(block, rule, filtered, getsTreeBound, filtered ? TwoEdgePlan.PER_PAIR : 0);
  }

  /** With dear scans even a few graphs are found by two edges, so brute force can check that. */
  BlockScreen(
      Block block,
      Reach.Rule rule,
      boolean filtered,
      Predicate<Graph> getsTreeBound,
      double scanNanos) {
    this.block = block;
    this.rule = rule;
    this.filtered = filtered;
    pairs = new PairScreen(rule.prices(), getsTreeBound);
    columns = block.columns();
    near = new NearGraphs(block, rule, scanNanos);
    reachOfCell = new Reach[block.cells.size()];
  }

  @Override
  public void takeCounts(ObjLongConsumer<String> funnel) {
    for (Stage stage : Stage.of(rule.useSkeletons(), filtered)) {
      long passed = Arrays.stream(stoppedAfter, stage.ordinal(), stoppedAfter.length).sum();
      funnel.accept(stage.toString(), passed);
    }
    Arrays.fill(stoppedAfter, 0);
  }

  @Override
  public void screen(Probe probe, int from, Candidates candidates) {
    // A record's equals is slow until it is fully compiled, and this runs for each block.
    boolean newShape = probe.shape.compareTo(shape) != 0;
    newShape |= near.takeHome(probe.home);
    if (newShape) {
      findReachableCells(probe.shape);
    }
    if (reachable.isEmpty()) {
      return;
    }
    int nearCount = near.find(probe, keysWanted);
    boolean nowCrowded = filtered && nearCount > mostListed(probe);
    if (newShape || nowCrowded != crowded) {
      crowded = nowCrowded;
      planScans();
    }
    long nearCopies = 0;
    long nearCopiesInScans = 0;
    IntArrayList nearGraphs =
        crowded ? near.unmark() : near.mark(probe, from, reachOfCell, columns);
    for (int at = 0; at < nearGraphs.size(); at++) {
      int target = nearGraphs.getInt(at);
      Reach reach = Objects.requireNonNull(reachOfCell[columns.cellOf(target)]);
      nearCopies += block.graphs.copies(target);
      nearCopiesInScans += isScanned(reach) ? block.graphs.copies(target) : 0;
      test(probe, target, reach, Math.max(reach.deletions(), near.leastDeletions(at)), candidates);
    }
    long scanned = -nearCopiesInScans;
    long inReach = -nearCopies;
    for (int at = 0; at < reachable.size(); at++) {
      inReach += copiesFrom(block.cells.get(reachable.getInt(at)), from);
    }
    countLabels(probe);
    long labelled = 0;
    for (int at = 0; at < scans.size(); at++) {
      scanned += copiesFrom(scans.get(at).cell, from);
      labelled += scan(probe, scans.get(at), from, candidates);
    }
    waiting.screen(probe, candidates);
    stoppedAfter[Stage.SIZE.ordinal()] += (inReach - scanned) * probe.copies;
    stoppedAfter[Stage.SKELETON.ordinal()] += (scanned - labelled) * probe.copies;
  }

  private static boolean hasRareLabels(Probe probe) {
    return probe.labels().rareCount() >= RARE_LABELS_FROM;
  }

  private int mostListed(Probe probe) {
    return hasRareLabels(probe)
        ? block.graphs.size() / CROWDED_SHARE_WITH_RARE_LABELS
        : Math.max(CROWDED_FROM, block.graphs.size() / CROWDED_SHARE);
  }

  private long copiesFrom(Cell cell, int from) {
    return block.graphs.copies(Math.min(cell.to(), Math.max(from, cell.from())), cell.to());
  }

  private void findReachableCells(Shape probeShape) {
    shape = probeShape;
    reachable.clear();
    keysWanted = 0;
    for (int cell = 0; cell < reachOfCell.length; cell++) {
      Shape target = block.cells.get(cell).shape();
      Reach reach = rule.between(shape, target);
      if (reach != null && near.listsByTwoEdges(cell) && rule.gainsFromTwoEdges(target, reach)) {
        reach = reach.beyondTwoEdges();
      }
      reachOfCell[cell] = reach;
      if (reach != null) {
        reachable.add(cell);
        if (reach.gainsFromIndex()) {
          // A near graph with an edge more has the probe's whole skeleton among its keys.
          keysWanted = Math.max(keysWanted, reach.dm() > 0 ? 1 : shape.edges() + 1);
        }
      }
    }
  }

  private int scanDeletions(Reach reach) {
    return crowded ? reach.deletions() : reach.farDeletions();
  }

  private boolean isScanned(Reach reach) {
    return rule.prices().of(0, 0, scanDeletions(reach)) <= reach.slack();
  }

  private void planScans() {
    scans.clear();
    countsAreStale = true;
    for (int at = 0; at < reachable.size(); at++) {
      int cell = reachable.getInt(at);
      Reach reach = reachOfCell[cell];
      if (reach != null && isScanned(reach)) {
        scans.add(
            new LabelScreen(block, cell, reach, scanDeletions(reach), rule.prices(), scratch));
      }
    }
  }

  /** Without filters the probe counts as having no labels, which every graph passes. */
  private void countLabels(Probe probe) {
    if (counted == null) {
      counted = new ProbeLabels(probe.labels().layout);
    }
    ProbeLabels wanted = filtered ? probe.labels() : counted;
    boolean newVertices = countsAreStale || !wanted.hasVerticesOf(counted);
    if (newVertices || !wanted.hasEdgesOf(counted)) {
      counted.copy(wanted);
      countsAreStale = false;
      for (int at = 0; at < scans.size(); at++) {
        if (newVertices) {
          scans.get(at).countVertices(wanted);
        }
        scans.get(at).countEdges(wanted);
      }
    }
  }

  /** Returns the copies that the label screen left. */
  private long scan(Probe probe, LabelScreen cell, int from, Candidates candidates) {
    if (cell.survivors.isEmpty()) {
      return 0;
    }
    long[] survivors = cell.survivors.elements();
    int limit = cell.mostDamage();
    boolean mayUseTree = filtered && limit <= PartTree.MOST_LIMIT && PartTree.covers(shape);
    // Two parts that share only a vertex share no edge, unless it is a loop.
    int damaged = cell.keepsVertices() && probe.graph().isSimple() ? 2 : 1;
    int leastShared = limit == 0 ? OneDamageScreen.NO_DAMAGE : damaged;
    boolean inCrowd =
        crowded && cell.cell.shape().equals(shape) && cell.survivorCount() >= CROWD_SURVIVORS;
    // What rare labels leave is mostly alone in its word and a match, and repays no columns.
    int fewest = hasRareLabels(probe) ? TREE_FROM : 1;
    CrowdScreen crowd = inCrowd ? crowdOf(probe) : null;
    long labelled = 0;
    scanCost = block.prints.preparedWords > 0 ? PRINTS_FROM : 0;
    for (int at = 0, end = cell.survivors.size(); at < end; at += 2) {
      int word = (int) survivors[at];
      if (word < from >> 6) {
        continue;
      }
      long graphs = survivors[at + 1] & ~near.in(word) & (word == from >> 6 ? -1L << from : -1L);
      labelled += columns.copies(word, graphs);
      graphs = crowd == null ? graphs : crowd.within(word, graphs);
      boolean useTree = mayUseTree && scanCost >= PRINTS_FROM;
      if (useTree && limit <= 1 && Long.bitCount(graphs) >= fewest) {
        graphs = probe.oneDamageScreen(columns).within(block, word, graphs, leastShared, probe);
        testAll(probe, cell, word, graphs, candidates);
      } else if (useTree && Long.bitCount(graphs) >= TREE_FROM) {
        waiting.add(probe, cell, word, graphs, candidates);
      } else {
        testAll(probe, cell, word, graphs, candidates);
      }
    }
    stoppedAfter[Stage.LABEL.ordinal()] += labelled * probe.copies;
    return labelled;
  }

  private void testAll(
      Probe probe, LabelScreen cell, int word, long graphs, Candidates candidates) {
    stoppedAfter[Stage.LABEL.ordinal()] -= columns.copies(word, graphs) * probe.copies;
    for (long rest = graphs; rest != 0; rest &= rest - 1) {
      test(
          probe,
          word << 6 | Long.numberOfTrailingZeros(rest),
          cell.reach,
          cell.deletions,
          candidates);
    }
  }

  /** The screen for the graphs of the probe's own skeleton, if they are many. */
  private @Nullable CrowdScreen crowdOf(Probe probe) {
    for (int family : near.familiesFrom(Block.CROWD_FROM).toArray()) {
      Crowd crowd = columns.crowd(family);
      byte[] places = crowd.places(probe.graph(), shape);
      if (places.length > 0) {
        CrowdScreen screen = crowdScreens.computeIfAbsent(crowd, all -> new CrowdScreen(all, rule));
        screen.set(probe.graph(), places);
        return screen;
      }
    }
    return null;
  }

  private void test(Probe probe, int target, Reach reach, int deletions, Candidates candidates) {
    Stage passed = filtered ? pairs.lastPassed(probe, block, target, reach, deletions) : Stage.PATH;
    stoppedAfter[passed.ordinal()] += (long) probe.copies * block.graphs.copies(target);

    scanCost++;
    if (passed == Stage.PATH) {
      scanCost += TESTS_PER_CANDIDATE;
      candidates.accept(target, filtered ? pairs.deletions() : deletions);
    }
  }

  /** Words that wait until they are enough for a pass of the {@link PartTree}. */
  private final class Waiting {
    private final PartTree.Words words = new PartTree.Words();
    private final int[] numbers = new int[PartTree.WIDTH];
    private final LabelScreen[] cells = new LabelScreen[PartTree.WIDTH];

    void add(Probe probe, LabelScreen cell, int word, long graphs, Candidates candidates) {
      numbers[words.count] = word;
      cells[words.count] = cell;

      words.add(columns.printsOf(word, probe), graphs, cell.mostDamage());
      if (words.count == PartTree.WIDTH) {
        screen(probe, candidates);
      }
    }

    void screen(Probe probe, Candidates candidates) {
      if (words.count > 0) {
        probe.partTree(columns).screen(columns.prints(), words);
        for (int at = 0; at < words.count; at++) {
          testAll(probe, cells[at], numbers[at], words.graphs[at], candidates);
        }
        words.count = 0;
      }
    }
  }
}
