package io.gedjoin.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.gedjoin.graph.Graph;
import io.gedjoin.testing.BruteForce;
import io.gedjoin.testing.RandomGraphs;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CostsTest {
  @Test
  void decimalsAddUpExactly() {
    DecimalCosts costs = DecimalCosts.parse("vsub=0.1, ESUB=0.2");
    assertEquals(new Costs(1, 10, 10, 2, 10, 10), costs.steps());
    assertEquals(3, costs.toSteps(DecimalCosts.parseThreshold("0.3")));
    assertEquals(3, costs.toSteps(DecimalCosts.parseThreshold("0.399999")));
    assertEquals("0.3", costs.toDecimal(3).toPlainString());
    assertEquals("10", costs.toDecimal(100).toPlainString());
    assertEquals(costs, DecimalCosts.parse(costs.toString()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "vsub",
        "sub=1",
        "vsub=-1",
        "vsub=x",
        "vsub=0.0000001",
        "vsub=1,vsub=2",
        "vsub=1e9"
      })
  void refusesBadCosts(String text) {
    assertThrows(IllegalArgumentException.class, () -> DecimalCosts.parse(text));
  }

  @Test
  void theCheapestMappingCostsTheDistance() {
    for (int seed = 0; seed < 600; seed++) {
      Random random = new Random(seed);
      RandomGraphs.Kind kind = RandomGraphs.Kind.values()[seed % 3];
      Graph left = RandomGraphs.upTo(4, kind, random);
      Graph right = RandomGraphs.upTo(4, kind, random);
      Costs costs = RandomGraphs.costs(random);
      assertEquals(
          BruteForce.distance(left, right, costs),
          cheapest(left, right, costs, new int[left.vertexCount()], 0, 0),
          "seed " + seed);
    }
  }

  private static long cheapest(
      Graph left, Graph right, Costs costs, int[] image, int next, int used) {
    if (next == image.length) {
      return new VertexMapping(image).cost(left, right, costs);
    }
    image[next] = VertexMapping.DELETED;
    long least = cheapest(left, right, costs, image, next + 1, used);
    for (int to = 0; to < right.vertexCount(); to++) {
      if ((used >> to & 1) == 0) {
        image[next] = to;
        least = Math.min(least, cheapest(left, right, costs, image, next + 1, used | 1 << to));
      }
    }
    return least;
  }
}
