package io.gedjoin.join;

import io.gedjoin.block.Block;
import io.gedjoin.block.BlockScreen;
import io.gedjoin.block.Cell;
import io.gedjoin.block.GraphTable;
import io.gedjoin.block.LabelLayout;
import io.gedjoin.block.Probe;
import io.gedjoin.block.Reach;
import io.gedjoin.block.Stage;
import io.gedjoin.graph.ByteReader;
import io.gedjoin.solve.small.SmallVerifier;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Filters and verifies probes against blocks in memory. A probe is the left graph of its pairs, and
 * is worked out once for all the blocks. One thread's own.
 */
public final class BlockJoin {
  private static final String COVER = "cover";

  private final JoinSettings settings;
  private final Reach.Rule rule;
  private final Findings findings;
  private final Probe probe;
  private final FirstRound verifier;
  private final Map<String, Long> funnel = new LinkedHashMap<>();
  private GraphTable probes = new GraphTable.Builder().build();
  private int probeIndex;

  public BlockJoin(
      JoinSettings settings, LabelLayout layout, Reach.Scope scope, Findings findings) {
    this.settings = settings;
    this.findings = findings;
    rule = settings.rule(scope);
    probe = new Probe(layout);
    verifier = new FirstRound(settings, probe);
    stages(settings).forEach(stage -> funnel.put(stage, 0L));
  }

  /** Prepares a table for being joined against. */
  public static Block prepare(GraphTable graphs, LabelLayout layout) {
    return Block.prepare(graphs, layout, SmallVerifier::serves);
  }

  /** The stages before verification, in the order in which a pair meets them. */
  public static List<String> stages(JoinSettings settings) {
    List<String> names = new ArrayList<>();
    for (Stage stage : Stage.values()) {
      boolean runs =
          switch (stage) {
            case SIZE -> settings.screensSizes();
            case SKELETON -> settings.index() == IndexChoice.AUTO;
            default -> settings.filters().tuned();
          };
      if (runs) {
        names.add(stage.toString());
      }
    }
    if (settings.index().isFromPaper()) {
      names.add(settings.index().toString());
    }
    names.addAll(settings.filters().bounds());
    if (settings.filters().tuned() && settings.algorithm() == Algorithm.AUTO) {
      names.add(COVER);
    }
    return names;
  }

  /** Sets a block up for any number of calls of {@link #run}. */
  public Target hold(Block block) {
    return hold(new IndexedBlock(block));
  }

  /** The same for a block that is held again and again, so that a paper's index is built once. */
  public Target hold(IndexedBlock block) {
    return new Target(block);
  }

  /**
   * Tests the chosen graphs of a table against the targets. If the table is a target's own, each
   * pair within it is tested once, by its earlier graph.
   */
  @SuppressWarnings("ReferenceEquality") // Another table with the same graphs has other ids.
  public void run(GraphTable table, IntPredicate chosen, List<Target> targets) {
    probes = table;
    for (probeIndex = 0; probeIndex < table.size(); probeIndex++) {
      if (!chosen.test(probeIndex)) {
        continue;
      }
      long copies = table.copies(probeIndex);
      probe.set(table.graph(probeIndex), (int) copies);
      verifier.nextProbe();
      for (int at = 0; at < targets.size(); at++) {
        boolean own = targets.get(at).block.graphs() == table;
        if (own && copies > 1) {
          findings.copies(table, probeIndex);
          funnel.replaceAll((stage, pairs) -> pairs + copies * (copies - 1) / 2);
        }
        targets.get(at).test(own ? probeIndex + 1 : 0);
      }
    }
    targets.forEach(Target::addToFunnel);
  }

  /** The pairs so far, with all their copies, that were left after each of the {@link #stages}. */
  public Map<String, Long> funnel() {
    return new LinkedHashMap<>(funnel);
  }

  public long searchNodes() {
    return verifier.nodes();
  }

  /** A block with the state of its screens. */
  public final class Target implements BlockScreen.Candidates {
    private final Block block;
    private final ByteReader graphBytes;
    private final BlockScreen screen;
    private final @Nullable PaperScreen paperScreen;
    private final List<PaperFilter<?>> filters = new ArrayList<>();
    private long searched;

    private Target(IndexedBlock indexed) {
      block = indexed.block();
      paperScreen =
          settings.index().isFromPaper() ? new PaperScreen(indexed, settings, rule) : null;
      graphBytes = new ByteReader(block.graphs().graphBytes());
      screen = new BlockScreen(block, rule, settings.filters().tuned());
      for (String name : settings.filters().bounds()) {
        filters.add(PaperFilter.named(name, settings.costs(), block.graphs()));
      }
    }

    public GraphTable graphs() {
      return block.graphs();
    }

    private void test(int from) {
      filters.forEach(PaperFilter::nextProbe);
      if (paperScreen != null) {
        paperScreen.screen(probe, probes.copies(probeIndex), from, this);
        return;
      }
      if (settings.screensSizes()) {
        screen.screen(probe, from, this);
        return;
      }
      for (Cell cell : block.cells()) {
        if (rule.owns(probe.shape(), cell.shape())) {
          for (int target = Math.max(from, cell.from()); target < cell.to(); target++) {
            accept(target, 0);
          }
        }
      }
    }

    @Override
    public void accept(int target, int deletions) {
      long pairs = (long) probes.copies(probeIndex) * block.graphs().copies(target);
      for (int at = 0; at < filters.size(); at++) {
        if (!filters.get(at).passes(probe.graph(), target, settings.threshold())) {
          return;
        }
        filters.get(at).passed += pairs;
      }
      verifier.verify(block, graphBytes, target, deletions);
      searched += verifier.searched ? pairs : 0;
      if (verifier.lower <= settings.threshold()) {
        findings.pair(probes, probeIndex, block.graphs(), target, verifier.lower, verifier.upper);
      }
    }

    private void addToFunnel() {
      long[] passed = screen.takeCounts();
      for (Stage stage : Stage.values()) {
        if (settings.filters().tuned() || stage.compareTo(Stage.SKELETON) <= 0) {
          add(stage.toString(), passed[stage.ordinal()]);
        }
      }
      if (paperScreen != null) {
        add(Stage.SIZE.toString(), paperScreen.passedSizes);
        add(settings.index().toString(), paperScreen.passedIndex);
        paperScreen.passedSizes = 0;
        paperScreen.passedIndex = 0;
      }
      for (int at = 0; at < filters.size(); at++) {
        add(settings.filters().bounds().get(at), filters.get(at).passed);
        filters.get(at).passed = 0;
      }
      add(COVER, searched);
      searched = 0;
    }

    private void add(String stage, long pairs) {
      funnel.computeIfPresent(stage, (name, before) -> before + pairs);
    }
  }
}
