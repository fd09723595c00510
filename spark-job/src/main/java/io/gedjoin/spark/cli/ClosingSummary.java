package io.gedjoin.spark.cli;

import com.fasterxml.jackson.databind.JsonNode;
import io.gedjoin.spark.api.ExitCode;
import io.gedjoin.spark.api.JobRunner;
import io.gedjoin.spark.api.StoreAdd;
import io.gedjoin.spark.write.Summary;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The last lines of a run: the counts, the first few pairs and where the results are. */
final class ClosingSummary {
  private static final int MOST_DISTANCES = 12;
  private static final int LONGEST_ID = 36;

  private final Summary summary;
  private final JsonNode json;
  private final String directory;
  private final List<String> lines = new ArrayList<>();

  private ClosingSummary(Summary summary, String directory) {
    this.summary = summary;
    this.json = summary.json();
    this.directory = directory.endsWith("/") ? directory : directory + "/";
  }

  static List<String> lines(JobRunner.Result result, String directory) {
    ClosingSummary closing = new ClosingSummary(result.summary(), directory);
    if (result.reused()) {
      closing.lines.add(directory + " already holds this result; --overwrite computes it again.");
      closing.json.path("notices").forEach(text -> closing.lines.add("notice: " + text.asText()));
    }
    if (closing.json.has("estimate")) {
      closing.lines.addAll(EstimateLines.of(closing.json));
      return closing.lines;
    }
    closing.inputs();
    boolean hasPairs = closing.json.has("first_pairs");
    if (hasPairs) {
      closing.pairs();
      closing.undecided();
    }
    boolean stored = closing.json.has("store");
    if (stored) {
      closing.lines.add(StoreAdd.describe(closing.json.path("store")));
    }
    closing.places(hasPairs ? "pairs" : stored ? "rejects" : "graphs");
    return closing.lines;
  }

  private void inputs() {
    JsonNode inputs = json.path("inputs");
    for (Map.Entry<String, JsonNode> side : inputs.properties()) {
      JsonNode counts = side.getValue();
      long rejects = counts.path("rejects").asLong();
      lines.add(
          "Read "
              + count(counts.path("records").asLong(), "record")
              + (inputs.size() > 1 ? " from --" + side.getKey() : "")
              + ": "
              + count(counts.path("graphs").asLong(), "graph")
              + " and "
              + count(rejects, "reject")
              + (rejects > 0 ? " (see " + directory + "rejects)." : "."));
    }
  }

  private void pairs() {
    JsonNode threshold = json.path("settings").path("threshold");
    JsonNode byDistance = json.path("pairs_by_distance");
    List<String> counts = new ArrayList<>();
    byDistance
        .fieldNames()
        .forEachRemaining(at -> counts.add(number(byDistance.path(at).asLong()) + " at " + at));
    boolean listed = !counts.isEmpty() && counts.size() <= MOST_DISTANCES;
    lines.add(
        (json.path("command").asText().equals("distance") ? "Measured " : "Found ")
            + count(summary.count("pairs"), "pair")
            + (threshold.isMissingNode()
                ? ""
                : " within distance " + threshold.decimalValue().toPlainString())
            + (listed ? ": " + String.join(", ", counts) + "." : "."));

    JsonNode first = json.path("first_pairs");
    int[] widths = {1, 1};
    for (JsonNode pair : first) {
      for (int side = 0; side < widths.length; side++) {
        widths[side] = Math.max(widths[side], id(pair, side).length());
      }
    }
    String layout = "  %-" + widths[0] + "s  %-" + widths[1] + "s  %s";
    for (JsonNode pair : first) {
      lines.add(
          String.format(Locale.ROOT, layout, id(pair, 0), id(pair, 1), pair.path(2).asText()));
    }
    if (summary.count("pairs") > first.size()) {
      lines.add("  ...");
    }
  }

  private void undecided() {
    long undecided = summary.count("undecided");
    if (undecided > 0) {
      lines.add(
          count(undecided, "pair")
              + " stayed undecided within the budget of "
              + count(json.path("settings").path("budget").asLong(), "search node")
              + " (see "
              + directory
              + "undecided)."
              + (summary.exitCode() == ExitCode.UNDECIDED
                  ? " Run again with a larger --budget, or with --allow-undecided."
                  : ""));
    }
  }

  private void places(String table) {
    lines.add(
        String.format(
            Locale.ROOT,
            "Took %.1f s. The %s are in %s%s, the details in %ssummary.json.",
            json.path("seconds").path("total").asDouble(),
            table,
            directory,
            table,
            directory));
  }

  private static String id(JsonNode pair, int side) {
    String id = Terminal.printable(pair.path(side).asText());
    return id.codePointCount(0, id.length()) <= LONGEST_ID
        ? id
        : id.substring(0, id.offsetByCodePoints(0, LONGEST_ID - 3)) + "...";
  }

  private static String count(long count, String noun) {
    return number(count) + " " + noun + (count == 1 ? "" : "s");
  }

  private static String number(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }
}
