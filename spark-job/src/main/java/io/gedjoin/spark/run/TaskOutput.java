package io.gedjoin.spark.run;

import io.gedjoin.block.GraphTable;
import io.gedjoin.graph.ByteWriter;
import io.gedjoin.graph.GraphCodec;
import io.gedjoin.join.Findings;
import io.gedjoin.spark.storage.Folder;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.io.Closeable;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

/** Sorts one task's findings into matches and open pairs, and counts them. */
final class TaskOutput implements Findings, Closeable {
  private final Spool.Writer matches;
  private final Spool.Writer open;
  private final boolean reversed;
  private final Long2LongOpenHashMap pairsByDistance = new Long2LongOpenHashMap();

  /** If {@code reversed}, probes are the join's right graphs. */
  TaskOutput(Folder work, boolean reversed) {
    matches = new Spool.Writer(work, "matches");
    open = new Spool.Writer(work, "open");
    this.reversed = reversed;
  }

  @Override
  public void copies(GraphTable graphs, int index) {
    add(new Finding(graphs.ids(index), Finding.NOTHING, 0, 0, Finding.NOTHING));
  }

  @Override
  public void pair(
      GraphTable probes, int probe, GraphTable targets, int target, long lower, long upper) {
    if (targets.copies(target) == 0) {
      return; // a stored graph whose ids have all been removed
    }
    if (reversed) {
      add(targets, target, probes, probe, lower, upper);
    } else {
      add(probes, probe, targets, target, lower, upper);
    }
  }

  private void add(
      GraphTable lefts, int left, GraphTable rights, int right, long lower, long upper) {
    byte[] graphs = Finding.NOTHING;
    if (lower < upper) {
      ByteWriter both = new ByteWriter();
      GraphCodec.write(lefts.graph(left), both);
      GraphCodec.write(rights.graph(right), both);
      graphs = both.toArray();
    }
    add(new Finding(lefts.ids(left), rights.ids(right), lower, upper, graphs));
  }

  void add(Finding finding) {
    long pairs = finding.pairCount();
    if (finding.lower() == finding.upper()) {
      matches.add(finding, pairs);
      pairsByDistance.addTo(finding.lower(), pairs);
    } else {
      open.add(finding, pairs);
    }
  }

  TaskReport finish(Map<String, Long> funnel, long searchNodes) {
    return new TaskReport(
        matches.finish(),
        open.finish(),
        new TreeMap<>(pairsByDistance),
        new LinkedHashMap<>(funnel),
        searchNodes);
  }

  @Override
  public void close() throws IOException {
    try (open) {
      matches.close();
    }
  }
}
