package io.gedjoin.join;

import io.gedjoin.block.GraphTable;
import io.gedjoin.block.LabelLayout;
import io.gedjoin.block.SortKey;
import io.gedjoin.edit.Costs;
import io.gedjoin.graph.ByteReader;
import io.gedjoin.graph.Graph;
import io.gedjoin.graph.GraphCodec;
import io.gedjoin.solve.Budget;
import io.gedjoin.solve.Outcome;
import io.gedjoin.solve.Verifier;
import io.gedjoin.solve.sparse.SparseSolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Sorts graphs into a table and collapses isomorphic copies. A hash only suggests copies; each is
 * proved by a mapping. A copy whose proof is not found quickly stays a graph of its own, and the
 * join finds it at distance 0. The copy with the smallest id stands for all, so the table does not
 * depend on the order in which graphs came.
 */
public final class TableAssembler {
  /**
   * Keeps many different graphs with one hash, such as regular ones, from taking quadratic time.
   */
  private static final int MOST_TRIES = 4;

  private static final int PROOF_NODES_PER_ITEM = 16;
  private static final long PROOF_NODES = 10_000;

  private record Entry(SortKey key, long invariant, byte[] id, byte[] graph)
      implements Comparable<Entry> {
    @Override
    public int compareTo(Entry other) {
      int order = key.compareTo(other.key);
      order = order != 0 ? order : Long.compare(invariant, other.invariant);
      return order != 0 ? order : Arrays.compareUnsigned(id, other.id);
    }
  }

  private record Copies(Entry first, List<byte[]> ids) {}

  private final SortKey.Maker keys;
  private final Verifier prover = new SparseSolver(Costs.UNIT);
  private final List<Entry> entries = new ArrayList<>();

  public TableAssembler(LabelLayout layout) {
    keys = new SortKey.Maker(layout);
  }

  /** Takes an encoded graph with its {@link io.gedjoin.block.Invariant}. */
  public void add(byte[] id, byte[] encodedGraph, long invariant) {
    entries.add(new Entry(keys.of(decode(encodedGraph)), invariant, id, encodedGraph));
  }

  /** Returns the table, and starts a new one. */
  public GraphTable build() {
    entries.sort(null);
    GraphTable.Builder table = new GraphTable.Builder();
    List<Copies> alike = new ArrayList<>();
    for (int at = 0; at < entries.size(); at++) {
      Entry entry = entries.get(at);
      place(entry, alike);
      Entry next = at + 1 < entries.size() ? entries.get(at + 1) : null;
      if (next == null || next.invariant != entry.invariant || !next.key.equals(entry.key)) {
        alike.forEach(copies -> table.add(copies.first.graph, copies.ids));
        alike.clear();
      }
    }
    entries.clear();
    return table.build();
  }

  private void place(Entry entry, List<Copies> alike) {
    for (int at = 0; at < Math.min(MOST_TRIES, alike.size()); at++) {
      if (isomorphic(alike.get(at).first.graph, entry.graph)) {
        alike.get(at).ids.add(entry.id);
        return;
      }
    }
    alike.add(new Copies(entry, new ArrayList<>(List.of(entry.id))));
  }

  private boolean isomorphic(byte[] first, byte[] second) {
    if (Arrays.equals(first, second)) {
      return true;
    }
    Graph left = decode(first);
    Budget budget =
        new Budget(
            PROOF_NODES + (long) PROOF_NODES_PER_ITEM * (left.vertexCount() + left.edgeCount()));
    return prover.verify(left, decode(second), 0, budget) instanceof Outcome.Exact;
  }

  private static Graph decode(byte[] encoded) {
    return GraphCodec.read(new ByteReader(encoded));
  }
}
