package io.gedjoin.bench.indexes;

import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A Markdown table whose rows fill from left to right, and the meters for its cells. */
final class Report {
  private final String title;
  private final List<String> columns;
  private final Map<String, List<String>> rows = new LinkedHashMap<>();

  Report(String title, String... columns) {
    this.title = title;
    this.columns = List.of(columns);
  }

  static long cpuNanos() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }

  static long liveHeapBytes() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  /** Appends a cell with three significant digits. */
  void add(String row, double value) {
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(3));
    rows.computeIfAbsent(row, name -> new ArrayList<>())
        .add(rounded.stripTrailingZeros().toPlainString());
  }

  void print() {
    System.out.println("\n" + title + "\n\n| " + String.join(" | ", columns) + " |");
    System.out.println("| --- ".repeat(columns.size()) + "|");
    rows.forEach(
        (name, cells) ->
            System.out.println("| " + name + " | " + String.join(" | ", cells) + " |"));
  }
}
