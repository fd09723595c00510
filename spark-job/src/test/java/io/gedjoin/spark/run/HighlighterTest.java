package io.gedjoin.spark.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gedjoin.draw.PairDrawing;
import io.gedjoin.graph.ByteWriter;
import io.gedjoin.graph.Graph;
import io.gedjoin.graph.GraphCodec;
import io.gedjoin.parse.Labels;
import io.gedjoin.spark.plan.Encoding;
import io.gedjoin.spark.run.Highlights.Graphs;
import io.gedjoin.spark.run.Highlights.Group;
import io.gedjoin.spark.run.Highlights.Sample;
import io.gedjoin.spark.storage.Folder;
import io.gedjoin.store.IdSet;
import io.gedjoin.testing.HardGraphs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HighlighterTest {
  private static final Highlights.Source SELF_JOIN =
      new Highlights.Source(new Encoding(List.of("a"), false, false), true);
  private static final Graph SMALL = HardGraphs.chain(2);
  private static final Graph OTHER = HardGraphs.chain(3);

  @Test
  void samplesDependOnNeitherOrderNorTasksNorSides() {
    List<Sample> inOneTask = sample(1, new Random(0));
    assertEquals(Highlights.MOST_DISTANCES * Highlights.SAMPLES_PER_DISTANCE, inOneTask.size());
    assertEquals(Highlights.MOST_DISTANCES - 1, inOneTask.get(inOneTask.size() - 1).distance());
    for (int tasks : new int[] {1, 7, 300}) {
      assertEquals(inOneTask, sample(tasks, new Random(tasks)));
    }
  }

  @Test
  void aPairThatCanBeDrawnIsPreferred() {
    Graph large = HardGraphs.chain(PairDrawing.MOST_VERTICES + 1);
    Highlighter task = new Highlighter();
    for (int pair = 0; pair < 100; pair++) {
      Graph graph = pair == 99 ? SMALL : large;
      task.offer(1, id("l" + pair), id("r" + pair), () -> new Graphs(graph, SMALL, null));
    }
    List<Sample> samples = Highlights.of(Stream.of(task.toBytes()), SELF_JOIN).samples();
    assertEquals("l99", samples.get(0).leftId());
    assertNotNull(samples.get(0).graphs());
    assertNull(samples.get(1).graphs());
  }

  @Test
  void samplesBringOnlyTheirOwnLabels() {
    Graph left = SMALL.relabeled(label -> 3, label -> 0);
    Graph right = SMALL.relabeled(label -> 1, label -> 0);
    Highlighter task = new Highlighter();
    task.offer(2, id("l"), id("r"), () -> new Graphs(left, right, null));
    Encoding noEdgeLabels = new Encoding(List.of("a", "b", "c", "d"), false, true);

    Highlights shown =
        Highlights.of(Stream.of(task.toBytes()), new Highlights.Source(noEdgeLabels, false));

    Graphs graphs = shown.samples().get(0).graphs();
    assertEquals(3, shown.labels().size());
    assertEquals("d", shown.labels().get(graphs.left().vertexLabel(0)));
    assertEquals("b", shown.labels().get(graphs.right().vertexLabel(1)));
    assertEquals(Labels.IGNORED, shown.labels().get(graphs.right().edgeLabel(0)));
  }

  @Test
  void aPairThatALaterRoundDecidesIsASampleToo(@TempDir Path work) throws IOException {
    ByteWriter graphs = new ByteWriter();
    GraphCodec.write(SMALL, graphs);
    GraphCodec.write(OTHER, graphs);
    byte[] lefts = IdSet.encode(List.of(id("a"), id("b")));
    try (TaskOutput output =
        new TaskOutput(
            Folder.local(work),
            false,
            new TimeSlice(TimeSlice.NO_DEADLINE, TimeSlice.Position.START, Folder.local(work)))) {
      output.add(new Finding(lefts, IdSet.encode(List.of(id("c"))), 2, 2, graphs.toArray()));
      output.add(new Finding(lefts, IdSet.encode(List.of(id("open"))), 1, 2, graphs.toArray()));
      TaskReport report = output.finish(Map.of(), 0);

      assertEquals(Map.of(2L, 2L), report.pairsByDistance());
      assertEquals(
          List.of(new Sample(2, "a", "c", new Graphs(SMALL, OTHER, null))),
          Highlights.of(Stream.of(report.highlights()), SELF_JOIN).samples());
    }
  }

  @Test
  void theLargestGroupsArePutTogetherAmongManySmallOnes() {
    List<Highlighter> tasks = Stream.generate(Highlighter::new).limit(3).toList();
    for (int group = 0; group < 30_000; group++) {
      tasks.get(group % 3).copies().add(id("small" + group), group == 12_345 ? 70 : 2);
    }
    long[] pieces = {1, 40, 30, 9};
    for (int a = 0; a < pieces.length; a++) {
      tasks.get(a % 3).copies().add(id("piece" + a), pieces[a]);
      for (int b = 0; b < a; b++) {
        tasks
            .get((a + b) % 3)
            .copies()
            .join(id("piece" + a), pieces[a], id("piece" + b), pieces[b]);
      }
    }
    assertTrue(tasks.stream().allMatch(task -> task.toBytes().length < 2000));
    assertEquals(
        List.of(new Group("piece0", 80), new Group("small12345", 70), new Group("small0", 2)),
        Highlights.of(tasks.stream().map(Highlighter::toBytes), SELF_JOIN).copies().subList(0, 3));
  }

  private static List<Sample> sample(int taskCount, Random random) {
    List<Highlighter> tasks = Stream.generate(Highlighter::new).limit(taskCount).toList();
    List<Integer> pairs = new ArrayList<>(IntStream.range(0, 5000).boxed().toList());
    Collections.shuffle(pairs, random);
    for (int pair : pairs) {
      Highlighter task = tasks.get(random.nextInt(taskCount));
      if (random.nextBoolean()) {
        task.offer(pair % 20, id("l" + pair), id("r" + pair), () -> new Graphs(SMALL, OTHER, null));
      } else {
        task.offer(pair % 20, id("r" + pair), id("l" + pair), () -> new Graphs(OTHER, SMALL, null));
      }
    }
    return Highlights.of(tasks.stream().map(Highlighter::toBytes), SELF_JOIN).samples();
  }

  private static byte[] id(String text) {
    return text.getBytes(UTF_8);
  }
}
