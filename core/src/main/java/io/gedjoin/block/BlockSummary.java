package io.gedjoin.block;

import io.gedjoin.bound.DamagePrices;
import io.gedjoin.graph.ByteReader;
import io.gedjoin.graph.ByteWriter;
import io.gedjoin.graph.Hashing;
import java.io.Serializable;
import java.util.Arrays;

/**
 * What a planner knows of a block without reading it: its cells, which prove that two blocks cannot
 * match, and a few sampled graphs, which suggest what joining them costs.
 *
 * @param size the number of distinct graphs
 */
public record BlockSummary(
    int size, Cell[] cells, Shape[] sampleShapes, long[][] sampleSignatures, int[] sampleFamilies)
    implements Serializable {
  private static final int SAMPLE = 48;

  /** Rough times in nanoseconds. Only their ratios matter for balance. */
  private static final double PER_SIZE_PAIR = 0.08;

  private static final double PER_LABEL_PAIR = 30;
  private static final double PER_BRANCH_PAIR = 100;
  private static final double GROWTH_PER_DAMAGE = 2.2;
  private static final double USUAL_VERTICES = 25;

  public static BlockSummary of(Block block) {
    int size = block.graphs.size();
    int count = Math.min(SAMPLE, size);
    int[] familyOf = new int[size];
    Arrays.fill(familyOf, -1);
    block.skeletons.nameFamilies(familyOf);
    Shape[] shapes = new Shape[count];
    long[][] signatures = new long[count][];
    int[] families = new int[count];
    for (int at = 0; at < count; at++) {
      int graph = (int) ((at * (long) size + Math.floorMod(Hashing.mix(at + size), size)) / count);
      int row = graph * Signature.WORDS;
      shapes[at] = Shape.of(block.graphs.graph(graph));
      signatures[at] = Arrays.copyOfRange(block.signatures, row, row + Signature.WORDS);
      families[at] = familyOf[graph];
    }
    return new BlockSummary(size, block.cells.toArray(new Cell[0]), shapes, signatures, families);
  }

  /** Reads what {@link #write} wrote. */
  public static BlockSummary read(ByteReader in) {
    int size = in.readInt();
    Cell[] cells = new Cell[in.readInt()];
    for (int at = 0; at < cells.length; at++) {
      cells[at] = new Cell(readShape(in), in.readInt(), in.readInt(), readWords(in), readWords(in));
    }
    Shape[] shapes = new Shape[in.readInt()];
    long[][] signatures = new long[shapes.length][];
    int[] families = new int[shapes.length];
    for (int at = 0; at < shapes.length; at++) {
      shapes[at] = readShape(in);
      signatures[at] = readWords(in);
      families[at] = in.readInt();
    }
    return new BlockSummary(size, cells, shapes, signatures, families);
  }

  public void write(ByteWriter out) {
    out.writeNumber(size);
    out.writeNumber(cells.length);
    for (Cell cell : cells) {
      write(cell.shape(), out);
      out.writeNumber(cell.from());
      out.writeNumber(cell.to());
      write(cell.least(), out);
      write(cell.most(), out);
    }
    out.writeNumber(sampleShapes.length);
    for (int at = 0; at < sampleShapes.length; at++) {
      write(sampleShapes[at], out);
      write(sampleSignatures[at], out);
      out.writeNumber(sampleFamilies[at]);
    }
  }

  private static void write(Shape shape, ByteWriter out) {
    out.writeNumber(shape.vertices());
    out.writeNumber(shape.edges());
    out.writeNumber(shape.components());
  }

  private static void write(long[] words, ByteWriter out) {
    out.writeNumber(words.length);
    Arrays.stream(words).forEach(out::writeNumber);
  }

  private static Shape readShape(ByteReader in) {
    return new Shape(in.readInt(), in.readInt(), in.readInt());
  }

  private static long[] readWords(ByteReader in) {
    long[] words = new long[in.readInt()];
    Arrays.setAll(words, at -> in.readLong());
    return words;
  }

  /**
   * The block's size in drug-sized graphs. A larger graph counts by the square, since it has both
   * more parts and more expensive searches, and a sample is too thin to see those.
   */
  public double effort() {
    double effort = 0;
    for (Cell cell : cells) {
      double growth = (cell.shape().vertices() + 1) / USUAL_VERTICES;
      effort += (cell.to() - cell.from()) * growth * Math.max(1, growth);
    }
    return effort;
  }

  /** False only if no graph of this block, as a probe, owns a match in the other. */
  public boolean mayMatch(BlockSummary targets, Reach.Rule rule, boolean byLabels) {
    if (size == 0 || targets.size == 0 || tooUnequal(targets, rule)) {
      return false;
    }
    for (Cell own : cells) {
      for (Cell other : targets.cells) {
        Reach reach = rule.between(own.shape(), other.shape());
        if (reach != null && (!byLabels || labelsAllow(own, other, reach, rule.prices()))) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean tooUnequal(BlockSummary targets, Reach.Rule rule) {
    int growth = targets.fewestVertices() - mostVertices();
    int shrinkage = fewestVertices() - targets.mostVertices();
    int dn = growth > 0 ? growth : -Math.max(0, shrinkage);
    long price = rule.prices().ofSizes(dn, 0);
    return price > rule.threshold()
        || (rule.relative().isSet()
            && price > rule.relative().between(mostItems(), targets.mostItems()));
  }

  private long mostItems() {
    return Arrays.stream(cells).mapToLong(cell -> cell.shape().items()).max().orElse(0);
  }

  private int fewestVertices() {
    return cells[0].shape().vertices();
  }

  private int mostVertices() {
    return cells[cells.length - 1].shape().vertices();
  }

  private static boolean labelsAllow(Cell own, Cell other, Reach reach, DamagePrices prices) {
    int vertices =
        Math.max(
            Signature.vertexSurplus(own.least(), 0, other.most(), 0) - reach.excess(),
            Signature.vertexSurplus(other.least(), 0, own.most(), 0) - Math.max(0, reach.dn()));
    int edges =
        Math.max(
            Signature.edgeSurplus(own.least(), 0, other.most(), 0),
            Signature.edgeSurplus(other.least(), 0, own.most(), 0) - reach.dm());
    return prices.of(Math.max(0, vertices), edges, reach.deletions()) <= reach.slack();
  }

  /**
   * A guess at the mean nanoseconds that the tuned screens and the verifier take for a pair of a
   * graph of this block and one of the other.
   *
   * @param mostPerPair the most that one pair can take
   */
  public double nanosPerPair(BlockSummary targets, Reach.Rule rule, double mostPerPair) {
    SignatureBounds bounds = new SignatureBounds(rule.prices());
    double total = 0;
    for (int a = 0; a < sampleShapes.length; a++) {
      for (int b = 0; b < targets.sampleShapes.length; b++) {
        Reach reach = rule.between(sampleShapes[a], targets.sampleShapes[b]);
        if (reach == null || (a == b && equals(targets))) {
          continue;
        }
        int vertices = sampleShapes[a].vertices();
        int deletions =
            sampleFamilies[a] == targets.sampleFamilies[b]
                ? reach.deletions()
                : reach.farDeletions();
        int damage =
            bounds.mostDamage(
                sampleSignatures[a], vertices, targets.sampleSignatures[b], 0, reach, deletions);
        // The label screen tells rare labels apart, which in a signature only the branches do.
        boolean failsLabels =
            Signature.hasRareVertices(sampleSignatures[a], 0)
                ? damage < 0
                : damage == SignatureBounds.FAILS_LABELS;
        total += PER_SIZE_PAIR + (failsLabels ? 0 : PER_LABEL_PAIR);
        if (damage >= 0) {
          double growth = Math.pow(GROWTH_PER_DAMAGE, Math.min(damage, vertices));
          total +=
              Math.min(
                  mostPerPair, PER_BRANCH_PAIR * growth * Math.max(1, vertices / USUAL_VERTICES));
        }
      }
    }
    return total / Math.max(1, sampleShapes.length * targets.sampleShapes.length);
  }
}
