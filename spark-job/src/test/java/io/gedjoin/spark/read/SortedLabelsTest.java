package io.gedjoin.spark.read;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.gedjoin.parse.Limits;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SortedLabelsTest {
  private final SortedLabels labels = new SortedLabels();

  @Test
  void keepsEachLabelOnceAndInOrderAcrossMerges() {
    labels.add(List.of("b", "", "é", "b"));
    assertEquals(List.of("", "b", "é"), labels.merged());
    labels.add(List.of("ab", "é"));
    labels.add(List.of("a"));
    assertEquals(List.of("", "a", "ab", "b", "é"), labels.merged());
  }

  @Test
  void stopsJustPastTheLimit() {
    labels.add(IntStream.range(0, Limits.DISTINCT_LABELS + 9).mapToObj(Integer::toString).toList());
    assertEquals(Limits.DISTINCT_LABELS + 1, labels.merged().size());
  }
}
