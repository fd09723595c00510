package io.gedjoin.spark.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gedjoin.edit.DecimalCosts;
import io.gedjoin.graph.Graph;
import io.gedjoin.spark.plan.Encoding;
import io.gedjoin.spark.read.Reject;
import io.gedjoin.spark.run.Highlights;
import io.gedjoin.spark.run.Highlights.Graphs;
import io.gedjoin.spark.run.Highlights.Sample;
import io.gedjoin.spark.summary.ClassCounts;
import io.gedjoin.spark.summary.CommandResults;
import io.gedjoin.spark.summary.PairCounts;
import io.gedjoin.spark.summary.Settings;
import io.gedjoin.spark.summary.SideCoverage;
import io.gedjoin.spark.summary.Summary;
import io.gedjoin.testing.HardGraphs;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReportTest {

  @Test
  void aFaultCostsOnlyItsDrawingOrItsSection() {
    Graph good = HardGraphs.chain(3).relabeled(any -> 0, any -> 0);
    Graph unknownLabels = good.relabeled(any -> 99, any -> 99);
    List<Sample> samples =
        List.of(
            new Sample(0, "bad", "worse", new Graphs(unknownLabels, unknownLabels, null)),
            new Sample(0, "good", "fine", new Graphs(good, good, null)),
            new Sample(0, "huge", "vast", null));
    Highlights.Source source =
        new Highlights.Source(new Encoding(List.of("a"), false, false), true);
    Report report =
        Report.EMPTY.withSamples(
            new Highlights(samples, List.of(), List.of("a"), source), DecimalCosts.UNIT);
    String page =
        report.html(
            summary(
                CommandResults.NONE.withPairs(PairCounts.of(Map.of("no number", 1L), 0)),
                List.of()));
    for (String text :
        List.of("could not be drawn", "The same graph.", "Too large", "distances could not be")) {
      assertTrue(page.contains(text), text);
    }
  }

  @Test
  void thePageStaysSmallHoweverMuchTheSummaryHolds() {
    Map<String, Long> many = new LinkedHashMap<>();
    List<String> notices = new ArrayList<>();
    for (int at = 0; at < 20_000; at++) {
      many.put(BigDecimal.valueOf(at, 3).toPlainString(), 1L);
      notices.add(at == 0 ? "x".repeat(1_000_000) : "notice " + at);
    }
    CommandResults results =
        CommandResults.NONE
            .withPairs(PairCounts.of(many, 0))
            .withClasses(new ClassCounts(many, 0, 0, 0, null, null))
            .withCoverage(Map.of("input", new SideCoverage(1, many, Map.of())));
    String page = Report.EMPTY.html(summary(results, notices));
    assertTrue(page.length() < 30_000, () -> "characters: " + page.length());
    assertFalse(page.contains("class=\"fault\""), page);
  }

  @Test
  void aHistogramShowsGapsAndLosesNoPair() {
    assertEquals("{0=0, 0.5=2, 1=0, 1.5=7}", Histogram.of(Map.of("0.5", 2L, "1.5", 7L)).toString());
    assertEquals("{3=1, 900=2}", Histogram.of(Map.of("3", 1L, "900", 2L)).toString());
    Map<String, Long> bins =
        Histogram.of(
            IntStream.rangeClosed(1, 100)
                .boxed()
                .collect(Collectors.toMap(String::valueOf, at -> (long) at)));
    assertEquals(10, bins.get("0 to 4"));
    assertEquals(5050, bins.values().stream().mapToLong(count -> count).sum());
    Map<String, Long> decimal =
        Histogram.of(
            IntStream.range(100, 1000)
                .boxed()
                .collect(Collectors.toMap(at -> "0." + at, at -> 1L)));
    assertEquals(20, decimal.size());
    assertEquals(50, decimal.get("0.95 to <1"));
    assertTrue(bins.size() <= Histogram.MOST_BINS);
  }

  @Test
  void aShareIsNeverRoundedToNoneOrAll() {
    assertEquals(
        List.of("0.0%", "<0.1%", "50.0%", ">99.9%", "100.0%"),
        IntStream.of(0, 1, 50_000, 99_999, 100_000)
            .mapToObj(part -> Sentences.percent(part, 100_000))
            .toList());
  }

  @Test
  void rejectsAreCountedByKindWithTheirFirstExamples() {
    List<Reject> rejects = new ArrayList<>();
    for (int record = 1; record <= 30; record++) {
      String reason = record % 3 == 0 ? "it is empty" : "'x" + record + "' at position " + record;
      rejects.add(new Reject("input", "a.smi", record, record, "", reason, ""));
    }
    RejectKinds kinds =
        RejectKinds.count(rejects.subList(10, 30).iterator())
            .plus(RejectKinds.count(rejects.subList(0, 10).iterator()));

    assertEquals("{'x1' at position 1=20, it is empty=10}", kinds.counts().toString());
    assertEquals(
        List.of(1L, 2L, 4L),
        kinds.commonestFirst().get(0).examples().stream().map(Reject::record).toList());
  }

  private static Summary summary(CommandResults results, List<String> notices) {
    return new Summary(
        "1",
        "join",
        Summary.Status.COMPLETE,
        0,
        null,
        new Settings(Map.of()),
        Map.of(),
        null,
        results,
        Map.of(),
        notices,
        null,
        null,
        null);
  }
}
