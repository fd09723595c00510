package io.gedjoin.spark.report;

import io.gedjoin.edit.DecimalCosts;
import io.gedjoin.graph.LabelDictionary;
import io.gedjoin.parse.ParseOptions;
import io.gedjoin.spark.analysis.Cliff;
import io.gedjoin.spark.analysis.Groups;
import io.gedjoin.spark.analysis.NumericColumns;
import io.gedjoin.spark.read.Input;
import io.gedjoin.spark.read.KeptColumns;
import io.gedjoin.spark.read.Sides;
import io.gedjoin.spark.run.Highlights;
import io.gedjoin.spark.run.Highlights.Sample;
import io.gedjoin.spark.run.Pair;
import io.gedjoin.spark.summary.Summary;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;

/**
 * What {@code report.html} shows besides the summary. A job only names it. While Spark still has
 * the inputs, {@link #gather} fetches the few records that are drawn, and the page itself needs no
 * Spark. Without that step, as after a failure, it shows the graphs as they were compared.
 */
public final class Report {
  public static final Report EMPTY =
      new Report(
          new RejectKinds(List.of()),
          new Samples(List.of(), List.of(), List.of(), DecimalCosts.UNIT),
          null,
          null);

  private static final int CLIFFS = 8;
  private static final int OTHER_MEMBERS = 3;
  private static final int MOST_VALUES = 4;

  /** What the tasks of a join picked. */
  private record Samples(
      List<Sample> pairs, List<Highlights.Group> copies, List<String> labels, DecimalCosts costs) {}

  /** The inputs, and the jobs that find what else is worth drawing. */
  private record Sources(
      Sides sides, Supplier<List<Cliff>> cliffs, Supplier<Map<String, List<String>>> members) {}

  private record Fetched(
      List<Cliff> cliffs,
      Map<String, List<String>> members,
      DrawnRecords left,
      DrawnRecords right) {}

  private final RejectKinds rejects;
  private final Samples samples;
  private final @Nullable Sources sources;
  private final @Nullable Fetched fetched;

  private Report(
      RejectKinds rejects, Samples samples, @Nullable Sources sources, @Nullable Fetched fetched) {
    this.rejects = rejects;
    this.samples = samples;
    this.sources = sources;
    this.fetched = fetched;
  }

  public Report withRejects(RejectKinds kinds) {
    return new Report(kinds, samples, sources, fetched);
  }

  public Report withSamples(Highlights highlights, DecimalCosts costs) {
    Samples picked =
        new Samples(highlights.samples(), highlights.copies(), highlights.labels(), costs);
    return new Report(rejects, picked, sources, fetched);
  }

  /** Says where the records of the samples are. */
  public Report withSides(Sides sides) {
    return with(new Sources(sides, List::of, Map::of));
  }

  /** The same, and offers all pairs for the search for cliffs. */
  public Report withPairs(JavaRDD<Pair> pairs, long count, Sides sides) {
    return with(new Sources(sides, () -> Cliff.largest(pairs, count, sides, CLIFFS), Map::of));
  }

  public Report withGroups(Groups groups, Input input) {
    return with(
        new Sources(Sides.of(input, null), List::of, () -> groups.membersOfLargest(OTHER_MEMBERS)));
  }

  /** Runs a Spark job for each side, and more for cliffs and groups. */
  public Report gather(ParseOptions options) {
    if (sources == null) {
      return this;
    }
    Sides sides = sources.sides;
    sides.left().batches().context().setJobDescription("Fetching what the report shows");
    List<Cliff> cliffs = sources.cliffs.get();
    Map<String, List<String>> members = sources.members.get();
    boolean oneSide = sides.left().equals(sides.right());
    List<String> leftIds = new ArrayList<>(members.keySet());
    List<String> rightIds = oneSide ? leftIds : new ArrayList<>();
    members.values().forEach(leftIds::addAll);
    samples.copies.forEach(group -> leftIds.add(group.id()));
    samples.pairs.forEach(sample -> leftIds.add(sample.leftId()));
    samples.pairs.forEach(sample -> rightIds.add(sample.rightId()));
    cliffs.forEach(cliff -> leftIds.add(cliff.leftId()));
    cliffs.forEach(cliff -> rightIds.add(cliff.rightId()));
    LabelDictionary labels = LabelDictionary.of(samples.labels);
    DrawnRecords left = DrawnRecords.fetch(sides.left(), leftIds, labels, options);
    DrawnRecords right =
        oneSide ? left : DrawnRecords.fetch(sides.right(), rightIds, labels, options);
    return new Report(rejects, samples, sources, new Fetched(cliffs, members, left, right));
  }

  /** The page of a run that has ended, well or not. */
  public String html(Summary summary) {
    Fetched shown = fetched != null ? fetched : nothingFetched();
    List<String> columns = List.of();
    String measurement = "";
    if (sources != null) {
      NumericColumns numeric = new NumericColumns(sources.sides);
      List<String> names = numeric.names();
      measurement = names.isEmpty() ? "" : names.get(numeric.measurement());
      List<String> few = new ArrayList<>(names.subList(0, Math.min(MOST_VALUES, names.size())));
      few.add(measurement);
      columns =
          KeptColumns.across(sources.sides.inputs()).stream()
              .map(column -> few.contains(column.name()) ? column.name() : "")
              .toList();
    }
    DecimalCosts costs = samples.costs.forLabels(shown.left.labels().texts());
    PairFigures figures = new PairFigures(shown.left, shown.right, columns, costs);
    return new Page(
            summary,
            rejects,
            new PairSections(figures, samples.pairs, shown.cliffs, measurement),
            new GroupSections(summary.results(), shown.left, shown.members))
        .toString();
  }

  private Fetched nothingFetched() {
    DrawnRecords none =
        new DrawnRecords(Map.of(), LabelDictionary.of(samples.labels), ParseOptions.DEFAULTS);
    return new Fetched(List.of(), Map.of(), none, none);
  }

  private Report with(Sources others) {
    return new Report(rejects, samples, others, fetched);
  }
}
