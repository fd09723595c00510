package io.gedjoin.bench.kernel;

import io.gedjoin.block.CountColumns;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The label screen's count over 16,384 graphs and 12 columns. The same code with the JIT's
 * vectoriser turned off shows that it is vectorised, and the plain twin what transposing gains.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgs = "-Xmx1g")
public class ColumnBenchmark {
  private static final int WORDS = 256;
  private static final int DEPTH = 3;

  private final long[][] columns = new long[12][];
  private final long[][] levels = new long[DEPTH][WORDS];
  private final long[] rows = new long[64 * WORDS];

  public ColumnBenchmark() {
    Random random = new Random(1);
    Arrays.setAll(columns, column -> random.longs(WORDS).toArray());
    for (int graph = 0; graph < rows.length; graph++) {
      for (long[] column : columns) {
        rows[graph] = rows[graph] << 1 | column[graph >> 6] >>> graph & 1;
      }
    }
  }

  @Benchmark
  public long[][] vectorised() {
    CountColumns.count(columns, columns.length, WORDS, levels, DEPTH);
    return levels;
  }

  @Benchmark
  @Fork(
      value = 1,
      jvmArgs = {"-Xmx1g", "-XX:-UseSuperWord"})
  public long[][] wordByWord() {
    return vectorised();
  }

  @Benchmark
  public int graphByGraph() {
    int kept = 0;
    for (long row : rows) {
      kept += Long.bitCount(row) - DEPTH >>> 31;
    }
    return kept;
  }
}
