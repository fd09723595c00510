package io.gedjoin.block;

import io.gedjoin.frame.FileFormat;
import io.gedjoin.frame.FrameInput;
import io.gedjoin.frame.FrameOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A block as a file: a magic number and a version, the graphs with their ids, and what was prepared
 * from them. Each of the two sections ends in a checksum.
 */
public final class BlockCodec {
  private static final FileFormat FORMAT = new FileFormat(0x42444547, 1, 2);
  private static final int INTS_PER_CELL = 4;

  private BlockCodec() {}

  public static void write(Block block, OutputStream stream) throws IOException {
    FrameOutput out = new FrameOutput(stream, FORMAT);
    out.write(block.graphs.graphBytes());
    out.write(block.graphs.firstGraphByte());
    out.write(block.graphs.idBytes());
    out.write(block.graphs.firstIdByte());
    out.write(block.graphs.firstCopy());
    out.seal();
    int[] cells = new int[INTS_PER_CELL * block.cells.size()];
    int at = 0;
    for (Cell cell : block.cells) {
      cells[at++] = cell.shape().vertices();
      cells[at++] = cell.shape().edges();
      cells[at++] = cell.shape().components();
      cells[at++] = cell.to();
    }
    out.write(cells);
    out.write(block.signatures);
    out.write(block.fans);
    out.write(block.prints.prepared);
    out.write(block.small);
    out.write(block.skeletons.firstPosting());
    out.write(block.skeletons.postings());
    out.write(block.skeletons.firstMember());
    out.write(block.skeletons.members());
    out.seal();
  }

  public static Block read(InputStream stream, long fileBytes) throws IOException {
    return read(stream, fileBytes, UnaryOperator.identity());
  }

  /** Reads a block and changes its ids. */
  public static Block read(InputStream stream, long fileBytes, UnaryOperator<GraphTable> newIds)
      throws IOException {
    FrameInput in = new FrameInput(stream, fileBytes, FORMAT);
    GraphTable graphs = newIds.apply(readGraphs(in));
    int[] runs = in.readInts();
    long[] signatures = in.readLongs();
    long[] fans = in.version() > 1 ? in.readLongs() : new long[0];
    long[] prints = in.readLongs();
    long[] small = in.readLongs();
    SkeletonIndex skeletons =
        new SkeletonIndex(in.readInts(), in.readLongs(), in.readInts(), in.readInts());
    in.checkSeal();
    List<Cell> cells = new ArrayList<>();
    for (int at = 0, from = 0; at < runs.length; at += INTS_PER_CELL) {
      Shape shape = new Shape(runs[at], runs[at + 1], runs[at + 2]);
      cells.add(Cell.of(shape, from, runs[at + 3], signatures));
      from = runs[at + 3];
    }
    return new Block(graphs, cells, signatures, fans, prints, small, skeletons);
  }

  private static GraphTable readGraphs(FrameInput in) throws IOException {
    GraphTable graphs =
        new GraphTable(in.readBytes(), in.readInts(), in.readBytes(), in.readInts(), in.readInts());
    in.checkSeal();
    return graphs;
  }
}
