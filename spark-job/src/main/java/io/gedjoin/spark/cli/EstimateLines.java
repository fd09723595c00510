package io.gedjoin.spark.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The closing summary of {@code estimate}, with no more digits than a sample supports. */
final class EstimateLines {
  private static final int FEW_MATCHES = 30;

  private EstimateLines() {}

  static List<String> of(JsonNode summary) {
    JsonNode estimate = summary.path("estimate");
    List<String> lines = new ArrayList<>();
    long sampled = summary.path("graphs").asLong();
    long graphs = estimate.path("graphs").asLong();
    lines.add(
        String.format(
            Locale.ROOT,
            "From %,d of about %,d graphs, the join should give or take about:",
            sampled,
            graphs));
    lines.add("  pairs     " + rounded(estimate.path("pairs").asDouble()));
    lines.add(
        "  CPU time  " + time(estimate.path("cpu_seconds").asDouble()) + ", all cores together");
    lines.add(
        "  memory    "
            + rounded(estimate.path("heap_bytes").asDouble() / 1e9)
            + " GB of heap on these cores");
    lines.add(
        "  disk      "
            + rounded(estimate.path("disk_bytes").asDouble() / 1e9)
            + " GB while it runs");
    long matches = estimate.path("sample_pairs").asLong();
    if (matches < FEW_MATCHES && sampled < graphs) {
      lines.add("The sample held only " + matches + " of the pairs, so their number is rough.");
    }
    double hard = estimate.path("hard_pairs").asDouble();
    if (hard > 0) {
      lines.add(
          "About " + rounded(hard) + " more pairs are hard to decide, and may exceed --budget.");
    }
    return lines;
  }

  private static String time(double seconds) {
    if (seconds < 600) {
      return rounded(seconds) + " seconds";
    }
    return seconds < 3 * 3600
        ? rounded(seconds / 60) + " minutes"
        : rounded(seconds / 3600) + " hours";
  }

  private static String rounded(double value) {
    BigDecimal digits = BigDecimal.valueOf(value).round(new MathContext(2)).stripTrailingZeros();
    return value < 10 ? digits.toPlainString() : String.format(Locale.ROOT, "%,.0f", digits);
  }
}
